package org.proxlab.claims.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.proxlab.report.internal.LoosenessReport;

class LoosenessTest {
    private static final Path NOTES = Path.of("proofs-notes");

    private static void assertInNotes(Looseness cell) throws IOException {
        String row = Files.readAllLines(NOTES.resolve("looseness.md")).stream()
                .filter(line -> line.startsWith("| " + cell.steps() + " |"))
                .findFirst()
                .orElseThrow();
        String printed = row.split("\\|", -1)[2 + Looseness.ALPHAS.indexOf(cell.alpha())];
        assertThat(cell.provedDivisor()).hasValue(Double.parseDouble(printed));
    }

    /** The two ratios were computed by another program, with CVXOPT. */
    @Test
    void agreesWithAnotherSolverAndWithTheNotes() throws IOException {
        Looseness first = Looseness.of(1, "1/3");
        Looseness last = Looseness.of(8, "1/3");
        assertThat(first.tightness()).hasValueCloseTo(0.515501, within(1e-5));
        assertThat(last.tightness()).hasValueCloseTo(0.250492, within(1e-5));
        assertInNotes(first);
        assertInNotes(last);
    }

    @Test
    @EnabledIfSystemProperty(named = "proxlab.figures", matches = "true", disabledReason = "it draws the notes' plot")
    void theWholeTableIsThatOfTheNotes() throws IOException {
        List<Looseness> cells = Looseness.table(8, done -> {});
        Files.writeString(
                NOTES.resolve("figures/looseness.svg"),
                new LoosenessReport(cells).chart().svg() + "\n");
        for (Looseness cell : cells) {
            assertInNotes(cell);
        }
    }
}
