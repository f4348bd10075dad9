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
import org.proxlab.claims.internal.ClaimProofs;
import org.proxlab.claims.internal.Standing;
import org.proxlab.prove.Conclusion;
import org.proxlab.report.Notes.Note;

/** The outcomes of claims as text for a terminal, and as JSON. */
public final class ClaimsSummary {
    private static final int MOST_DETAILED = 5;

    private static final String FOR_ALL = """
            Proved for all functions in every dimension, and all parameters in the ranges shown, by certificates that were
            checked in exact arithmetic in this run. A proof is about the mathematics, and only the tests run our code.
            """;

    private static final String IN_PART = """
            Proved in the same way, but only as far as the line 'only' says. The rest of each claim was only tested.
            """;

    private static final String AT_ONE_CHOICE = """
            Proved for all functions in every dimension, but only at the one choice of parameters shown, with irrational
            constants rounded to 16 digits. For other parameters, run 'proxlab prove CLAIM --set NAME=VALUE'.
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
                    proved(ClaimProofs.of(outcome.id(), proofs)));
        }
        StringBuilder text = new StringBuilder(table.text())
                .append(proofTable(FOR_ALL, Standing.PROVED_FOR_ALL, outcomes, proofs))
                .append(proofTable(IN_PART, Standing.PROVED_IN_PART, outcomes, proofs))
                .append(proofTable(AT_ONE_CHOICE, Standing.PROVED_AT_ONE_CHOICE, outcomes, proofs));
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
                .map(outcome -> json(outcome, ClaimProofs.of(outcome.id(), proofs)))
                .toList();
        return new Json().put("claims", claims);
    }

    private static String proved(ClaimProofs proofs) {
        return proofs.strongest().isPresent() ? proofs.standing().label().replace("proved ", "") : "";
    }

    private static List<String> claimsThatAre(Standing proved, List<Outcome> outcomes, Map<String, Conclusion> proofs) {
        return outcomes.stream()
                .map(Outcome::id)
                .filter(id -> ClaimProofs.of(id, proofs).standing() == proved)
                .toList();
    }

    private static String proofTable(
            String heading, Standing proved, List<Outcome> outcomes, Map<String, Conclusion> conclusions) {
        List<String> claims = claimsThatAre(proved, outcomes, conclusions);
        ResultTable table = new ResultTable("claim", "proved for");
        for (String claim : claims) {
            ClaimProofs proofs = ClaimProofs.of(claim, conclusions);
            table.row(claim, proofs.parameters());
            proofs.only().ifPresent(only -> table.row("", "only: " + only));
        }
        return claims.isEmpty() ? "" : "\n" + heading + "\n" + table.text();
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
        String proved = Standing.proved().stream()
                .map(standing -> claimsThatAre(standing, outcomes, proofs).size() + " " + standing.label())
                .filter(count -> !count.startsWith("0 "))
                .collect(Collectors.joining(", "));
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
                + (proved.isEmpty() ? ", " : " (" + proved + "), ")
                + (outcomes.size() - hold) + " refuted"
                + (errata > 0 ? " (" + errata + " false as printed)" : "") + "; "
                + outcomes.stream().mapToInt(Outcome::controlsCaught).sum() + " of "
                + outcomes.stream()
                        .mapToInt(outcome -> outcome.controls().size())
                        .sum() + " controls caught.\n"
                + (unexpected == 0 ? "All as expected." : unexpected + " NOT as expected.");
    }

    private static Json json(Outcome outcome, ClaimProofs proofs) {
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
                .put("surprises", outcome.surprises())
                .put("proved_for", proofs.atOneChoice().map(Conclusion::parameters))
                .put("proved_for_all", proofs.forAll().map(Conclusion::forAll))
                .put("proved_only", proofs.only());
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
