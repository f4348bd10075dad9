package org.proxlab.models.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proxlab.models.regression.HardCasesTest.assertRefused;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.proxlab.arbitraries.Drawn;
import org.proxlab.models.regression.Instance.LossKind;
import org.proxlab.models.regression.Instance.OperatorKind;
import org.proxlab.models.regression.Instance.PenaltyKind;
import org.proxlab.solver.MethodOfMultipliers;
import org.proxlab.solver.Status;
import org.proxlab.solver.VariableSmoothing;

/** Weights, unpenalised columns, bounds and inequalities, alone and combined with each other and all the rest. */
@PropertyDefaults(tries = 60)
class ExtrasTest {
    private static Instances combined() {
        return Instances.with(Arbitraries.subsetOf(Extras.Kind.values()));
    }

    record Counted(Instance instance, double[] counts) {}

    @Property(tries = 200)
    @Tag("long")
    void eachAloneMeetsTheOptimalityConditions(@ForAll("eachAlone") Instance instance) {
        OptimalityTest.assertStationary(instance, instance.regression().fit(instance.lambda()));
    }

    @Property(tries = 120)
    void combinedTheyMeetThemAlongAPath(@ForAll("any") Instance instance) {
        instance.regression()
                .path(new double[] {0.5, 0.05, 0.2})
                .forEach(fit -> OptimalityTest.assertStationary(instance, fit));
    }

    @Property
    void theQuantileLossReachesTheSimplexMethodsOptimum(@ForAll("quantile") Instance instance) {
        assertThat(instance.regression().fit(instance.lambda()).objective())
                .isCloseTo(LinearPrograms.optimum(instance), within(1e-8));
    }

    @Property(tries = 30)
    void theMethodOfMultipliersAgrees(@ForAll("convex") Instance instance) {
        double optimum = instance.regression().fit(0.1).objective();
        Fit fit = instance.regression().withSolver(new MethodOfMultipliers()).fit(0.1);
        assertThat(fit.objective()).isCloseTo(optimum, within(1e-6 * (1 + optimum)));
        assertThat(instance.violation(fit)).isLessThan(1e-10);
    }

    @Property
    void aPathStartsWhereThePenaltyNormStopsFalling(@ForAll("convex") Instance instance) {
        PathTest.assertFirstLambda(instance);
    }

    @Property
    void aWholeWeightIsARepeatedRow(@ForAll("counted") Counted counted) {
        Instance instance = counted.instance();
        double[] counts = counted.counts();
        int[] rows = IntStream.range(0, counts.length)
                .flatMap(i -> IntStream.generate(() -> i).limit((long) counts[i]))
                .toArray();
        double expected =
                instance.onRows(rows).regression().fit(instance.lambda()).objective();
        assertThat(instance.regression()
                        .withWeights(counts)
                        .fit(instance.lambda())
                        .objective())
                .isCloseTo(expected, within(1e-8 * (1 + expected)));
    }

    @Property(tries = 10)
    void aWeightOfZeroIsADroppedRowInCrossValidationToo(@ForAll("lassos") Instance instance) {
        int n = instance.y().length;
        double[] weights =
                IntStream.range(0, n).mapToDouble(i -> i % 4 == 1 ? 0 : 1).toArray();
        Regression weighted = instance.regression().withWeights(weights);
        Regression dropped = instance.onRows(
                        IntStream.range(0, n).filter(i -> weights[i] > 0).toArray())
                .regression();
        double[] lambdas = {0.3, 0.1};
        double expected =
                dropped.crossValidate(dropped.path(lambdas), 3, 1).best().meanLoss();
        assertThat(weighted.crossValidate(weighted.path(lambdas), 3, 1).best().meanLoss())
                .isCloseTo(expected, within(1e-6 * (1 + expected)));
    }

    @Test
    void heldOutLossesAreWeighted() {
        // Without one row, the empty model predicts the weighted mean of the others: 8/5, 2 and 1/2.
        Regression model = Regression.of(new double[][] {{1}, {2}, {3}}, new double[] {0, 2 / 3.0, 3})
                .withWeights(new double[] {1, 3, 2});
        double expected = (Math.pow(8 / 5.0, 2) + 3 * Math.pow(2 - 2 / 3.0, 2) + 2 * Math.pow(3 - 0.5, 2)) / 12;
        assertThat(model.crossValidate(model.path(new double[] {100}), 3, 1)
                        .best()
                        .meanLoss())
                .isCloseTo(expected, within(1e-12));
    }

    @Property(tries = 20)
    void condensedRowsGiveTheSameFit(@ForAll("squaredInAnyUnits") Instance few) {
        int n = few.y().length;
        int copies = 2500 / n;
        Instance tall =
                few.onRows(IntStream.range(0, n * copies).map(i -> i % n).toArray());
        double[] weights = IntStream.range(0, n * copies)
                .mapToDouble(i -> few.extras().weights()[i % n])
                .toArray();
        Fit fit = tall.regression().withWeights(weights).fit(few.lambda());
        assertThat(fit.status()).isEqualTo(Status.CONVERGED);
        assertThat(RescalingTest.fault(few, fit)).isEmpty();
    }

    @Property
    void theObjectiveOfAConcavePathNeverRises(@ForAll("concave") Instance instance) {
        double[] lambdas =
                DoubleStream.iterate(1, lambda -> 0.7 * lambda).limit(10).toArray();
        List<Fit> path = instance.regression().path(lambdas);
        assertThat(path)
                .hasSameSizeAs(lambdas)
                .allMatch(Fit::converged)
                .isSortedAccordingTo(Comparator.comparingDouble(Fit::objective).reversed());
    }

    @Test
    void predictionsCoverEveryRowOnTheScaleOfTheResponse() {
        double[][] x = {{100}, {101}, {102}, {103}, {104}};
        Regression model = Regression.ofColumns(
                        new double[][] {{100, 101, 102, 103, 104}}, new double[] {0, 1, 0, 1, 1})
                .withLoss(Loss.logistic())
                .withWeights(new double[] {1, 1, 2, 0, 1});
        Fit fit = model.fit(0.01);
        double[] expected = Arrays.stream(x)
                .mapToDouble(row -> 1 / (1 + Math.exp(-fit.predict(row))))
                .toArray();
        assertThat(model.predictions(fit)).containsExactly(expected, within(1e-13));
    }

    @Test
    void anUnpenalisedColumnCanSeparateTheClassesUnlessItIsBounded() {
        double[][] x = {{-2, 1}, {-1, 0}, {1, 1}, {3, 0}};
        Regression classes = Regression.of(x, new double[] {0, 0, 1, 1})
                .withLoss(Loss.logistic())
                .withUnpenalised(0);
        assertThat(classes.fit(0.1).status()).isEqualTo(Status.DIVERGED);
        assertThat(classes.withBounds(0, Double.POSITIVE_INFINITY).fit(0.1).status())
                .isEqualTo(Status.DIVERGED);
        assertThat(classes.withBounds(-5, 5).fit(0.1).coefficients()).containsExactly(5, 0);
        assertThat(classes.withBounds(-100, 100).fit(0.1).status()).isEqualTo(Status.CONVERGED);
        assertThat(classes.withInequalities(new double[][] {{1, 0}}, new double[] {25})
                        .fit(0.1)
                        .status())
                .isEqualTo(Status.CONVERGED);
    }

    @Test
    void boundsMayLeaveASinglePoint() {
        Fit fit = Regression.of(new double[][] {{1, 2, 0}, {3, 5, 1}, {4, 4, 7}}, new double[] {0, 1, 2})
                .withSumTo(1)
                .withBounds(0, 1 / 3.0)
                .fit(0.1);
        assertThat(fit.status()).isEqualTo(Status.CONVERGED);
        assertThat(fit.coefficients()).containsExactly(1 / 3.0, 1 / 3.0, 1 / 3.0);
    }

    @Test
    void badInputNamesItsCause() {
        Regression model = Regression.of(new double[][] {{1, 2}, {3, 5}, {4, 4}}, new double[] {0, 1, 2});
        assertRefused(() -> model.withWeights(new double[] {1, -1, 1}), "observation 2 has -1.0");
        assertRefused(() -> model.withWeights(new double[3]), "every weight is 0");
        assertRefused(() -> model.withUnpenalised(2), "from 0 to 1, but is 2");
        assertRefused(() -> model.withUnpenalised(0, 1).path(5, 0.1), "no column is penalised");
        assertRefused(() -> model.withBounds(1, 0), "between the bounds 1.0 and 0.0");
        assertRefused(() -> model.withBounds(0, 0.4).withSumTo(1).fit(1), "inconsistent");
        assertRefused(
                () -> model.withInequalities(new double[][] {{1, 1}, {-1, -1}}, new double[] {0, -1})
                        .fit(1),
                "inconsistent");
        assertRefused(
                () -> model.withBounds(0, 1)
                        .withPlainSolver(new VariableSmoothing())
                        .fit(1),
                "cannot keep bounds");
        assertRefused(() -> Loss.quantile(1), "strictly between 0 and 1");
        assertRefused(() -> model.path(100_000_000, 0.1), "at most 10000");
        assertRefused(() -> model.crossValidate(model.path(2, 0.5), Integer.MAX_VALUE, 1), "at most 10000");
    }

    @Provide
    Arbitrary<Instance> eachAlone() {
        return Instances.with(Arbitraries.of(Extras.Kind.class).map(Set::of)).arbitrary();
    }

    @Provide
    Arbitrary<Instance> any() {
        return combined().arbitrary();
    }

    @Provide
    Arbitrary<Instance> convex() {
        return combined().convex().arbitrary();
    }

    @Provide
    Arbitrary<Instance> quantile() {
        return combined().convex().only(LossKind.QUANTILE).arbitrary();
    }

    @Provide
    Arbitrary<Instance> lassos() {
        return combined().only(PenaltyKind.L1).only(OperatorKind.IDENTITY).arbitrary();
    }

    @Provide
    Arbitrary<Instance> concave() {
        return combined().only(PenaltyKind.MCP, PenaltyKind.SCAD).arbitrary();
    }

    @Provide
    Arbitrary<Instance> squaredInAnyUnits() {
        return combined()
                .convex()
                .only(LossKind.SQUARED)
                .arbitrary()
                .flatMap(drawn -> Drawn.by(random -> random.nextBoolean() ? drawn.rescaled(random) : drawn));
    }

    @Provide
    Arbitrary<Counted> counted() {
        return convex().flatMap(instance -> Drawn.by(random -> new Counted(
                instance,
                IntStream.range(0, instance.y().length)
                        .mapToDouble(i -> i == 0 ? 2 : random.nextInt(3))
                        .toArray())));
    }
}
