package org.proxlab.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Erratum;
import org.proxlab.check.Outcome;
import org.proxlab.check.PreciseComparison;
import org.proxlab.claims.Paper;
import org.proxlab.claims.internal.Plot;

/** Recomputes the numbers that the errata ask a reader to check, with none of the claims' code. */
class ErrataTest {
    private static final Notes NOTES = new Notes();

    static Stream<Claim<?>> errata() {
        return Paper.claims().stream().filter(Erratum.class::isInstance);
    }

    private static String text(String id) {
        Notes.Note note = NOTES.on(id).orElseThrow();
        return String.join(" ", PlainText.lines(note.statement() + note.caption()))
                .replaceAll(" +", " ");
    }

    private static String digits(double value, int digits) {
        return Numbers.significant(value, digits);
    }

    @ParameterizedTest
    @MethodSource("errata")
    void theNoteAndBothPrecisionsGiveTheSameSides(Claim<?> erratum) {
        Outcome outcome = erratum.examine(1);
        Comparison sides = outcome.counterexample().orElseThrow().comparison();
        PreciseComparison precise = outcome.confirmation().orElseThrow();
        assertThat(precise.lhs().toDouble()).isCloseTo(sides.lhs(), within(1e-13 * sides.lhs()));
        assertThat(precise.rhs().toDouble()).isCloseTo(sides.rhs(), within(1e-13 * sides.rhs()));
        assertThat(text(erratum.id()))
                .contains("which is " + digits(sides.lhs(), 6) + ". Right side.")
                .contains("which is " + digits(sides.rhs(), 6) + ". With a pencil.");
        assertThat(ClaimsSummary.text(List.of(outcome)))
                .containsSubsequence(
                        "arXiv:2502.00525",
                        "Counterexample.",
                        "With a pencil.",
                        "in 50 digits",
                        "Repair.",
                        erratum instanceof Erratum<?> it ? it.correction() : "")
                .doesNotContainPattern("[\\\\$`]|\\*\\*|[^\\p{ASCII}]|\\dE-?\\d|\\d\\.0\\b");
    }

    @Test
    void theStoppingRule() {
        double lipschitz = 1 + 1.0 / 1;
        double second = 1 - 1 / lipschitz;
        assertThat(text("printed-stopping-rule"))
                .contains("L_1 = " + digits(lipschitz, 6) + " and x_2 = (" + digits(second, 6) + ", 0)")
                .contains("epsilon = " + digits(second, 6), "stop after 1 step");
    }

    private static double phi(double x) {
        return Math.max(0, Math.min(Math.min(x / 20000, 0.2), (18000 - x) / 20000));
    }

    private static double lipschitz(int k) {
        return 1 / 20000.0 + 0.01 * 0.01 * Math.cbrt(k);
    }

    @Test
    void theEpochCount() {
        double epsilon = 0.195;
        double[] x = new double[300];
        x[1] = 1e-7;
        for (int k = 1; k + 1 < x.length; k++) {
            x[k + 1] = x[k] + phi(x[k]) / lipschitz(k);
        }
        int[] good = IntStream.range(1, 280)
                .filter(j -> 1 / Math.cbrt(j) <= epsilon && phi(x[j]) <= epsilon)
                .toArray();
        double area = IntStream.range(0, 18000).mapToDouble(i -> phi(i + 0.5)).sum();
        double squaredCTilde = 2 * (2.0 / 3) / (Math.cbrt(4) - 1) * lipschitz(1) * (area + 1);
        long longestStep = (long) Math.ceil(0.2 / lipschitz(257));
        long reach = Math.round(x[257]) + (270 - 257) * longestStep;

        assertThat(text("printed-epoch-count"))
                .containsSubsequence(
                        "from j = " + good[0] + " on",
                        "under phi is " + digits(area, 6) + ",",
                        "is " + digits(area + 1, 6) + ". With L_1 = " + digits(lipschitz(1), 6),
                        "C~^2 = " + digits(squaredCTilde, 3),
                        "M = epsilon^(-3) = " + digits(Math.pow(epsilon, -3), 6),
                        "x_129, whose gap is " + digits(1 / Math.cbrt(129), 3),
                        "x_257 = " + Math.round(x[257]),
                        "shorter than " + longestStep,
                        Math.round(x[257]) + " + 13 * " + longestStep + " = " + reach,
                        "From step " + (good[0] - 1) + " to step " + (good[good.length - 1] - 1));
        assertThat(x[270]).isLessThan((double) reach);
        assertThat(IntStream.rangeClosed(130, 256)).allMatch(j -> phi(x[j]) > phi(x[129]));
        assertThat(IntStream.rangeClosed(257, 270)).allMatch(j -> phi(x[j]) == 0.2);
    }

    @Test
    void theExtendedValues() {
        int lastTrue = IntStream.iterate(1, k -> k + 1)
                .dropWhile(k -> 5 / Math.cbrt(k + 1) >= 1)
                .findFirst()
                .orElseThrow();
        assertThat(text("bounded-run-gap-for-extended-values"))
                .contains("ell = 5 at k = 1000", "which is " + lastTrue + " here");
    }

    @Test
    void theModulus() {
        for (int t = 1; t <= 3; t++) {
            BigFraction phi = new BigFraction(t * t, 1 + t * t);
            BigFraction square = new BigFraction(3 * t * t, 100);
            assertThat(text("robust-fit-modulus-six"))
                    .contains("psi(0." + t + ") = " + phi.toString().replace(" ", "") + " + "
                            + digits(square.doubleValue(), 6) + " = "
                            + digits(phi.add(square).doubleValue(), 6) + ".");
        }
    }

    /** With -Dproxlab.figures=true it first draws the notes' pictures again. */
    @Test
    void theNotesHoldAPictureOfEachErratum() throws IOException {
        Map<String, Plot> plots = Plots.ofPaper();
        assertThat(plots).containsOnlyKeys(errata().map(Claim::id).toList());
        for (Map.Entry<String, Plot> plot : plots.entrySet()) {
            Path file = Path.of("proofs-notes", "figures", plot.getKey() + ".svg");
            if (Boolean.getBoolean("proxlab.figures")) {
                Files.writeString(file, Plots.chart(plot.getValue()).svg() + "\n");
            }
            assertThat(file)
                    .content(UTF_8)
                    .contains(plot.getValue().series().stream()
                            .map(Plot.Series::label)
                            .toList());
        }
    }
}
