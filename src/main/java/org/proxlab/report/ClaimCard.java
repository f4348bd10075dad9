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
import org.proxlab.check.internal.WitnessText;
import org.proxlab.claims.internal.ClaimProofs;
import org.proxlab.claims.internal.Parts;
import org.proxlab.claims.internal.Plot;
import org.proxlab.claims.internal.Standing;
import org.proxlab.report.Notes.Note;

/** One claim on the reviewer's page: what it says, what the run found, and how to run it again. */
record ClaimCard(Outcome outcome, Optional<Note> note, Optional<Plot> plot, ClaimProofs proofs, String command) {
    private static final int BINS = 40;

    /** Narrow enough for a phone, so that the page needs each chart only once. */
    private static final int CHART_WIDTH = 340;

    private static final int FEWEST_RATIOS_DRAWN = 10;

    Standing standing() {
        return Standing.of(outcome, proofs);
    }

    static String cssClass(Standing standing) {
        return Standing.proved().contains(standing) ? "proved" : standing.name().toLowerCase(Locale.ROOT);
    }

    /** Returns the part of the paper, such as "Theorem 3.1". */
    String part() {
        return Parts.of(outcome.source());
    }

    Html link() {
        return tag("a", outcome.id()).with("href", "#" + outcome.id());
    }

    Html badge() {
        String verdict = standing() == Standing.UNEXPECTED ? outcome.verdict().label() + ": " : "";
        return tag("span", verdict + standing().label()).styled("badge " + cssClass(standing()));
    }

    Html statement(Markdown markdown) {
        return markdown.render(note.map(Note::statement).orElse(""));
    }

    /** Returns the card. */
    Html html(Markdown markdown) {
        return tag(
                        "article",
                        tag("header", tag("h3", outcome.source()), link(), badge()),
                        outcome.surprises().stream()
                                .map(surprise -> tag("p", surprise).styled("bad"))
                                .toList(),
                        statement(markdown),
                        proofs.strongest().isPresent() ? proved() : Html.all(),
                        outcome.counterexample().map(this::counterexample).orElseGet(this::evidence),
                        plot.stream().map(picture -> figure(picture, markdown)).toList(),
                        repair(markdown),
                        tag("div", charts()).styled("charts"),
                        details(markdown),
                        tag(
                                "pre",
                                tag(
                                        "code",
                                        command
                                                + proofs.strongest()
                                                        .map(it -> "\n./proxlab prove " + it.id())
                                                        .orElse(""))))
                .styled(cssClass(standing()))
                .with("id", outcome.id());
    }

    private Html figure(Plot picture, Markdown markdown) {
        Html caption = markdown.render(note.map(Note::caption).orElse(""));
        return tag("figure", Plots.chart(picture).responsive(), tag("figcaption", caption));
    }

    private Html repair(Markdown markdown) {
        return outcome.correction()
                .map(id -> tag("aside", markdown.render(note.map(Note::repair).orElse("**Repair.** `" + id + "`"))))
                .orElse(Html.all());
    }

    /** Returns the parameters of the proof, and what it is limited to. */
    String provedFor() {
        return proofs.parameters()
                + proofs.only().map(only -> ". Only: " + only).orElse("");
    }

    private Html proved() {
        String scope = proofs.forAll().isPresent() ? "and all " : "at ";
        return tag("p", "Proved for all functions in every dimension, " + scope + provedFor())
                .styled("evidence");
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
        // The note on an erratum gives its counterexample in the paper's terms.
        boolean inNote = outcome.correction().isPresent() && note.isPresent();
        return tag(
                        "dl",
                        inNote ? Html.all() : entry("Counterexample", witness.describeInstance()),
                        entry("False in double precision", WitnessText.sides(witness.comparison())),
                        outcome.confirmation().stream()
                                .map(sides -> entry((sides.fails() ? "False" : "TRUE") + " in 50 digits", sides))
                                .toList())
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
                .size(CHART_WIDTH, 200)
                .histogram("random instances", outcome.ratios(), 0, 1, BINS)
                .verticalRule("", 1);
        outcome.tightness().ifPresent(tightness -> chart.verticalRule("best after search", Math.max(0, tightness)));
        return chart;
    }

    private static Chart rate(Convergence run) {
        return new Chart("k", run.quantity())
                .size(CHART_WIDTH, 200)
                .logX()
                .logY()
                .line("measured", run.steps(), run.measured())
                .dashed("the bound", run.steps(), run.promised());
    }

    private Html details(Markdown markdown) {
        List<Html> entries = new ArrayList<>();
        outcome.controls()
                .forEach(control -> entries.add(Html.all(
                        tag("dt", control.caught() ? "Control caught" : "Control MISSED"), tag("dd", control.name()))));
        outcome.tightest()
                .filter(witness -> outcome.counterexample().isEmpty())
                .ifPresent(witness -> entries.add(Html.all(
                        entry("Tightest instance", WitnessText.instance(witness.instance(), WitnessText.BRIEF)),
                        entry("Its sides", WitnessText.sides(witness.comparison())))));
        if (note.isEmpty() && entries.isEmpty()) {
            return Html.all();
        }
        Html details = tag(
                "details",
                tag("summary", outcome.correction().isPresent() ? "How it is checked" : "Why, and how it is checked"),
                markdown.render(note.map(Note::discussion).orElse("")),
                tag("dl", entries));
        return standing() == Standing.UNEXPECTED || note.isEmpty() ? details.with("open", "") : details;
    }
}
