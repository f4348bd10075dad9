package org.proxlab.laws;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.proxlab.laws.LawResult.Status;
import org.proxlab.laws.internal.findings.Prose;

/**
 * The outcome of a check. Its {@code toString} is the whole report, for people.
 *
 * @param subject the name of what was checked
 * @param notes what the inputs covered, what was allowed for, and what was left out
 */
public record LawReport(String subject, long seed, List<LawResult> laws, List<String> notes) {
    /** Copies the lists. */
    public LawReport {
        laws = List.copyOf(laws);
        notes = List.copyOf(notes);
    }

    /** Returns whether no law failed. There may be warnings. */
    public boolean passed() {
        return count(Status.FAILED) == 0;
    }

    /** Throws an {@link AssertionError} that carries the report, unless the check passed. */
    public void assertPassed() {
        if (!passed()) {
            throw new AssertionError(toString());
        }
    }

    /** Returns the result of the law with this name. */
    public LawResult law(String name) {
        return laws.stream()
                .filter(law -> law.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no law is called '" + name + "'; there are "
                        + laws.stream().map(LawResult::name).toList()));
    }

    /** Returns the failures that no other explains, and then the warnings. */
    public List<LawResult> rootCauses() {
        return laws.stream()
                .filter(law -> law.finding().isPresent() && law.cause().isEmpty())
                .sorted(Comparator.comparing(LawResult::status))
                .toList();
    }

    /** Returns the verdict on one line. */
    public String summary() {
        long warnings = count(Status.WARNING);
        String verdict = passed()
                ? "passed " + Prose.count(count(Status.PASSED), "law")
                : "FAILED " + Prose.count(count(Status.FAILED), "law");
        return subject + ": " + verdict + (warnings == 0 ? "" : ", with " + Prose.count(warnings, "warning"))
                + " (seed " + seed + ")";
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(summary()).append("\n\n");
        for (LawResult law : rootCauses()) {
            Finding finding = law.finding().orElseThrow();
            text.append(law.status()).append(' ').append(law.name()).append('\n');
            if (finding.counterexample().get("parameters") instanceof Map<?, ?> values && !values.isEmpty()) {
                text.append(Prose.paragraph("With " + Prose.assignments(values) + ":", "  "));
            }
            text.append(Prose.paragraph(finding.message(), "  ")).append('\n');
            if (law.status() == Status.FAILED && !finding.snippet().isEmpty()) {
                text.append(finding.snippet().indent(6)).append('\n');
            }
        }
        text.append(laws.stream().map(LawReport::row).collect(Collectors.joining("\n", "", "\n\n")));
        notes.forEach(note -> text.append(Prose.paragraph(note, "")));
        return text.toString();
    }

    private static String row(LawResult law) {
        Optional<String> cause = law.cause().map(name -> "explained by " + name);
        return String.format(
                Locale.ROOT,
                "%-7s  %-18s %5s  %s",
                law.status() == Status.FAILED ? "FAILED" : law.status().name().toLowerCase(Locale.ROOT),
                law.name(),
                law.status() == Status.PASSED ? law.inputs() : "",
                cause.orElse(law.statement()));
    }

    private long count(Status status) {
        return laws.stream().filter(law -> law.status() == status).count();
    }
}
