package org.proxlab.claims.dispersion;

import java.util.List;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.linear.Vectors;
import org.proxlab.models.dispersion.Formulation;
import org.proxlab.solver.Schedule;

/** The first iterates of Algorithm 1 on problem (39) or (41). */
record Trajectory(
        DispersionSetting setting, Formulation formulation, double lambda, Schedule schedule, List<double[]> iterates) {
    private static final int STEPS = 12;

    /** A statement about the step from one iterate to the next. */
    interface Step {
        Comparison check(double mu, double[] from, double[] to);
    }

    static Trajectory draw(Draw draw, Formulation formulation) {
        DispersionSetting setting = DispersionSetting.draw(draw);
        double lambda = draw.logBetween("lambda", 2.01, 300);
        Schedule schedule = new Schedule(draw.between("alpha", 0.05, 0.95), draw.between("C", 0.05, 0.25));
        return new Trajectory(
                setting,
                formulation,
                lambda,
                schedule,
                setting.iterates(formulation, lambda, schedule, setting.drawPoint(draw, "x_1", 3), STEPS));
    }

    Comparison atEveryStep(Step step) {
        return Comparison.forAll(
                "k",
                1,
                iterates.size() - 1,
                k -> step.check(schedule.c() * Math.pow(k, -schedule.alpha()), iterates.get(k - 1), iterates.get(k))
                        .summedFrom(Vectors.norm(iterates.get(k - 1)), setting.reach()));
    }
}
