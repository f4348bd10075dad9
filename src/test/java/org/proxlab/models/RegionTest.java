package org.proxlab.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hipparchus.optim.MaxIter;
import org.hipparchus.optim.linear.LinearConstraint;
import org.hipparchus.optim.linear.LinearConstraintSet;
import org.hipparchus.optim.linear.LinearObjectiveFunction;
import org.hipparchus.optim.linear.Relationship;
import org.hipparchus.optim.linear.SimplexSolver;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.junit.jupiter.api.Test;
import org.proxlab.FixedSeed;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;

class RegionTest {
    private static final int TRIES = Integer.getInteger("tries", 300);

    private final Random random = new Random(FixedSeed.VALUE);

    /** Constraints through a point of [-1, 2]^n; whole coefficients and points on faces make them degenerate. */
    private record Slice(double[][] rows, double[] rhs, double[] member) {
        Subspace subspace() {
            return Subspace.affine(rows, rhs);
        }
    }

    private Slice slice() {
        int n = 1 + random.nextInt(12);
        boolean whole = random.nextBoolean();
        double onFace = random.nextInt(3) / 2.0;
        double[] member = new double[n];
        Arrays.setAll(member, j -> random.nextDouble() < onFace ? 3 * random.nextInt(2) - 1 : random.nextDouble(-1, 2));
        double[][] rows = new double[1 + random.nextInt(n)][n];
        for (double[] row : rows) {
            Arrays.setAll(row, j -> whole ? random.nextInt(3) - 1 : random.nextGaussian());
        }
        return new Slice(
                rows,
                Arrays.stream(rows).mapToDouble(row -> Vectors.dot(row, member)).toArray(),
                member);
    }

    private double[] gaussian(int n, double scale) {
        double[] x = new double[n];
        Arrays.setAll(x, j -> scale * random.nextGaussian());
        return x;
    }

    private List<Region> regionsThrough(Slice slice) {
        return List.of(
                Region.box(-1, 2, slice.subspace()), Region.ball(1.5 * Vectors.norm(slice.member), slice.subspace()));
    }

    private static void assertFeasible(Region region, double[] x) {
        assertThat(region.bounds().distance(x)).isLessThan(1e-11);
        assertThat(Vectors.distance(x, region.subspace().project(x))).isLessThan(1e-11);
        assertThat(Vectors.distance(x, region.centre())).isLessThan(region.radius() + 1e-6);
    }

    @Test
    void projectionsAreFeasibleAndNothingLiesBeyondThem() {
        for (int i = 0; i < TRIES; i++) {
            Slice slice = slice();
            for (Region region : regionsThrough(slice)) {
                double[] x = gaussian(slice.member.length, Math.pow(10, random.nextInt(-2, 9)));
                double[] nearest = region.project(x);
                double[] outwards = Vectors.minus(x, nearest);

                assertFeasible(region, nearest);
                assertThat(region.support(outwards))
                        .isCloseTo(Vectors.dot(outwards, nearest), within(1e-10 * (1 + Vectors.norm(x))));
            }
        }
    }

    @Test
    void maximisersAttainTheSupport() {
        for (int i = 0; i < TRIES; i++) {
            Slice slice = slice();
            for (Region region : regionsThrough(slice)) {
                double[] direction = i % 10 == 0 ? slice.rows[0] : gaussian(slice.member.length, 1);
                double[] best = region.maximiser(direction);

                assertFeasible(region, best);
                assertThat(Vectors.dot(direction, best)).isCloseTo(region.support(direction), within(1e-10));
            }
        }
    }

    @Test
    void supportOfABoxAgreesWithTheSimplexMethod() {
        for (int i = 0; i < 50; i++) {
            double[][] rows = {gaussian(6, 1), gaussian(6, 1)};
            double[] direction = gaussian(6, 1);
            List<LinearConstraint> constraints = new ArrayList<>();
            for (double[] row : rows) {
                constraints.add(new LinearConstraint(row, Relationship.EQ, 0));
            }
            for (double[] unit : Subspace.whole(6).basis()) {
                constraints.add(new LinearConstraint(unit, Relationship.GEQ, -1));
                constraints.add(new LinearConstraint(unit, Relationship.LEQ, 2));
            }
            double largest = new SimplexSolver(1e-10)
                    .optimize(
                            new LinearObjectiveFunction(direction, 0),
                            new LinearConstraintSet(constraints),
                            GoalType.MAXIMIZE,
                            new MaxIter(1000))
                    .getValue();

            assertThat(Region.box(-1, 2, Subspace.kernel(rows)).support(direction))
                    .isCloseTo(largest, within(1e-8));
        }
    }

    @Test
    void aSubspaceThatOnlyTouchesLeavesOnePoint() {
        assertThat(Region.box(0, 0.1, Subspace.sumTo(10, 1)).project(gaussian(10, 1)))
                .containsOnly(new double[] {0.1}, within(1e-14));
        assertThat(Region.ball(1, Subspace.sumTo(4, 2)).project(gaussian(4, 1)))
                .containsOnly(new double[] {0.5}, within(1e-7));
    }

    @Test
    void aSearchThatEndsOnAKnotDoesNotZigzag() {
        for (int i = 0; i < TRIES; i++) {
            Subspace origin = Subspace.kernel(new double[][] {gaussian(2, 1), gaussian(2, 1)});

            assertThat(Region.box(-1, 1, origin).project(gaussian(2, 1e5)))
                    .containsOnly(new double[] {0}, within(1e-12));
        }
    }

    @Test
    void emptyRegionsAreRefused() {
        Subspace apart = Subspace.affine(new double[][] {{1, 1, 0}, {0, 1, -1}}, new double[] {1.9, -0.2});
        List<Runnable> empty = List.of(
                () -> Region.ball(1, Subspace.sumTo(4, 2.001)),
                () -> Region.box(0, 1, Subspace.sumTo(4, 4.000001)),
                () -> Region.box(0, 1, apart),
                () -> Region.box(1, 0, Subspace.whole(2)));
        for (Runnable making : empty) {
            assertThatIllegalArgumentException().isThrownBy(making::run).withMessageContaining("is empty");
        }
    }
}
