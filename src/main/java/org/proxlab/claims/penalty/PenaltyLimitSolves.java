package org.proxlab.claims.penalty;

import org.proxlab.check.Draw;

/** The limit of the penalty method solves (43), for a compact convex B that meets V. */
final class PenaltyLimitSolves extends PenaltyLimitClaim {
    @Override
    protected PenaltyProblem instance(Draw draw) {
        return PenaltyProblem.draw(draw);
    }
}
