package org.proxlab.claims.section3;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Sharp;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.calculus.PlusQuadratic;
import org.proxlab.functions.norms.L2Norm;
import org.proxlab.linear.Vectors;

/** No L is a Lipschitz constant of -|x|²: between x and 2x its slope is at least 3L once |x| ≥ L. */
@Sharp
final class NegativeSquareNotLipschitz extends Claim<NegativeSquareNotLipschitz.Instance> {
    private static final ProxFunction NEGATIVE_SQUARE = new PlusQuadratic(new L2Norm(0), -2);

    record Instance(double candidate, double[] x) {}

    NegativeSquareNotLipschitz() {
        super("Section 3");
    }

    @Override
    protected Instance instance(Draw draw) {
        double candidate = draw.logBetween("L", 1e-6, 1e12);
        double[] x = draw.vectorBetween("direction", draw.integer("n", 1, 5), 0.1, 1);
        Vectors.scale(candidate * draw.between("|x| / L", 1, 10) / Vectors.norm(x), x, x);
        return new Instance(candidate, x);
    }

    @Override
    protected Comparison check(Instance at) {
        return steeperThanCandidate(NEGATIVE_SQUARE, at);
    }

    private static Comparison steeperThanCandidate(ProxFunction g, Instance at) {
        double[] twice = Vectors.combine(1, at.x, 1, at.x);
        return Comparison.atMost(
                3 * at.candidate * Vectors.distance(at.x, twice), Math.abs(g.value(twice) - g.value(at.x)));
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(new Control<>("the norm, which is Lipschitz", at -> steeperThanCandidate(new L2Norm(1), at)));
    }
}
