package org.proxlab.claims.section4.theorem4_1;

import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.runs.CriticalityDistance;
import org.proxlab.claims.internal.fixtures.runs.EpochInstance;
import org.proxlab.claims.internal.fixtures.runs.SmoothedObjective;
import org.proxlab.claims.internal.fixtures.runs.SmoothingSetting;
import org.proxlab.solver.Result;

/** Algorithm 2, testing the projected gradient, stops at an iterate that meets both tolerances of Theorem 4.1. */
@Sharp
@Effort(tries = 200, searchSteps = 100)
public final class EpochsStopAtCertifiedIterate extends Claim<EpochsStopAtCertifiedIterate.Instance> {
    record Instance(SmoothingSetting setting, EpochInstance epochs, Result result) {}

    EpochsStopAtCertifiedIterate() {
        super("Theorem 4.1");
    }

    @Override
    protected Instance instance(Draw draw) {
        SmoothingSetting setting = SmoothingSetting.lipschitz(draw);
        EpochInstance epochs = EpochInstance.draw(draw, setting);
        return new Instance(setting, epochs, epochs.solve());
    }

    @Override
    protected Comparison check(Instance at) {
        SmoothedObjective f = at.setting.smoothed();
        SmoothedObjective.Point point = f.at(at.result.iterations() + 1, at.result.x());
        return Comparison.all(
                Comparison.equal(at.result.converged() ? 1 : 0, 1).at("stopped"),
                Comparison.atMost(CriticalityDistance.distance(at.setting, point), at.epochs.tolerance())
                        .summedFrom(point.gradientSize())
                        .at("criticality"),
                Comparison.atMost(point.gap(), at.epochs.gapTolerance())
                        .summedFrom(f.gapSize(point))
                        .at("gap"));
    }
}
