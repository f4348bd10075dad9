package org.proxlab.claims.section3;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Sharp;

/** Both residuals reach ε after about ε^(-e) steps, where e = max(2 / (1 - alpha), 1 / alpha) is never below 3. */
@Sharp
final class ComplexityExponent extends Claim<Double> {
    ComplexityExponent() {
        super("Section 3");
    }

    @Override
    protected Double instance(Draw draw) {
        return draw.between("alpha", 0.001, 0.999);
    }

    @Override
    protected Comparison check(Double alpha) {
        return Comparison.atMost(3, exponent(alpha));
    }

    @Override
    protected List<Control<Double>> controls() {
        return List.of(new Control<>(
                "alpha = 1/2 as the best choice", alpha -> Comparison.atMost(exponent(0.5), exponent(alpha))));
    }

    private static double exponent(double alpha) {
        return Math.max(2 / (1 - alpha), 1 / alpha);
    }
}
