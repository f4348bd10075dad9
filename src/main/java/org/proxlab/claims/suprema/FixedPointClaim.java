package org.proxlab.claims.suprema;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.functions.suprema.FixedPointProx;
import org.proxlab.linear.Vectors;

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
}
