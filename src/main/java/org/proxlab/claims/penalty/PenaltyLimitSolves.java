package org.proxlab.claims.penalty;

import org.proxlab.check.Draw;

/** The limit of the penalty method solves (43), for a compact convex B that meets V. */
final class PenaltyLimitSolves extends PenaltyLimitClaim {
    @Override
    protected Landscape instance(Draw draw) {
        return Landscape.draw(draw);
    }
}
