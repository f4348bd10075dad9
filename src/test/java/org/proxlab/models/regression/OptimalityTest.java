package org.proxlab.models.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.proxlab.linear.Vectors;
import org.proxlab.models.regression.Instance.LossKind;
import org.proxlab.models.regression.Instance.OperatorKind;
import org.proxlab.models.regression.Instance.PenaltyKind;
import org.proxlab.solver.MethodOfMultipliers;
import org.proxlab.solver.Options;

/** Every combination of loss, penalty, operator and constraints, against oracles that share no code with the solver. */
@PropertyDefaults(tries = 60)
class OptimalityTest {
    @Property(tries = 450)
    @Tag("long")
    void fitsMeetTheOptimalityConditions(@ForAll("any") Instance instance) {
        assertStationary(instance, instance.regression().fit(instance.lambda()));
    }

    @Property
    void warmStartsMeetThemToo(@ForAll("any") Instance instance) {
        instance.regression().path(new double[] {0.5, 0.1, 0.01, 0.2}).forEach(fit -> assertStationary(instance, fit));
    }

    static void assertStationary(Instance instance, Fit fit) {
        double size = 1 + Vectors.maxNorm(fit.coefficients());
        assertThat(fit.converged()).as("%s", fit).isTrue();
        assertThat(instance.violation(fit)).isLessThan(1e-11 * size);
        assertThat(fit.objective()).isCloseTo(instance.objective(fit), within(1e-12 * size * size));
        assertThat(LinearPrograms.optimalityResidual(instance, fit)).isLessThan(1e-6);
        assertThat(fit.stationarity()).isLessThan(1e-6);
        assertThat(fit.gap()).isLessThan(1e-9 * size);
    }

    @Test
    void theOracleRejectsTheFitOfAnotherModel() {
        Instance huber = Instance.draw(1, LossKind.HUBER, PenaltyKind.L1, OperatorKind.IDENTITY);
        Fit squared = huber.regression().withLoss(Loss.squared()).fit(0.1);
        assertThat(LinearPrograms.optimalityResidual(huber, squared)).isGreaterThan(1e-3);
    }

    @Property
    void theAbsoluteLossReachesTheSimplexMethodsOptimum(@ForAll("absolute") Instance instance) {
        assertThat(instance.regression().fit(instance.lambda()).objective())
                .isCloseTo(LinearPrograms.optimum(instance), within(1e-8));
    }

    @Property(tries = 120)
    void theDualityGapBoundsTheExcessAtAnyTolerance(@ForAll("lassos") Instance instance) {
        Fit exact = instance.regression().fit(instance.lambda());
        Fit rough = instance.regression()
                .withOptions(Options.defaults().withTolerance(0.3))
                .fit(instance.lambda());
        if (instance.loss() == LossKind.GEMAN_MCCLURE) {
            assertThat(exact.dualityGap()).isEmpty();
            return;
        }
        double rounding = 1e-10 * (1 + Vectors.maxNorm(exact.coefficients()));
        assertThat(exact.dualityGap().orElseThrow()).isLessThan(1e-7 * exact.objective() + rounding);
        assertThat(rough.objective() - exact.objective())
                .isLessThan(rough.dualityGap().orElseThrow() + rounding);
    }

    @Property
    void aConcavePenaltyImprovesOnItsConvexStart(@ForAll("concave") Instance instance) {
        Fit start = instance.regression().withPenalty(Penalty.l1()).fit(instance.lambda());
        double gain = instance.objective(start)
                - instance.objective(instance.regression().fit(instance.lambda()));
        assertThat(gain).isGreaterThan(-1e-9);
        Statistics.collect(gain > 1e-6);
        Statistics.coverage(improved -> improved.check(true).percentage(share -> share > 25));
    }

    @Property(tries = 20)
    void theGeneralSolverAgrees(@ForAll("convex") Instance instance) {
        double[] lambdas = {0.3, 0.1};
        List<Fit> tuned = instance.regression().path(lambdas);
        List<Fit> general =
                instance.regression().withSolver(new MethodOfMultipliers()).path(lambdas);
        assertThat(general.get(1).objective())
                .isCloseTo(
                        tuned.get(1).objective(),
                        within(1e-6 * (1 + tuned.get(1).objective())));
        assertThat(instance.violation(general.get(1))).isLessThan(1e-10);
    }

    @Property
    void unitsDoNotMatterUnderStandardization(@ForAll("squaredOrAbsolute") Instance instance) {
        boolean absolute = instance.loss() == LossKind.ABSOLUTE;
        int p = instance.x()[0].length;
        double[] units = new double[p];
        // The last column may be constant, and then has no standard deviation to absorb a unit.
        Arrays.setAll(units, j -> j == p - 1 ? 1 : j % 2 == 0 ? 1e4 : 1e-3);
        double responseUnit = 1e6;
        Regression rescaled = Regression.of(Instance.times(instance.x(), units), times(instance.y(), responseUnit))
                .withLoss(absolute ? Loss.absolute() : Loss.squared())
                .withIntercept(instance.intercept())
                .withConstraints(Instance.times(instance.constraints(), units), times(instance.rhs(), responseUnit));
        double lambdaUnit = absolute ? 1 : responseUnit;
        Fit fit = rescaled.withStandardization(true).fit(lambdaUnit * instance.lambda());
        Fit reference = instance.regression().withStandardization(true).fit(instance.lambda());
        assertThat(fit.converged()).isTrue();
        assertThat(fit.objective() / (lambdaUnit * responseUnit)).isCloseTo(reference.objective(), within(1e-8));
    }

    @Property
    void columnsOfVeryDifferentScalesDoNotStallIt(
            @ForAll("squaredOrAbsolute") Instance instance, @ForAll boolean absolute) {
        double[] units = new double[instance.x()[0].length];
        Arrays.setAll(units, j -> j % 2 == 0 ? 1e2 : 1e-5);
        Fit fit = Regression.of(Instance.times(instance.x(), units), instance.y())
                .withLoss(absolute ? Loss.absolute() : Loss.huber(1))
                .withSumTo(0)
                .fit(0.05);
        assertThat(fit.dualityGap().orElseThrow()).isLessThan(1e-6 * fit.objective() + 1e-12);
        assertThat(fit.iterations()).isLessThan(2_000);
    }

    private static double[] times(double[] vector, double factor) {
        return Arrays.stream(vector).map(entry -> entry * factor).toArray();
    }

    @Provide
    Arbitrary<Instance> any() {
        return Instances.plain().arbitrary();
    }

    @Provide
    Arbitrary<Instance> lassos() {
        return Instances.plain().only(PenaltyKind.L1).arbitrary();
    }

    @Provide
    Arbitrary<Instance> convex() {
        return Instances.plain().convex().arbitrary();
    }

    @Provide
    Arbitrary<Instance> absolute() {
        return Instances.plain().convex().only(LossKind.ABSOLUTE).arbitrary();
    }

    @Provide
    Arbitrary<Instance> concave() {
        return Instances.plain()
                .only(LossKind.HUBER)
                .only(PenaltyKind.MCP, PenaltyKind.SCAD)
                .arbitrary();
    }

    @Provide
    Arbitrary<Instance> squaredOrAbsolute() {
        return Instances.plain()
                .convex()
                .only(LossKind.SQUARED, LossKind.ABSOLUTE)
                .only(OperatorKind.IDENTITY)
                .arbitrary();
    }
}
