package org.proxlab.claims.section7;

import java.util.Arrays;
import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.claims.internal.fixtures.dispersion.DispersionFormulas;
import org.proxlab.claims.internal.fixtures.dispersion.Trajectory;
import org.proxlab.models.dispersion.Formulation;

/** Algorithm 4 as printed, with Proposition 5.2 and Dykstra's algorithm, takes the steps of Algorithm 1 on (41). */
@Effort(tries = 60)
final class AlgorithmFourIsAlgorithmOne extends Claim<Trajectory> {
    AlgorithmFourIsAlgorithmOne() {
        super("Algorithm 4");
    }

    @Override
    protected Trajectory instance(Draw draw) {
        return Trajectory.draw(draw, Formulation.COPIES);
    }

    @Override
    protected Comparison check(Trajectory run) {
        return compare(run, run.lambda());
    }

    private static Comparison compare(Trajectory run, double lambda) {
        return run.atEveryStep((mu, from, to) ->
                Comparison.equal(DispersionFormulas.algorithmFour(run.setting(), lambda, mu, from), to));
    }

    @Override
    protected List<Control<Trajectory>> controls() {
        return List.of(
                new Control<>("lambda 1% larger", run -> compare(run, 1.01 * run.lambda())),
                new Control<>(
                        "the step of Algorithm 3",
                        run -> run.atEveryStep((mu, from, to) -> Comparison.equal(
                                DispersionFormulas.algorithmThree(
                                        run.setting(),
                                        run.lambda(),
                                        mu,
                                        Arrays.copyOf(from, run.setting().n())),
                                Arrays.copyOf(to, run.setting().n())))));
    }
}
