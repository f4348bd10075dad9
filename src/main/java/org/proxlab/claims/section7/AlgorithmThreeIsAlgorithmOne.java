package org.proxlab.claims.section7;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.claims.internal.fixtures.dispersion.DispersionFormulas;
import org.proxlab.claims.internal.fixtures.dispersion.Trajectory;
import org.proxlab.models.dispersion.Formulation;

/** Algorithm 3 as printed takes the steps of Algorithm 1 on problem (39). */
@Effort(tries = 60)
final class AlgorithmThreeIsAlgorithmOne extends Claim<Trajectory> {
    AlgorithmThreeIsAlgorithmOne() {
        super("Algorithm 3");
    }

    @Override
    protected Trajectory instance(Draw draw) {
        return Trajectory.draw(draw, Formulation.AFFINE);
    }

    @Override
    protected Comparison check(Trajectory run) {
        return compare(run, run.lambda(), 1);
    }

    private static Comparison compare(Trajectory run, double lambda, double muFactor) {
        return run.atEveryStep((mu, from, to) ->
                Comparison.equal(DispersionFormulas.algorithmThree(run.setting(), lambda, muFactor * mu, from), to));
    }

    @Override
    protected List<Control<Trajectory>> controls() {
        return List.of(
                new Control<>("lambda 1% larger", run -> compare(run, 1.01 * run.lambda(), 1)),
                new Control<>("mu 1% smaller", run -> compare(run, run.lambda(), 0.99)));
    }
}
