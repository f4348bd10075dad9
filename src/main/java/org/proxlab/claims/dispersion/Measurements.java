package org.proxlab.claims.dispersion;

import org.proxlab.claims.internal.fixtures.dispersion.DispersionFormulas;
import org.proxlab.claims.internal.fixtures.dispersion.DispersionSetting;
import org.proxlab.claims.internal.fixtures.dispersion.VariantRun;
import org.proxlab.internal.Records;
import org.proxlab.models.Region;

/**
 * One method's runs, with an entry for each instance.
 *
 * @param seconds the time to stop
 * @param steps the iterations
 * @param objective F_lambda at the last iterate
 * @param outside the last iterate's distance to the ball
 * @param shortfall the relative amount by which it falls short of the exact optimum, once projected on the region
 */
public record Measurements(double[] seconds, double[] steps, double[] objective, double[] outside, double[] shortfall) {
    Measurements(int instances) {
        this(
                new double[instances],
                new double[instances],
                new double[instances],
                new double[instances],
                new double[instances]);
    }

    void enter(int instance, DispersionSetting setting, double lambda, VariantRun run, double optimum) {
        Region region = setting.region();
        seconds[instance] = run.seconds();
        steps[instance] = (double) run.steps();
        objective[instance] = DispersionFormulas.objective(setting, lambda, run.x());
        outside[instance] = region.bounds().distance(run.x());
        shortfall[instance] = 1 + DispersionFormulas.nearness(setting.points(), region.project(run.x())) / optimum;
    }

    @Override
    public String toString() {
        return Records.toString(this);
    }
}
