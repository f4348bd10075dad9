package org.proxlab.claims.section3.theorem3_1;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.claims.internal.fixtures.runs.Regulariser;
import org.proxlab.claims.internal.fixtures.runs.ScalarInstance;

/** The envelope's gradient at x is a subgradient of g at prox(x). */
final class EnvelopeGradientIsSubgradient extends Claim<ScalarInstance> {
    EnvelopeGradientIsSubgradient() {
        super("Theorem 3.1, Boehm-Wright Lemma 3.2");
    }

    @Override
    protected ScalarInstance instance(Draw draw) {
        return ScalarInstance.draw(draw, Regulariser.any(draw));
    }

    @Override
    protected Comparison check(ScalarInstance at) {
        return isSubgradientAt(at, at.prox());
    }

    @Override
    protected List<Control<ScalarInstance>> controls() {
        return List.of(new Control<>("a subgradient at x itself", at -> isSubgradientAt(at, at.x())));
    }

    @Override
    protected Map<String, Predicate<ScalarInstance>> branches() {
        return Map.of(
                "thresholded to 0", at -> at.prox() == 0 && at.x() != 0,
                "moved, but not to 0", at -> at.prox() != 0 && at.prox() != at.x(),
                "left in place", at -> at.prox() != 0 && at.prox() == at.x());
    }

    private static Comparison isSubgradientAt(ScalarInstance at, double z) {
        Regulariser g = at.regulariser();
        double nearest = Math.max(g.lowestSlope(z), Math.min(g.highestSlope(z), at.gradient()));
        return Comparison.equal(at.gradient(), nearest).summedFrom(at.proxSize() * (1 / at.mu() + g.bend()));
    }
}
