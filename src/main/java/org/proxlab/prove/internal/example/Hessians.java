package org.proxlab.prove.internal.example;

import java.util.List;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.proxlab.internal.DoubleDouble;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.checker.Realisation;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.model.LinearSamples;
import org.proxlab.prove.internal.model.Sample;
import org.proxlab.prove.internal.model.UnknownFunction;
import org.proxlab.prove.internal.sdp.Cholesky;
import org.proxlab.prove.internal.sdp.Matrix;
import org.proxlab.prove.internal.search.Scaling;

/** The Hessian of a quadratic in an example. */
final class Hessians {
    /** A fitted Hessian is moved into the class by this share, so that it survives rounding. */
    private static final double INSET = 1e-11;

    private Hessians() {}

    /** Returns the least Hessian of the class that fits a draft: m + Eᵀ(D Eᵀ)⁻¹E, for steps D and changes E + m D. */
    static Matrix fitted(Implication theorem, UnknownFunction f, Draft draft) {
        Coefficient least = Coefficient.of(Realisation.leastEigenvalue(theorem, f));
        List<LinearSamples.Pair> changes = Sample.changes(f.samples());
        Matrix steps = draft.at(changes.stream().map(LinearSamples.Pair::input).toList());
        Matrix excess = draft.at(changes.stream()
                .map(pair -> pair.output().plus(least.negate(), pair.input()))
                .toList());
        Matrix products = steps.timesTransposed(excess);
        Matrix above = new Cholesky(Matrix.symmetric(changes.size(), products::at))
                .solveRows(excess.transpose())
                .times(excess);
        DoubleDouble floor = DoubleDouble.of(least.fraction()).plus(DoubleDouble.of(INSET * above.largestEntry() / 2));
        return Matrix.symmetric(
                draft.dimension(), (i, j) -> above.at(i, j).times(1 - INSET).plus(i == j ? floor : DoubleDouble.ZERO));
    }

    /** Returns a symmetric matrix whose eigenvalues are inside the bounds of the class by the margin. */
    static double[][] of(Implication theorem, UnknownFunction f, Scaling scaling, double[][] square, double margin) {
        int n = square.length;
        double[][] symmetric = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                symmetric[i][j] = square[Math.min(i, j)][Math.max(i, j)];
            }
        }
        double least = Coefficient.of(Realisation.leastEigenvalue(theorem, f)).getReal();
        Coefficient upper = f.traits().upper();
        Sample last = f.samples().get(f.samples().size() - 1);
        double typical = scaling.of(last.image()) / scaling.of(last.point());
        double unit = typical > 0 && Double.isFinite(typical) ? typical : 1;
        EigenDecompositionSymmetric eigen = new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(symmetric));
        double[][] hessian = new double[n][n];
        for (int k = 0; k < n; k++) {
            // The sine reaches the bounds smoothly, where clipping would leave the optimiser no slope.
            double t = eigen.getEigenvalue(k);
            double value = least
                    + (upper == null
                            ? unit * (t * t + margin)
                            : (upper.getReal() - least) * (1 + (1 - margin) * Math.sin(t)) / 2);
            double[] v = eigen.getEigenvector(k).toArray();
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) {
                    hessian[i][j] += value * (v[i] * v[j]);
                }
            }
        }
        return hessian;
    }
}
