package org.proxlab.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.proxlab.check.Comparison;
import org.proxlab.check.Outcome;
import org.proxlab.check.PreciseComparison;
import org.proxlab.check.Verdict;
import org.proxlab.check.Witness;
import org.proxlab.check.internal.WitnessText;
import org.proxlab.prove.Conclusion;
import org.proxlab.prove.ProofVerdict;
import org.proxlab.report.Notes.Note;

/** The outcomes of claims as text for a terminal, and as JSON. */
public final class ClaimsSummary {
    private static final int MOST_DETAILED = 5;

    private static final String PROVED = """
            Each of these is proved for all functions in every dimension, but only at the one choice of parameters shown,
            with irrational constants rounded to 16 digits. Their certificates were checked in exact arithmetic in this run;
            the other claims were only tested. For other parameters, run 'proxlab prove CLAIM --set NAME=VALUE'.
            """;

    private ClaimsSummary() {}

    /** Returns the table of verdicts, the counterexamples and surprises, and a closing count. */
    public static String text(List<Outcome> outcomes) {
        return text(outcomes, Map.of());
    }

    /** Returns the same with the conclusions, by id, of the theorems that state some of the claims. */
    public static String text(List<Outcome> outcomes, Map<String, Conclusion> proofs) {
        ResultTable table =
                new ResultTable("claim", "source", "verdict", "instances", "tightness", "controls", "proved");
        for (Outcome outcome : outcomes) {
            table.row(
                    outcome.id(),
                    outcome.source(),
                    verdict(outcome),
                    Numbers.count(outcome.tries()),
                    tightness(outcome),
                    controls(outcome),
                    proof(outcome, proofs).isPresent() ? "at one choice" : "");
        }
        StringBuilder text = new StringBuilder(table.text()).append(proofTable(outcomes, proofs));
        Notes notes = new Notes();
        // A few claims are shown with their instances; of many, only those that are wrong.
        boolean few = outcomes.size() <= MOST_DETAILED;
        if (outcomes.stream().anyMatch(outcome -> erratum(outcome, notes).isPresent())) {
            text.append("\nThe errata are in Lopez-Rivera, Perez-Aros and Vilches, arXiv:2502.00525.\n");
        }
        outcomes.stream()
                .filter(outcome -> few || outcome.correction().isPresent() || !outcome.asExpected())
                .forEach(outcome -> text.append(details(outcome, erratum(outcome, notes))));
        return text.append('\n').append(totals(outcomes, proofs)).append('\n').toString();
    }

    /** Returns the object whose {@code claims} field lists the outcomes. */
    public static Json json(List<Outcome> outcomes) {
        return json(outcomes, Map.of());
    }

    /** Returns the same with the conclusions, by id, of the theorems that state some of the claims. */
    public static Json json(List<Outcome> outcomes, Map<String, Conclusion> proofs) {
        List<Json> claims = outcomes.stream()
                .map(outcome ->
                        json(outcome).put("proved_for", proof(outcome, proofs).map(Conclusion::parameters)))
                .toList();
        return new Json().put("claims", claims);
    }

    /** Returns the conclusion that proves a claim's statement as written, if there is one. */
    static Optional<Conclusion> proof(Outcome outcome, Map<String, Conclusion> proofs) {
        return Optional.ofNullable(proofs.get(outcome.id())).filter(proof -> proof.verdict() == ProofVerdict.PROVED);
    }

    static String parameters(Conclusion proof) {
        return proof.parameters().entrySet().stream()
                .map(parameter -> parameter.getKey() + " = " + parameter.getValue())
                .collect(Collectors.joining(", "));
    }

    private static String proofTable(List<Outcome> outcomes, Map<String, Conclusion> proofs) {
        List<Conclusion> proved = outcomes.stream()
                .flatMap(outcome -> proof(outcome, proofs).stream())
                .toList();
        ResultTable table = new ResultTable("claim", "proved for");
        proved.forEach(proof -> table.row(proof.id(), parameters(proof)));
        return proved.isEmpty() ? "" : "\n" + PROVED + "\n" + table.text();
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

    private static String totals(List<Outcome> outcomes, Map<String, Conclusion> proofs) {
        long proved = outcomes.stream()
                .filter(outcome -> proof(outcome, proofs).isPresent())
                .count();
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
                + hold + " held on every instance"
                + (proved > 0 ? " (" + proved + " also proved, at one choice of parameters each), " : ", ")
                + (outcomes.size() - hold) + " refuted"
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
