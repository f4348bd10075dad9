package org.proxlab.claims.smoothing;

import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.solver.Result;

/** Algorithm 2, testing the projected gradient, stops at an iterate that meets both tolerances of Theorem 4.1. */
final class EpochsStopAtCertifiedIterate extends Claim<EpochsStopAtCertifiedIterate.Instance> {
    record Instance(Setting setting, EpochInstance epochs, Result result) {}

    EpochsStopAtCertifiedIterate() {
        super("Theorem 4.1");
    }

    @Override
    protected Instance instance(Draw draw) {
        Setting setting = Setting.lipschitz(draw);
        EpochInstance epochs = EpochInstance.draw(draw, setting);
        return new Instance(setting, epochs, epochs.solve());
    }

    @Override
    protected Comparison check(Instance at) {
        Smoothed f = at.setting.smoothed();
        Smoothed.Point point = f.at(at.result.iterations() + 1, at.result.x());
        return Comparison.all(
                Comparison.equal(at.result.converged() ? 1 : 0, 1).at("stopped"),
                Comparison.atMost(Criticality.distance(at.setting, point), at.epochs.tolerance())
                        .summedFrom(point.gradientSize())
                        .at("criticality"),
                Comparison.atMost(point.gap(), at.epochs.gapTolerance())
                        .summedFrom(f.gapSize(point))
                        .at("gap"));
    }

    @Override
    protected boolean sharp() {
        return true;
    }

    @Override
    protected int tries() {
        return 200;
    }

    @Override
    protected int searchSteps() {
        return 100;
    }
}
