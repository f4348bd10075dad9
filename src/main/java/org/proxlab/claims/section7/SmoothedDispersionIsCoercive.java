package org.proxlab.claims.section7;

import java.util.List;
import java.util.stream.Stream;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.claims.internal.fixtures.dispersion.PointOnRay;
import org.proxlab.models.dispersion.Formulation;

/** F_k grows quadratically on V for lambda > 2 / (1 - 2 mu) in (39), and for lambda > 2 / (1 - 2 mu / N) in (41). */
@Effort(tries = 200, searchSteps = 100)
final class SmoothedDispersionIsCoercive extends Claim<SmoothedDispersionIsCoercive.Instance> {
    record Instance(PointOnRay ray, double mu) {
        double kappa(Formulation formulation) {
            return 1 / (1 - 2 * mu / ray.setting().copies(formulation));
        }

        double value(Formulation formulation, double lambda) {
            return ray.setting().smoothed(formulation, lambda, mu, ray.x());
        }
    }

    SmoothedDispersionIsCoercive() {
        super("Section 7");
    }

    @Override
    protected Instance instance(Draw draw) {
        return new Instance(PointOnRay.draw(draw), draw.between("mu", 0.01, 0.25));
    }

    @Override
    protected Comparison check(Instance at) {
        return Comparison.all(Stream.of(Formulation.values()).map(formulation -> {
            double kappa = at.kappa(formulation);
            return at.ray.grows(at.value(formulation, at.ray.lambda(kappa)), kappa);
        }));
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(
                new Control<>("lambda 1% under the threshold of (39)", at -> underThreshold(at, Formulation.AFFINE)),
                new Control<>("lambda 1% under the threshold of (41)", at -> underThreshold(at, Formulation.COPIES)));
    }

    private static Comparison underThreshold(Instance at, Formulation formulation) {
        double kappa = at.kappa(formulation);
        return at.ray.staysAbove(at.value(formulation, 0.99 * 2 * kappa), kappa);
    }
}
