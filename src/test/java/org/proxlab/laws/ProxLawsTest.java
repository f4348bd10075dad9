package org.proxlab.laws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.proxlab.laws.Formulas.L1;
import static org.proxlab.laws.Formulas.MCP;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.proxlab.FixedSeed;
import org.proxlab.functions.ProxFunction;
import org.proxlab.laws.FaultyOperators.Fault;
import org.proxlab.laws.LawResult.Status;
import org.proxlab.linear.Vectors;

class ProxLawsTest {
    private static final CheckOptions OPTIONS = CheckOptions.defaults().withSeed(FixedSeed.VALUE);

    static Stream<Fault> faults() {
        return Stream.of(
                        FaultyOperators.wrongFormulas(),
                        FaultyOperators.specialInputs(),
                        FaultyOperators.badManners(),
                        FaultyOperators.falseDeclarations())
                .flatMap(List::stream);
    }

    static Stream<String> soundOperators() {
        return SoundOperators.all().keySet().stream();
    }

    private static List<LawReport> onSeeds(int count, Function<CheckOptions, LawReport> check) {
        return LongStream.range(0, count)
                .parallel()
                .mapToObj(k -> check.apply(OPTIONS.withSeed(100 * FixedSeed.VALUE + k)))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultIsNamedOnce(Fault fault) {
        assertNamedOnce(fault, 2);
    }

    @ParameterizedTest
    @MethodSource("faults")
    @Tag("long")
    void aFaultIsNamedOnceOnEachOfTwentySeeds(Fault fault) {
        assertNamedOnce(fault, 20);
    }

    private static void assertNamedOnce(Fault fault, int seeds) {
        List<LawReport> reports = onSeeds(seeds, options -> {
            ProxFunction g = fault.operator().get();
            return ProxLaws.check(
                    g, fault.operator(), options.withTolerance(g instanceof Specimen own ? own.tolerance() : 0));
        });

        assertThat(reports).allSatisfy(report -> {
            assertThat(report.rootCauses())
                    .filteredOn(law -> law.status() == Status.FAILED)
                    .as("%s", report)
                    .extracting(LawResult::name)
                    .containsExactly(fault.law());
            Finding finding = report.law(fault.law()).finding().orElseThrow();
            assertThat(finding.message()).as("seed %d", report.seed()).matches(fault.message());
            assertThat(finding.counterexample()).containsKeys("x", "mu");
            if (finding.counterexample().containsKey("better")) {
                assertBetterByTheDefinition(fault.operator().get(), finding.counterexample());
            }
        });
    }

    private static void assertBetterByTheDefinition(ProxFunction g, Map<String, Object> counterexample) {
        double[] x = (double[]) counterexample.get("x");
        double mu = (Double) counterexample.get("mu");
        Function<double[], Double> objective = y -> g.value(y) + Vectors.squaredDistance(x, y) / (2 * mu);
        assertThat(objective.apply((double[]) counterexample.get("better"))).isLessThan(objective.apply(g.prox(x, mu)));
    }

    @ParameterizedTest
    @MethodSource("soundOperators")
    void aSoundOperatorIsNotAccused(String name) {
        assertNotAccused(name, 1);
    }

    @ParameterizedTest
    @MethodSource("soundOperators")
    @Tag("long")
    void aSoundOperatorIsNotAccusedOnFourSeeds(String name) {
        assertNotAccused(name, 4);
    }

    private static void assertNotAccused(String name, int seeds) {
        Specimen g = SoundOperators.all().get(name);

        onSeeds(seeds, options -> ProxLaws.check(g, options.withTolerance(g.tolerance())))
                .forEach(LawReport::assertPassed);
    }

    @Test
    void theCounterexampleIsSmallAndNamesTheRightAnswer() {
        List<LawReport> reports = onSeeds(20, options -> ProxLaws.check(Formulas.huber((t, mu) -> 1), options));

        assertThat(reports).allSatisfy(report -> {
            assertThat(report.law("minimises").finding().orElseThrow().message())
                    .isEqualTo("prox(x = [1.5], mu = 1) returned [0.5], objective 0.625, but [0.75] has 0.5625.");
            assertThat(report.law("cocoercive").cause()).contains("minimises");
            assertThat(report.toString()).containsOnlyOnce("assertTrue(").contains("double[] better = {0.75};");
        });
    }

    @Test
    void theSameSeedGivesTheSameReport() {
        Specimen g = Formulas.l0(mu -> mu);

        assertThat(ProxLaws.check(g, OPTIONS))
                .hasToString(ProxLaws.check(g, OPTIONS).toString());
    }

    @Test
    void aWrongAnswerAtALargeStepFailsOnlyOnRequest() {
        LawReport lenient = ProxLaws.check(MCP, OPTIONS);
        LawReport strict = ProxLaws.check(MCP, OPTIONS.withAllSteps(true));

        assertThat(lenient.passed()).isTrue();
        assertThat(lenient.law("large-steps").status()).isEqualTo(Status.WARNING);
        assertThat(strict.law("large-steps").status()).isEqualTo(Status.FAILED);
        assertThat(strict.law("large-steps").finding().orElseThrow().message()).contains("mu * rho >= 1");
    }

    @Test
    void aRoundingErrorOutsideTheSetIsAWarning() {
        LawReport report = ProxLaws.check(Formulas.ball(0.7, 0), OPTIONS);

        assertThat(report.summary()).startsWith("specimen: passed").contains("with 1 warning");
        assertThat(report.law("in-domain").finding().orElseThrow().message()).contains("rounding alone can explain");
    }

    @Test
    void aPassSaysWhatWasLeftOut() {
        LawReport report = ProxLaws.check(Formulas.L0, OPTIONS);

        assertThat(report.law("cocoercive").status()).isEqualTo(Status.SKIPPED);
        assertThat(report.toString())
                .contains("needs a finite rho", "no Lipschitz constant is declared", "500 inputs of length 1 to 65");
    }

    @Test
    void aRunThatCouldJudgeAlmostNothingIsNotAPass() {
        Specimen neverInside = Specimen.set(x -> false, x -> Specimen.map(x, t -> 0.3137));

        LawReport report = ProxLaws.check(neverInside, OPTIONS.withTolerance(1e-6));

        assertThat(report.passed()).isFalse();
        assertThat(report.law("enough-evidence").finding().orElseThrow().message())
                .contains("only 0 of 500 inputs");
    }

    @Test
    void aCallThatHangsIsReportedWithItsInput() {
        Specimen hanging = L1.withProx((x, mu) -> {
            while (x.length == 7 && !Thread.currentThread().isInterrupted()) {
                LockSupport.park();
            }
            return L1.prox(x, mu);
        });

        LawReport report = ProxLaws.check(hanging, OPTIONS.withTimeLimit(Duration.ofSeconds(1)));

        Finding finding = report.law("responds").finding().orElseThrow();
        assertThat(finding.message()).endsWith("did not return within 1 s.");
        assertThat((double[]) finding.counterexample().get("x")).hasSize(7);
    }

    @Test
    void aSearchThatRanOutOfTimeSaysSo() {
        Specimen slow = L1.withDimension(1).withProx((x, mu) -> {
            LockSupport.parkNanos(100_000);
            return L1.prox(x, mu);
        });

        LawReport report = ProxLaws.check(slow, OPTIONS.withTimeBudget(Duration.ofMillis(1)));

        assertThat(report.toString()).contains("the search stopped early");
        assertThat(report.warnings()).anyMatch(warning -> warning.contains("the search stopped early"));
    }

    @Test
    void loadingAFreshCopyCountsAgainstNoCall() {
        Specimen wrong = L1.withProx((x, mu) -> L1.prox(x, 1));
        Duration limit = Duration.ofSeconds(1);
        Supplier<ProxFunction> slowToLoad = () -> {
            long end = System.nanoTime() + 3 * limit.toNanos() / 2;
            while (System.nanoTime() < end) {
                LockSupport.parkNanos(end - System.nanoTime());
            }
            return wrong;
        };

        LawReport report =
                ProxLaws.check(wrong, slowToLoad, OPTIONS.withTimeLimit(limit).withTries(50));

        assertThat(report.rootCauses()).extracting(LawResult::name).containsExactly("minimises");
    }

    @Test
    void aLongErrorMessageIsCutBetweenWords() {
        Specimen failing = L1.withProx((x, mu) -> {
            throw new IllegalStateException("1.2345678 ".repeat(100));
        });

        assertThat(ProxLaws.check(failing, OPTIONS.withTries(20))
                        .law("finite")
                        .finding()
                        .orElseThrow()
                        .message())
                .endsWith(" 1.2345678 [...].");
    }

    @Test
    void theTriesAreLimitedAndTheirProgressIsTold() {
        List<Integer> told = new ArrayList<>();

        ProxLaws.check(L1, OPTIONS.withTries(3).withProgress(told::add));

        assertThat(told).containsExactly(1, 2, 3);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> OPTIONS.withTries(2_000_000_000))
                .withMessageContaining("at most 1000000");
    }

    @Test
    void senselessDeclarationsAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ProxLaws.check(L1.withRho(-1)))
                .withMessage("rho must be 0, positive or infinite, but is -1.0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> OPTIONS.withTolerance(0.5))
                .withMessageContaining("between 0 and 0.01");
    }
}
