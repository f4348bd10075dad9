package org.proxlab.claims.section5.proposition5_3;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.check.Oracles;
import org.proxlab.claims.internal.fixtures.suprema.AffineInstance;
import org.proxlab.claims.internal.fixtures.suprema.Ambiguity;
import org.proxlab.linear.Vectors;

/** The prox of function (25) is (x - mu Aᵀc) / (1 - 2 sigma mu) at the weights c with the largest envelope. */
@Effort(tries = 50)
final class ProxOfAffineSupremum extends Claim<ProxOfAffineSupremum.Instance> {
    record Instance(Ambiguity ambiguity, AffineInstance data, double[] x) {}

    ProxOfAffineSupremum() {
        super("Proposition 5.3, (26)");
    }

    /** Moves x off the point with the known prox, so that the search is the only source of the answer. */
    @Override
    protected Instance instance(Draw draw) {
        Ambiguity ambiguity = Ambiguity.draw(draw);
        AffineInstance data = AffineInstance.draw(draw, ambiguity.set(), 2);
        return new Instance(ambiguity, data, Vectors.minus(data.x(), draw.vector("taken from x", data.x().length, 1)));
    }

    @Override
    protected Comparison check(Instance at) {
        return isProx(at, at.data.function().prox(at.x, at.data.mu()));
    }

    private static Comparison isProx(Instance at, double[] y) {
        AffineInstance data = at.data;
        ToDoubleFunction<double[]> objective = point -> at.ambiguity.worstExpectation(data.costs(point))
                - data.sigma() * Vectors.squaredNorm(point)
                + Vectors.squaredDistance(point, at.x) / (2 * data.mu());
        double reach = data.pointSize() + 2 * data.tau() / data.mu();
        double[] corner = new double[y.length];
        Arrays.fill(corner, reach);
        double least = Oracles.minimize(objective, Vectors.minus(new double[y.length], corner), corner)
                .value();
        return Comparison.equal(objective.applyAsDouble(y), least)
                .summedFrom(data.costSize(), reach * reach / data.mu());
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(new Control<>(
                "a step 10% short", at -> isProx(at, at.data.function().prox(at.x, 0.9 * at.data.mu()))));
    }
}
