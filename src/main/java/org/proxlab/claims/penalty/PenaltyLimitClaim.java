package org.proxlab.claims.penalty;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;

/** At a huge weight the minimiser is feasible and optimal, up to errors that are bounded by a multiple of 1 / weight. */
abstract class PenaltyLimitClaim extends Claim<Landscape> {
    private static final double HUGE_WEIGHT = 1e13;

    PenaltyLimitClaim() {
        super("Theorem A.1");
    }

    @Override
    protected Comparison check(Landscape landscape) {
        return solves(landscape, landscape.minimise(HUGE_WEIGHT));
    }

    private static Comparison solves(Landscape landscape, Landscape.Stage limit) {
        return Comparison.equal(limit.f(), landscape.optimum())
                .summedFrom(Landscape.size())
                .withOracleError(Landscape.gainBound(HUGE_WEIGHT))
                .and(Comparison.equal(Math.sqrt(2 * limit.penalty()), 0)
                        .locatedBySearch(Landscape.size(), HUGE_WEIGHT)
                        .withOracleError(Landscape.strayBound(HUGE_WEIGHT)));
    }

    @Override
    protected List<Control<Landscape>> controls() {
        return List.of(
                new Control<>("weights that stay below 1e6", landscape -> solves(landscape, landscape.minimise(1e6))));
    }

    @Override
    protected int tries() {
        return 300;
    }
}
