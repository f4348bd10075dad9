package org.proxlab.claims.appendix.theoremA_1;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.claims.internal.fixtures.penalty.PenaltyProblem;

/** At a huge weight the minimiser is feasible and optimal, up to errors that are bounded by a multiple of 1 / weight. */
@Effort(tries = 300)
abstract class PenaltyLimitClaim extends Claim<PenaltyProblem> {
    private static final double HUGE_WEIGHT = 1e13;

    PenaltyLimitClaim() {
        super("Theorem A.1");
    }

    @Override
    protected Comparison check(PenaltyProblem problem) {
        return solves(problem, problem.minimise(HUGE_WEIGHT));
    }

    private static Comparison solves(PenaltyProblem problem, PenaltyProblem.Minimiser limit) {
        return Comparison.equal(limit.f(), problem.optimum())
                .summedFrom(PenaltyProblem.size())
                .withOracleError(PenaltyProblem.gainBound(HUGE_WEIGHT))
                .and(Comparison.equal(Math.sqrt(2 * limit.penalty()), 0)
                        .locatedBySearch(PenaltyProblem.size(), HUGE_WEIGHT)
                        .withOracleError(PenaltyProblem.distanceBound(HUGE_WEIGHT)));
    }

    @Override
    protected List<Control<PenaltyProblem>> controls() {
        return List.of(new Control<>("weights that stay below 1e6", problem -> solves(problem, problem.minimise(1e6))));
    }

    /** The limit of the penalty method solves (43), for a compact convex B that meets V. */
    static final class PenaltyLimitSolves extends PenaltyLimitClaim {
        @Override
        protected PenaltyProblem instance(Draw draw) {
            return PenaltyProblem.draw(draw);
        }
    }

    /** B need be neither convex nor bounded: here it is the union of a disc and a half-plane. */
    static final class PenaltyLimitSolvesOnClosedSet extends PenaltyLimitClaim {
        @Override
        protected PenaltyProblem instance(Draw draw) {
            return PenaltyProblem.draw(
                    draw, List.of(PenaltyProblem.ConvexPiece.disc(draw), PenaltyProblem.ConvexPiece.halfPlane(draw)));
        }
    }
}
