package org.proxlab.claims.section3.theorem3_1;

import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.Sharp;
import org.proxlab.solver.Schedule;

/** mu_k ≤ 2^alpha mu_(k+1). */
@Sharp
final class ScheduleRatio extends Claim<ScheduleRatio.Instance> {
    record Instance(Schedule schedule, long k) {}

    ScheduleRatio() {
        super("Theorem 3.1, before (6)");
    }

    @Override
    protected Instance instance(Draw draw) {
        Schedule schedule = new Schedule(draw.between("alpha", 0.001, 0.999), draw.logBetween("C", 1e-6, 1e6));
        return new Instance(schedule, draw.given("k", Math.round(draw.logBetween("k", 1, 1e9))));
    }

    @Override
    protected Comparison check(Instance at) {
        return Comparison.atMost(at.schedule.mu(at.k), Math.pow(2, at.schedule.alpha()) * at.schedule.mu(at.k + 1));
    }
}
