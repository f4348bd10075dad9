package org.proxlab.laws;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.proxlab.laws.Formulas.L1;
import static org.proxlab.laws.Formulas.soft;
import static org.proxlab.laws.Specimen.map;
import static org.proxlab.laws.Specimen.separable;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.proxlab.FixedSeed;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.laws.LawResult.Status;
import org.proxlab.laws.ProxFamily.Arguments;

/** Faulty families and their sound twins. {@code -Dproxlab.familySeeds=200} runs each on so many seeds. */
class ProxFamilyTest {
    private static final CheckOptions OPTIONS =
            CheckOptions.defaults().withSeed(FixedSeed.VALUE).withInPlace(false);
    private static final int SEEDS = Integer.getInteger("proxlab.familySeeds", 1);

    private record Twins(
            String kind, ProxFamily family, String cause, BiFunction<Arguments, Boolean, ProxFunction> member) {
        Stream<LawReport> reports(boolean faulty) {
            return LongStream.range(0, SEEDS)
                    .mapToObj(k ->
                            family.check(p -> member.apply(p, faulty), OPTIONS.withSeed(1000 * FixedSeed.VALUE + k)));
        }

        @Override
        public String toString() {
            return kind;
        }
    }

    private static ProxFamily with(String parameter, double low, double high) {
        return ProxFamily.named("specimen").real(parameter, low, high);
    }

    static Stream<Twins> twins() {
        return Stream.of(
                new Twins(
                        "right only at 1",
                        with("weight", 0, 10).real("mix", 0, 1),
                        "minimises",
                        (p, faulty) -> elasticNet(p.real("weight"), p.real("mix"), faulty)),
                new Twins(
                        "wrong only at 1",
                        with("weight", 0, 7),
                        "minimises",
                        (p, faulty) -> separable(
                                t -> p.real("weight") * abs(t),
                                (t, mu) -> soft(t, faulty && p.real("weight") == 1 ? 1 : mu * p.real("weight")))),
                new Twins(
                        "0/0 at the weight 0",
                        with("weight", 0, 10),
                        "finite",
                        (p, faulty) -> separable(t -> p.real("weight") * abs(t), (t, mu) -> {
                            double threshold = mu * p.real("weight");
                            return faulty ? t * (1 - threshold / Math.max(abs(t), threshold)) : soft(t, threshold);
                        })),
                new Twins(
                        "two equal parameters",
                        with("low", -3, 5).real("high", -2, 7),
                        "finite",
                        (p, faulty) -> box(p.real("low"), p.real("high"), faulty)),
                new Twins(
                        "one choice of three",
                        ProxFamily.named("specimen")
                                .choice("method", List.of("a", "b", "c"))
                                .integer("weight", 0, 50),
                        "minimises",
                        (p, faulty) -> separable(
                                t -> p.integer("weight") * abs(t),
                                (t, mu) -> soft(
                                        t,
                                        mu
                                                * (faulty
                                                                && p.choice("method", String.class)
                                                                        .equals("c")
                                                        ? 1
                                                        : p.integer("weight"))))),
                new Twins(
                        "a long step",
                        with("theta", 1.5, 10),
                        "large-steps",
                        (p, faulty) -> mcp(
                                p.real("theta"),
                                (t, mu) -> abs(t) > (faulty ? mu : sqrt(mu * p.real("theta"))) ? t : 0)),
                new Twins(
                        "a crash at the limit",
                        with("theta", 1.5, 10),
                        "large-steps",
                        (p, faulty) -> mcp(p.real("theta"), (t, mu) -> {
                            throw faulty && mu == p.real("theta")
                                    ? new ArithmeticException("/ by zero")
                                    : new IllegalArgumentException("too long");
                        })),
                new Twins(
                        "a long vector",
                        with("total", 0.5, 10),
                        "in-domain",
                        (p, faulty) -> simplex(p.real("total"), faulty ? 100 : Integer.MAX_VALUE, false)),
                new Twins(
                        "a masked score",
                        ProxFamily.named("specimen"),
                        "extreme-input",
                        (p, faulty) -> simplex(1, Integer.MAX_VALUE, faulty)));
    }

    private static Specimen elasticNet(double weight, double mix, boolean faulty) {
        return separable(
                t -> weight * (mix * abs(t) + (1 - mix) * t * t / 2),
                (t, mu) -> soft(t, mu * weight * mix) / (1 + mu * (1 - mix) * (faulty ? 1 : weight)));
    }

    private static Specimen box(double low, double high, boolean faulty) {
        if (low > high) {
            throw new IllegalArgumentException("the box is empty");
        }
        return Specimen.set(
                x -> Arrays.stream(x).allMatch(t -> low <= t && t <= high),
                x -> map(
                        x,
                        t -> Math.max(
                                low, Math.min(high, faulty ? low + (high - low) * ((t - low) / (high - low)) : t))));
    }

    private static Specimen mcp(double theta, BiFunction<Double, Double, Double> longStep) {
        return separable(
                        t -> abs(t) < theta ? abs(t) - t * t / (2 * theta) : theta / 2,
                        (t, mu) -> mu >= theta
                                ? longStep.apply(t, mu)
                                : abs(t) >= theta ? t : soft(t, mu) / (1 - mu / theta))
                .withRho(1 / theta);
    }

    /** Sorts only so many of the largest entries, after a shift by the largest one or, which loses digits, by the mean. */
    private static Specimen simplex(double total, int sorted, boolean centred) {
        return Specimen.set(
                x -> Arrays.stream(x).allMatch(t -> t >= 0)
                        && abs(Arrays.stream(x).sum() - total) <= 1e-9 * total,
                x -> {
                    double shift = (centred
                                    ? Arrays.stream(x).average()
                                    : Arrays.stream(x).max())
                            .orElseThrow();
                    double[] sums = Arrays.stream(x)
                            .map(t -> shift - t)
                            .sorted()
                            .limit(sorted)
                            .toArray();
                    Arrays.parallelPrefix(sums, Double::sum);
                    double level = IntStream.range(0, sums.length)
                            .mapToDouble(k -> (-sums[k] - total) / (k + 1))
                            .max()
                            .orElseThrow();
                    return map(x, t -> Math.max(t - shift - level, 0));
                });
    }

    @ParameterizedTest
    @MethodSource("twins")
    void theFaultIsNamedOnce(Twins twins) {
        assertThat(twins.reports(true))
                .allSatisfy(report -> assertThat(report.rootCauses())
                        .filteredOn(law -> law.status() == Status.FAILED)
                        .as("%s", report)
                        .extracting(LawResult::name)
                        .containsExactly(twins.cause()));
    }

    @ParameterizedTest
    @MethodSource("twins")
    void theSoundTwinIsNotAccused(Twins twins) {
        twins.reports(false).forEach(LawReport::assertPassed);
    }

    @Test
    void theParametersShrinkWithTheInput() {
        LawReport report =
                with("weight", 0, 10).check(p -> L1.times(1).withValue(x -> p.real("weight") * L1.value(x)), OPTIONS);

        Finding finding = report.law("minimises").finding().orElseThrow();
        assertThat(finding.counterexample())
                .containsEntry("parameters", Map.of("weight", 2.0))
                .containsEntry("mu", 1.0);
        assertThat((double[]) finding.counterexample().get("x")).hasSize(1);
        assertThat(report.toString()).contains("With weight = 2:");
    }

    @Test
    void aConstructorThatCrashesFailsWithItsParameters() {
        LawReport report = ProxFamily.named("inverse")
                .integer("k", 0, 3)
                .check(p -> new L1Norm(Math.floorDiv(6, p.integer("k"))), OPTIONS.withTries(100));

        Finding finding = report.law("constructs").finding().orElseThrow();
        assertThat(finding.message()).startsWith("inverse raised ArithmeticException: / by zero");
        assertThat(finding.counterexample()).containsEntry("parameters", Map.of("k", 0L));
    }

    @Test
    void aFamilyThatDeclinesEverythingDoesNotPass() {
        LawReport report = with("weight", -2, -1).check(p -> new L1Norm(p.real("weight")), OPTIONS);

        assertThat(report.law("enough-evidence").finding().orElseThrow().message())
                .contains("declined all parameters");
    }

    @Test
    void senselessParametersAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> with("weight", 2, 1))
                .withMessageContaining("the lower one first");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> with("a", 0, 1).integer("a", 0, 1))
                .withMessageContaining("'a' already");
    }

    @Test
    void aPassWithAWarningPrintsItInJUnit() {
        LawReport report = ProxFamily.named("narrow")
                .integer("n", 1, 5)
                .check(
                        p -> new L1Norm(p.integer("n") == 1 ? 1 : -1),
                        CheckOptions.defaults().withTries(60));
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream err = System.err;
        System.setErr(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            report.assertPassed();
        } finally {
            System.setErr(err);
        }

        assertThat(printed.toString(StandardCharsets.UTF_8))
                .contains("warning: narrow: The family declined 4 of the 5", "IllegalArgumentException");
    }
}
