package org.proxlab.claims.section2;

import java.util.Arrays;
import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.claims.internal.fixtures.runs.RandomSubspace;
import org.proxlab.claims.internal.fixtures.runs.SmoothedObjective;
import org.proxlab.claims.internal.fixtures.runs.SmoothingSetting;
import org.proxlab.linear.Vectors;

/**
 * A projected step of any length gamma moves x by gamma · d(-∇F_k(x), N_V(x)), so its fixed points are the critical
 * ones.
 */
final class CriticalPointsAreFixedPoints extends Claim<CriticalPointsAreFixedPoints.Instance> {
    record Instance(RandomSubspace constraints, SmoothedObjective.Point point, double gamma) {}

    CriticalPointsAreFixedPoints() {
        super("Section 2");
    }

    @Override
    protected Instance instance(Draw draw) {
        SmoothingSetting setting = SmoothingSetting.finite(draw);
        SmoothedObjective.Point point = setting.smoothed().at(1, setting.start());
        return new Instance(setting.constraints(), point, draw.logBetween("gamma", 1e-3, 1e3));
    }

    @Override
    protected Comparison check(Instance at) {
        return moveFrom(at, at.point.x());
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(new Control<>(
                "x outside V",
                at -> moveFrom(at, Arrays.stream(at.point.x()).map(t -> t + 1).toArray())));
    }

    private static Comparison moveFrom(Instance at, double[] x) {
        double[] gradient = at.point.gradient();
        double[] next = at.constraints.v().project(Vectors.combine(1, x, -at.gamma, gradient));
        return Comparison.equal(
                        Vectors.distance(x, next), at.gamma * Vectors.norm(at.constraints.withoutNormalPart(gradient)))
                .summedFrom(at.point.xSize(), at.gamma * Vectors.norm(gradient));
    }
}
