package org.proxlab.claims.suprema;

import org.proxlab.check.Draw;

/** The iteration under its printed hypotheses. */
final class FixedPointIterationConverges extends FixedPointClaim {
    @Override
    protected Instance instance(Draw draw) {
        return draw(draw, AffineInstance.draw(draw), 0.99, 0.99);
    }
}
