package org.proxlab.claims.section7;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.dispersion.DispersionSetting;
import org.proxlab.functions.MoreauEnvelope;
import org.proxlab.linear.Vectors;
import org.proxlab.models.dispersion.Formulation;
import org.proxlab.solver.Problem;

/** In both formulations the gradient of F_k is Lipschitz with constant lambda + 1 / mu, for mu up to 1/4. */
@Sharp
@Effort(tries = 300, searchSteps = 150)
final class DispersionLipschitzConstant extends Claim<DispersionLipschitzConstant.Instance> {
    record Instance(Problem problem, double lambda, double mu, double[] x, double[] y, double size) {}

    DispersionLipschitzConstant() {
        super("Section 7");
    }

    @Override
    protected Instance instance(Draw draw) {
        DispersionSetting setting = DispersionSetting.draw(draw);
        double lambda = draw.logBetween("lambda", 0.1, 1000);
        Problem problem = setting.problem(draw.oneOf("formulation", Formulation.class), lambda);
        double[] x = draw.vector("x", problem.dimension(), 3);
        double[] y = Vectors.combine(1, x, 1, draw.vector("y - x", x.length, 0.5));
        return new Instance(problem, lambda, draw.between("mu", 0.01, 0.25), x, y, Vectors.norm(x) + setting.reach());
    }

    @Override
    protected Comparison check(Instance at) {
        return compare(at, at.lambda + 1 / at.mu);
    }

    private static Comparison compare(Instance at, double constant) {
        return Comparison.atMost(
                        Vectors.distance(gradient(at, at.x), gradient(at, at.y)),
                        constant * Vectors.distance(at.x, at.y))
                .summedFrom((at.lambda + 1 / at.mu) * at.size);
    }

    private static double[] gradient(Instance at, double[] x) {
        return Vectors.combine(1, at.problem.h().gradient(x), 1, new MoreauEnvelope(at.problem.g(), at.mu).gradient(x));
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(
                new Control<>("lambda alone", at -> compare(at, at.lambda)),
                new Control<>("1 / mu alone", at -> compare(at, 1 / at.mu)));
    }
}
