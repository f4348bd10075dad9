package org.proxlab.claims.suprema;

import org.proxlab.check.Draw;

/** Gamma may go up to twice its printed bound, and alpha_k up to 1. */
final class FixedPointIterationWithDoubleStep extends FixedPointClaim {
    @Override
    protected Instance instance(Draw draw) {
        Instance drawn = draw(draw, AffineInstance.draw(draw), 1.99, 1);
        double[] relaxations = draw.flag("alpha_k = 1 instead") ? new double[] {1} : drawn.relaxations();
        return new Instance(drawn.data(), drawn.share(), relaxations, drawn.start());
    }
}
