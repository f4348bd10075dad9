package org.proxlab.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.proxlab.check.Comparison;
import org.proxlab.check.Outcome;
import org.proxlab.check.PreciseComparison;
import org.proxlab.check.Verdict;
import org.proxlab.check.Witness;
import org.proxlab.check.internal.WitnessText;
import org.proxlab.report.Notes.Note;

/** The outcomes of claims as text for a terminal, and as JSON. */
public final class ClaimsSummary {
    private static final int MOST_DETAILED = 5;

    private ClaimsSummary() {}

    /** Returns the table of verdicts, the counterexamples and surprises, and a closing count. */
    public static String text(List<Outcome> outcomes) {
        ResultTable table = new ResultTable("claim", "source", "verdict", "instances", "tightness", "controls");
        for (Outcome outcome : outcomes) {
            table.row(
                    outcome.id(),
                    outcome.source(),
                    verdict(outcome),
                    Numbers.count(outcome.tries()),
                    tightness(outcome),
                    controls(outcome));
        }
        StringBuilder text = new StringBuilder(table.text());
        Notes notes = new Notes();
        // A few claims are shown with their instances; of many, only those that are wrong.
        boolean few = outcomes.size() <= MOST_DETAILED;
        if (outcomes.stream().anyMatch(outcome -> erratum(outcome, notes).isPresent())) {
            text.append("\nThe errata are in Lopez-Rivera, Perez-Aros and Vilches, arXiv:2502.00525.\n");
        }
        outcomes.stream()
                .filter(outcome -> few || outcome.correction().isPresent() || !outcome.asExpected())
                .forEach(outcome -> text.append(details(outcome, erratum(outcome, notes))));
        return text.append('\n').append(conclusion(outcomes)).append('\n').toString();
    }

    /** Returns the object whose {@code claims} field lists the outcomes. */
    public static Json json(List<Outcome> outcomes) {
        return new Json()
                .put("claims", outcomes.stream().map(ClaimsSummary::json).toList());
    }

    private static String verdict(Outcome outcome) {
        if (!outcome.asExpected()) {
            return outcome.verdict().label() + " UNEXPECTED";
        }
        return outcome.verdict().label() + (outcome.correction().isPresent() ? ": erratum" : "");
    }

    static String tightness(Outcome outcome) {
        OptionalDouble tightness = outcome.tightness();
        return tightness.isPresent() ? Numbers.brief(tightness.getAsDouble()) : "-";
    }

    static String controls(Outcome outcome) {
        return outcome.controls().isEmpty()
                ? "-"
                : outcome.controlsCaught() + "/" + outcome.controls().size();
    }

    private static Optional<Note> erratum(Outcome outcome, Notes notes) {
        return outcome.correction().flatMap(correction -> notes.on(outcome.id()));
    }

    private static String details(Outcome outcome, Optional<Note> erratum) {
        List<String> lines = new ArrayList<>();
        erratum.ifPresent(note -> lines.addAll(PlainText.lines(note.statement())));
        outcome.counterexample().ifPresent(witness -> {
            if (erratum.isEmpty()) {
                lines.add("counterexample: " + witness.describeInstance());
            }
            lines.add("false in double precision: " + WitnessText.sides(witness.comparison()));
        });
        outcome.confirmation()
                .ifPresent(precise ->
                        lines.add((precise.fails() ? "false" : "TRUE") + " in 50 digits:        " + precise));
        outcome.tightest().filter(witness -> outcome.counterexample().isEmpty()).ifPresent(witness -> {
            lines.add("tightest instance: " + WitnessText.instance(witness.instance(), WitnessText.BRIEF));
            lines.add("true: " + WitnessText.sides(witness.comparison()));
        });
        erratum.ifPresentOrElse(
                note -> lines.addAll(PlainText.lines(note.repair())),
                () -> outcome.correction().ifPresent(correction -> lines.add("corrected by: " + correction)));
        outcome.surprises().forEach(surprise -> lines.add("UNEXPECTED: " + surprise));
        return lines.isEmpty()
                ? ""
                : lines.stream()
                        .collect(Collectors.joining(
                                "\n  ", "\n" + outcome.id() + " (" + outcome.source() + ")\n  ", "\n"));
    }

    private static String conclusion(List<Outcome> outcomes) {
        long hold = outcomes.stream()
                .filter(outcome -> outcome.verdict() == Verdict.HOLDS)
                .count();
        long errata = outcomes.stream()
                .filter(outcome -> outcome.correction().isPresent() && outcome.asExpected())
                .count();
        long unexpected =
                outcomes.stream().filter(outcome -> !outcome.asExpected()).count();
        return Numbers.count(outcomes.size(), "claim") + " with seed "
                + outcomes.get(0).seed() + ": "
                + hold + " held on every instance, " + (outcomes.size() - hold) + " refuted"
                + (errata > 0 ? " (" + errata + " false as printed)" : "") + "; "
                + outcomes.stream().mapToInt(Outcome::controlsCaught).sum() + " of "
                + outcomes.stream()
                        .mapToInt(outcome -> outcome.controls().size())
                        .sum() + " controls caught.\n"
                + (unexpected == 0 ? "All as expected." : unexpected + " NOT as expected.");
    }

    private static Json json(Outcome outcome) {
        return new Json()
                .put("id", outcome.id())
                .put("source", outcome.source())
                .put("expected", outcome.expected())
                .put("verdict", outcome.verdict())
                .put("tries", outcome.tries())
                .put("tightness", outcome.tightness())
                .put(
                        "controls",
                        new Json().put("total", outcome.controls().size()).put("caught", outcome.controlsCaught()))
                .put("counterexample", outcome.counterexample().map(ClaimsSummary::json))
                .put("confirmation", outcome.confirmation().map(ClaimsSummary::json))
                .put("correction", outcome.correction())
                .put("tightest", outcome.tightest().map(ClaimsSummary::json))
                .put("surprises", outcome.surprises());
    }

    private static Json json(Witness witness) {
        Comparison sides = witness.comparison();
        return new Json()
                .put("instance", witness.instance())
                .put("lhs", sides.lhs())
                .put("relation", sides.relation().symbol())
                .put("rhs", sides.rhs())
                .put("where", sides.where());
    }

    private static Json json(PreciseComparison sides) {
        return new Json()
                .put("lhs", sides.lhs().toString())
                .put("rhs", sides.rhs().toString());
    }
}
