package org.proxlab.laws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proxlab.laws.Specimen.map;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proxlab.FixedSeed;
import org.proxlab.laws.LawResult.Status;

/** An answer outside the domain is judged by how far outside it is. */
class DomainEdgeTest {
    private static final CheckOptions OPTIONS = CheckOptions.defaults().withSeed(FixedSeed.VALUE);

    private static boolean columnsSumToOne(double[] x) {
        int columns = columns(x);
        return Arrays.stream(x).allMatch(t -> t >= 0)
                && IntStream.range(0, columns)
                        .allMatch(j -> Math.abs(x[j] + x[columns + j] + x[2 * columns + j] - 1) <= 1e-9);
    }

    private static double[] projectRows(double[] x) {
        int columns = columns(x);
        return IntStream.range(0, 3)
                .mapToObj(i -> Formulas.simplex(Arrays.copyOfRange(x, i * columns, (i + 1) * columns), 1, columns))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private static int columns(double[] x) {
        if (x.length % 3 != 0) {
            throw new IllegalArgumentException("three rows are needed");
        }
        return x.length / 3;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-6})
    void aWideMissFails(double tolerance) {
        Specimen wrongAxis = Specimen.set(DomainEdgeTest::columnsSumToOne, DomainEdgeTest::projectRows);

        LawResult law =
                ProxLaws.check(wrongAxis, OPTIONS.withTolerance(tolerance)).law("in-domain");

        assertThat(law.status()).isEqualTo(Status.FAILED);
        assertThat(law.finding().orElseThrow().message())
                .contains("x = [0, 0, 0]", "returned [1, 1, 1], which is outside");
    }

    @ParameterizedTest
    @ValueSource(doubles = {6e-9, 3e-6})
    void aMissWithinTheToleranceOnlyWarns(double miss) {
        LawReport report = ProxLaws.check(missingBy(miss), OPTIONS.withTolerance(1e-6));

        assertThat(report.passed()).as("%s", report).isTrue();
        assertThat(report.law("in-domain").finding().orElseThrow().message()).contains("outside the domain by at most");
    }

    @Test
    void aMissBeyondTheToleranceFails() {
        assertThat(ProxLaws.check(missingBy(3e-6), OPTIONS).law("in-domain").status())
                .isEqualTo(Status.FAILED);
        assertThat(ProxLaws.check(missingBy(1e-3), OPTIONS.withTolerance(1e-6))
                        .law("in-domain")
                        .status())
                .isEqualTo(Status.FAILED);
    }

    private static Specimen missingBy(double miss) {
        return Formulas.simplex(1e-9).withProx((x, mu) -> map(Formulas.simplex(x, 1, x.length), t -> t * (1 + miss)));
    }

    /** {@code -Dproxlab.bisectionSeeds=1000} runs so many seeds. */
    @Test
    void mostAnswersOfABisectionOnAThinSetAreJudged() {
        Specimen g = SoundOperators.all().get("bisection on a thin set");

        LongStream.range(0, Integer.getInteger("proxlab.bisectionSeeds", 2)).forEach(k -> {
            LawReport report =
                    ProxLaws.check(g, OPTIONS.withSeed(FixedSeed.VALUE + k).withTolerance(g.tolerance()));
            assertThat(report.passed()).as("%s", report).isTrue();
            assertThat(report.law("minimises").inputs())
                    .as("seed %d", report.seed())
                    .isGreaterThan(400);
        });
    }
}
