package org.proxlab.solver;

import org.proxlab.linear.Vectors;
import org.proxlab.solver.AugmentedLagrangian.Point;

/** Limited-memory BFGS directions within V, by the two-loop recursion around a {@link DiagonalMetric}. */
final class QuasiNewton {
    private static final int LEAST_MEMORY = 8;
    private static final int MOST_MEMORY = 40;

    /** Beyond the least memory, the steps that are kept hold no more numbers than this. */
    private static final int MOST_ENTRIES = 200_000;

    private final DiagonalMetric metric;
    private final double[][] steps;
    private final double[][] changes;
    private final double[] products;
    private final double[] weights;
    private int stored;
    private int next;

    QuasiNewton(DiagonalMetric metric, int n) {
        int memory = Math.max(LEAST_MEMORY, Math.min(MOST_MEMORY, MOST_ENTRIES / n));
        this.metric = metric;
        steps = new double[memory][n];
        changes = new double[memory][n];
        products = new double[memory];
        weights = new double[memory];
    }

    /** Learns from a step along which the slope rose. */
    void remember(double[] step, Point from, Point to) {
        Vectors.copy(step, steps[next]);
        for (int j = 0; j < from.x.length; j++) {
            changes[next][j] = to.slope[j] - from.slope[j];
        }
        products[next] = Vectors.dot(steps[next], changes[next]);
        if (products[next] > 0) {
            next = (next + 1) % steps.length;
            stored = Math.min(stored + 1, steps.length);
        } else {
            forget();
        }
    }

    void forget() {
        stored = 0;
    }

    boolean remembers() {
        return stored > 0;
    }

    /** Writes the step to the minimiser of the model. */
    void direction(double[] gradient, double[] out) {
        Vectors.scale(-1, gradient, out);
        for (int age = 0; age < stored; age++) {
            int k = slot(age);
            weights[k] = Vectors.dot(steps[k], out) / products[k];
            Vectors.addScaled(-weights[k], changes[k], out);
        }
        metric.solve(out);
        if (remembers()) {
            double change = metric.normWithinV(changes[slot(0)]);
            Vectors.scale(products[slot(0)] / change / change, out, out);
        }
        for (int age = stored - 1; age >= 0; age--) {
            int k = slot(age);
            Vectors.addScaled(weights[k] - Vectors.dot(changes[k], out) / products[k], steps[k], out);
        }
        metric.confine(out);
    }

    private int slot(int age) {
        return Math.floorMod(next - 1 - age, steps.length);
    }
}
