package org.proxlab.prove.internal.sdp;

import java.util.Optional;

/** A block of a program, laid out for the solver. Each matrix here is one of this block. */
sealed interface SolverBlock permits DenseBlock, DiagonalBlock {
    /** Returns how many eigenvalues a matrix has. */
    int order();

    Matrix identity();

    /** Returns Σ z_j F_j. */
    Matrix at(Row z);

    /** Adds ⟨F_j, X⟩ to each sums[j]. */
    void addProducts(Matrix x, Row sums);

    /** Returns the inverse of a matrix's factor, if the matrix is definite. */
    Optional<Matrix> inverseFactor(Matrix matrix);

    /** Returns the inverse of a matrix, from the inverse of its factor. */
    Matrix inverse(Matrix inverseFactor);

    /** Returns the symmetric part of a b c. */
    Matrix symmetricProduct(Matrix a, Matrix b, Matrix c);

    /** Returns nearly the longest step along the change, up to the limit, that keeps a matrix definite. */
    double room(Matrix inverseFactor, Matrix change, double limit);

    /** Adds trace(F_i X F_j W) to the upper triangle of the Newton step's matrix, in doubles. */
    void addSchur(Matrix x, Matrix w, double[][] schur);

    /** Does the same in 32 digits, which is some ten times slower. */
    void addSchur(Matrix x, Matrix w, Matrix schur);
}
