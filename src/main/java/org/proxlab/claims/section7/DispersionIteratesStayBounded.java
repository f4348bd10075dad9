package org.proxlab.claims.section7;

import java.util.Arrays;
import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.dispersion.DispersionSetting;
import org.proxlab.claims.internal.fixtures.dispersion.Trajectory;
import org.proxlab.linear.Vectors;
import org.proxlab.models.dispersion.Formulation;

/**
 * A step of Algorithm 3 or 4 lengthens x by at most the outward term from g less the inward term from the penalty. For
 * lambda > 2 that keeps the iterates bounded, as Theorem 3.2 needs.
 */
@Sharp
@Effort(tries = 200, searchSteps = 100)
final class DispersionIteratesStayBounded extends Claim<Trajectory> {
    DispersionIteratesStayBounded() {
        super("Section 7");
    }

    @Override
    protected Trajectory instance(Draw draw) {
        return Trajectory.draw(draw, draw.oneOf("formulation", Formulation.class));
    }

    @Override
    protected Comparison check(Trajectory run) {
        return compare(run, 2);
    }

    private static Comparison compare(Trajectory run, double rho) {
        DispersionSetting setting = run.setting();
        return run.atEveryStep((mu, from, to) -> {
            double length = Vectors.norm(Arrays.copyOf(from, setting.n()));
            double push = 2 * (length + setting.reach()) / (1 - rho * mu);
            double pull = run.lambda() * Math.max(0, length - setting.radius());
            double step = mu / (1 + run.lambda() * mu) / setting.copies(run.formulation());
            return Comparison.atMost(Vectors.norm(Arrays.copyOf(to, setting.n())) - length + step * pull, step * push);
        });
    }

    @Override
    protected List<Control<Trajectory>> controls() {
        return List.of(new Control<>("the push of g, not of its envelope", run -> compare(run, 0)));
    }
}
