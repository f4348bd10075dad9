package org.proxlab.claims.section6.robust;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.claims.internal.fixtures.robust.PenalisedPoint;
import org.proxlab.claims.internal.fixtures.robust.RobustSetting;
import org.proxlab.linear.Vectors;

/** Problem (31) is a case of (2), and its objective is that of (30) on B and larger outside. */
@Effort(tries = 200, searchSteps = 100)
final class PenalisedRobustFitsTheModel extends Claim<PenalisedPoint> {

    PenalisedRobustFitsTheModel() {
        super("Section 6.1, (31)");
    }

    @Override
    protected PenalisedPoint instance(Draw draw) {
        return PenalisedPoint.draw(draw);
    }

    @Override
    protected Comparison check(PenalisedPoint at) {
        return compare(at, at.lambda() / 2);
    }

    @Override
    protected List<Control<PenalisedPoint>> controls() {
        return List.of(new Control<>("the penalty without its half", at -> compare(at, at.lambda())));
    }

    private static Comparison compare(PenalisedPoint at, double factor) {
        RobustSetting setting = at.setting();
        double penalty = factor * Math.pow(setting.distance(at.x()), 2);
        return Comparison.equal(at.problem().objective(at.x()), penalty + cvar(setting.costs(at.x()), setting.level()))
                .summedFrom(
                        at.lambda() * Vectors.squaredNorm(at.x()),
                        setting.minorant().depth(Vectors.norm(at.x())) / (1 - setting.level()));
    }

    /** The dual form of Rockafellar and Uryasev, which needs no distribution; its minimum is at one of the costs. */
    private static double cvar(double[] costs, double level) {
        return Arrays.stream(costs)
                .map(t -> t
                        + Arrays.stream(costs)
                                        .map(cost -> Math.max(0, cost - t))
                                        .average()
                                        .orElseThrow()
                                / (1 - level))
                .min()
                .orElseThrow();
    }

    @Override
    protected Map<String, Predicate<PenalisedPoint>> branches() {
        return PenalisedPoint.SIDES_OF_B;
    }
}
