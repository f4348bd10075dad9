package org.proxlab.report.internal.prove;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proxlab.io.Names;
import org.proxlab.prove.ProofVerdict;
import org.proxlab.prove.internal.result.ExactNumber;
import org.proxlab.prove.internal.result.ExplicitExample;
import org.proxlab.prove.internal.result.ExplicitMember;
import org.proxlab.prove.internal.result.ProverResult;
import org.proxlab.prove.internal.result.ProverRun;
import org.proxlab.prove.internal.result.StepVerdict;
import org.proxlab.report.Json;
import org.proxlab.report.Numbers;
import org.proxlab.report.ResultTable;

/** Findings of the prover as text and as JSON. */
public final class ProofSummary {
    private static final int WIDTH = 100;
    private static final int TIGHTNESS_DIGITS = 6;

    private ProofSummary() {}

    /** Returns one finding in full; or a table of several, and then in full those that need attention. In
     * a table of worst cases a refutation needs none, since the right side is only a unit. */
    public static String text(ProverRun run) {
        List<ProverResult> findings = run.findings();
        if (findings.size() == 1) {
            return (run.stored() ? statement(findings.get(0)) + "\n" : "") + text(findings.get(0));
        }
        StringBuilder text = new StringBuilder();
        for (ProverResult finding : run.stored() ? findings : List.<ProverResult>of()) {
            text.append(Names.printable(finding.name())).append(" states:\n");
            text.append(statement(finding).indent(4)).append('\n');
        }
        text.append(table(run, ProverResult::name, ProverResult::verdictText).text());
        text.append('\n').append(tally(findings)).append('\n');
        text.append(warnings(run.warnings()));
        findings.stream()
                .filter(finding -> run.fallsShort(finding)
                        || (run.fails(finding) && run.varied().isEmpty()))
                .forEach(finding -> text.append('\n').append(text(finding)));
        return text.toString();
    }

    /** Returns the object with the list {@code theorems}. */
    public static Json json(ProverRun run) {
        return new Json()
                .put(
                        "theorems",
                        run.findings().stream()
                                .map(finding -> run.stored() ? verified(finding) : json(finding))
                                .toList());
    }

    private static Json verified(ProverResult finding) {
        return json(finding)
                .put("statement", finding.statement())
                .put("valid", finding.rejection().isEmpty());
    }

    private static String warnings(List<String> warnings) {
        return warnings.stream()
                .map(warning -> "warning: " + Names.printable(warning) + "\n")
                .collect(Collectors.joining());
    }

    private static String statement(ProverResult finding) {
        return finding.statement()
                .lines()
                .map(line -> Names.printable(line.replace('\t', ' ')) + "\n")
                .collect(Collectors.joining());
    }

    static Json json(ProverResult finding) {

        return new Json()
                .put("id", finding.id())
                .put("parameters", parameters(finding))
                .put("exact_parameters", exactParameters(finding))
                .put("for_all", finding.forAll())
                .put("verdict", finding.verdictText())
                .put("steps", finding.steps().stream().map(ProofSummary::json).toList())
                .put("tightness", finding.tightness())
                .put("proved_factor", finding.leastFactor().map(ExactNumber::value))
                .put("exact_proved_factor", finding.leastFactor().map(ExactNumber::text))
                .put("counterexample", finding.counterexample().map(ProofSummary::json))
                .put("rounded_constants", finding.roundings())
                .put("explanation", finding.explanation())
                .withWarnings(finding.warnings());
    }

    private static Json json(StepVerdict step) {
        Json json = new Json()
                .put("line", step.line())
                .put("verdict", step.verdict().label());
        ProverResult refutation = step.refutation();
        if (refutation != null) {
            json.put("parameters", parameters(refutation))
                    .put("exact_parameters", exactParameters(refutation))
                    .put("counterexample", refutation.counterexample().map(ProofSummary::json));
        }
        return step.explanation().isEmpty() ? json : json.put("explanation", step.explanation());
    }

    private static Json parameters(ProverResult finding) {
        Json parameters = new Json();
        finding.parameters()
                .forEach((name, value) -> parameters.put(
                        name,
                        value.text().matches("-?[0-9]{1,15}")
                                ? (Object) (long) value.value()
                                : (Object) value.value()));
        return parameters;
    }

    private static Json exactParameters(ProverResult finding) {
        Json parameters = new Json();
        finding.parameters().forEach((name, value) -> parameters.put(name, value.text()));
        return parameters;
    }

    /** Returns a sentence or two on each {@code have} that is not proved, and one on all that are. */
    static List<String> stepSentences(ProverResult finding) {
        List<String> proved = finding.steps().stream()
                .filter(step -> step.verdict() == ProofVerdict.PROVED)
                .map(step -> Integer.toString(step.line()))
                .toList();
        return Stream.concat(
                        Stream.of((proved.size() == 1 ? "The step on line " : "The steps on lines ")
                                        + String.join(", ", proved) + (proved.size() == 1 ? " is" : " are")
                                        + " proved.")
                                .filter(sentence -> !proved.isEmpty()),
                        finding.steps().stream().map(StepVerdict::explanation).filter(text -> !text.isEmpty()))
                .distinct()
                .toList();
    }

    /** Returns the counterexample to the claim, or else that to the first false step. */
    static Optional<ExplicitExample> counterexample(ProverResult finding) {
        return Stream.concat(Stream.of(finding), finding.steps().stream().map(StepVerdict::refutation))
                .filter(Objects::nonNull)
                .flatMap(refuted -> refuted.counterexample().stream())
                .findFirst();
    }

    static ResultTable table(
            ProverRun run, Function<ProverResult, Object> name, Function<ProverResult, Object> verdict) {
        List<String> headings = new ArrayList<>(List.of("theorem"));
        headings.addAll(run.varied());
        headings.addAll(List.of("verdict", "tightness", run.varied().isEmpty() ? "parameters" : "least factor proved"));
        boolean ranges = !run.varied().isEmpty()
                && run.findings().stream().anyMatch(finding -> !finding.forAll().isEmpty());
        if (ranges) {
            headings.add("parameters");
        }
        ResultTable table = new ResultTable(headings);
        for (ProverResult finding : run.findings()) {
            List<Object> cells = new ArrayList<>(List.of(name.apply(finding)));
            run.varied()
                    .forEach(varied ->
                            cells.add(Optional.ofNullable(finding.parameters().get(varied))
                                    .map(ExactNumber::brief)
                                    .orElse("-")));
            cells.add(verdict.apply(finding));
            cells.add(tightness(finding));
            cells.add(
                    run.varied().isEmpty()
                            ? finding.parameterText()
                            : finding.leastFactor().map(ExactNumber::briefRate).orElse("-"));
            if (ranges) {
                cells.add(finding.parameterText());
            }
            table.row(cells.toArray());
        }
        return table;
    }

    static ResultTable table(ExplicitMember member) {
        ResultTable table = new ResultTable(member.headings());
        member.rows().forEach(row -> table.row(row.cells().toArray()));
        return table;
    }

    static String tally(List<ProverResult> findings) {
        Map<String, Long> counts = findings.stream()
                .sorted(Comparator.comparing(ProverResult::verdict))
                .collect(Collectors.groupingBy(ProverResult::verdictText, LinkedHashMap::new, Collectors.counting()));
        long rounded = findings.stream()
                .filter(finding -> !finding.roundings().isEmpty())
                .count();
        long general = findings.stream()
                .filter(finding -> finding.verdict() == ProofVerdict.PROVED
                        && !finding.forAll().isEmpty())
                .count();
        return counts.entrySet().stream()
                        .map(count -> count.getValue() + " " + count.getKey()
                                + (count.getKey().equals("sharp") ? " (not proved as written)" : ""))
                        .collect(Collectors.joining(", ", "", "."))
                + (general == 0
                        ? ""
                        : " Of the proofs, " + general + (general == 1 ? " covers" : " cover")
                                + " whole ranges of parameters.")
                + (rounded == 0 ? "" : " In " + rounded + " of these, irrational constants are rounded to 16 digits.");
    }

    static String ratioSentence(ProverResult finding) {
        return finding.tightness().isEmpty()
                ? ""
                : " The worst ratio of left side to right side, in floating point, is " + tightness(finding) + ".";
    }

    private static String tightness(ProverResult finding) {
        return finding.tightness().isEmpty()
                ? "-"
                : Numbers.significant(finding.tightness().getAsDouble(), TIGHTNESS_DIGITS);
    }

    private static String text(ProverResult finding) {
        StringBuilder text = new StringBuilder(Names.printable(finding.headline())).append('\n');
        text.append(warnings(finding.warnings()));
        text.append(wrapped(finding.explanation() + ratioSentence(finding)));
        stepSentences(finding).forEach(sentence -> text.append(wrapped(sentence)));
        counterexample(finding).ifPresent(example -> {
            if (!example.otherUnknowns().isEmpty()) {
                text.append('\n')
                        .append(String.join("\n", example.otherUnknowns()).indent(2));
            }
            for (ExplicitMember member : example.members()) {
                text.append('\n').append(wrapped(member.definition()));
                text.append(member.rows().isEmpty() ? "" : table(member).text().indent(4));
            }
        });
        return text.toString();
    }

    static String wrapped(String paragraph) {
        return Names.printable(paragraph).replaceAll("(\\S.{0," + (WIDTH - 3) + "}|\\S+)(?: +|$)", "  $1\n");
    }

    private static Json json(ExplicitExample example) {
        Json points = new Json();
        example.points().forEach((name, point) -> points.put(name, texts(point)));
        Json numbers = new Json();
        example.numbers().forEach((name, number) -> numbers.put(name, number.text()));
        return new Json()
                .put("dimension", example.dimension())
                .put("lhs", example.left().value())
                .put("rhs", example.right().value())
                .put("exact_lhs", example.left().text())
                .put("exact_rhs", example.right().text())
                .put("points", points)
                .put("numbers", numbers)
                .put(
                        "members",
                        example.members().stream().map(ProofSummary::json).toList());
    }

    private static Json json(ExplicitMember member) {
        List<Json> samples = member.rows().stream()
                .map(row -> new Json()
                        .put("at", row.label())
                        .put("point", texts(row.point()))
                        .put(row.value().isPresent() ? "gradient" : "output", texts(row.image()))
                        .put("value", row.value().map(ExactNumber::text)))
                .toList();
        return new Json()
                .put("name", member.name())
                .put("definition", member.definition())
                .put("samples", samples)
                .put(
                        "matrix",
                        member.matrix().isEmpty()
                                ? null
                                : member.matrix().stream()
                                        .map(ProofSummary::texts)
                                        .toList());
    }

    private static List<String> texts(List<ExactNumber> numbers) {
        return numbers.stream().map(ExactNumber::text).toList();
    }
}
