package org.proxlab.models.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.models.PenalisedForm;
import org.proxlab.models.Region;
import org.proxlab.sets.AmbiguitySet;
import org.proxlab.sets.Box;
import org.proxlab.solver.MethodOfMultipliers;
import org.proxlab.solver.Options;
import org.proxlab.solver.Status;
import org.proxlab.solver.VariableSmoothing;

/** Verdicts in awkward units, against exact optima. {@code -Dproxlab.decisions=20000} makes the long run. */
@PropertyDefaults(tries = 1, shrinking = ShrinkingMode.OFF)
class RescaledDecisionTest {
    private static final int CASES = Integer.getInteger("proxlab.decisions", 150);
    private static final Options BRIEF = RobustModel.defaultOptions().withMaxIterations(1000);

    @Property
    void noMethodSaysConvergedOfAWrongAnswerAndTheDefaultRarelyGivesUp(@ForAll Random random) {
        int feasible = 0;
        int converged = 0;
        int convergedByMultipliers = 0;
        for (int k = 0; k < CASES; k++) {
            ScaledInstance instance = ScaledInstance.draw(random);
            Optional<RobustModel> model = modelUnlessEmpty(instance);
            if (model.isPresent()) {
                RobustDecision decision = model.get().solve();
                RobustDecision byMultipliers = model.get().solve(new MethodOfMultipliers(), BRIEF);
                Optional<Double> optimum = instance.optimum(decision.point(), byMultipliers.point());
                feasible++;
                converged += check(instance, decision, optimum);
                convergedByMultipliers += check(instance, byMultipliers, optimum);
            }
        }
        if (System.getProperty("proxlab.decisions") != null) {
            System.out.println(CASES + " cases, " + feasible + " feasible; converged by default " + converged
                    + ", by multipliers " + convergedByMultipliers);
        }
        assertThat(converged).isGreaterThan((int) (0.97 * feasible));
        assertThat(convergedByMultipliers).isGreaterThan(feasible / 2);
    }

    private static Optional<RobustModel> modelUnlessEmpty(ScaledInstance instance) {
        try {
            return Optional.of(instance.model());
        } catch (IllegalArgumentException empty) {
            assertThat(empty).as("%s", instance).hasMessageFindingMatch("is empty|inconsistent");
            // The box of this size lies within the ball.
            double high = instance.round() ? instance.high() / 2 : instance.high();
            ScaledInstance box = new ScaledInstance(
                    instance.scenarios(),
                    0,
                    0,
                    false,
                    instance.round() ? -high : instance.low(),
                    high,
                    instance.equalities(),
                    instance.inequalities());
            assertThat(box.optimum()).as("%s", instance).isEmpty();
            return Optional.empty();
        }
    }

    /** Returns 1 if the decision converged. There is no optimum where rounding the data has just emptied the set. */
    private static int check(ScaledInstance instance, RobustDecision decision, Optional<Double> optimum) {
        if (!decision.run().converged()) {
            return 0;
        }
        double[] x = decision.point();
        Stream.of(instance.equalities())
                .forEach(row ->
                        assertThat(Math.abs(miss(row, x))).as("%s", instance).isLessThan(1e-9));
        Stream.of(instance.inequalities())
                .forEach(row -> assertThat(miss(row, x)).as("%s", instance).isLessThan(1e-9));
        optimum.ifPresent(exact -> assertThat(decision.objective())
                .as("%s%n%s", instance, decision)
                .isCloseTo(exact, within(allowedError(instance, x, exact))));
        return 1;
    }

    /** At an optimum of 0 the terms can vanish too, if x lies along a column of zeros. The rounding of x then remains. */
    private static double allowedError(ScaledInstance instance, double[] x, double exact) {
        double terms = instance.terms(x);
        return isZero(exact, terms)
                ? 1e-8 * terms + 1e-14 * instance.weakestSlope() * Vectors.maxNorm(x)
                : 1e-6 * Math.abs(exact) + 1e-15 * terms;
    }

    /** Data such as 3e-6, 1e-6 and -4e-6 cancel only to rounding, and leave an exact optimum that is not quite 0. */
    private static boolean isZero(double optimum, double size) {
        return Math.abs(optimum) <= 4 * Math.ulp(size);
    }

    private static double miss(double[] row, double[] x) {
        double size = Vectors.maxNorm(Arrays.copyOf(row, x.length)) * Vectors.maxNorm(x) + Math.abs(row[x.length]);
        return size == 0 ? 0 : (Vectors.dot(x, row) - row[x.length]) / size;
    }

    @Property
    void aScenarioModelSaysConvergedOnlyOfARightAnswer(@ForAll Random random) {
        int converged = 0;
        for (int k = 0; k < CASES / 3; k++) {
            ScaledInstance drawn = ScaledInstance.draw(random);
            int n = drawn.unknowns();
            double[][] slopes = Stream.of(drawn.scenarios())
                    .map(row -> Arrays.copyOf(row, n))
                    .toArray(double[][]::new);
            double[][] rows =
                    Stream.of(slopes).map(row -> Arrays.copyOf(row, n + 1)).toArray(double[][]::new);
            ScaledInstance instance = new ScaledInstance(
                    rows, 1, drawn.sixteenths(), false, drawn.low(), drawn.high(), new double[0][], new double[0][]);
            ScenarioPlan plan = oneStagePlan(slopes, new Box(drawn.low(), drawn.high()), drawn.sixteenths());
            if (plan.run().converged()) {
                converged++;
                double exact = instance.optimum().orElseThrow();
                double weakest = instance.weakestSlope();
                double size = instance.terms(plan.decisions()[0])
                        + (isZero(exact, weakest * drawn.high()) ? weakest * Math.max(1, drawn.high()) : 0);
                assertThat(plan.objective()).as("%s%n%s", instance, plan).isCloseTo(exact, within(1e-5 * size));
            }
        }
        assertThat(converged).isGreaterThan(CASES / 10);
    }

    private static ScenarioPlan oneStagePlan(double[][] slopes, Box box, int sixteenths) {
        return ScenarioModel.linear(
                        ScenarioTree.root(slopes.length, slopes[0].length),
                        slopes,
                        Collections.nCopies(slopes.length, box),
                        AmbiguitySet.cvar(sixteenths / 16.0))
                .solve(Options.defaults().withMaxIterations(1000));
    }

    @Example
    void columnsFourteenOrdersApartAreSolvedAndNoMethodVouchesWrongly() {
        // The last unknown must be 0, and the first two hedge each other at (2/3, 1/3), at a cost of -1e-7.
        double[][] slopes = {{0, -3e-7, 1e7}, {-2e-7, 1e-7, 1e7}, {-1e-7, -1e-7, -1e7}};
        RobustModel model = RobustModel.of(slopes, AmbiguitySet.simplex(), Region.box(-1, 1, Subspace.sumTo(3, 1)));

        RobustDecision decision = model.solve();

        assertThat(decision.run().status()).isEqualTo(Status.CONVERGED);
        assertThat(decision.objective()).isCloseTo(-1e-7, within(1e-19));
        for (RobustDecision other : new RobustDecision[] {
            model.solve(new MethodOfMultipliers(), BRIEF),
            model.solve(PenalisedForm.solvedBy(VariableSmoothing::new), BRIEF.withTolerance(0.01))
        }) {
            assertThat(other.lowerBound()).isCloseTo(-1e-7, within(1e-15));
            assertThat(other.run().converged()).isEqualTo(Math.abs(other.objective() + 1e-7) <= 1e-14);
        }
    }

    @Example
    void aScenarioModelDoesNotStopWhereItsMultiplierIsLostInRounding() {
        double[][] slopes = {
            {-2162171.1552143097, -986480.712890625, 9.614781141281127E-8, 1.1234960556030273E7},
            {-4551943.838596344, -1.5231049060821533E7, -1.2116554975509643E-7, 1.0949374437332153E7},
            {3908061.385154724, 1.4473110437393188E7, 2.3052449226379392E-7, -9707511.067390442},
            {-6690689.921379089, -4946024.417877197, -5.8740693330764766E-8, 3877668.3807373047}
        };
        ScenarioPlan plan = oneStagePlan(slopes, new Box(-1e12, 1e12), 5);

        assertThat(plan.objective()).isCloseTo(-3.0176983937744497E18, within(1e12));
    }

    @Example
    void aScenarioModelDoesNotVouchForItsStartWhereASmallColumnGains() {
        double[][] slopes = {{1e-7, 3e7}, {-3e-7, -3e7}, {-2e-7, 0}};
        ScenarioPlan plan = oneStagePlan(slopes, new Box(-0.5, 1), 6);

        assertThat(plan.objective()).isCloseTo(-1e-7, within(plan.run().converged() ? 1e-12 : 1e-8));
    }

    @Example
    void aScenarioModelDoesNotTrustAMultiplierThatRoundingHasSpoilt() {
        double[][] slopes = {{-1e7}, {0}, {-2e7}, {2e7}, {3e7}, {1e7}};
        ScenarioPlan plan = oneStagePlan(slopes, new Box(-5e10, 1e11), 2);

        assertThat(plan.run().converged()).isEqualTo(Math.abs(plan.objective() + 5e17 / 7) <= 1e11);
    }

    @Example
    void twinColumnsInAVeryWideBoxDoNotSpoilTheObjective() {
        double[][] slopes = {{0.1, -0.1}, {-0.3, 0.3}};
        RobustDecision decision = RobustModel.of(slopes, AmbiguitySet.simplex(), Region.box(0, 1e14, Subspace.whole(2)))
                .withOffsets(new double[] {0, 1})
                .solve();

        assertThat(decision.optimal()).isTrue();
        assertThat(decision.objective()).isCloseTo(0.25, within(1e-12));
    }

    @Example
    void aLargeProblemFallsBackOnTheInteriorPointMethod() {
        Random random = new Random(1);
        double[][] slopes = new double[300][];
        Arrays.setAll(slopes, i -> random.doubles(50, -1, 1).toArray());
        double[] offsets = random.doubles(300).toArray();
        double[][] rescaled = Stream.of(slopes).map(double[]::clone).toArray(double[][]::new);
        double[] limits = new double[50];
        for (int j = 0; j < 50; j++) {
            double unit = Math.scalb(1.0, j - 25);
            limits[j] = 0.1 / unit;
            for (double[] row : rescaled) {
                row[j] *= unit;
            }
        }
        AmbiguitySet set = AmbiguitySet.cvar(0.9);
        Subspace all = Subspace.whole(50);

        RobustDecision plain = RobustModel.of(slopes, set, Region.box(-0.1, 0.1, all))
                .withOffsets(offsets)
                .solve();
        RobustDecision awkward = RobustModel.of(rescaled, set, Region.box(Vectors.scaled(-1, limits), limits, all))
                .withOffsets(offsets)
                .solve();

        assertThat(plain.method()).isEqualTo("multipliers");
        assertThat(awkward.method()).isEqualTo("interior-point");
        assertThat(plain.optimal() && awkward.optimal()).isTrue();
        assertThat(awkward.objective()).isCloseTo(plain.objective(), within(1e-8));
    }
}
