package org.proxlab.claims.section5.proposition5_3;

import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.suprema.AffineInstance;
import org.proxlab.linear.Vectors;

/** For any weights of the set, |y_c - prox|² ≤ mu gap / (1 - 2 sigma mu): the certificate of the library's proxes. */
@Sharp
final class DualityGapBoundsProxError extends Claim<DualityGapBoundsProxError.Instance> {
    record Instance(AffineInstance data, double[] weights) {}

    DualityGapBoundsProxError() {
        super("Proposition 5.3");
    }

    @Override
    protected Instance instance(Draw draw) {
        AffineInstance data = AffineInstance.draw(draw);
        return new Instance(data, data.set().project(draw.vector("c before projection", data.weights().length, 1)));
    }

    @Override
    protected Comparison check(Instance at) {
        AffineInstance data = at.data;
        return Comparison.atMost(
                        Vectors.squaredDistance(data.memberProx(at.weights), data.prox()),
                        data.tau() * data.function().dualityGap(data.x(), data.mu(), at.weights))
                .summedFrom(data.tau() * data.costSize(), Math.pow(data.pointSize(), 2));
    }
}
