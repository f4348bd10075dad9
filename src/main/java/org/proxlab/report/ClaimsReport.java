package org.proxlab.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;
import static org.proxlab.report.Html.tag;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.proxlab.check.Outcome;
import org.proxlab.claims.internal.ClaimProofs;
import org.proxlab.claims.internal.Plot;
import org.proxlab.claims.internal.Standing;
import org.proxlab.prove.Conclusion;
import org.proxlab.report.Notes.Note;

/** The reviewer's page: surprises and errata first, then every statement in the paper's order. */
public final class ClaimsReport {
    private final List<ClaimCard> cards;
    private final Notes notes = new Notes();
    private final Markdown markdown;
    private final HtmlPage page = new HtmlPage("The paper's statements, checked");
    private final List<Html> contents = new ArrayList<>();

    private ClaimsReport(List<Outcome> outcomes, Map<String, Conclusion> proofs, Function<Outcome, String> command) {
        Map<String, Plot> plots = Plots.ofPaper();
        this.cards = outcomes.stream()
                .map(outcome -> new ClaimCard(
                        outcome,
                        notes.on(outcome.id()),
                        Optional.ofNullable(plots.get(outcome.id())),
                        ClaimProofs.of(outcome.id(), proofs),
                        command.apply(outcome)))
                .toList();
        this.markdown = new Markdown(outcomes.stream().map(Outcome::id).collect(toSet()));
    }

    /** Returns the page for these outcomes, each with the command that reproduces it. */
    public static HtmlPage page(List<Outcome> outcomes, Function<Outcome, String> command) {
        return page(outcomes, Map.of(), command);
    }

    /** Returns the same with the conclusions, by id, of the theorems that state some of the claims. */
    public static HtmlPage page(
            List<Outcome> outcomes, Map<String, Conclusion> proofs, Function<Outcome, String> command) {
        return new ClaimsReport(outcomes, proofs, command).build();
    }

    private HtmlPage build() {
        addOverview();
        addCards("Not as expected", withStanding(Standing.UNEXPECTED));
        addCards("Errata", withStanding(Standing.ERRATUM));
        if (!withStanding(Standing.ERRATUM).isEmpty() && !notes.remarks().isEmpty()) {
            page.add(folded("Smaller findings: gaps, loose constants and typos", notes.remarks()));
        }
        Standing.proved().forEach(this::addProofs);
        addIndex();
        Map<String, List<ClaimCard>> parts =
                cards.stream().collect(groupingBy(ClaimCard::part, LinkedHashMap::new, toList()));
        parts.forEach(this::addPart);

        Katex katex = new Katex();
        return page.style(katex.css() + Resources.text("claims.css"))
                .add(tag("nav", contents))
                .add(katex.script());
    }

    private void addOverview() {
        page.add(markdown.render(Resources.text("claims-introduction.md")));
        List<Html> tiles = new ArrayList<>();
        Standing.proved().stream()
                .filter(proved -> !withStanding(proved).isEmpty())
                .forEach(proved -> tiles.add(tile(proved, proved.label())));
        tiles.addAll(List.of(
                tile(Standing.HOLDS, "hold, but only tested"),
                tile(Standing.ERRATUM, "false as printed"),
                tile(Standing.REFUTED, "refuted as expected"),
                tile(
                        "",
                        total(Outcome::controlsCaught) + " of "
                                + total(run -> run.controls().size()),
                        "controls caught"),
                tile("", Numbers.count(total(Outcome::tries)), "instances")));
        if (!withStanding(Standing.UNEXPECTED).isEmpty()) {
            tiles.add(0, tile(Standing.UNEXPECTED, "not as expected"));
        }
        page.add(tag("div", tiles).styled("tiles"));
    }

    private void addProofs(Standing proved) {
        ResultTable table = new ResultTable("source", "claim", "proved for");
        for (ClaimCard card : withStanding(proved)) {
            table.row(card.outcome().source(), card.link(), card.provedFor());
        }
        if (!withStanding(proved).isEmpty()) {
            addHeading(proved.label().replace("proved", "Proved"));
            page.add(tag("div", table.html()).styled("index"));
        }
    }

    private void addIndex() {
        ResultTable index = new ResultTable("source", "claim", "verdict", "instances", "tightness", "controls");
        for (ClaimCard card : cards) {
            Outcome outcome = card.outcome();
            index.row(
                    outcome.source(),
                    card.link(),
                    card.badge(),
                    Numbers.count(outcome.tries()),
                    ClaimsSummary.tightness(outcome),
                    ClaimsSummary.controls(outcome));
        }
        addHeading("All claims");
        page.add(tag("div", index.html()).styled("index"));
    }

    private void addCards(String heading, List<ClaimCard> section) {
        if (!section.isEmpty()) {
            addHeading(heading);
            addNotation(section);
            section.forEach(this::addCard);
        }
    }

    private void addPart(String part, List<ClaimCard> section) {
        addHeading(part);
        addNotation(section);
        for (ClaimCard card : section) {
            if (card.standing() == Standing.ERRATUM || card.standing() == Standing.UNEXPECTED) {
                page.paragraph(card.badge(), " ", card.link(), " is shown above.");
            } else {
                addCard(card);
            }
        }
    }

    private void addCard(ClaimCard card) {
        page.add(card.html(markdown));
    }

    private void addNotation(List<ClaimCard> section) {
        section.stream()
                .flatMap(card -> card.note().stream())
                .map(Note::subject)
                .filter(subject -> !subject.notation().isEmpty())
                .distinct()
                .forEach(subject -> page.add(folded("Notation: " + subject.title(), subject.notation())));
    }

    private Html folded(String summary, String text) {
        return tag("details", tag("summary", summary), markdown.render(text));
    }

    private void addHeading(String text) {
        String id = "part-" + text.replaceAll("\\W+", "-");
        page.add(tag("h2", text).with("id", id));
        contents.add(tag("a", text).with("href", "#" + id));
    }

    private List<ClaimCard> withStanding(Standing standing) {
        return cards.stream().filter(card -> card.standing() == standing).toList();
    }

    private int total(ToIntFunction<Outcome> count) {
        return cards.stream().map(ClaimCard::outcome).mapToInt(count).sum();
    }

    private Html tile(Standing standing, String caption) {
        return tile(ClaimCard.cssClass(standing), withStanding(standing).size(), caption);
    }

    private static Html tile(String cssClass, Object figure, String label) {
        return tag("div", tag("strong", figure), label).styled(cssClass);
    }
}
