package org.proxlab.claims.section3.theorem3_1;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.runs.Regulariser;
import org.proxlab.functions.SeparableFunction;
import org.proxlab.linear.Vectors;

/** The prox of an L_g-Lipschitz function moves no point further than mu L_g. */
@Sharp
final class ProxDisplacement extends Claim<ProxDisplacement.Instance> {
    record Instance(SeparableFunction g, double mu, double[] x) {}

    ProxDisplacement() {
        super("Theorem 3.1, Boehm-Wright Lemma 3.3");
    }

    @Override
    protected Instance instance(Draw draw) {
        Regulariser regulariser = Regulariser.lipschitz(draw);
        double mu = regulariser.drawStep(draw, "mu", 0.99);
        return new Instance(regulariser.g(), mu, draw.vector("x", draw.integer("m", 1, 8), 10));
    }

    @Override
    protected Comparison check(Instance at) {
        return movesWithin(at, at.g.lipschitz(at.x.length).orElseThrow());
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(
                new Control<>("a constant that ignores the dimension", at -> movesWithin(at, at.g.largestSlope())));
    }

    private static Comparison movesWithin(Instance at, double lipschitz) {
        return Comparison.atMost(Vectors.distance(at.x, at.g.prox(at.x, at.mu)), at.mu * lipschitz)
                .summedFrom(Vectors.norm(at.x) / (1 - at.mu * at.g.rho()));
    }
}
