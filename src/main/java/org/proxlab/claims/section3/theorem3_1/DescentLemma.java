package org.proxlab.claims.section3.theorem3_1;

import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.runs.PointPair;
import org.proxlab.claims.internal.fixtures.runs.Regulariser;
import org.proxlab.claims.internal.fixtures.runs.SmoothedObjective;
import org.proxlab.claims.internal.fixtures.runs.SmoothingSetting;
import org.proxlab.linear.Vectors;

/** F_k lies below its tangent plus L_k |y - x|² / 2, for every step below 1 / rho. */
@Sharp
final class DescentLemma extends Claim<PointPair> {
    DescentLemma() {
        super("Theorem 3.1, before (5)");
    }

    @Override
    protected PointPair instance(Draw draw) {
        return PointPair.draw(draw, SmoothingSetting.draw(draw, Regulariser.any(draw), 0.99));
    }

    @Override
    protected Comparison check(PointPair pair) {
        SmoothedObjective.Point x = pair.first();
        SmoothedObjective.Point y = pair.second();
        double aboveTangent = y.value() - x.value() - Vectors.dot(x.gradient(), Vectors.minus(y.x(), x.x()));
        return Comparison.atMost(aboveTangent, pair.lipschitz() * pair.distance() * pair.distance() / 2)
                .summedFrom(x.valueSize(), y.valueSize(), x.gradientSize() * pair.distance());
    }
}
