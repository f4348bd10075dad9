package org.proxlab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.proxlab.FixedSeed;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.functions.calculus.Indicator;
import org.proxlab.functions.losses.LeastSquares;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.functions.norms.TotalVariation;
import org.proxlab.functions.penalties.Mcp;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.Box;
import org.proxlab.solver.KnownOptimum.Constraint;
import org.proxlab.solver.KnownOptimum.Penalty;

@PropertyDefaults(tries = 10, shrinking = ShrinkingMode.OFF)
class RecommendedSolverTest {
    private static final int SIDE = 15;
    private static final int N = SIDE * SIDE;
    private static final LinearMap GRID = LinearMap.gridDifferences(SIDE, SIDE);
    private static final Options OPTIONS = Options.defaults().withMaxIterations(50_000);

    private final Problem denoising =
            KnownOptimum.draw(FixedSeed.VALUE, Penalty.L1, Constraint.SUM, 1).problem();

    /** Solves by the primal-dual method alone, so that the method of multipliers cannot cover for it. */
    private static Result byPrimalDual(Problem problem) {
        Problem run = problem.forRun();
        double[] start = run.start(OPTIONS);
        PrimalDualRun primalDual =
                new PrimalDualRun(run, new Scales(run.h(), run.a(), start), start, 1e-8, new Budget(OPTIONS));
        assertThat(primalDual.iterate()).isEqualTo(Status.CONVERGED);
        return primalDual.result(Status.CONVERGED);
    }

    private static double[] noise(long seed) {
        return Regression.gaussian(new Random(seed), 1, N)[0];
    }

    @Property(tries = 60)
    void findsAKnownOptimumInAnyUnits(
            @ForAll long seed,
            @ForAll Penalty penalty,
            @ForAll Constraint constraint,
            @ForAll @IntRange(min = -40, max = 40) int power) {
        double unit = Math.scalb(1.0, power);
        KnownOptimum known = KnownOptimum.draw(seed, penalty, constraint, unit);

        assertThat(byPrimalDual(known.problem()).x()).containsExactly(known.answer(), within(1e-6 * unit));
    }

    @Property
    void agreesWithTheExactProxOfTotalVariation(@ForAll long seed) {
        double[] b = noise(seed);
        Problem problem = new Problem(
                new LeastSquares(LinearMap.identity(N), b), new L1Norm(2), LinearMap.differences(N), Subspace.whole(N));

        assertThat(byPrimalDual(problem).x()).containsExactly(new TotalVariation(2).prox(b, 1), within(1e-6));
    }

    @Property(tries = 5)
    void agreesWithTheMethodOfMultipliersWhereHalfThePixelsAreMissing(@ForAll long seed) {
        LinearMap seen = LinearMap.diagonal(
                new Random(seed).ints(N, 0, 2).asDoubleStream().toArray());
        Problem problem = new Problem(new LeastSquares(seen, noise(seed)), new L1Norm(0.2), GRID, Subspace.sumTo(N, 9));
        double optimum = new MethodOfMultipliers().solve(problem).objective();

        assertThat(byPrimalDual(problem).objective()).isCloseTo(optimum, within(1e-7 * optimum));
    }

    @Property
    void agreesWithALinearProgrammingSolver(@ForAll long seed) {
        Regression data = Regression.draw(new Random(seed), 20, 4, 1);
        double optimum = data.leastAbsoluteByLp();

        Result result = RecommendedSolver.byPrimalDual(data.leastAbsolute(), OPTIONS, new Budget(OPTIONS));

        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.objective()).isCloseTo(optimum, within(1e-7 * optimum));
    }

    @Property
    void endsAtACriticalPointOfANonConvexProblem(@ForAll long seed) {
        Mcp g = new Mcp(0.5, 3);
        Problem problem = new Problem(new LeastSquares(LinearMap.identity(N), noise(seed)), g, GRID, Subspace.whole(N));

        Result result = byPrimalDual(problem);

        double[] w = result.multiplier();
        assertThat(problem.h().gradient(result.x()))
                .containsExactly(Vectors.scaled(-1, GRID.applyAdjoint(w)), within(1e-7));
        assertThat(g.prox(Vectors.combine(1, GRID.apply(result.x()), 1, w), 1))
                .containsExactly(GRID.apply(result.x()), within(1e-7));
    }

    /** Σ x_j⁴ / 4 - 100 ⟨b, x⟩ is flat at the start, so the first step is far too long. */
    @Example
    void aCurvatureThatGrowsIsSurvived() {
        double[] b = noise(FixedSeed.VALUE);
        SmoothFunction h = SmoothFunction.of(
                x -> Arrays.stream(x).map(t -> t * t * t * t / 4).sum() - 100 * Vectors.dot(b, x),
                (x, out) -> Arrays.setAll(out, j -> x[j] * x[j] * x[j] - 100 * b[j]),
                1e3);
        Problem problem = new Problem(h, new L1Norm(10), GRID, Subspace.whole(N));

        Result result = Solver.recommended().solve(problem, OPTIONS);

        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.stationarity() + result.gap()).isLessThan(1e-4);
    }

    @Example
    void picksItsMethodBySizeShapeAndScale() {
        double[] weights = new double[GRID.rows()];
        Arrays.setAll(weights, i -> i == 0 ? 1e6 : 1);
        SmoothFunction h = new LeastSquares(LinearMap.identity(N), noise(FixedSeed.VALUE));
        Options brief = OPTIONS.withMaxIterations(20);

        assertThat(Solver.recommended().solve(denoising).x())
                .containsExactly(byPrimalDual(denoising).x());
        for (Problem problem : List.of(
                new Problem(Parts.bowl(1, 1, 2, 3), new L1Norm(1), LinearMap.differences(3), Subspace.sumTo(3, 0)),
                new Problem(h, new L1Norm(1), Subspace.whole(N)),
                new Problem(
                        h, new L1Norm(1), LinearMap.compose(LinearMap.diagonal(weights), GRID), Subspace.whole(N)))) {
            assertThat(Solver.recommended().solve(problem, brief).x())
                    .containsExactly(
                            new MethodOfMultipliers().solve(problem, brief).x());
        }
    }

    @Example
    void failuresAreDiagnosedAndListenersSeeOneRun() {
        LinearMap copy = LinearMap.scaled(1, LinearMap.identity(N));
        Problem infeasible =
                new Problem(Parts.linear(noise(1)), new Indicator(new Box(0, 1)), copy, Subspace.sumTo(N, -N));
        Problem unbounded = new Problem(Parts.linear(noise(1)), new L1Norm(0.01), GRID, Subspace.whole(N));
        List<Long> seen = new ArrayList<>();

        Result result = Solver.recommended().solve(infeasible, OPTIONS.withListener(at -> seen.add(at.index())));

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(seen)
                .isEqualTo(LongStream.rangeClosed(1, result.iterations() + 1)
                        .boxed()
                        .toList());
        assertThat(Solver.recommended().solve(unbounded, OPTIONS).status()).isEqualTo(Status.DIVERGED);
    }

    @Example
    void limitsAreStatusesWithTheIterateThatWasSeenLast() {
        double[] last = new double[3];
        Result result = Solver.recommended()
                .solve(denoising, OPTIONS.withMaxIterations(30).withListener(at -> {
                    Vectors.copy(new double[] {at.x()[0], at.stationarity(), at.gap()}, last);
                    return true;
                }));

        assertThat(result.status()).isEqualTo(Status.ITERATION_LIMIT);
        assertThat(result.iterations()).isEqualTo(30);
        assertThat(last).containsExactly(result.x()[0], result.stationarity(), result.gap());
        assertThat(Solver.recommended()
                        .solve(denoising, OPTIONS.withTimeLimit(Duration.ZERO))
                        .status())
                .isEqualTo(Status.TIME_LIMIT);
        assertThat(Solver.recommended()
                        .solve(denoising, OPTIONS.withListener(at -> at.index() < 5))
                        .status())
                .isEqualTo(Status.CANCELLED);
        assertThat(Solver.recommended()
                        .solve(denoising, OPTIONS.withTolerance(0))
                        .status())
                .isEqualTo(Status.STALLED);
    }

    @Example
    void aGradientThatIsNotFiniteAtTheStartIsRefused() {
        SmoothFunction h = SmoothFunction.of(x -> 0, (x, out) -> Arrays.fill(out, Double.NaN), 1);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Solver.recommended().solve(new Problem(h, new L1Norm(1), GRID, Subspace.whole(N))))
                .withMessageContaining("not finite at the start");
    }

    @Property(tries = 20)
    void theDualityGapBoundsTheErrorOfEverySolverAndClosesAtTheAnswer(
            @ForAll long seed, @ForAll Constraint constraint, @ForAll @IntRange(max = 60) int steps) {
        KnownOptimum known = KnownOptimum.draw(seed, Penalty.TILTED_L1, constraint, 1);
        Problem problem = known.problem();
        double optimum = problem.objective(known.answer());

        for (Solver solver : List.of(Solver.recommended(), new MethodOfMultipliers(), new VariableSmoothing())) {
            Result early = solver.solve(problem, OPTIONS.withMaxIterations(steps));
            assertThat(problem.dualityGap(early).orElseThrow()).isGreaterThan(early.objective() - optimum - 1e-11);
        }
        assertThat(problem.dualityGap(Solver.recommended().solve(problem)).orElseThrow())
                .isLessThan(1e-8 * N);
    }

    @Example
    void thereIsNoDualityGapWithoutConvexity() {
        Problem concave = new Problem(denoising.h(), new Mcp(1, 3), denoising.a(), denoising.v());
        Problem undeclared = new Problem(SmoothFunction.zero(), denoising.g(), denoising.a(), denoising.v());
        Result result = Solver.recommended().solve(denoising);

        assertThat(concave.dualityGap(result)).isEmpty();
        assertThat(undeclared.dualityGap(result)).isEmpty();
    }
}
