package org.proxlab.claims.section6.robust;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.robust.RadialMinorant;
import org.proxlab.claims.internal.fixtures.robust.RobustSetting;
import org.proxlab.linear.Vectors;
import org.proxlab.solver.Options;
import org.proxlab.solver.Schedule;
import org.proxlab.solver.VariableSmoothing;

/** A step of Algorithm 1 on (31) lengthens x by at most the envelope's outward term less the penalty's inward one. For
 * lambda > 2 sigma that keeps the iterates bounded, as Theorem 3.2 needs. */
@Sharp
@Effort(tries = 200, searchSteps = 100)
final class RobustIteratesStayBounded extends Claim<RobustIteratesStayBounded.Instance> {
    record Instance(RobustSetting setting, double lambda, double mu, double[] x) {}

    RobustIteratesStayBounded() {
        super("Section 6.1, (31)");
    }

    @Override
    protected Instance instance(Draw draw) {
        RobustSetting setting = RobustSetting.draw(draw);
        return new Instance(
                setting,
                setting.minorant().weight(CoercivityClaim.margin(draw)),
                draw.between("sigma C", 0.01, 0.25) / setting.sigma(),
                setting.point(draw, "x_1", 100));
    }

    @Override
    protected Comparison check(Instance at) {
        return compare(at, at.setting.minorant().smoothed(at.mu));
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(new Control<>("the push of g, not of its envelope", at -> compare(at, at.setting.minorant())));
    }

    private static Comparison compare(Instance at, RadialMinorant pushing) {
        Options oneStep =
                Options.defaults().withTolerance(0).withMaxIterations(1).withStart(at.x);
        double[] next = new VariableSmoothing(new Schedule(1.0 / 3, at.mu))
                .solve(at.setting.penalised(at.lambda), oneStep)
                .x();
        double length = Vectors.norm(at.x);
        double gamma = at.mu / (1 + at.lambda * at.mu);
        double pull = at.lambda * at.setting.distance(at.x);
        double push = 2 * pushing.curvature() * length + pushing.slope();
        return Comparison.atMost(Vectors.norm(next) - length + gamma * pull, gamma * push)
                .summedFrom(length);
    }
}
