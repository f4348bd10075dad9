package org.proxlab.claims.robust;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.proxlab.check.Draw;
import org.proxlab.linear.Vectors;
import org.proxlab.models.robust.ScenarioModel;
import org.proxlab.models.robust.ScenarioTree;
import org.proxlab.sets.Ball;
import org.proxlab.solver.Problem;

/** The data of (34) with f_i = -|x - centre_i|² and balls about 0, and a non-anticipative point. */
record PlanSetting(double[][] centres, double[] radii, int[] nodes, int shared, double[] x) {
    /** Draws a tree whose root decides {@code shared} of up to 3 unknowns, and whose nodes decide the rest. */
    static PlanSetting draw(Draw draw, double bound) {
        int n = draw.integer("n", 1, 3);
        int scenarios = draw.integer("N", 1, 4);
        int shared = draw.integer("unknowns at the root", 1, n);
        int[] nodes = IntStream.range(0, scenarios)
                .map(i -> draw.integer("node " + i, 0, 2))
                .toArray();
        double[] choices = draw.vectorBetween("choices / size", 3 * n, -1, 1);
        double size = draw.logBetween("size", 1, bound);
        double[] x = new double[scenarios * n];
        Arrays.setAll(x, k -> size * choices[k % n + (k % n < shared ? 0 : n * nodes[k / n])]);
        return new PlanSetting(
                draw.matrix("xi", scenarios, n, 3), draw.vectorBetween("radii", scenarios, 0.1, 2), nodes, shared, x);
    }

    int scenarios() {
        return centres.length;
    }

    int width() {
        return centres[0].length;
    }

    ScenarioTree tree() {
        ScenarioTree root = ScenarioTree.root(scenarios(), shared);
        return shared == width() ? root : root.thenStage(width() - shared, nodes);
    }

    Problem penalised(double lambda) {
        return ScenarioModel.furthestFrom(
                        tree(),
                        centres,
                        Arrays.stream(radii).mapToObj(Ball::new).toList())
                .penalised(lambda);
    }

    double[] block(int i) {
        return Arrays.copyOfRange(x, i * width(), (i + 1) * width());
    }

    /** Returns the distance from x to the product of the balls, block by block and without a projection. */
    double distance() {
        return IntStream.range(0, scenarios())
                .mapToDouble(i -> Math.max(0, Vectors.norm(block(i)) - radii[i]))
                .reduce(0, Math::hypot);
    }

    /** Returns a minorant of -share · |x - centres|², which lies below g for any share from 1/N up. */
    RadialMinorant minorant(double share) {
        double length = Arrays.stream(centres).mapToDouble(Vectors::norm).reduce(0, Math::hypot);
        return new RadialMinorant(share, 2 * share * length, share * length * length);
    }
}
