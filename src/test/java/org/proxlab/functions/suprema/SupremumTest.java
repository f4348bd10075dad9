package org.proxlab.functions.suprema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.proxlab.FixedSeed;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.calculus.Indicator;
import org.proxlab.functions.losses.Huber;
import org.proxlab.functions.norms.WeightedL1;
import org.proxlab.functions.penalties.Mcp;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.AmbiguitySet;
import org.proxlab.sets.Ball;
import org.proxlab.sets.Box;
import org.proxlab.sets.ConvexSet;
import org.proxlab.sets.NotConvergedException;
import org.proxlab.sets.Simplex;

class SupremumTest {
    private final Random random = new Random(FixedSeed.VALUE);

    private record Given(
            ConvexSet parameters,
            int parameterLength,
            Function<double[], ProxFunction> members,
            BinaryOperator<double[]> gradient,
            double rho)
            implements Family {
        @Override
        public ProxFunction member(double[] c) {
            return members.apply(c);
        }

        @Override
        public double[] parameterGradient(double[] c, double[] x) {
            return gradient.apply(c, x);
        }
    }

    /** The members c·x - curvature |c|² / 2. */
    private static Family conjugates(ConvexSet set, int n, double curvature) {
        return new Given(
                set,
                n,
                c -> new AffineSupremum(
                        new double[][] {c},
                        new double[] {-curvature * Vectors.squaredNorm(c) / 2},
                        0,
                        AmbiguitySet.simplex()),
                (c, x) -> Vectors.combine(1, x, -curvature, c),
                0);
    }

    private double[] vector(int n, double scale) {
        return random.doubles(n, -scale, scale).toArray();
    }

    @Test
    void conjugatesOverABoxGiveTheHuberLoss() {
        Supremum f = new Supremum(conjugates(new Box(-1.5, 1.5), 3, 1));
        ProxFunction huber = new Huber(1.5);
        for (int trial = 0; trial < 60; trial++) {
            double[] x = vector(3, 4);
            double mu = Math.pow(10, random.nextDouble(-4, 3));
            assertThat(f.value(x)).isCloseTo(huber.value(x), within(1e-10));
            assertThat(f.prox(x, mu)).containsExactly(huber.prox(x, mu), within(1e-10 * (1 + mu)));
        }
        assertThat(f.dimension()).hasValue(3);
    }

    @Test
    void linearMembersOverABallGiveTheNormAtEveryScale() {
        Supremum f = new Supremum(conjugates(new Ball(2), 2, 0));
        for (double scale : new double[] {1e-8, 1, 1e8}) {
            double[] x = {3 * scale, 4 * scale};
            assertThat(f.worstParameter(x)).containsExactly(new double[] {1.2, 1.6}, within(1e-10));
            assertThat(f.prox(x, scale))
                    .containsExactly(new double[] {1.8 * scale, 2.4 * scale}, within(1e-10 * scale));
            assertThat(f.prox(x, 5 * scale)).containsExactly(new double[2], within(1e-10 * scale));
        }
        assertThat(f.value(new double[2])).isZero();
        assertThat(f.prox(new double[2], 1)).containsExactly(0, 0);
    }

    private static Family weightedNorms(int n, AtomicInteger gradients) {
        return new Given(
                new Simplex(),
                n,
                WeightedL1::new,
                (c, x) -> {
                    gradients.incrementAndGet();
                    return Arrays.stream(x).map(Math::abs).toArray();
                },
                0);
    }

    @Test
    void nearTiesAreSeparated() {
        Supremum maxNorm = new Supremum(weightedNorms(3, new AtomicInteger()));
        assertThat(maxNorm.worstParameter(new double[] {1, -1 - 1e-8, 0.5}))
                .containsExactly(new double[] {0, 1, 0}, within(1e-12));
    }

    @Test
    void aRunStartsFromItsLastAnswer() {
        AtomicInteger gradients = new AtomicInteger();
        Supremum maxNorm = new Supremum(weightedNorms(3, gradients));
        Supremum warm = maxNorm.forRun(3);
        double[] x = {3, -2.5, 1};
        assertThat(warm.prox(x, 1)).containsExactly(new double[] {2.25, -2.25, 1}, within(1e-10));
        int cold = gradients.getAndSet(0);
        warm.prox(x, 1);
        assertThat(gradients.getAndSet(0)).isLessThan(8);
        maxNorm.prox(x, 1);
        assertThat(gradients.getAndSet(0)).isEqualTo(cold).isBetween(10, 120);
        maxNorm.withTolerance(1e-3).prox(x, 1);
        assertThat(gradients.get()).isLessThan(cold);
    }

    @Test
    void momentumCopesWithBadConditioning() {
        AtomicInteger gradients = new AtomicInteger();
        double[] c = ParameterAscent.maximise(
                new Box(-2, 2),
                p -> {
                    gradients.incrementAndGet();
                    return new double[] {1 - p[0], 1e-4 * (1 - p[1])};
                },
                new double[2],
                1e-12);
        assertThat(c).containsExactly(new double[] {1, 1}, within(1e-7));
        assertThat(gradients.get()).isLessThan(6000);
    }

    @Test
    void longStepsDoNotCostAccuracyInAPlainProjection() {
        // The strip c0 + c1 = 1, 0 <= c2 <= 1, projected on without any care for rounding.
        ConvexSet strip = (c, out) -> {
            double excess = (c[0] + c[1] - 1) / 2;
            out[0] = c[0] - excess;
            out[1] = c[1] - excess;
            out[2] = Math.max(0, Math.min(1, c[2]));
        };
        for (double scale : new double[] {1e-6, 1, 1e6}) {
            double[] gains = {0.7 * scale, 0.7 * scale, 1e-10 * scale};
            double[] c = ParameterAscent.maximise(strip, p -> gains, new double[] {0.3, 0.7, 0}, 1e-12);
            assertThat(c[0] + c[1]).isCloseTo(1, within(1e-12));
            assertThat(c[2]).isEqualTo(1);
        }
    }

    @Test
    void aKinkInTheParameterIsReportedNotPassedOff() {
        UnaryOperator<double[]> kinked = c -> new double[] {c[0] > 0.3 ? -1 : 2};
        assertThatExceptionOfType(NotConvergedException.class)
                .isThrownBy(() -> ParameterAscent.maximise(new Box(-1, 1), kinked, new double[1], 1e-12))
                .withMessageContaining("concave and smooth");
    }

    @Test
    void theValueIsInfiniteOffTheCommonDomain() {
        Supremum f = new Supremum(new Given(
                new Box(0, 1), 1, c -> new Indicator(new Ball(1)), (c, x) -> new double[] {Math.sqrt(1 - x[0])}, 0));
        assertThat(f.value(new double[] {2})).isInfinite();
        assertThat(f.prox(new double[] {2}, 1)).containsExactly(1);
    }

    @Test
    void refusesAFamilyThatMisdeclaresItself() {
        Function<double[], ProxFunction> mcp = c -> new Mcp(1, 2);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Supremum(new Given(new Box(0, 1), 1, mcp, (c, x) -> c, 0.25)))
                .withMessageContaining("declares rho = 0.25");
        Supremum f = new Supremum(new Given(new Box(0, 1), 1, mcp, (c, x) -> x, 1));
        assertThat(f.rho()).isEqualTo(1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> f.value(new double[2]))
                .withMessage("the gradient in c has length 2, but needs 1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> f.prox(new double[1], 1.5))
                .withMessageContaining("for Supremum[Given");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> f.worstParameter(new double[] {Double.NaN}))
                .withMessageStartingWith("x[0]");
    }
}
