package org.proxlab.claims.smoothing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.functions.ProxFunction;
import org.proxlab.solver.Iterate;
import org.proxlab.solver.Listener;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Schedule;

/** Holds a run of Algorithm 1 or 2 against the paper's inequalities at every step. One audit serves one run. */
public final class Audit implements Listener {
    /**
     * One inequality over the whole run.
     *
     * @param id the claim that checks the same inequality on random instances
     * @param worst both sides at the step that failed most or, if none failed, came closest
     */
    public record Check(String id, String source, Comparison worst) {
        /** Returns whether the inequality held at every step. */
        public boolean held() {
            return worst.holds();
        }
    }

    private record Rule(Claim<?> claim, Predicate<Step> applies, Function<Step, Comparison> promise) {
        Rule(Claim<?> claim, Function<Step, Comparison> promise) {
            this(claim, step -> true, promise);
        }
    }

    private final Smoothed f;
    private final List<Rule> rules;
    private final @Nullable Comparison[] worst;
    private @Nullable Step last;

    /** Prepares for a run on this problem with this schedule. */
    public Audit(Problem problem, Schedule schedule) {
        ProxFunction g = problem.g().forRun(problem.a().rows());
        this.f = new Smoothed(new Problem(problem.h(), g, problem.a(), problem.v()), schedule);
        this.rules = Step.lipschitz(f).isPresent() ? lipschitzRules() : boundedRunRules();
        this.worst = new Comparison[rules.size()];
    }

    private static List<Rule> lipschitzRules() {
        return List.of(
                new Rule(new IteratesStayInSubspace(), Promises::feasible),
                new Rule(new DescentStep(), Promises::descent),
                new Rule(new SmoothingDrift(), Promises::drift),
                new Rule(new GradientSum(), Promises::gradientSum),
                new Rule(new CriticalityRate(), Promises::rate),
                new Rule(new CriticalityRateSharpForm(), Promises::sharpRate),
                new Rule(new GapRate(), Promises::gapRate),
                new Rule(new EpochRate(), Promises::endsEpoch, Promises::epochRate),
                new Rule(new EpochGap(), Promises::epochGap));
    }

    /** Here ℓ is measured on the run, so the bound on the gap could not fail and is left out. */
    private static List<Rule> boundedRunRules() {
        return List.of(
                new Rule(new IteratesStayInSubspace(), Promises::feasible),
                new Rule(new DescentStep(), Promises::descent),
                new Rule(new BoundedRunGradientSum(), Promises::gradientSum),
                new Rule(new BoundedRunRate(), Promises::rate));
    }

    @Override
    public boolean proceed(Iterate iterate) {
        double[] x = iterate.x().clone();
        if (last == null) {
            last = Step.startingAt(f, iterate.index(), x);
            return true;
        }
        Step step = last.to(x);
        last = step;
        for (int i = 0; i < worst.length; i++) {
            if (rules.get(i).applies().test(step)) {
                Comparison now = rules.get(i).promise().apply(step);
                Comparison earlier = worst[i];
                if (earlier == null || now.isWorseThan(earlier)) {
                    worst[i] = now.at("k = " + step.k());
                }
            }
        }
        return true;
    }

    /** Returns the inequalities held against the run so far; there are none before its first step. */
    public List<Check> checks() {
        List<Check> checks = new ArrayList<>();
        for (int i = 0; i < worst.length; i++) {
            Claim<?> claim = rules.get(i).claim();
            Optional.ofNullable(worst[i]).ifPresent(sides -> checks.add(new Check(claim.id(), claim.source(), sides)));
        }
        return List.copyOf(checks);
    }

    /** Returns whether every inequality held at every step. */
    public boolean held() {
        return checks().stream().allMatch(Check::held);
    }
}
