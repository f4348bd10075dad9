package org.proxlab.claims.appendix.lemmaA_4;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Sharp;

/** θ K^b ≤ (K + 1)^b - N^b for K ≥ N and θ = (1 + 1/N)^b - 1, even without the printed θ &lt; 1/2. */
@Sharp
final class PowerIncrementBoundFromN extends Claim<PowerIncrementBoundFromN.Instance> {
    record Instance(double b, double n, double k) {
        double theta() {
            return Math.pow(1 + 1 / n, b) - 1;
        }
    }

    PowerIncrementBoundFromN() {
        super("Lemma A.4");
    }

    @Override
    protected Instance instance(Draw draw) {
        double n = draw.given("N", Math.rint(draw.logBetween("N", 1, 1e4)));
        double k = draw.given("K", Math.rint(n * draw.logBetween("K / N", 1, 1e5)));
        return new Instance(1 - draw.between("alpha", 0.001, 0.999), n, k);
    }

    @Override
    protected Comparison check(Instance at) {
        double top = Math.pow(at.k + 1, at.b);
        return Comparison.atMost(at.theta() * Math.pow(at.k, at.b), top - Math.pow(at.n, at.b))
                .summedFrom(top);
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(new Control<>("K below N", at -> check(new Instance(at.b, at.k + 1, at.n))));
    }

    @Override
    protected Map<String, Predicate<Instance>> branches() {
        return Map.of("theta below 1/2", at -> at.theta() < 0.5, "theta at least 1/2", at -> at.theta() >= 0.5);
    }
}
