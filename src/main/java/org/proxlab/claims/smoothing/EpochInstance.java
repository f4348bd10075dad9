package org.proxlab.claims.smoothing;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.proxlab.check.Draw;
import org.proxlab.solver.EpochSmoothing;
import org.proxlab.solver.Listener;
import org.proxlab.solver.Options;
import org.proxlab.solver.Result;

/** A run long enough to hold Algorithm 2's stop, with its tolerance ε and a lower bound F* on its values. */
record EpochInstance(List<RunStep> steps, double tolerance, double leastValue) {
    private static final int LARGEST_COUNT = 16;

    /** Draws the count M of Theorem 4.1's proof and solves for ε, so that 4M always falls within the run. */
    static EpochInstance draw(Draw draw, SmoothingSetting setting) {
        double count = draw.logBetween("M", 0.25, LARGEST_COUNT);
        RecordedRun run = RecordedRun.of(setting, (int) Math.ceil(4 * count) + 2);
        double tolerance = Math.exp(
                (logConstant(run.last()) - Math.log(count)) * run.last().f().b() / 2);
        return new EpochInstance(
                run.steps(), draw.given("epsilon", tolerance), run.last().leastValue());
    }

    /** Mixes in {@link TrapezoidProblem}, since random problems stop long before any count is at stake. */
    static EpochInstance randomOrTrapezoid(Draw draw, double largestEpsilon) {
        boolean trapezoid = draw.oneOf("problem", List.of("random", "random", "random", "trapezoid"))
                .equals("trapezoid");
        return trapezoid
                ? TrapezoidProblem.instance(draw, draw.between("epsilon", 0.195, largestEpsilon))
                : draw(draw, SmoothingSetting.lipschitz(draw));
    }

    /** Returns the logarithm of max{C~^(2/b), (C L_g)^(1/alpha)}, whose powers would overflow. */
    private static double logConstant(RunStep last) {
        SmoothedObjective f = last.f();
        double c = f.schedule().c();
        double d = last.first().value() - last.leastValue() + c * last.ell() * last.ell();
        double squaredCTilde = 2 * f.b() * f.lipschitz(1) / (Math.pow(2, f.b()) - 1) * d;
        return Math.max(
                Math.log(squaredCTilde) / f.b(),
                Math.log(c * last.ell()) / f.schedule().alpha());
    }

    /** Returns M. */
    double count() {
        return Math.exp(
                logConstant(last().withLeastValue(leastValue)) - 2 / last().f().b() * Math.log(tolerance));
    }

    double gapTolerance() {
        return Math.pow(
                tolerance, 2 * last().f().schedule().alpha() / last().f().b());
    }

    RunStep last() {
        return steps.get(steps.size() - 1);
    }

    SmoothedObjective.Point after(int k) {
        return steps.get(k - 1).after();
    }

    Result solve() {
        return solve(iterate -> true);
    }

    Result solve(Listener listener) {
        SmoothedObjective f = last().f();
        Options options = Options.defaults()
                .withStart(last().first().x())
                .withTolerance(tolerance)
                .withMaxIterations(steps.size())
                .withListener(listener);
        return new EpochSmoothing(f.schedule()).solve(f.problem(), options);
    }

    /** Returns where the rule stops when it measures the gradient in this way. */
    int stop(ToDoubleFunction<SmoothedObjective.Point> measure) {
        IntFunction<Double> norm = k -> measure.applyAsDouble(after(k));
        return EpochRule.stop(steps.size(), norm, Double::compare, k -> accepts(norm.apply(k), k));
    }

    boolean accepts(double norm, int k) {
        return norm <= tolerance && after(k).gap() <= gapTolerance();
    }
}
