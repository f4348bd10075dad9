package org.proxlab.claims.smoothing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.claims.internal.fixtures.runs.RunClaim;
import org.proxlab.claims.internal.fixtures.runs.RunStep;
import org.proxlab.claims.internal.fixtures.runs.SmoothedObjective;
import org.proxlab.claims.section3.algorithm1.IteratesStayInSubspace;
import org.proxlab.claims.section3.theorem3_1.CriticalityRate;
import org.proxlab.claims.section3.theorem3_1.CriticalityRateSharpForm;
import org.proxlab.claims.section3.theorem3_1.DescentStep;
import org.proxlab.claims.section3.theorem3_1.GapRate;
import org.proxlab.claims.section3.theorem3_1.GradientSum;
import org.proxlab.claims.section3.theorem3_1.SmoothingDrift;
import org.proxlab.claims.section3.theorem3_2.BoundedRunGradientSum;
import org.proxlab.claims.section3.theorem3_2.BoundedRunRate;
import org.proxlab.claims.section4.theorem4_1.EpochGap;
import org.proxlab.claims.section4.theorem4_1.EpochRate;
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

    private final SmoothedObjective f;
    private final List<RunClaim> claims;
    private final @Nullable Comparison[] worst;
    private @Nullable RunStep last;

    /** Prepares for a run on this problem with this schedule. */
    public Audit(Problem problem, Schedule schedule) {
        ProxFunction g = problem.g().forRun(problem.a().rows());
        this.f = new SmoothedObjective(new Problem(problem.h(), g, problem.a(), problem.v()), schedule);
        this.claims = RunStep.lipschitz(f).isPresent() ? lipschitzClaims() : boundedRunClaims();
        this.worst = new Comparison[claims.size()];
    }

    private static List<RunClaim> lipschitzClaims() {
        return List.of(
                new IteratesStayInSubspace(),
                new DescentStep(),
                new SmoothingDrift(),
                new GradientSum(),
                new CriticalityRate(),
                new CriticalityRateSharpForm(),
                new GapRate(),
                new EpochRate(),
                new EpochGap());
    }

    /** Here ℓ is measured on the run, so the bound on the gap could not fail and is left out. */
    private static List<RunClaim> boundedRunClaims() {
        return List.of(
                new IteratesStayInSubspace(), new DescentStep(), new BoundedRunGradientSum(), new BoundedRunRate());
    }

    @Override
    public boolean proceed(Iterate iterate) {
        double[] x = iterate.x().clone();
        if (last == null) {
            last = RunStep.startingAt(f, iterate.index(), x);
            return true;
        }
        RunStep step = last.to(x);
        last = step;
        for (int i = 0; i < worst.length; i++) {
            if (claims.get(i).appliesTo(step)) {
                Comparison now = claims.get(i).atStep(step);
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
            Claim<?> claim = claims.get(i);
            Optional.ofNullable(worst[i]).ifPresent(sides -> checks.add(new Check(claim.id(), claim.source(), sides)));
        }
        return List.copyOf(checks);
    }

    /** Returns whether every inequality held at every step. */
    public boolean held() {
        return checks().stream().allMatch(Check::held);
    }
}
