package org.proxlab.claims.section6.robust;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.claims.internal.fixtures.robust.PlanSetting;
import org.proxlab.linear.Vectors;

/** Problem (34) is a case of (2), whose g is the worst expectation of (32) and whose penalty acts block by block. */
@Effort(tries = 200, searchSteps = 100)
final class PenalisedPlanFitsTheModel extends Claim<PenalisedPlanFitsTheModel.Instance> {
    record Instance(PlanSetting plan, double lambda) {
        DoubleStream costs() {
            return IntStream.range(0, plan.scenarios())
                    .mapToDouble(i -> -Vectors.squaredDistance(plan.block(i), plan.centres()[i]));
        }
    }

    PenalisedPlanFitsTheModel() {
        super("Section 6.1, (34)");
    }

    @Override
    protected Instance instance(Draw draw) {
        return new Instance(PlanSetting.draw(draw, 10), draw.logBetween("lambda", 0.1, 100));
    }

    @Override
    protected Comparison check(Instance at) {
        return compare(at, at.costs().max().orElseThrow());
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(new Control<>(
                "the mean cost in place of the worst",
                at -> compare(at, at.costs().average().orElseThrow())));
    }

    private static Comparison compare(Instance at, double cost) {
        double[] x = at.plan.x();
        return Comparison.equal(
                        at.plan.penalised(at.lambda).objective(x),
                        at.lambda * Math.pow(at.plan.distance(), 2) / 2 + cost)
                .summedFrom(at.lambda * Vectors.squaredNorm(x), cost);
    }
}
