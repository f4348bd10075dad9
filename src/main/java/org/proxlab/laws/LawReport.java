package org.proxlab.laws;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proxlab.laws.LawResult.Status;
import org.proxlab.laws.internal.findings.Prose;

/**
 * The outcome of a check. Its {@code toString} is the whole report, for people.
 *
 * @param subject the name of what was checked
 * @param notes what the inputs covered, what was allowed for, and what was left out
 * @param gaps the ways in which the check covered less than its reader would think, such as a search that ran out of time
 */
public record LawReport(String subject, long seed, List<LawResult> laws, List<String> notes, List<String> gaps) {
    /** Copies the lists. */
    public LawReport {
        laws = List.copyOf(laws);
        notes = List.copyOf(notes);
        gaps = List.copyOf(gaps);
    }

    /** Makes a report without gaps. */
    public LawReport(String subject, long seed, List<LawResult> laws, List<String> notes) {
        this(subject, seed, laws, notes, List.of());
    }

    /** Returns whether no law failed. There may be warnings. */
    public boolean passed() {
        return count(Status.FAILED) == 0;
    }

    /** Throws an {@link AssertionError} that carries the report, or else prints any warnings on standard error. */
    public void assertPassed() {
        if (!passed()) {
            throw new AssertionError(toString());
        }
        warnings().forEach(warning -> System.err.println("warning: " + subject + ": " + warning));
    }

    /** Returns the gaps, and then each warning of a law that no failure explains. */
    public List<String> warnings() {
        Stream<String> ofLaws = rootCauses().stream()
                .filter(law -> law.status() == Status.WARNING)
                .map(law -> law.name() + ": "
                        + parameters(law).map(values -> values + " ").orElse("")
                        + law.finding().orElseThrow().message());
        return Stream.concat(gaps.stream(), ofLaws).toList();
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
        long warnings = count(Status.WARNING) + gaps.size();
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
            parameters(law).ifPresent(values -> text.append(Prose.paragraph(values, "  ")));
            text.append(Prose.paragraph(finding.message(), "  ")).append('\n');
            if (law.status() == Status.FAILED && !finding.snippet().isEmpty()) {
                text.append(finding.snippet().indent(6)).append('\n');
            }
        }
        gaps.forEach(gap ->
                text.append("WARNING\n").append(Prose.paragraph(gap, "  ")).append('\n'));
        text.append(laws.stream().map(LawReport::row).collect(Collectors.joining("\n", "", "\n\n")));
        notes.forEach(note -> text.append(Prose.paragraph(note, "")));
        return text.toString();
    }

    private static Optional<String> parameters(LawResult law) {
        return law.finding().orElseThrow().counterexample().get("parameters") instanceof Map<?, ?> values
                        && !values.isEmpty()
                ? Optional.of("With " + Prose.assignments(values) + ":")
                : Optional.empty();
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
