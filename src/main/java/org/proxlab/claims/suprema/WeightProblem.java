package org.proxlab.claims.suprema;

import java.util.Arrays;
import org.proxlab.check.Draw;
import org.proxlab.check.Oracles;
import org.proxlab.functions.suprema.SortedWeights;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.Simplex;

/** Problem (21): maximise φ(p) = Σ alpha_i p_i / (2 mu p_i - 1) over the simplex. */
record WeightProblem(double[] alpha, double mu) {
    /** Draws positive alpha, which may tie, and which lie close enough together to share the weight. */
    static WeightProblem draw(Draw draw, int mostBlocks) {
        double scale = draw.logBetween("scale", 1e-6, 1e6);
        double[] alpha = Arrays.stream(draw.vector("log(alpha / scale)", draw.integer("N", 1, mostBlocks), 2))
                .map(log -> scale * Math.exp(log))
                .toArray();
        return new WeightProblem(draw.given("alpha", alpha), draw.between("mu", 0.001, 0.499));
    }

    static double[] drawDistribution(Draw draw, int length) {
        return draw.given("p", new Simplex().project(draw.vector("p before projection", length, 1)));
    }

    double phi(double[] p) {
        double sum = 0;
        for (int i = 0; i < p.length; i++) {
            sum += alpha[i] * p[i] / (2 * mu * p[i] - 1);
        }
        return sum;
    }

    double partial(int i, double p) {
        return -alpha[i] / Math.pow(2 * mu * p - 1, 2);
    }

    double[] printedSolution() {
        return SortedWeights.weights(alpha, mu);
    }

    /** Returns the size of the terms behind φ at the printed solution, which divides by 2 mu and by 1 - 2 mu p. */
    double size() {
        return Vectors.maxNorm(alpha) / (mu * Math.pow(1 - 2 * mu, 2));
    }

    /** Returns the maximum by nested searches over shares of what is left, for three weights at most. */
    double directMaximum() {
        int free = alpha.length - 1;
        double[] ones = new double[free];
        Arrays.fill(ones, 1);
        return -Oracles.minimize(shares -> -phi(fromShares(shares)), new double[free], ones)
                .value();
    }

    private static double[] fromShares(double[] shares) {
        double[] p = new double[shares.length + 1];
        p[shares.length] = 1;
        for (int i = 0; i < shares.length; i++) {
            p[i] = shares[i] * p[shares.length];
            p[shares.length] -= p[i];
        }
        return p;
    }
}
