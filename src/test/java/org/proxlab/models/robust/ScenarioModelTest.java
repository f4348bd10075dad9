package org.proxlab.models.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proxlab.FixedSeed;
import org.proxlab.functions.calculus.PlusQuadratic;
import org.proxlab.functions.calculus.Translated;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.linear.Subspace;
import org.proxlab.sets.AmbiguitySet;
import org.proxlab.sets.Ball;
import org.proxlab.sets.Box;
import org.proxlab.sets.Dykstra;
import org.proxlab.sets.HalfSpace;
import org.proxlab.solver.MethodOfMultipliers;
import org.proxlab.solver.Options;
import org.proxlab.solver.Status;

class ScenarioModelTest {
    private static final ScenarioTree TWO_STAGES = ScenarioTree.root(2, 1).thenRecourse(1);

    /** Order at 2 before the demand is known, then sell at 5 no more than the order and the demand. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 0.6, 0.99})
    void aNewsvendorOrdersOneOfTheDemands(double level) {
        double[] demands = new Random(FixedSeed.VALUE).doubles(8, 10, 90).toArray();
        List<Dykstra> sets = Arrays.stream(demands)
                .mapToObj(demand -> Dykstra.intersection(
                        new Box(new double[2], new double[] {100, demand}), new HalfSpace(new double[] {-1, 1}, 0)))
                .toList();
        double[][] slopes = Collections.nCopies(8, new double[] {2, -5}).toArray(double[][]::new);
        AmbiguitySet ambiguity = AmbiguitySet.cvar(level);

        ScenarioPlan plan = ScenarioModel.linear(ScenarioTree.root(8, 1).thenRecourse(1), slopes, sets, ambiguity)
                .solve();

        double best = Arrays.stream(demands)
                .map(order -> ambiguity.worstExpectation(Arrays.stream(demands)
                        .map(demand -> 2 * order - 5 * Math.min(order, demand))
                        .toArray()))
                .min()
                .orElseThrow();
        assertThat(plan.run().status()).isEqualTo(Status.CONVERGED);
        assertThat(plan.objective()).isCloseTo(best, within(1e-5));
        assertThat(plan.violation()).isLessThan(1e-5);
        assertThat(Arrays.stream(plan.decisions()).map(decision -> decision[0]).distinct())
                .hasSize(1);
    }

    /** Recourse within ±1 leaves the costs x² and (4 - x)² + 4, which meet at x = 2.5. */
    @Test
    void convexCostsAreBalancedByTheFirstStage() {
        PlusQuadratic square = new PlusQuadratic(new L1Norm(0), 2);
        List<Translated> costs =
                List.of(new Translated(square, new double[] {0, 0.5}), new Translated(square, new double[] {4, 3}));
        Box box = new Box(new double[] {-9, -1}, new double[] {9, 1});

        ScenarioPlan plan = ScenarioModel.of(TWO_STAGES, costs, List.of(box, box), AmbiguitySet.simplex())
                .solve();

        assertThat(plan.run().status()).isEqualTo(Status.CONVERGED);
        assertThat(plan.decisions()[0]).containsExactly(new double[] {2.5, 0.5}, within(1e-6));
        assertThat(plan.decisions()[1]).containsExactly(new double[] {2.5, 1}, within(1e-6));
        assertThat(plan.costs()).containsExactly(new double[] {6.25, 6.25}, within(1e-6));
    }

    /** Each block flees to the far side of the unit disc, and the shared first entry settles between the centres. */
    @Test
    void thePapersExampleAgreesWithItsPenalisedForm() {
        double[][] centres = {{0.5, 1}, {-0.5, -1}};
        ScenarioModel model = ScenarioModel.furthestFrom(TWO_STAGES, centres, List.of(new Ball(1), new Ball(1)));

        ScenarioPlan plan = model.solve();
        double[] penalised = new MethodOfMultipliers()
                .solve(model.penalised(1e5), Options.defaults())
                .x();

        assertThat(plan.objective()).isCloseTo(-4.25, within(1e-7));
        assertThat(plan.decisions()[0]).containsExactly(new double[] {0, -1}, within(1e-6));
        assertThat(penalised).containsExactly(new double[] {0, -1, 0, 1}, within(1e-4));
    }

    @Test
    void setsThatDisagreeOnTheFirstStageAreInfeasible() {
        double[][] slopes = {{1, 1}, {1, 1}};
        List<Box> apart = List.of(new Box(0, 1), new Box(2, 3));

        ScenarioPlan plan = ScenarioModel.linear(TWO_STAGES, slopes, apart, AmbiguitySet.simplex())
                .solve();

        assertThat(plan.run().status()).isEqualTo(Status.INFEASIBLE);
        assertThat(plan.violation()).isCloseTo(Math.sqrt(0.5), within(1e-6));
    }

    @Test
    void aTreeAveragesOverEachNode() {
        Subspace v =
                ScenarioTree.root(3, 1).thenStage(1, 7, 2, 7).thenRecourse(1).nonAnticipative();

        assertThat(v.dimension()).isEqualTo(6);
        assertThat(v.project(DoubleStream.iterate(1, x -> x + 1)
                        .limit(9)
                        .map(x -> x * x)
                        .toArray()))
                .containsExactly(22, 34, 9, 22, 25, 36, 22, 34, 81);
    }

    @Test
    void badTreesAndSizesAreNamed() {
        ScenarioTree tree = ScenarioTree.root(3, 1).thenStage(1, 0, 0, 1);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> tree.thenStage(1, 0, 1, 1))
                .withMessageContaining("had parted at stage 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> tree.thenStage(1, 0, 1))
                .withMessageContaining("each of 3 scenarios");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ScenarioModel.furthestFrom(tree, new double[3][2], List.of(new Ball(1))))
                .withMessageContaining("1 sets");
    }
}
