package org.proxlab.claims.section3.remark3_1;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.claims.internal.fixtures.runs.RecordedRun;
import org.proxlab.claims.internal.fixtures.runs.SmoothingSetting;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.functions.calculus.Translated;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.solver.Options;
import org.proxlab.solver.Problem;
import org.proxlab.solver.VariableSmoothing;

/** On an affine V = W + z0, Algorithm 1 makes the iterates of the shifted problem on W, moved by z0. */
final class AffineShift extends Claim<SmoothingSetting> {
    private static final int STEPS = 3;

    AffineShift() {
        super("Remark 3.1");
    }

    @Override
    protected SmoothingSetting instance(Draw draw) {
        return SmoothingSetting.finite(draw);
    }

    @Override
    protected Comparison check(SmoothingSetting setting) {
        return sameIterates(setting, setting.problem().a().apply(setting.start()));
    }

    @Override
    protected List<Control<SmoothingSetting>> controls() {
        return List.of(new Control<>(
                "g left unshifted",
                setting ->
                        sameIterates(setting, new double[setting.problem().a().rows()])));
    }

    @Override
    protected Map<String, Predicate<SmoothingSetting>> branches() {
        return Map.of(
                "V misses 0", setting -> Vectors.norm(setting.constraints().rhs()) > 0);
    }

    /** Takes z0 = x_1, so the shifted run starts at 0. */
    private static Comparison sameIterates(SmoothingSetting setting, double[] shiftOfG) {
        Problem problem = setting.problem();
        double[] z0 = setting.start();
        SmoothFunction shiftedH = SmoothFunction.of(
                w -> problem.h().value(Vectors.combine(1, w, 1, z0)),
                (w, out) -> problem.h().gradient(Vectors.combine(1, w, 1, z0), out),
                problem.h().smoothness());
        Problem shifted = new Problem(
                shiftedH,
                new Translated(problem.g(), Arrays.stream(shiftOfG).map(t -> -t).toArray()),
                problem.a(),
                Subspace.kernel(setting.constraints().rows()));
        Options fromZero = setting.options(STEPS).withStart(new double[z0.length]);
        double[] w = new VariableSmoothing(setting.schedule())
                .solve(shifted, fromZero)
                .x();
        RecordedRun direct = RecordedRun.of(setting, STEPS);
        return Comparison.equal(direct.last().after().x(), Vectors.combine(1, w, 1, z0))
                .summedFrom(direct.steps().stream()
                        .mapToDouble(step -> step.gamma() * step.before().gradientSize())
                        .toArray());
    }
}
