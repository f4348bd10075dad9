package org.proxlab.sets;

import java.util.List;
import java.util.OptionalInt;
import org.proxlab.internal.CvarMixture;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;

/**
 * The distributions reached from the uniform one by moving at most {@code radius} of its mass. Where that limit binds,
 * the mass given and the mass taken are two separate fillings of {@code radius}, and a scenario gives at most 1/N.
 */
record TotalVariationBall(double radius) implements AmbiguitySet, CvarMixture {
    TotalVariationBall {
        Require.nonNegative("the total-variation radius", radius);
    }

    @Override
    public List<Term> terms(int scenarios) {
        double moved = Math.min(radius, 1);
        return List.of(new Term(moved, Double.POSITIVE_INFINITY), new Term(1 - moved, 1.0 / scenarios));
    }

    @Override
    public boolean isPolytope() {
        return true;
    }

    @Override
    public void project(double[] x, double[] out) {
        forRun(x.length).project(x, out);
    }

    @Override
    public void worstCase(double[] costs, double[] out) {
        forRun(costs.length).worstCase(costs, out);
    }

    @Override
    public AmbiguitySet forRun(int dimension) {
        return new Buffered(Require.positive("the number of scenarios", dimension));
    }

    private final class Buffered implements AmbiguitySet {
        private final double moved = Math.min(radius, 1);
        private final double uniform;
        private final double[] negated;
        private final double[] given;
        private final double[] taken;
        private final OptionalInt dimension;

        Buffered(int scenarios) {
            this.uniform = 1.0 / scenarios;
            this.negated = new double[scenarios];
            this.given = new double[scenarios];
            this.taken = new double[scenarios];
            this.dimension = OptionalInt.of(scenarios);
        }

        @Override
        public void project(double[] x, double[] out) {
            ConvexSet.checkArguments(this, x, out);
            Filling.nearest(x, 1, 1, taken);
            if (massMoved(taken) <= moved) {
                Vectors.copy(taken, out);
                return;
            }
            Vectors.scale(-1, x, negated);
            Filling.nearest(negated, moved, uniform, given);
            Filling.nearest(x, moved, moved, taken);
            combine(out);
        }

        @Override
        public void worstCase(double[] costs, double[] out) {
            ConvexSet.checkArguments(this, costs, out);
            Vectors.scale(-1, costs, negated);
            Filling.greedy(negated, moved, uniform, given);
            Filling.greedy(costs, moved, moved, taken);
            combine(out);
        }

        private double massMoved(double[] distribution) {
            double mass = 0;
            for (double p : distribution) {
                mass += Math.max(0, uniform - p);
            }
            return mass;
        }

        private void combine(double[] out) {
            for (int i = 0; i < out.length; i++) {
                out[i] = uniform - given[i] + taken[i];
            }
        }

        @Override
        public boolean isPolytope() {
            return true;
        }

        @Override
        public OptionalInt dimension() {
            return dimension;
        }

        @Override
        public AmbiguitySet forRun(int dimension) {
            return TotalVariationBall.this.forRun(dimension);
        }

        @Override
        public String toString() {
            return TotalVariationBall.this.toString();
        }
    }
}
