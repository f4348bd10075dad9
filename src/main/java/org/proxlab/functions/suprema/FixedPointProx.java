package org.proxlab.functions.suprema;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.proxlab.functions.BufferedFunction;
import org.proxlab.functions.ProxFunction;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.NotConvergedException;

/**
 * An {@link AffineSupremum} whose prox is the iteration of Proposition 5.3, with gamma at 0.99 of its bound and
 * alpha_k = 0.9. It is here to be studied and timed: it can need thousands of steps where the default needs a few.
 */
public final class FixedPointProx implements BufferedFunction {
    private static final double SHARE_OF_STEP_BOUND = 0.99;
    private static final double RELAXATION = 0.9;
    private static final int MAX_STEPS = 2_000_000;

    private final AffineSupremum function;
    private final AffinePieces pieces;
    private final double tolerance;

    FixedPointProx(AffineSupremum function, AffinePieces pieces, double tolerance) {
        this.function = function;
        this.pieces = pieces;
        this.tolerance = tolerance;
    }

    /** Takes one step with any gamma and alpha_k: returns y^k, and overwrites the weights c^k with c^(k+1). */
    public double[] step(double[] x, double mu, double gamma, double relaxation, double[] weights) {
        Iteration iteration = new Iteration(Require.length("weights", weights, pieces.count()));
        ProxFunction.checkArguments(this, x, mu, iteration.y);
        iteration.evaluate(x, mu);
        iteration.advance(gamma, relaxation);
        return iteration.y;
    }

    @Override
    public double rho() {
        return function.rho();
    }

    @Override
    public OptionalDouble lipschitz(int dimension) {
        return function.lipschitz(dimension);
    }

    @Override
    public OptionalInt dimension() {
        return function.dimension();
    }

    @Override
    public Kernel kernel(int n) {
        return new Iteration(pieces.centralWeights());
    }

    @Override
    public String toString() {
        return function + " by Proposition 5.3";
    }

    private final class Iteration implements Kernel {
        private final double[] weights;
        private final double[] y = new double[pieces.slopes().columns()];
        private final double[] costs = new double[pieces.count()];
        private final double[] target = new double[pieces.count()];

        Iteration(double[] weights) {
            this.weights = weights;
        }

        @Override
        public double value(double[] x) {
            return pieces.value(x);
        }

        @Override
        public void prox(double[] x, double mu, double[] out) {
            double curvature =
                    mu * pieces.magnification(mu) * Math.pow(pieces.slopes().normBound(), 2);
            double gamma = curvature == 0 ? 1 : SHARE_OF_STEP_BOUND / curvature;
            evaluate(x, mu);
            for (int k = 0; !(gap() <= tolerance); k++) {
                if (k == MAX_STEPS) {
                    throw new NotConvergedException("the iteration of Proposition 5.3 left a duality gap of " + gap()
                            + " after " + MAX_STEPS + " steps, above the tolerance " + tolerance);
                }
                advance(gamma, RELAXATION);
                evaluate(x, mu);
            }
            Vectors.copy(y, out);
        }

        private void evaluate(double[] x, double mu) {
            pieces.memberProx(x, mu, weights, y);
            pieces.costs(y, costs);
        }

        private double gap() {
            pieces.set().worstCase(costs, target);
            return Vectors.dot(target, costs) - Vectors.dot(weights, costs);
        }

        /** Uses up the costs. */
        private void advance(double gamma, double relaxation) {
            Vectors.scale(gamma, costs, costs);
            Vectors.addScaled(1, weights, costs);
            pieces.set().project(costs, target);
            Vectors.scale(1 - relaxation, weights, weights);
            Vectors.addScaled(relaxation, target, weights);
        }
    }
}
