package org.proxlab.prove;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.hipparchus.linear.RealMatrix;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.functions.norms.L2Norm;
import org.proxlab.functions.penalties.Mcp;
import org.proxlab.functions.penalties.Scad;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.prove.RealMembers.Oracle;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.translation.Script;
import org.proxlab.solver.EpochSmoothing;
import org.proxlab.solver.Options;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Schedule;
import org.proxlab.solver.Solver;
import org.proxlab.solver.VariableSmoothing;

/**
 * The paper's theorems against runs of Algorithms 1 and 2. Each bound is first cut to its proved worst case. The left
 * side is what the solver reported, and the theorem's iterates must be the solver's. As a control, some run must
 * reach a good share of each bound, so that a much smaller bound would be caught.
 */
@PropertyDefaults(tries = 1, shrinking = ShrinkingMode.OFF)
class ProvedBoundsAgainstRunsTest {
    private static final int RUNS = 150;
    private static final int STEPS = 3;

    /** The theorems' defaults, with which rho, Lg, Lh and the norm of A are 1. */
    private static final Schedule SCHEDULE = new Schedule(1 / 3.0, 0.5);

    private record Step(double[] x, double stationarity, double gap) {}

    private record SolverRun(Map<String, Object> members, List<Step> steps) {
        double leastSquaredGradient(int from, int to) {
            return steps.subList(from - 1, to).stream()
                    .mapToDouble(step -> step.stationarity * step.stationarity)
                    .min()
                    .orElseThrow();
        }
    }

    private static SolverRun run(Random random, Solver solver) {
        int n = 1 + random.nextInt(4);
        double[] centre = RealMembers.point(random, n);
        Oracle h = random.nextBoolean()
                ? RealMembers.waves(centre)
                : RealMembers.affine(RealMembers.symmetric(random, n, -1, 1), centre);
        double slope = 1 / Math.sqrt(n);
        ProxFunction g =
                List.of(new Mcp(slope, 1), new Scad(slope, 2), new L2Norm(1)).get(random.nextInt(3));
        RealMatrix a = RealMembers.ofNorm(random, n, 1);
        Subspace v = RealMembers.subspace(random, n);
        LinearMap dense = LinearMap.dense(a);
        Problem problem = new Problem(
                SmoothFunction.of(h.value(), (x, out) -> Vectors.copy(h.image().apply(x), out), 1),
                g,
                LinearMap.matrixFree(n, n, dense::apply, dense::applyAdjoint, 1),
                v);
        List<Step> steps = new ArrayList<>();
        solver.solve(
                problem,
                Options.defaults()
                        .withTolerance(0)
                        .withMaxIterations(STEPS)
                        .withStart(RealMembers.point(random, n))
                        .withListener(at -> steps.add(new Step(at.x().clone(), at.stationarity(), at.gap()))));
        return steps.size() > STEPS
                ? new SolverRun(Map.of("h", h, "g", RealMembers.of(g), "A", a, "V", v), steps)
                : run(random, solver);
    }

    /** Returns the largest share of the proved bound that a run reached, with its declared point at iterate {@code first}. */
    private static double largestShare(
            Random random,
            Solver solver,
            String id,
            Map<String, String> parameters,
            int first,
            ToDoubleFunction<SolverRun> left) {
        Theorem stated = Theorem.shipped(id);
        for (Map.Entry<String, String> parameter : parameters.entrySet()) {
            stated = stated.with(parameter.getKey(), parameter.getValue());
        }
        double factor = Math.ceil(1e3 * stated.prove().tightness().orElseThrow() + 0.5) / 1e3;
        assertThat(stated.withRightSideTimes(String.valueOf(factor)).prove().verdict())
                .isEqualTo(ProofVerdict.PROVED);
        Script script = Script.parse(id, stated.text());
        for (Map.Entry<String, String> parameter : parameters.entrySet()) {
            script = script.with(parameter.getKey(), parameter.getValue());
        }
        Implication theorem = script.implication();
        double largest = 0;
        for (int k = 0; k < RUNS; k++) {
            SolverRun run = run(random, solver);
            double[] start = run.steps().get(first - 1).x();
            Instantiation at = new Instantiation(theorem, start.length, run.members(), name -> start);
            assertThat(at.brokenConditions()).isEmpty();
            IntStream.rangeClosed(1, STEPS + 1)
                    .filter(j -> theorem.unknowns().namedPoints().containsValue("x[" + j + "]"))
                    .forEach(j -> assertThat(at.point("x[" + j + "]"))
                            .containsExactly(run.steps().get(j - 1).x(), within(1e-12)));
            if (theorem.unknowns().numbers().containsKey("least")) {
                // The hypotheses are F_k - least ≥ 0, and the largest such number gives the strongest bound.
                at.set(
                        "least",
                        theorem.conditions().stream()
                                .filter(condition -> condition.key().startsWith("assume"))
                                .mapToDouble(condition -> at.of(condition.expression()))
                                .min()
                                .orElseThrow());
            }
            double bound = factor * at.of(theorem.right()) + at.error(theorem.right());
            assertThat(left.applyAsDouble(run)).as(id).isLessThanOrEqualTo(bound);
            largest = Math.max(largest, left.applyAsDouble(run) / bound);
        }
        return largest;
    }

    @Property
    void theRateOfAlgorithm1(@ForAll Random random) {
        for (String id : List.of("gradient-rate", "criticality-rate")) {
            assertThat(largestShare(
                            random,
                            new VariableSmoothing(SCHEDULE),
                            id,
                            Map.of("K", "2"),
                            1,
                            run -> run.leastSquaredGradient(1, 2)))
                    .isGreaterThan(0.4);
        }
    }

    @Property
    void theDescentStepOfAlgorithm1(@ForAll Random random) {
        Map<String, String> parameters = Map.of("Lh", "1", "normA", "1", "mu", "0.5");
        assertThat(largestShare(
                        random,
                        new VariableSmoothing(SCHEDULE),
                        "descent-step",
                        parameters,
                        1,
                        run -> run.leastSquaredGradient(1, 1) / (2 * (1 + 1 / 0.5))))
                .isGreaterThan(0.9);
    }

    @Property
    void theGapOfAlgorithm1(@ForAll Random random) {
        assertThat(largestShare(
                        random,
                        new VariableSmoothing(SCHEDULE),
                        "gap-rate",
                        Map.of("k", "3"),
                        3,
                        run -> Math.pow(run.steps().get(2).gap(), 2)))
                .isGreaterThan(0.9);
    }

    @Property
    void theEpochsOfAlgorithm2(@ForAll Random random) {
        Solver solver = new EpochSmoothing(SCHEDULE);
        assertThat(largestShare(
                        random, solver, "epoch-rate", Map.of("l", "1"), 1, run -> run.leastSquaredGradient(2, 3)))
                .isGreaterThan(0.4);
        assertThat(largestShare(
                        random,
                        solver,
                        "epoch-gap",
                        Map.of("l", "1", "j", "3"),
                        3,
                        run -> Math.pow(run.steps().get(2).gap(), 2)))
                .isGreaterThan(0.9);
    }
}
