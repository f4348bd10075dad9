package org.proxlab.claims.section5;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Oracles;
import org.proxlab.claims.internal.fixtures.suprema.FeasibleWeights;
import org.proxlab.claims.internal.fixtures.suprema.WeightProblem;

/** The gradient and the diagonal Hessian of φ are as printed. */
final class WeightObjectiveDerivatives extends Claim<FeasibleWeights> {
    private static final double STEP = 1e-6;

    WeightObjectiveDerivatives() {
        super("Section 5.1");
    }

    @Override
    protected FeasibleWeights instance(Draw draw) {
        return FeasibleWeights.draw(draw);
    }

    @Override
    protected Comparison check(FeasibleWeights at) {
        return withFactor(at, 4);
    }

    private static Comparison withFactor(FeasibleWeights at, double factor) {
        WeightProblem problem = at.problem();
        double[] gradient = Oracles.gradient(problem::phi, at.p(), STEP);
        return Comparison.forAll("i", 0, at.p().length - 1, i -> {
            double pole = 2 * problem.mu() * at.p()[i] - 1;
            double first = problem.partial(i, at.p()[i]);
            double second = factor * problem.mu() * problem.alpha()[i] / Math.pow(pole, 3);
            double bend = Oracles.gradient(p -> problem.partial(i, p[i]), at.p(), STEP)[i];
            // Central differences of these powers of the pole err by less than this share.
            double truncation = 4 * Math.pow(STEP / pole, 2);
            return Comparison.equal(gradient[i], first)
                    .summedFrom(problem.phi(at.p()) / STEP, first / STEP)
                    .withOracleError(truncation * Math.abs(first))
                    .and(Comparison.equal(bend, second)
                            .summedFrom(first / (pole * STEP))
                            .withOracleError(truncation * Math.abs(second)));
        });
    }

    @Override
    protected List<Control<FeasibleWeights>> controls() {
        return List.of(new Control<>("2 in place of 4 in the Hessian", at -> withFactor(at, 2)));
    }
}
