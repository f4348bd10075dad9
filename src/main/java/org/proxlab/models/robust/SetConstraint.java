package org.proxlab.models.robust;

import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.functions.calculus.Indicator;
import org.proxlab.functions.calculus.PlusQuadratic;
import org.proxlab.functions.calculus.SeparableSum;
import org.proxlab.functions.calculus.SeparableSum.Block;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.ConvexSet;
import org.proxlab.solver.Problem;

/**
 * Keeps x in a set by a multiplier, where the paper has a penalty weight: the map becomes x ↦ (Ax, scale · x), and the
 * second block of g is the indicator of the scaled set. The scale puts both blocks in the same units.
 */
record SetConstraint(ConvexSet set, double scale) {
    /** Returns the problem of minimising cost(Ax) - sigma |x|² over the set within V. It serves one thread. */
    Problem of(ProxFunction cost, LinearMap a, double sigma, Subspace v) {
        ProxFunction wall = new PlusQuadratic(new Indicator(this::projectScaled), -2 * sigma / scale / scale);
        ProxFunction g = new SeparableSum(new Block(cost, a.rows()), new Block(wall, a.columns()));
        return new Problem(SmoothFunction.zero(), g, new Stacked(a, scale, new double[a.rows()]), v);
    }

    private void projectScaled(double[] x, double[] out) {
        Vectors.scale(1 / scale, x, out);
        set.project(out, out);
        Vectors.scale(scale, out, out);
    }

    private record Stacked(LinearMap a, double scale, double[] upper) implements LinearMap {
        @Override
        public int rows() {
            return a.rows() + a.columns();
        }

        @Override
        public int columns() {
            return a.columns();
        }

        @Override
        public void apply(double[] x, double[] out) {
            a.apply(x, upper);
            Vectors.copy(upper, out);
            for (int j = 0; j < x.length; j++) {
                out[upper.length + j] = scale * x[j];
            }
        }

        @Override
        public void applyAdjoint(double[] y, double[] out) {
            System.arraycopy(y, 0, upper, 0, upper.length);
            a.applyAdjoint(upper, out);
            for (int j = 0; j < out.length; j++) {
                out[j] += scale * y[upper.length + j];
            }
        }

        @Override
        public double normBound() {
            return Math.nextUp(Math.hypot(a.normBound(), scale));
        }
    }
}
