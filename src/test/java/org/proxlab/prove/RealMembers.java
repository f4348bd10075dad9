package org.proxlab.prove;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.proxlab.functions.ProxFunction;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;

/** Concrete functions, operators, maps and subspaces, which share no code with the prover. */
final class RealMembers {
    /** A function with its gradient and prox, or an operator with its output and resolvent. */
    record Oracle(
            ToDoubleFunction<double[]> value,
            UnaryOperator<double[]> image,
            BiFunction<double[], Double, double[]> prox) {}

    private RealMembers() {}

    /** It has subgradients only where its prox gives them. */
    static Oracle of(ProxFunction g) {
        return new Oracle(
                g::value,
                x -> {
                    throw new IllegalStateException("no subgradient of " + g + " is known here");
                },
                g::prox);
    }

    /** The operator x ↦ M (x - centre); for a symmetric M, the gradient of a quadratic. */
    static Oracle affine(RealMatrix m, double[] centre) {
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(centre.length);
        return new Oracle(
                x -> Vectors.dot(Vectors.minus(x, centre), m.operate(Vectors.minus(x, centre))) / 2,
                x -> m.operate(Vectors.minus(x, centre)),
                (x, mu) -> Vectors.combine(
                        1,
                        centre,
                        1,
                        new LUDecomposition(identity.add(m.scalarMultiply(mu)))
                                .getSolver()
                                .getInverse()
                                .operate(Vectors.minus(x, centre))));
    }

    /** Σ (1 - cos(x_i - centre_i)), which is 1-smooth, not convex, √n-Lipschitz, and least at the centre. */
    static Oracle waves(double[] centre) {
        UnaryOperator<double[]> gradient =
                x -> Arrays.stream(Vectors.minus(x, centre)).map(Math::sin).toArray();
        return new Oracle(
                x -> Arrays.stream(Vectors.minus(x, centre))
                        .map(t -> 1 - Math.cos(t))
                        .sum(),
                gradient,
                (x, mu) -> {
                    // For mu ≤ 1/2 each pass halves the error.
                    double[] y = x;
                    for (int pass = 0; pass < 60; pass++) {
                        y = Vectors.combine(1, x, -mu, gradient.apply(y));
                    }
                    return y;
                });
    }

    /** Returns a symmetric matrix with eigenvalues between the two, which are often at the ends. */
    static RealMatrix symmetric(Random random, int n, double least, double greatest) {
        double[] eigenvalues = new double[n];
        Arrays.setAll(
                eigenvalues,
                i -> Math.max(least, Math.min(greatest, least + (greatest - least) * random.nextDouble(-1, 2))));
        RealMatrix q = new QRDecomposition(gaussian(random, n)).getQ();
        return q.multiply(MatrixUtils.createRealDiagonalMatrix(eigenvalues)).multiplyTransposed(q);
    }

    static RealMatrix skew(Random random, int n) {
        RealMatrix m = gaussian(random, n);
        return m.subtract(m.transpose());
    }

    static RealMatrix ofNorm(Random random, int n, double norm) {
        RealMatrix m = gaussian(random, n);
        return m.scalarMultiply(norm / new SingularValueDecomposition(m).getNorm());
    }

    static Subspace subspace(Random random, int n) {
        int codimension = random.nextInt(n);
        return codimension == 0
                ? Subspace.whole(n)
                : Subspace.kernel(Arrays.copyOf(gaussian(random, n).getData(), codimension));
    }

    static double[] point(Random random, int n) {
        double size = Math.pow(10, random.nextDouble(-1, 1));
        return random.doubles(n, -size, size).toArray();
    }

    private static RealMatrix gaussian(Random random, int n) {
        double[][] entries = new double[n][n];
        Arrays.stream(entries).forEach(row -> Arrays.setAll(row, j -> random.nextGaussian()));
        return MatrixUtils.createRealMatrix(entries);
    }
}
