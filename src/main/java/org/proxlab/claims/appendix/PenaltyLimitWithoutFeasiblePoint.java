package org.proxlab.claims.appendix;

import static org.proxlab.check.PreciseComparison.precise;

import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.PreciseComparison;
import org.proxlab.check.Refutation;
import org.proxlab.linear.Subspace;
import org.proxlab.sets.Box;

/** V must meet B, which the paper leaves unsaid: for V = {0} and B = [1, 2] every x_k is 0, and (43) has no solution. */
final class PenaltyLimitWithoutFeasiblePoint extends Refutation<Box> {
    PenaltyLimitWithoutFeasiblePoint() {
        super("Section A.1, (43)");
    }

    @Override
    protected Box instance(Draw draw) {
        draw.given("V", "{0}");
        return new Box(draw.given("B from", 1.0), draw.given("to", 2.0));
    }

    @Override
    protected Comparison check(Box set) {
        return Comparison.equal(set.distance(Subspace.sumTo(1, 0).origin()), 0).at("the distance from V to B");
    }

    @Override
    protected PreciseComparison confirm(Box set) {
        return PreciseComparison.equal(precise(set.low(0)), precise(0));
    }
}
