package org.proxlab.report;

import static org.proxlab.report.Html.tag;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.proxlab.check.Convergence;
import org.proxlab.check.Outcome;
import org.proxlab.check.Verdict;
import org.proxlab.check.Witness;
import org.proxlab.report.Notes.Note;

/** One claim on the reviewer's page: what it says, what the run found, and how to run it again. */
record ClaimCard(Outcome outcome, Optional<Note> note, String command) {
    private static final int BINS = 40;
    private static final int FEWEST_RATIOS_DRAWN = 10;

    /** What an outcome means for the paper. */
    enum Kind {
        HOLDS("holds"),
        ERRATUM("false as printed"),
        REFUTED("refuted, as expected"),
        UNEXPECTED("NOT as expected");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        String cssClass() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    Kind kind() {
        if (!outcome.asExpected()) {
            return Kind.UNEXPECTED;
        }
        if (outcome.verdict() == Verdict.HOLDS) {
            return Kind.HOLDS;
        }
        return outcome.correction().isPresent() ? Kind.ERRATUM : Kind.REFUTED;
    }

    /** Returns the part of the paper, such as "Theorem 3.1". */
    String part() {
        return outcome.source().split(",", 2)[0];
    }

    Html link() {
        return tag("a", outcome.id()).with("href", "#" + outcome.id());
    }

    Html badge() {
        String verdict = kind() == Kind.UNEXPECTED ? outcome.verdict().label() + ": " : "";
        return tag("span", verdict + kind().label).styled("badge " + kind().cssClass());
    }

    Html statement(Markdown markdown) {
        return markdown.render(note.map(Note::statement).orElse(""));
    }

    /** Returns the card, with the corrected form of an erratum after its counterexample. */
    Html html(Markdown markdown, Html correction) {
        return tag(
                        "article",
                        tag("header", tag("h3", outcome.source()), link(), badge()),
                        outcome.surprises().stream()
                                .map(surprise -> tag("p", surprise).styled("bad"))
                                .toList(),
                        statement(markdown),
                        outcome.counterexample().map(this::counterexample).orElseGet(this::evidence),
                        correction,
                        tag("div", charts()).styled("charts"),
                        details(markdown),
                        tag("pre", tag("code", command)))
                .styled(kind().cssClass())
                .with("id", outcome.id());
    }

    private Html evidence() {
        List<String> facts = new ArrayList<>(List.of("Holds on " + Numbers.count(outcome.tries(), "instance")));
        outcome.tightness().ifPresent(tightness -> facts.add("tightness " + Numbers.brief(tightness)));
        if (!outcome.controls().isEmpty()) {
            facts.add(outcome.controlsCaught() + " of "
                    + Numbers.count(outcome.controls().size(), "control") + " caught");
        }
        return outcome.verdict() == Verdict.HOLDS
                ? tag("p", String.join(" · ", facts)).styled("evidence")
                : Html.all();
    }

    private Html counterexample(Witness witness) {
        Html confirmation = outcome.confirmation()
                .map(sides -> entry("In 50 digits", sides))
                .orElse(Html.all());
        return tag(
                        "dl",
                        entry("Counterexample", witness.describeInstance()),
                        entry("Would need", witness.comparison()),
                        confirmation)
                .styled("counterexample");
    }

    private static Html entry(String name, Object value) {
        return Html.all(tag("dt", name), tag("dd", tag("code", value.toString().replace("<=", "≤"))));
    }

    private List<Html> charts() {
        List<Html> figures = new ArrayList<>();
        if (outcome.verdict() == Verdict.HOLDS && outcome.ratios().length >= FEWEST_RATIOS_DRAWN) {
            figures.add(tag("figure", spread().svg()));
        }
        outcome.convergence()
                .ifPresent(run -> figures.add(tag("figure", rate(run).svg())));
        return figures;
    }

    private Chart spread() {
        boolean negative = Arrays.stream(outcome.ratios()).anyMatch(ratio -> ratio < 0);
        Chart chart = new Chart(negative ? "lhs / rhs (below 0 counted at 0)" : "lhs / rhs", "instances")
                .size(420, 200)
                .histogram("random instances", outcome.ratios(), 0, 1, BINS)
                .verticalRule("", 1);
        outcome.tightness().ifPresent(tightness -> chart.verticalRule("best after search", Math.max(0, tightness)));
        return chart;
    }

    private static Chart rate(Convergence run) {
        return new Chart("k", run.quantity())
                .size(420, 200)
                .logX()
                .logY()
                .line("measured", run.steps(), run.measured())
                .dashed("promised", run.steps(), run.promised());
    }

    private Html details(Markdown markdown) {
        List<Html> entries = new ArrayList<>();
        outcome.controls()
                .forEach(control -> entries.add(Html.all(
                        tag("dt", control.caught() ? "Control caught" : "Control MISSED"), tag("dd", control.name()))));
        outcome.tightest()
                .filter(witness -> outcome.counterexample().isEmpty())
                .ifPresent(witness -> entries.add(Html.all(
                        entry("Tightest instance", witness.describeInstance()),
                        entry("Its sides", witness.comparison()))));
        if (note.isEmpty() && entries.isEmpty()) {
            return Html.all();
        }
        Html details = tag(
                "details",
                tag("summary", "Why, and how it is checked"),
                markdown.render(note.map(Note::discussion).orElse("")),
                tag("dl", entries));
        return kind() == Kind.UNEXPECTED || note.isEmpty() ? details.with("open", "") : details;
    }
}
