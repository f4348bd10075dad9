package org.proxlab.models.robust;

import static net.jqwik.api.Combinators.combine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.proxlab.arbitraries.Reals.between;
import static org.proxlab.arbitraries.Reals.matrices;
import static org.proxlab.arbitraries.Reals.upTo;
import static org.proxlab.arbitraries.Reals.vectors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;
import org.proxlab.arbitraries.Drawn;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.models.PenalisedForm;
import org.proxlab.models.Region;
import org.proxlab.sets.AmbiguitySet;
import org.proxlab.sets.CappedSimplex;
import org.proxlab.solver.MethodOfMultipliers;
import org.proxlab.solver.Options;
import org.proxlab.solver.Status;
import org.proxlab.solver.VariableSmoothing;

@PropertyDefaults(tries = 40)
class RobustModelTest {
    /** Two bets that hedge each other: the best split of a unit stake is (2/3, 1/3), at a cost of 0. */
    private static final double[][] HEDGE = {{1, -2}, {-1, 2}};

    private static final Region STAKES = Region.box(0, 1, Subspace.sumTo(2, 1));

    /** Scenarios with a random ambiguity set; every other instance has whole numbers, for ties. */
    private record Instance(double[][] slopes, double[] offsets, int kind, double size) {
        static Instance draw(RandomGenerator random, int n) {
            double[][] rows = new double[1 + random.nextInt(40)][n + 1];
            boolean whole = random.nextBoolean();
            for (double[] row : rows) {
                Arrays.setAll(row, j -> whole ? random.nextInt(5) - 2 : random.nextGaussian());
            }
            double share = random.nextInt(2);
            return new Instance(
                    Arrays.stream(rows).map(row -> Arrays.copyOf(row, n)).toArray(double[][]::new),
                    Arrays.stream(rows).mapToDouble(row -> share * row[n]).toArray(),
                    random.nextInt(3),
                    random.nextInt(20) / 20.0);
        }

        static Arbitrary<Instance> withUnknowns(int fewest, int most) {
            return Drawn.by(random -> draw(random, random.nextInt(fewest, most + 1)));
        }

        int unknowns() {
            return slopes[0].length;
        }

        AmbiguitySet ambiguity() {
            return List.of(AmbiguitySet.simplex(), AmbiguitySet.cvar(size), AmbiguitySet.totalVariation(size))
                    .get(kind);
        }

        RobustModel over(Region region) {
            return RobustModel.of(slopes, ambiguity(), region).withOffsets(offsets);
        }

        /** Every set here is a share of the largest cost plus the rest of a CVaR, which is a linear programme. */
        double optimumByLp(double low, double high, double total, double[]... cuts) {
            double shareOfLargest = new double[] {1, 0, size}[kind];
            ExpressionsBasedModel model = new ExpressionsBasedModel();
            Variable largest = model.addVariable().weight(shareOfLargest);
            Variable quantile = model.addVariable().weight(1 - shareOfLargest);
            Variable[] x = new Variable[slopes[0].length];
            Arrays.setAll(x, j -> model.addVariable().lower(low).upper(high));
            Expression sum = model.addExpression().level(total);
            Arrays.stream(x).forEach(unknown -> sum.set(unknown, 1));
            for (double[] cut : cuts) {
                Expression row = model.addExpression().upper(cut[x.length]);
                IntStream.range(0, x.length).forEach(j -> row.set(x[j], cut[j]));
            }
            for (int i = 0; i < slopes.length; i++) {
                Variable excess =
                        model.addVariable().lower(0).weight((1 - shareOfLargest) / (1 - size) / slopes.length);
                cost(model, x, i).set(largest, -1);
                cost(model, x, i).set(quantile, -1).set(excess, -1);
            }
            return model.minimise().getValue();
        }

        private Expression cost(ExpressionsBasedModel model, Variable[] x, int i) {
            Expression cost = model.addExpression().upper(-offsets[i]);
            for (int j = 0; j < x.length; j++) {
                cost.set(x[j], slopes[i][j]);
            }
            return cost;
        }
    }

    private record WithRows(Instance instance, double[][] rows) {}

    private static void assertSound(RobustDecision decision, Instance instance, Region region) {
        assertThat(decision.run().status()).isEqualTo(Status.CONVERGED);
        assertThat(region.bounds().distance(decision.point())).isLessThan(1e-12);
        assertThat(region.subspace().project(decision.point())).containsExactly(decision.point(), within(1e-12));
        assertThat(instance.ambiguity().distance(decision.distribution())).isLessThan(1e-12);
        assertThat(Vectors.dot(decision.distribution(), decision.costs()))
                .isCloseTo(decision.objective(), within(1e-9));
    }

    @Property(tries = 100)
    void agreesWithALinearProgrammingSolverOnABox(
            @ForAll("instances") Instance instance, @ForAll @IntRange(min = -1, max = 0) int low) {
        Region region = Region.box(low, 1, Subspace.sumTo(instance.unknowns(), 1));

        RobustDecision decision = instance.over(region).solve();

        assertSound(decision, instance, region);
        double optimum = instance.optimumByLp(low, 1, 1);
        assertThat(decision.objective()).isCloseTo(optimum, within(2e-9));
        assertThat(decision.lowerBound()).isCloseTo(optimum, within(1e-8));
        assertThat(decision.optimal()).isTrue();
    }

    @Property
    void agreesWithALinearProgrammingSolverUnderInequalities(
            @ForAll("withRows") WithRows drawn, @ForAll boolean byDefault) {
        Instance instance = drawn.instance();
        int n = instance.unknowns();
        Region region = Region.box(-1, 1, Subspace.sumTo(n, 1));
        double[][] rows = drawn.rows();
        // Equal weights meet each of them.
        double[] bounds = Arrays.stream(rows)
                .mapToDouble(row -> Math.ceil(8 * Vectors.sum(row) / n) / 8)
                .toArray();
        double[][] cuts = new double[rows.length][];
        Arrays.setAll(
                cuts,
                k -> DoubleStream.concat(Arrays.stream(rows[k]), DoubleStream.of(bounds[k]))
                        .toArray());
        RobustModel model = instance.over(region).withInequalities(rows, bounds);

        RobustDecision decision =
                byDefault ? model.solve() : model.solve(new MethodOfMultipliers(), RobustModel.defaultOptions());

        assertThat(decision.run().status()).isEqualTo(Status.CONVERGED);
        assertThat(decision.objective()).isCloseTo(instance.optimumByLp(-1, 1, 1, cuts), within(1e-7));
        IntStream.range(0, rows.length)
                .forEach(k -> assertThat(Vectors.dot(rows[k], decision.point())).isLessThan(bounds[k] + 1e-8));
    }

    @Property(tries = 100)
    void closesTheDualityGapOnABall(@ForAll("instances") Instance instance, @ForAll boolean free) {
        int n = instance.unknowns();
        Region region = Region.ball(2, free ? Subspace.whole(n) : Subspace.sumTo(n, 1));

        RobustDecision decision = instance.over(region).solve();

        assertSound(decision, instance, region);
        assertThat(decision.objective() - decision.lowerBound()).isBetween(0.0, 1e-8);
        // Any distribution's least expected cost is a lower bound, and on a ball that has a closed form.
        double[] slope = LinearMap.dense(instance.slopes()).applyAdjoint(decision.distribution());
        double[] centre = region.subspace().project(new double[n]);
        double leastCost = Vectors.dot(decision.distribution(), instance.offsets())
                + Vectors.dot(slope, centre)
                - Math.sqrt(4 - Vectors.squaredNorm(centre))
                        * Vectors.norm(region.subspace().projectDirection(slope));
        assertThat(decision.objective()).isCloseTo(leastCost, within(1e-8));
    }

    @Property
    void unitsAndACommonOffsetDoNotMatter(
            @ForAll("threeUnknowns") Instance instance,
            @ForAll @IntRange(min = -11, max = 11) int p,
            @ForAll @IntRange(min = -11, max = 11) int q) {
        double price = Math.pow(10, p);
        double budget = Math.pow(10, q);
        Instance rescaled = new Instance(
                Arrays.stream(instance.slopes())
                        .map(row -> Vectors.scaled(price, row))
                        .toArray(double[][]::new),
                Arrays.stream(instance.offsets())
                        .map(b -> (b + 1e6) * price * budget)
                        .toArray(),
                instance.kind(),
                instance.size());

        RobustDecision decision =
                rescaled.over(Region.box(0, budget, Subspace.sumTo(3, budget))).solve();

        assertThat(decision.run().status()).isEqualTo(Status.CONVERGED);
        assertThat(decision.objective() / price / budget - 1e6).isCloseTo(instance.optimumByLp(0, 1, 1), within(1e-7));
    }

    @Property(tries = 8)
    void withSigmaNoPointOfAFineGridIsBetter(
            @ForAll("twoUnknowns") Instance instance,
            @ForAll("normals") double[] normal,
            @ForAll boolean binding,
            @ForAll("sigmas") double sigma,
            @ForAll boolean round) {
        Region region = round ? Region.ball(1, Subspace.whole(2)) : Region.box(-1, 0.5, Subspace.whole(2));
        double[][] cut = {normal};
        double bound = binding ? 0.2 : 100;
        RobustModel model = instance.over(region)
                .withInequalities(cut, new double[] {bound})
                .withSigma(sigma)
                .withStarts(40);

        RobustDecision decision = model.solve();

        assertSound(decision, instance, region);
        for (int k = 0; k < 61 * 61; k++) {
            double[] x = region.project(new double[] {Math.floorDiv(k, 61) / 30.0 - 1, k % 61 / 30.0 - 1});
            if (Vectors.dot(cut[0], x) <= bound) {
                assertThat(decision.objective()).isLessThan(model.objective(x) + 1e-8);
            }
        }
        assertThat(Vectors.dot(cut[0], decision.point())).isLessThan(bound + 1e-12);
    }

    @Example
    void theBoundForSigmaIsTheRelaxationsValue() {
        // On the stakes |x|² ≤ 1, with equality only at the ends, where the cost is at least 1.
        RobustDecision decision = RobustModel.of(HEDGE, AmbiguitySet.simplex(), STAKES)
                .withSigma(0.9)
                .solve();

        assertThat(decision.objective()).isCloseTo(-0.5, within(1e-9));
        assertThat(decision.lowerBound()).isCloseTo(-0.9, within(1e-9));
        assertThat(decision.optimal()).isFalse();
    }

    @Example
    void tiedScenariosShareTheWorstCase() {
        RobustDecision decision =
                RobustModel.of(HEDGE, AmbiguitySet.simplex(), STAKES).solve();

        assertThat(decision.point()).containsExactly(new double[] {2 / 3.0, 1 / 3.0}, within(1e-9));
        assertThat(decision.distribution()).containsExactly(new double[] {0.5, 0.5}, within(1e-9));
    }

    @Example
    void wallsAndTheOriginAreHitExactly() {
        double[][] slopes = {{1, 2, 3}, {0.3, 0.7, 2}, {-4, -1, -1}};
        Region weights = Region.box(0, 1, Subspace.sumTo(3, 1));

        assertThat(RobustModel.of(slopes, AmbiguitySet.simplex(), weights)
                        .solve()
                        .point())
                .containsExactly(1, 0, 0);
        Region disc = Region.ball(1, Subspace.whole(2));
        double[][] allRound = {{1, 0.1}, {-1, 2}, {-0.3, -1}};
        assertThat(Vectors.norm(RobustModel.of(allRound, AmbiguitySet.simplex(), disc)
                        .solve()
                        .point()))
                .isZero();
    }

    @Property(tries = 5)
    void anySetWithAProjectionWillDo(@ForAll("threeUnknowns") Instance drawn) {
        Instance instance = new Instance(drawn.slopes(), drawn.offsets(), 1, 0.5);
        AmbiguitySet own = AmbiguitySet.of(new CappedSimplex(1, 2.0 / drawn.offsets().length));

        RobustDecision decision = RobustModel.of(drawn.slopes(), own, Region.box(0, 1, Subspace.sumTo(3, 1)))
                .withOffsets(drawn.offsets())
                .solve();

        assertThat(decision.objective()).isCloseTo(instance.optimumByLp(0, 1, 1), within(1e-8));
    }

    @Example
    void limitsHoldForAllStartsTogether() {
        List<Long> indices = new ArrayList<>();
        Options options = Options.defaults().withMaxIterations(150).withListener(at -> indices.add(at.index()));

        RobustDecision decision = RobustModel.of(HEDGE, AmbiguitySet.simplex(), STAKES)
                .withSigma(0.9)
                .solve(options);

        assertThat(decision.run().status()).isEqualTo(Status.ITERATION_LIMIT);
        assertThat(indices)
                .startsWith(LongStream.rangeClosed(1, 151).boxed().toArray(Long[]::new))
                .hasSizeLessThan(153);
        assertThat(decision.objective()).isCloseTo(-0.5, within(1e-7));
    }

    @Example
    void thePapersMethodAndThePenalisedProblemApproachTheSameAnswer() {
        double[][] slopes = {{1, 3}, {-1, 2}};
        RobustModel model =
                RobustModel.of(slopes, AmbiguitySet.simplex(), STAKES).withSigma(0.1);
        Options options = Options.defaults().withMaxIterations(5_000);

        RobustDecision paper = model.solve(PenalisedForm.solvedBy(VariableSmoothing::new), options);
        double[] penalised =
                new MethodOfMultipliers().solve(model.penalised(1e4)).x();

        assertThat(model.solve(new MethodOfMultipliers(), options).point())
                .containsExactly(new double[] {1, 0}, within(1e-8));
        assertThat(paper.point()).containsExactly(new double[] {1, 0}, within(1e-8));
        assertThat(paper.penalised().orElseThrow().distance()).isPositive();
        assertThat(paper.lowerBound()).isCloseTo(0.9, within(1e-8));
        assertThat(penalised[0]).isCloseTo(1 + 2.2 / (2e4 - 0.4), within(1e-8));
    }

    @Example
    void badInputIsNamed() {
        RobustModel model = RobustModel.of(HEDGE, AmbiguitySet.simplex(), STAKES);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> model.withSigma(-1))
                .withMessageContaining("sigma");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> model.withOffsets(new double[3]))
                .withMessageContaining("offsets");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RobustModel.of(new double[][] {{1, 2, 3}}, AmbiguitySet.simplex(), STAKES))
                .withMessageContaining("each scenario");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RobustModel.of(new double[][] {{1e200, 2}}, AmbiguitySet.simplex(), STAKES))
                .withMessageContaining("change the units");
    }

    @Provide
    Arbitrary<Instance> instances() {
        return Instance.withUnknowns(1, 7);
    }

    @Provide
    Arbitrary<Instance> twoUnknowns() {
        return Instance.withUnknowns(2, 2);
    }

    @Provide
    Arbitrary<Instance> threeUnknowns() {
        return Instance.withUnknowns(3, 3);
    }

    @Provide
    Arbitrary<WithRows> withRows() {
        return combine(Instance.withUnknowns(2, 7), upTo(5))
                .flatAs((instance, count) -> matrices(
                                count,
                                instance.unknowns(),
                                Arbitraries.integers().between(-3, 3).map(Integer::doubleValue))
                        .map(rows -> new WithRows(instance, rows)));
    }

    @Provide
    Arbitrary<double[]> normals() {
        return vectors(2, between(-2, 2));
    }

    @Provide
    Arbitrary<Double> sigmas() {
        return between(0, 2);
    }
}
