package org.proxlab.claims.smoothing;

import java.util.Arrays;
import org.proxlab.check.Draw;
import org.proxlab.check.Oracles;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;

/** A random subspace, with the equations Rx = rhs from which an oracle can project on it by other means. */
record RandomSubspace(Subspace v, double[][] rows, double[] rhs) {
    private enum Kind {
        WHOLE,
        SUM,
        KERNEL,
        REDUNDANT_AFFINE,
        CONSENSUS
    }

    static RandomSubspace draw(Draw draw, int n) {
        return switch (draw.oneOf("V", Kind.class)) {
            case WHOLE -> new RandomSubspace(Subspace.whole(n), new double[1][n], new double[1]);
            case SUM -> sum(n, draw.real("sum", 2));
            case KERNEL -> kernel(wholeRows(draw, draw.integer("rows of R", 1, 2), n));
            case REDUNDANT_AFFINE -> redundant(wholeRows(draw, 2, n), wholePoint(draw, n));
            case CONSENSUS -> consensus(n);
        };
    }

    /** Whole entries give R an exact rank, on which the subspace and the oracle cannot disagree. */
    private static double[][] wholeRows(Draw draw, int count, int n) {
        double[][] rows = draw.matrix("R", count, n, 3);
        for (double[] row : rows) {
            Arrays.setAll(row, j -> Math.rint(row[j]));
        }
        return draw.given("R", rows);
    }

    /** Whole entries keep the redundant equation exactly consistent. */
    private static double[] wholePoint(Draw draw, int n) {
        return draw.given(
                "point of V",
                Arrays.stream(draw.vector("point of V", n, 2)).map(Math::rint).toArray());
    }

    private static RandomSubspace sum(int n, double total) {
        double[][] ones = new double[1][n];
        Arrays.fill(ones[0], 1);
        return new RandomSubspace(Subspace.sumTo(n, total), ones, new double[] {total});
    }

    private static RandomSubspace kernel(double[][] rows) {
        return new RandomSubspace(Subspace.kernel(rows), rows, new double[rows.length]);
    }

    private static RandomSubspace redundant(double[][] two, double[] point) {
        double[][] rows = {two[0], two[1], Vectors.minus(two[0], two[1])};
        double first = Vectors.dot(two[0], point);
        double second = Vectors.dot(two[1], point);
        double[] rhs = {first, second, first - second};
        return new RandomSubspace(Subspace.affine(rows, rhs), rows, rhs);
    }

    private static RandomSubspace consensus(int n) {
        double[][] rows = new double[n][n];
        for (int i = 1; i < n; i++) {
            rows[i][0] = -1;
            rows[i][i] = 1;
        }
        return new RandomSubspace(Subspace.consensus(n, Subspace.whole(1)), rows, new double[n]);
    }

    double[] nearestPoint(double[] x) {
        return Oracles.nearestSolution(rows, rhs, x);
    }

    /** Returns what is left of a direction after the nearest vector of N_V, the row space of R, is taken off. */
    double[] withoutNormalPart(double[] direction) {
        return Oracles.nearestSolution(rows, new double[rhs.length], direction);
    }
}
