package org.proxlab.claims.dispersion;

import java.util.Arrays;
import org.proxlab.functions.suprema.SortedWeights;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.models.dispersion.Formulation;
import org.proxlab.sets.Ball;
import org.proxlab.sets.ConvexSet;
import org.proxlab.sets.Dykstra;

/** The formulas of Sections 6.3 and 7, written out as the paper has them. */
final class DispersionFormulas {
    private DispersionFormulas() {}

    /** Returns max over i of -|x - u_i|². */
    static double nearness(double[][] points, double[] x) {
        return Arrays.stream(points)
                .mapToDouble(u -> -Vectors.squaredDistance(x, u))
                .max()
                .orElseThrow();
    }

    /** Returns F_lambda(x). */
    static double objective(DispersionSetting setting, double lambda, double[] x) {
        return lambda / 2 * Math.pow(Math.max(Vectors.norm(x) - setting.radius(), 0), 2)
                + nearness(setting.points(), x);
    }

    /** Returns the gradient of H, which is 0 outside the first block. */
    static double[] penaltyGradient(DispersionSetting setting, double lambda, double[] blocks) {
        double[] first = Arrays.copyOf(blocks, setting.n());
        return Arrays.copyOf(
                Vectors.combine(lambda, first, -lambda, new Ball(setting.radius()).project(first)), blocks.length);
    }

    /** Returns the projection on (ker R)^N: each block on its own. */
    static ConvexSet product(double[][] constraints) {
        int n = constraints[0].length;
        Subspace kernel = Subspace.kernel(constraints);
        return (blocks, out) -> {
            for (int start = 0; start < blocks.length; start += n) {
                System.arraycopy(kernel.project(Arrays.copyOfRange(blocks, start, start + n)), 0, out, start, n);
            }
        };
    }

    /** Returns the projection on the diagonal D: each block becomes the mean block. */
    static ConvexSet diagonal(int n) {
        return (blocks, out) -> {
            double[] mean = new double[n];
            for (int j = 0; j < blocks.length; j++) {
                mean[j % n] += blocks[j] * n / blocks.length;
            }
            Arrays.setAll(out, j -> mean[j % n]);
        };
    }

    /** Returns the iterate that follows x in Algorithm 3. */
    static double[] algorithmThree(DispersionSetting setting, double lambda, double mu, double[] x) {
        double[] prox = setting.problem(Formulation.AFFINE, lambda).g().prox(x, mu);
        double[] sum = Vectors.combine(lambda * mu, new Ball(setting.radius()).project(x), 1, prox);
        Vectors.scale(1 / (1 + lambda * mu), sum, sum);
        return setting.v().project(sum);
    }

    /** Returns the iterate that follows these blocks in Algorithm 4. */
    static double[] algorithmFour(DispersionSetting setting, double lambda, double mu, double[] blocks) {
        double[] z = penaltyGradient(setting, lambda, blocks);
        double[] sum = Vectors.combine(
                mu, Vectors.combine(lambda, blocks, -1, z), 1, SortedWeights.prox(setting.points(), blocks, mu));
        Vectors.scale(1 / (1 + lambda * mu), sum, sum);
        return Dykstra.intersection(product(setting.constraints()), diagonal(setting.n()))
                .project(sum);
    }
}
