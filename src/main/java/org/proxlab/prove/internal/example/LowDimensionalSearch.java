package org.proxlab.prove.internal.example;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.proxlab.linear.Vectors;
import org.proxlab.prove.internal.checker.Example;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.sdp.FastCholesky;
import org.proxlab.prove.internal.search.Scaling;

/**
 * Looks for an example in a given dimension. That problem is not convex, so it minimises the squared violations by
 * Levenberg and Marquardt's method from several projections of a guide. Its effort is counted in operations and not by
 * the clock, so that the result does not depend on the machine.
 */
final class LowDimensionalSearch {
    private static final int MOST_STARTS = 12;
    private static final int MOST_STEPS = 60;
    private static final double MOST_OPERATIONS = 6e8;
    private static final double DIFFERENCE = 1e-7;

    private final Implication theorem;
    private final Scaling scaling;
    private final Draft guide;
    private final Violations violations;
    private final Rounding rounding;
    private double operations;

    LowDimensionalSearch(Implication theorem, Scaling scaling, Draft guide, Violations violations, Rounding rounding) {
        this.theorem = theorem;
        this.scaling = scaling;
        this.guide = guide;
        this.violations = violations;
        this.rounding = rounding;
    }

    Optional<Example> in(int dimension, Random random) {
        operations = 0;
        for (int start = 0; start < MOST_STARTS && operations < MOST_OPERATIONS; start++) {
            Shape shape = new Shape(theorem, scaling, guide, dimension, random);
            double[] numbers = shape.start(random, start == 0);
            // A wide margin gives short numbers. If it cannot be had, a narrower one may.
            for (double share : new double[] {1e-1, 1e-2, 1e-3, 1e-5}) {
                double margin = Math.min(0.1, violations.claimMargin()) * share;
                numbers = minimise(shape, numbers, margin);
                double worst = Vectors.maxNorm(violations.of(shape, numbers, margin));
                Optional<Example> example =
                        worst < 1.1 * margin ? rounding.exact(shape.draft(numbers, margin)) : Optional.empty();
                if (example.isPresent()) {
                    return example;
                }
                if (!(worst < 30 * margin)) {
                    break;
                }
            }
        }
        return Optional.empty();
    }

    private double[] minimise(Shape shape, double[] start, double margin) {
        double[] numbers = start;
        double[] residuals = violations.of(shape, numbers, margin);
        double damping = 1e-2;
        double earlier = Double.POSITIVE_INFINITY;
        for (int step = 0;
                step < MOST_STEPS && Vectors.maxNorm(residuals) > margin / 20 && operations < MOST_OPERATIONS;
                step++) {
            double error = Vectors.squaredNorm(residuals);
            if (step % 10 == 0) {
                if (error > 0.8 * earlier) {
                    break;
                }
                earlier = error;
            }
            double[][] slopes = slopes(shape, numbers, residuals, margin);
            double[] violated =
                    Arrays.stream(residuals).filter(residual -> residual != 0).toArray();
            for (int tries = 0; tries < 12; tries++) {
                double[] next = Vectors.minus(numbers, dampedStep(slopes, violated, damping));
                double[] nextResiduals = violations.of(shape, next, margin);
                if (Vectors.squaredNorm(nextResiduals) < error) {
                    numbers = next;
                    residuals = nextResiduals;
                    damping /= 5;
                    break;
                }
                damping *= 4;
            }
        }
        return numbers;
    }

    /** Returns, for each number, the slopes of the violations that are not zero. The others do not affect the step. */
    private double[][] slopes(Shape shape, double[] numbers, double[] residuals, double margin) {
        int[] violated = IntStream.range(0, residuals.length)
                .filter(i -> residuals[i] != 0)
                .toArray();
        double[][] slopes = new double[numbers.length][];
        for (int j = 0; j < numbers.length; j++) {
            double[] moved = numbers.clone();
            moved[j] += DIFFERENCE;
            double[] changed = violations.of(shape, moved, margin);
            slopes[j] = Arrays.stream(violated)
                    .mapToDouble(i -> (changed[i] - residuals[i]) / DIFFERENCE)
                    .toArray();
        }
        operations += (double) numbers.length * (violations.cost(shape.dimension()) + 2000);
        return slopes;
    }

    private double[] dampedStep(double[][] slopes, double[] residuals, double damping) {
        double[][] normal = new double[slopes.length][slopes.length];
        double[] gradient = new double[slopes.length];
        for (int i = 0; i < slopes.length; i++) {
            for (int j = i; j < slopes.length; j++) {
                normal[i][j] = Vectors.dot(slopes[i], slopes[j]) + (i == j ? damping : 0);
            }
            gradient[i] = Vectors.dot(slopes[i], residuals);
        }
        operations += Math.pow(slopes.length, 2) * residuals.length / 2;
        return new FastCholesky(normal).solve(gradient);
    }
}
