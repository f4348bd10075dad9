package org.proxlab.models.regression.internal.simplex;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A direction in which some coordinates of a {@link ConvexSimplex} change.
 *
 * @param isRay whether the cost falls along it until a breakpoint; otherwise a step of length 1 reaches the minimum
 */
record SearchDirection(int[] coordinates, BigFloat[] changes, boolean isRay) {
    /** Returns the best single coordinate for a cost that is linear in all of them. */
    static SearchDirection steepestCoordinate(int[] free, BigFloat[] gradient, double[] scales) {
        return IntStream.range(0, free.length)
                .filter(a -> !gradient[a].isZero())
                .boxed()
                .max(Comparator.comparingDouble(a -> Math.abs(gradient[a].doubleValue()) / scales[free[a]]))
                .map(a -> new SearchDirection(
                        new int[] {free[a]}, new BigFloat[] {BigFloat.of(-gradient[a].signum())}, true))
                .orElse(new SearchDirection(new int[0], new BigFloat[0], false));
    }

    /**
     * Returns Newton's direction, or a ray without curvature if the cost falls along one. It overwrites the gradient and the
     * lower triangle of the Hessian with their LDLᵀ factorisation.
     */
    static SearchDirection newton(int[] free, BigFloat[] gradient, BigFloat[][] hessian) {
        BigFloat[] changes = BigFloat.zeros(free.length);
        for (int a = 0; a < free.length; a++) {
            if (hessian[a][a].signum() > 0) {
                changes[a] = gradient[a].over(hessian[a][a]).negate();
                eliminate(a, gradient, hessian);
            } else if (gradient[a].isZero()) {
                for (int b = a + 1; b < free.length; b++) {
                    hessian[b][a] = BigFloat.ZERO;
                }
            } else {
                changes = BigFloat.zeros(free.length);
                changes[a] = BigFloat.of(-gradient[a].signum());
                return new SearchDirection(free, substituteBackwards(hessian, changes), true);
            }
        }
        return new SearchDirection(free, substituteBackwards(hessian, changes), false);
    }

    private static void eliminate(int a, BigFloat[] gradient, BigFloat[][] hessian) {
        for (int b = gradient.length - 1; b > a; b--) {
            BigFloat factor = hessian[b][a].over(hessian[a][a]);
            gradient[b] = gradient[b].minus(factor.times(gradient[a]));
            for (int c = a + 1; c <= b; c++) {
                hessian[b][c] = hessian[b][c].minus(factor.times(hessian[c][a]));
            }
            hessian[b][a] = factor;
        }
    }

    private static BigFloat[] substituteBackwards(BigFloat[][] factor, BigFloat[] x) {
        for (int a = x.length - 1; a > 0; a--) {
            BigFloat.addScaled(x[a].negate(), Arrays.copyOf(factor[a], a), x);
        }
        return x;
    }

    /** Returns the change of a row that has these derivatives in all the coordinates. */
    BigFloat changeOf(BigFloat[] entries) {
        BigFloat sum = BigFloat.ZERO;
        for (int a = 0; a < changes.length; a++) {
            sum = sum.plus(entries[coordinates[a]].times(changes[a]));
        }
        return sum;
    }

    /** Returns the coordinate that does most to change such a row. */
    int largestContributor(BigFloat[] entries) {
        return coordinates[
                IntStream.range(0, changes.length)
                        .filter(a -> !entries[coordinates[a]].isZero())
                        .boxed()
                        .max(Comparator.comparingDouble(a -> Math.abs(
                                entries[coordinates[a]].times(changes[a]).doubleValue())))
                        .orElseThrow()];
    }
}
