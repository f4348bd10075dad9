package org.proxlab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.functions.calculus.Indicator;
import org.proxlab.functions.losses.LeastSquares;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.Box;

/** One large term must not hide the error in another row or entry. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
@StatisticsReport(StatisticsReportMode.OFF)
class FarApartScalesTest {
    private static final Solver SOLVER = new MethodOfMultipliers();

    private static SmoothFunction distanceTo(double... b) {
        return new LeastSquares(LinearMap.identity(b.length), b);
    }

    private static Result solved(Problem problem) {
        Result result = SOLVER.solve(problem);
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        return result;
    }

    @Example
    void aLargeRowDoesNotHideAViolatedBound() {
        Box below = new Box(new double[] {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY}, new double[] {1e9, 1});

        Result result = solved(
                new Problem(distanceTo(3, 3), new Indicator(below), LinearMap.diagonal(1e9, 1), Subspace.whole(2)));

        assertThat(result.x()).containsExactly(new double[] {1, 1}, within(1e-7));
        assertThat(result.objective()).isCloseTo(4, within(1e-6));
    }

    @Example
    void aLargeEntryDoesNotHideAMissedThreshold() {
        double[] x = solved(new Problem(distanceTo(1e9, 3), new L1Norm(1), Subspace.whole(2)))
                .x();

        assertThat(x[0]).isCloseTo(1e9 - 1, within(1e-2));
        assertThat(x[1]).isCloseTo(2, within(1e-7));
    }

    @Example
    void aWrongAdjointIsRefusedInAAndInH() {
        LinearMap doubled = LinearMap.matrixFree(2, 2, Vectors::copy, (y, out) -> Vectors.scale(2, y, out), 2);
        Problem inA = new Problem(distanceTo(3, 3), new L1Norm(1), doubled, Subspace.whole(2));
        Problem inH = new Problem(new LeastSquares(doubled, new double[] {3, 3}), new L1Norm(1), Subspace.whole(2));

        for (Solver solver : List.of(SOLVER, new VariableSmoothing(), new EpochSmoothing())) {
            for (Problem problem : List.of(inA, inH)) {
                assertThatIllegalArgumentException()
                        .isThrownBy(() -> solver.solve(problem))
                        .withMessageContaining("is not its transpose");
            }
        }
    }

    @Example
    void aLargeRowDoesNotHideAWrongAdjoint() {
        LinearMap faulty = LinearMap.matrixFree(
                2, 2, LinearMap.diagonal(1e12, 1)::apply, LinearMap.diagonal(1e12, 2)::applyAdjoint, 1e12);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> SOLVER.solve(new Problem(distanceTo(3, 3), new L1Norm(1), faulty, Subspace.whole(2))))
                .withMessageContaining("the adjoint of A");
    }

    @Property(tries = 1_000)
    void convergedMeansRightAndMostAreSolved(@ForAll long seed) {
        ScaledProblem scaled = ScaledProblem.draw(seed);
        Options options = Options.defaults().withMaxIterations(20_000);

        judge("multipliers", scaled, SOLVER.solve(scaled.problem(), options));
        judge("primal-dual", scaled, RecommendedSolver.byPrimalDual(scaled.problem(), options, new Budget(options)));
    }

    private static void judge(String method, ScaledProblem scaled, Result result) {
        if (result.converged()) {
            assertThat(scaled.error(result.x())).as("%s on %s", method, scaled).isLessThanOrEqualTo(1);
        }
        Statistics.label(method)
                .collect(result.converged())
                .coverage(solved -> solved.check(true).percentage(share -> share >= 95));
    }

    @Tag("long")
    @Property(tries = 20_000)
    void soTheyAreInTwentyThousandCases(@ForAll long seed) {
        convergedMeansRightAndMostAreSolved(seed);
    }
}
