package org.proxlab.laws.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.proxlab.FixedSeed;
import org.proxlab.functions.ProxFunction;
import org.proxlab.linear.Vectors;

/** What every built-in operator promises beyond the laws. */
class ContractTest {
    private static final String ENTRIES = "org.proxlab.laws.catalogue.Catalogue#entries";

    private static int lengthFor(ProxFunction g) {
        return g.dimension().orElse(50);
    }

    private static double stepFor(ProxFunction g) {
        return Double.isFinite(g.rho()) ? 1 / (1 + 2 * g.rho()) : 1;
    }

    @ParameterizedTest
    @MethodSource(ENTRIES)
    void badArgumentsAreRefused(Entry entry) {
        ProxFunction plain = entry.draw(FixedSeed.VALUE);
        int n = lengthFor(plain);
        double mu = stepFor(plain);
        double[] withNan = new double[n];
        withNan[n - 1] = Double.NaN;
        for (ProxFunction g : List.of(plain, plain.forRun(n))) {
            assertRefused(() -> g.value(withNan), "NaN");
            assertRefused(() -> g.prox(withNan, mu), "NaN");
            assertRefused(() -> g.prox(new double[n], mu, new double[n + 1]), "length " + (n + 1));
            assertRefused(() -> g.prox(new double[n], 0), "mu");
            if (g.rho() > 0 && Double.isFinite(g.rho())) {
                assertRefused(() -> g.prox(new double[n], 1.5 / g.rho()), "1/rho");
            }
            if (g.dimension().isPresent()) {
                assertRefused(() -> g.value(new double[n + 1]), "length " + (n + 1));
            }
        }
    }

    private static void assertRefused(Runnable call, String message) {
        assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(message);
    }

    @ParameterizedTest
    @MethodSource(ENTRIES)
    void aRunGivesTheSameAnswersCallAfterCall(Entry entry) {
        ProxFunction g = entry.draw(FixedSeed.VALUE);
        int n = lengthFor(g);
        ProxFunction run = g.forRun(n);
        assertThat(run.rho()).isEqualTo(g.rho());
        assertThat(run.lipschitz(n)).isEqualTo(g.lipschitz(n));
        SplittableRandom random = new SplittableRandom(FixedSeed.VALUE);
        for (int call = 0; call < 5; call++) {
            double[] x = random.doubles(n, -3, 3).toArray();
            double mu = stepFor(g) * random.nextDouble(0.1, 1);
            double[] expected = g.prox(x, mu);
            run.prox(x, mu, x);
            assertThat(x).containsExactly(expected, within(1e-9 * (3 + Vectors.norm(expected))));
            double value = g.value(x);
            assertThat(run.value(x)).isCloseTo(value, within(1e-9 * (1 + Math.abs(value))));
        }
    }
}
