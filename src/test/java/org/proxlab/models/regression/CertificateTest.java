package org.proxlab.models.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.proxlab.FixedSeed;
import org.proxlab.arbitraries.Drawn;
import org.proxlab.linear.Vectors;
import org.proxlab.models.regression.internal.certificate.Certificate;
import org.proxlab.models.regression.internal.model.CompensatedSum;
import org.proxlab.models.regression.internal.model.DualPoint;
import org.proxlab.models.regression.internal.model.Estimate;
import org.proxlab.models.regression.internal.model.Model;
import org.proxlab.models.regression.internal.model.Observations;
import org.proxlab.solver.EpochSmoothing;
import org.proxlab.solver.MethodOfMultipliers;
import org.proxlab.solver.Options;
import org.proxlab.solver.Result;
import org.proxlab.solver.Solver;
import org.proxlab.solver.Status;
import org.proxlab.solver.VariableSmoothing;

/** Tables on which a method's own stopping test passes far from the optimum. */
class CertificateTest {
    private static final Regression MIXED_UNITS = Regression.of(
                    new double[][] {{-9e-6, 8e-6, -8e6}, {-9e-6, 4e-6, 3e6}, {-2e-6, 8e-6, 9e6}, {-9e-6, 8e-6, -4e6}},
                    new double[] {-5, 4, 5, 2})
            .withSumTo(0);

    private static final Regression ONE_LARGE_COLUMN = Regression.of(
            new double[][] {{1, 2e9}, {2, -1e9}, {3, 4e9}, {4, 1e9}, {5, -3e9}}, new double[] {3, 1, 8, 4, 2});

    private final Random random = new Random(FixedSeed.VALUE);

    @Test
    void aSumOverColumnsOfVeryDifferentUnitsIsSolved() {
        Fit fit = MIXED_UNITS.fit(0);
        assertThat(fit.status()).isEqualTo(Status.CONVERGED);
        assertThat(fit.objective()).isCloseTo(0.0930309735, within(1e-10));
        assertThat(fit.dualityGap().orElseThrow()).isLessThan(1e-9);
    }

    @Test
    void theMethodOfMultipliersKeepsATinyCoefficientThatMatters() {
        Fit fit = ONE_LARGE_COLUMN.withSolver(new MethodOfMultipliers()).fit(0.1);
        assertThat(fit.status()).isEqualTo(Status.CONVERGED);
        assertThat(fit.objective()).isCloseTo(0.2632894738, within(3e-9));
        assertThat(fit.coefficients()[1]).isCloseTo(1.0789e-9, withinPercentage(0.01));
    }

    @Test
    void theMethodOfMultipliersSolvesTheAbsoluteLossOnShiftedColumns() {
        for (int trial = 0; trial < 8; trial++) {
            double[][] x = Stream.generate(() -> Arrays.stream(Instance.gaussians(random, 5))
                            .map(entry -> entry + 100)
                            .toArray())
                    .limit(20)
                    .toArray(double[][]::new);
            Regression model = Regression.of(x, Instance.gaussians(random, 20)).withLoss(Loss.absolute());
            Fit fit = model.withSolver(new MethodOfMultipliers()).fit(0.02);
            assertThat(fit.status()).isEqualTo(Status.CONVERGED);
            assertThat(fit.objective()).isCloseTo(model.fit(0.02).objective(), withinPercentage(1e-6));
        }
    }

    @Test
    void aSolverThatClaimsConvergenceIsNotBelieved() {
        Solver idle = (problem, options) -> new Result(
                Status.CONVERGED,
                new double[problem.dimension()],
                new double[problem.a().rows()],
                new double[problem.a().rows()],
                0,
                0,
                0,
                1,
                0);
        for (Regression model : List.of(MIXED_UNITS.withSolver(idle), MIXED_UNITS.withPlainSolver(idle))) {
            Fit fit = model.fit(0);
            assertThat(fit.status()).isEqualTo(Status.STALLED);
            assertThat(fit.objective() - fit.dualityGap().orElseThrow()).isCloseTo(0.0930309735, within(1e-9));
        }
    }

    @Test
    void thePapersAlgorithmsGoOnUntilTheGapMeetsTheTolerance() {
        // In these units the absolute test of the algorithms passes at the starting point.
        Regression small = Regression.of(new double[][] {{1}, {2}, {4}}, new double[] {1e-4, 3e-4, 4e-4})
                .withOptions(Options.defaults().withTolerance(1e-2));
        for (Solver solver : List.of(new VariableSmoothing(), new EpochSmoothing())) {
            Fit fit = small.withPlainSolver(solver).fit(0);
            assertThat(fit.status()).isEqualTo(Status.CONVERGED);
            assertThat(fit.objective()).isCloseTo(small.fit(0).objective(), withinPercentage(1.1));
        }
    }

    @Test
    void equalitiesThatDifferOnlyInSmallEntriesAreBothKept() {
        Fit fit = ONE_LARGE_COLUMN
                .withConstraints(new double[][] {{1, 1e-14}, {1, 0}}, new double[] {1e-23, 0})
                .fit(0);
        assertThat(fit.status()).isEqualTo(Status.CONVERGED);
        assertThat(fit.coefficients()).containsExactly(new double[] {0, 1e-9}, within(1e-20));
    }

    @Test
    void anUnpenalisedConstantColumnFreesTheOthersFromTheSumOnALargeTable() {
        double[][] columns = Stream.generate(() -> Instance.gaussians(random, 300))
                .limit(2000)
                .toArray(double[][]::new);
        columns[5] = new double[300];
        Regression lasso = Regression.ofColumns(columns, Instance.gaussians(random, 300));
        Fit fit = lasso.withSumTo(1).withUnpenalised(5).fit(0.1);
        assertThat(fit.status()).isEqualTo(Status.CONVERGED);
        assertThat(fit.objective()).isCloseTo(lasso.fit(0.1).objective(), within(1e-10));
    }

    @Test
    void aColumnInTwoUnitsCountsAsOne() {
        double[] celsius = Arrays.stream(Instance.gaussians(random, 12))
                .map(entry -> 20 + 5 * entry)
                .toArray();
        double[] fahrenheit =
                Arrays.stream(celsius).map(entry -> 32 + 1.8 * entry).toArray();
        double[] y = Instance.gaussians(random, 12);
        Fit fit = Regression.ofColumns(new double[][] {celsius, fahrenheit}, y).fit(0);
        assertThat(fit.status()).isEqualTo(Status.CONVERGED);
        assertThat(fit.objective())
                .isCloseTo(
                        Regression.ofColumns(new double[][] {celsius}, y).fit(0).objective(), within(1e-12));
    }

    @Property(tries = 40)
    void noMultipliersGiveABoundAboveTheOptimum(
            @ForAll("sixRows") double[][] x,
            @ForAll("sixResponses") double[] y,
            @ForAll boolean intercept,
            @ForAll boolean quantile) {
        Loss loss = quantile ? Loss.quantile(0.3) : Loss.huber(1);
        double[][] row = {{1, -1, 1}};
        double[] upper = {-0.2};
        double optimum = Regression.of(x, y)
                .withLoss(loss)
                .withIntercept(intercept)
                .withInequalities(row, upper)
                .fit(0.05)
                .objective();
        Model model = Model.lasso(Observations.of(x, y)).with(loss.function()).withColumns(intercept, false);
        model = model.with(model.constraints().andInequalities(row, upper));
        Random draws = new Random(FixedSeed.VALUE);
        Certificate anywhere = Certificate.of(model, 0.05, new Estimate(0, Instance.gaussians(draws, 3)));
        double best = 0;
        for (int trial = 0; trial < 200; trial++) {
            double[] w = Vectors.scaled(0.03, Instance.gaussians(draws, 6));
            double mean = trial % 2 == 0 ? Vectors.sum(w) / 6 : 0;
            Arrays.setAll(w, i -> w[i] - mean);
            best = Math.max(
                    best,
                    anywhere.with(new DualPoint(w, List.of(CompensatedSum.of(0.05 * draws.nextGaussian()))))
                            .lowerBound());
        }
        assertThat(best).isPositive().isLessThan(optimum);
    }

    @Provide
    Arbitrary<double[][]> sixRows() {
        return Drawn.by(random ->
                Stream.generate(() -> Instance.gaussians(random, 3)).limit(6).toArray(double[][]::new));
    }

    @Provide
    Arbitrary<double[]> sixResponses() {
        return Drawn.by(random -> Instance.gaussians(random, 6));
    }
}
