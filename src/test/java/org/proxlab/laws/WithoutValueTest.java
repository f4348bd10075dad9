package org.proxlab.laws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proxlab.laws.Formulas.soft;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.proxlab.FixedSeed;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.norms.TotalVariation;
import org.proxlab.laws.LawResult.Status;
import org.proxlab.laws.catalogue.Entry;

/** Each law that needs no value finds its fault, and leaves a sound twin alone. */
class WithoutValueTest {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final ProxWithoutValue L1 = entrywise((t, mu) -> soft(t, mu));

    record Twins(String fault, String law, ProxFunction faulty, ProxFunction sound) {
        @Override
        public String toString() {
            return fault;
        }
    }

    private record Declared(ProxFunction g, double rho, double constant) implements ProxWithoutValue {
        @Override
        public double[] prox(double[] x, double mu) {
            return g.prox(x, mu);
        }

        @Override
        public OptionalDouble lipschitz(int n) {
            return OptionalDouble.of(constant * Math.sqrt(n));
        }
    }

    static List<Twins> twins() {
        ProxWithoutValue fused = (x, mu) -> L1.prox(new TotalVariation(1).prox(x, mu), mu);
        ProxWithoutValue hard = entrywise((t, mu) -> t * t > 2 * mu ? t : 0);
        ProxWithoutValue firm = entrywise((t, mu) -> {
            if (mu >= 2) {
                throw new IllegalArgumentException("the step is too long");
            }
            return Math.abs(t) >= 2 ? t : soft(t, mu) / (1 - mu / 2);
        });
        return List.of(
                new Twins("dropped step", "resolvent", entrywise((t, mu) -> soft(t, 1)), L1),
                new Twins("squared step", "resolvent", entrywise((t, mu) -> soft(t, mu * mu)), fused),
                new Twins("slight rotation", "gradient-field", resolvent(0.05, -0.05), resolvent(0.05, 0.05)),
                new Twins("oblique projection", "gradient-field", nearestOnTheAxis(0.2), nearestOnTheAxis(0)),
                new Twins("rho too small", "prox-lipschitz", new Declared(firm, 0.4, NONE), new Declared(firm, 0.5, 1)),
                new Twins(
                        "not the nearest",
                        "monotone",
                        new Declared(entrywise((t, mu) -> crossed(t)), NONE, NONE),
                        new Declared(hard, NONE, NONE)),
                new Twins("too steep", "declared-lipschitz", new Declared(L1, 0, 0.9), new Declared(L1, 0, 1)));
    }

    @ParameterizedTest
    @MethodSource("twins")
    void onOneSeed(Twins twins) {
        tellApart(twins, 1, 1);
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource("twins")
    void onManySeeds(Twins twins) {
        tellApart(twins, 20, 200);
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource("org.proxlab.laws.catalogue.Catalogue#entries")
    void noBuiltInOperatorIsAccusedOnceItsValueIsHidden(Entry entry) {
        ProxFunction g = entry.draw(FixedSeed.VALUE);
        LawReport report =
                ProxLaws.check(new Declared(g, g.rho(), NONE), options(0).withTolerance(1e-8));

        assertThat(report.passed()).as("%s", report).isTrue();
    }

    @Test
    void aPassSaysWhatWasNotChecked() {
        LawReport report = ProxFamily.named("ridge")
                .real("weight", 0, 10)
                .check(
                        p -> entrywise((t, mu) -> t / (1 + mu * p.real("weight"))),
                        options(0).withTries(100));

        assertThat(report.passed()).isTrue();
        assertThat(report.law("minimises").status()).isEqualTo(Status.SKIPPED);
        assertThat(report.warnings()).singleElement().asString().startsWith("No value is given");
    }

    private static void tellApart(Twins twins, int faultySeeds, int soundSeeds) {
        assertThat(LongStream.range(0, faultySeeds).mapToObj(k -> ProxLaws.check(twins.faulty(), options(k))))
                .allSatisfy(report -> assertThat(report.law(twins.law()).status())
                        .as("%s", report)
                        .isEqualTo(Status.FAILED));
        assertThat(LongStream.range(0, soundSeeds).mapToObj(k -> ProxLaws.check(twins.sound(), options(k))))
                .filteredOn(report -> !report.passed() || report.warnings().size() > 1)
                .isEmpty();
    }

    private static CheckOptions options(long k) {
        return CheckOptions.defaults().withSeed(FixedSeed.VALUE + k);
    }

    private static ProxWithoutValue entrywise(DoubleBinaryOperator prox) {
        return (x, mu) -> Arrays.stream(x).map(t -> prox.applyAsDouble(t, mu)).toArray();
    }

    /** Solves (I + mu M) p = x in the first two entries, where M has 1 on its diagonal and a and b beside it. */
    private static ProxWithoutValue resolvent(double a, double b) {
        return (x, mu) -> {
            double[] p = Arrays.stream(x).map(t -> t / (1 + mu)).toArray();
            if (x.length > 1) {
                double determinant = (1 + mu) * (1 + mu) - mu * mu * a * b;
                p[0] = ((1 + mu) * x[0] - mu * a * x[1]) / determinant;
                p[1] = ((1 + mu) * x[1] - mu * b * x[0]) / determinant;
            }
            return p;
        };
    }

    private static ProxWithoutValue nearestOnTheAxis(double slant) {
        return (x, mu) -> {
            double[] p = new double[x.length];
            p[0] = x[0] + (x.length > 1 ? slant * x[1] : 0);
            return p;
        };
    }

    /** Rounds to a whole number, but between 0.3 and 0.7 to the further of 0 and 1. */
    private static double crossed(double t) {
        return Math.abs(t - 0.5) < 0.2 ? 1 - Math.rint(t) : Math.rint(t);
    }
}
