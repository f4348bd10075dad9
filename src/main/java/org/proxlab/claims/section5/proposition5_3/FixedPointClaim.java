package org.proxlab.claims.section5.proposition5_3;

import java.util.Arrays;
import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.claims.internal.fixtures.suprema.AffineInstance;
import org.proxlab.functions.suprema.FixedPointProx;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.AmbiguitySet;
import org.proxlab.sets.Box;

/**
 * A finite form of "y^k tends to the prox". With tau = mu / (1 - 2 sigma mu) and gamma at a share s &lt; 2 of its bound,
 * Σ alpha_k |y^k - prox|² ≤ tau |c^0 - c|² / (gamma (2 - s)) for any solution c. Subclasses choose the hypotheses.
 */
@Effort(tries = 200, searchSteps = 100)
abstract class FixedPointClaim extends Claim<FixedPointClaim.Instance> {
    private static final int STEPS = 40;

    /** The relaxations alpha_k repeat in a cycle. */
    record Instance(AffineInstance data, double share, double[] relaxations, double[] start) {}

    FixedPointClaim() {
        super("Proposition 5.3");
    }

    /**
     * Starts may lie anywhere, and often very near a solution, where the bound is small enough to expose a wrong limit.
     */
    static Instance draw(Draw draw, AffineInstance data, double largestShare, double largestRelaxation) {
        double[] away = draw.vector("c0 less the solution", data.weights().length, 1);
        return new Instance(
                data,
                draw.between("gamma, as a share of its bound", 0.01, largestShare),
                draw.vectorBetween("alpha_k", 3, 0.01, largestRelaxation),
                Vectors.combine(1, data.weights(), draw.logBetween("times", 1e-4, 1), away));
    }

    @Override
    protected Comparison check(Instance at) {
        return run(at, at.data.mu(), at.data.gamma(at.share));
    }

    private static Comparison run(Instance at, double mu, double gamma) {
        AffineInstance data = at.data;
        FixedPointProx iteration = data.iteration();
        double[] c = at.start.clone();
        double sum = 0;
        for (int k = 0; k < STEPS; k++) {
            double relaxation = at.relaxations[k % at.relaxations.length];
            sum += relaxation
                    * Vectors.squaredDistance(iteration.step(data.x(), mu, gamma, relaxation, c), data.prox());
        }
        double reach = Math.sqrt(data.tau() / (gamma * (2 - at.share)));
        return Comparison.atMost(Math.sqrt(sum), reach * Vectors.distance(at.start, data.weights()))
                .summedFrom(STEPS * data.pointSize(), STEPS * reach * (1 + gamma * data.costSize()));
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(
                new Control<>("a step mu 1% short", at -> run(at, 0.99 * at.data.mu(), at.data.gamma(at.share))),
                boundTimes(0.9));
    }

    /** The iteration under its printed hypotheses. */
    static final class FixedPointIterationConverges extends FixedPointClaim {
        @Override
        protected Instance instance(Draw draw) {
            return draw(draw, AffineInstance.draw(draw), 0.99, 0.99);
        }
    }

    /** Gamma may go up to twice its printed bound, and alpha_k up to 1. */
    static final class FixedPointIterationWithDoubleStep extends FixedPointClaim {
        @Override
        protected Instance instance(Draw draw) {
            Instance drawn = draw(draw, AffineInstance.draw(draw), 1.99, 1);
            double[] relaxations = draw.flag("alpha_k = 1 instead") ? new double[] {1} : drawn.relaxations();
            return new Instance(drawn.data(), drawn.share(), relaxations, drawn.start());
        }
    }

    /** The weights need not be distributions: here they range over a box about 0. */
    static final class FixedPointIterationOverBox extends FixedPointClaim {
        private record SignedWeights(double bound) implements AmbiguitySet {
            @Override
            public void project(double[] x, double[] out) {
                new Box(-bound, bound).project(x, out);
            }

            @Override
            public void worstCase(double[] costs, double[] out) {
                Arrays.setAll(out, i -> bound * Math.signum(costs[i]));
            }
        }

        @Override
        protected Instance instance(Draw draw) {
            return draw(
                    draw, AffineInstance.draw(draw, new SignedWeights(draw.between("bound", 0.1, 1)), 4), 0.99, 0.99);
        }
    }
}
