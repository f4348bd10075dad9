package org.proxlab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proxlab.arbitraries.Reals.between;
import static org.proxlab.arbitraries.Reals.overDecades;
import static org.proxlab.arbitraries.Reals.vectors;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.proxlab.arbitraries.Drawn;
import org.proxlab.functions.SeparableFunction;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.functions.calculus.Indicator;
import org.proxlab.functions.calculus.Translated;
import org.proxlab.functions.losses.GemanMcClure;
import org.proxlab.functions.losses.Huber;
import org.proxlab.functions.losses.LeastSquares;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.functions.norms.WeightedL1;
import org.proxlab.functions.penalties.Mcp;
import org.proxlab.functions.penalties.Scad;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.Box;

/** What the answers are, on random problems. {@link MultiplierEndingsTest} has the ways in which a run can end. */
@PropertyDefaults(tries = 40)
class MethodOfMultipliersTest {
    private static final Options OPTIONS = Options.defaults().withMaxIterations(20_000);

    private static Result solved(Problem problem) {
        return solved(problem, OPTIONS);
    }

    private static Result solved(Problem problem, Options options) {
        Result result = new MethodOfMultipliers().solve(problem, options);
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        return result;
    }

    @Property(tries = 100)
    void theCertificateIsTrue(
            @ForAll("tall") Regression data, @ForAll @IntRange(max = 4) int penalty, @ForAll boolean fused) {
        SeparableFunction g = List.of(
                        new L1Norm(2), new Mcp(2, 3), new Scad(1, 3.7), new GemanMcClure(0.5), new Huber(0.1))
                .get(penalty);
        LinearMap a = fused ? LinearMap.differences(data.size()) : LinearMap.identity(data.size());
        Problem problem = new Problem(data.leastSquares(g).h(), g, a, data.subspace());

        Result result = solved(problem);

        double[] x = result.x();
        double[] gradient = Vectors.combine(1, problem.h().gradient(x), 1, a.applyAdjoint(result.multiplier()));
        assertThat(result.stationarity())
                .isCloseTo(Vectors.norm(problem.v().projectDirection(gradient)), within(1e-13))
                .isLessThan(1e-6);
        assertThat(result.gap())
                .isEqualTo(Vectors.distance(a.apply(x), result.z()))
                .isLessThan(1e-6);
        assertThat(result.objective()).isEqualTo(problem.objective(x));
        assertThat(problem.v().project(x)).containsExactly(x, within(1e-12 * (1 + Vectors.norm(x))));
        for (int i = 0; i < a.rows(); i++) {
            double z = result.z()[i];
            for (double move : new double[] {-1, -1e-4, 1e-4, 1}) {
                double minorant = g.valueAt(z) + result.multiplier()[i] * move - g.rho() * move * move / 2;
                assertThat(g.valueAt(z + move)).isGreaterThan(minorant - 1e-9);
            }
        }
    }

    @Property
    void agreesWithALinearProgrammingSolver(@ForAll("tall") Regression data) {
        double optimum = data.leastAbsoluteByLp();
        assertThat(solved(data.leastAbsolute()).objective()).isCloseTo(optimum, within(1e-7 * optimum));
    }

    @Property
    void agreesWithAQuadraticProgrammingSolver(@ForAll("tall") Regression data) {
        Problem problem = data.leastSquares(new Indicator(new Box(-0.1, Double.POSITIVE_INFINITY)));
        double[] expected = data.boundedByQp(-0.1);

        Result result = new MethodOfMultipliers().solve(problem, OPTIONS);

        assertThat(result.status()).isEqualTo(expected == null ? Status.INFEASIBLE : Status.CONVERGED);
        if (expected != null) {
            assertThat(result.z()).containsExactly(expected, within(1e-5 * (1 + Vectors.norm(expected))));
            assertThat(result.objective()).isEqualTo(problem.h().value(result.x()));
        }
    }

    /** With a unit Hessian, Algorithm 1 trails its limit by mu_k times the slope of g. */
    @Property(tries = 10)
    void agreesWithTheLimitOfAlgorithm1(@ForAll("targets") double[] target) {
        Problem problem =
                new Problem(new LeastSquares(LinearMap.identity(5), target), new L1Norm(0.5), Subspace.sumTo(5, 1));
        Schedule schedule = new Schedule(0.7, 1);

        Result reference = new VariableSmoothing(schedule).solve(problem, OPTIONS);

        assertThat(solved(problem).x()).containsExactly(reference.x(), within(2 * schedule.mu(20_000)));
    }

    @Property
    void unitsDoNotMatterWithASmoothTerm(
            @ForAll("tall") Regression data,
            @ForAll @IntRange(min = -15, max = 15) int p,
            @ForAll @IntRange(min = -15, max = 15) int q) {
        double column = Math.pow(10, p);
        double response = Math.pow(10, q);
        Regression rescaled = data.withColumns(j -> column).withResponse(response);

        Result plain = solved(data.leastSquares(new L1Norm(2)));
        Result result = solved(rescaled.leastSquares(new L1Norm(2 * column * response)));

        assertThat(Vectors.scaled(column / response, result.z())).containsExactly(plain.z(), within(1e-6));
        assertThat(result.iterations()).isLessThan(3 * plain.iterations() + 30);
    }

    @Property
    void unitsDoNotMatterWithoutOne(
            @ForAll("tall") Regression data,
            @ForAll @IntRange(min = -20, max = 20) int p,
            @ForAll @IntRange(min = -20, max = 20) int q) {
        double response = Math.pow(10, q);
        double optimum = data.leastAbsoluteByLp();

        Result result = solved(
                data.withColumns(j -> Math.pow(10, p)).withResponse(response).leastAbsolute());

        assertThat(result.objective() / response).isCloseTo(optimum, within(1e-7 * optimum));
    }

    @Property
    void aLinearObjectiveFindsItsCornerInAnyUnits(
            @ForAll("directions") double[] direction,
            @ForAll @IntRange(min = -20, max = 20) int p,
            @ForAll @IntRange(min = -10, max = 10) int q) {
        double side = Math.pow(10, p);
        double[] slope = Vectors.scaled(Math.pow(10, q), direction);
        SmoothFunction h = Parts.linear(slope);

        Result result = solved(new Problem(h, new Indicator(new Box(-side, side)), Subspace.whole(4)));

        double[] corner = Arrays.stream(slope).map(c -> -Math.copySign(side, c)).toArray();
        assertThat(result.x()).containsExactly(corner, within(1e-7 * side));
    }

    @Property(tries = 20)
    void columnsSevenOrdersApartDoNotStallIt(
            @ForAll("twelveColumns") Regression data, @ForAll("scales") double[] scales) {
        Regression rescaled = data.withColumns(j -> scales[j]);

        assertSameOptimum(rescaled.leastSquares(new L1Norm(0)), data.leastSquares(new L1Norm(0)), 60);
        assertSameOptimum(rescaled.leastAbsolute(), data.leastAbsolute(), 1_000);

        Problem lasso = rescaled.leastSquares(new L1Norm(5));
        assertSameOptimum(
                new Problem(lasso.h(), lasso.g(), LinearMap.diagonal(scales), lasso.v()),
                data.leastSquares(lasso.g()),
                400);
        assertSameOptimum(
                lasso,
                data.leastSquares(new WeightedL1(
                        Arrays.stream(scales).map(scale -> 5 / scale).toArray())),
                2_000);
    }

    private static void assertSameOptimum(Problem problem, Problem twin, int mostSteps) {
        double optimum = solved(twin).objective();
        assertThat(solved(problem, OPTIONS.withMaxIterations(mostSteps)).objective())
                .isCloseTo(optimum, within(1e-6 * optimum));
    }

    @Property(tries = 3)
    void manyConstraintsAreMet(@ForAll("manyConstraints") Regression data) {
        double optimum = data.leastAbsoluteByLp();

        Result result = solved(data.leastAbsolute());

        assertThat(result.objective()).isCloseTo(optimum, within(1e-7 * optimum));
        assertThat(LinearMap.dense(data.equalities()).apply(result.x())).containsExactly(data.levels(), within(1e-11));
    }

    @Property
    void aDistantOrTinyStartLeavesNoTrace(@ForAll("tall") Regression data, @ForAll boolean distant) {
        Problem problem = data.leastSquares(new L1Norm(1));

        Result result = solved(
                problem,
                OPTIONS.withMaxIterations(1_000).withStart(Vectors.scaled(distant ? 1e10 : 1e-20, data.design()[0])));

        assertThat(result.x()).containsExactly(solved(problem).x(), within(1e-6));
    }

    @Property
    void anAnswerOfZeroIsReached(@ForAll("tall") Regression drawn) {
        Regression data = drawn.withResponse(0);
        Options away = OPTIONS.withStart(data.design()[0]);
        Regression free = new Regression(data.design(), drawn.response(), new double[0][], new double[0]);

        assertThat(Vectors.norm(solved(data.leastSquares(new L1Norm(0)), away).x()))
                .isLessThan(1e-12);
        assertThat(Vectors.norm(solved(data.leastAbsolute(), away).x())).isLessThan(1e-8);
        assertThat(solved(free.leastSquares(new L1Norm(1e3)), OPTIONS.withMaxIterations(200))
                        .z())
                .containsOnly(0);
    }

    @Property
    void aLargeCommonOffsetCostsNoAccuracy(@ForAll("threeColumns") Regression data) {
        Arrays.stream(data.design()).forEach(row -> row[0] = 1);
        double[] raised = Arrays.stream(data.response()).map(y -> y + 1e5).toArray();
        Problem problem = new Problem(
                SmoothFunction.zero(),
                new Translated(new L1Norm(1), raised),
                LinearMap.dense(data.design()),
                data.subspace());

        assertThat(solved(problem).objective()).isCloseTo(data.leastAbsoluteByLp(), within(1e-5));
    }

    /** Algorithm 1 is still three digits short after 100,000 steps on such data. */
    @Property(tries = 5)
    void aWideZeroSumLassoTakesHundredsOfSteps(@ForAll("wide") Regression data) {
        Problem problem = new Problem(data.leastSquares(new L1Norm(3)).h(), new L1Norm(3), Subspace.sumTo(100, 0));
        assertThat(solved(problem).iterations()).isLessThan(800);
    }

    @Provide
    Arbitrary<Regression> tall() {
        return Regression.tall();
    }

    @Provide
    Arbitrary<Regression> threeColumns() {
        return Regression.ofSize(20, 3, 0);
    }

    @Provide
    Arbitrary<Regression> twelveColumns() {
        return Arbitraries.of(0, 1, 2).flatMap(constraints -> Regression.ofSize(40, 12, constraints));
    }

    @Provide
    Arbitrary<Regression> manyConstraints() {
        return Regression.ofSize(20, 75, 70);
    }

    @Provide
    Arbitrary<Regression> wide() {
        return Regression.ofSize(30, 100, 0);
    }

    @Provide
    Arbitrary<double[]> targets() {
        return vectors(5, between(-3, 3));
    }

    @Provide
    Arbitrary<double[]> directions() {
        return vectors(4, Drawn.by(RandomGenerator::nextGaussian).filter(entry -> entry != 0));
    }

    @Provide
    Arbitrary<double[]> scales() {
        return vectors(10, overDecades(1, 1e7))
                .map(others -> DoubleStream.concat(DoubleStream.of(1, 1e7), DoubleStream.of(others))
                        .toArray());
    }
}
