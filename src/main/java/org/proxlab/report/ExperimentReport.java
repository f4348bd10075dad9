package org.proxlab.report;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.proxlab.claims.dispersion.Experiment;
import org.proxlab.claims.dispersion.Experiment.Round;
import org.proxlab.claims.dispersion.Measurements;
import org.proxlab.claims.dispersion.Tally;
import org.proxlab.claims.dispersion.Variant;
import org.proxlab.linear.Vectors;

/** The experiment of Section 7 as text, JSON and a page. */
public record ExperimentReport(Experiment experiment) {
    private static final double NEAR = 0.01;
    private static final double EXACT = 1e-6;
    private static final double OUTSIDE = 1e-9;

    private static final String MEASURES = """
            Times, steps, F_lambda and shortfalls are medians. The shortfall is the relative amount by which an
            answer, once projected on the region, falls short of the exact optimum, which enumeration finds.""";

    private static final String VERDICTS = """
            Verdicts come from a sign test at the 5% level. A tendency holds significantly more often than not,
            but has exceptions. The paper gives no seed or start, so its own four values are not reproduced.""";

    private record Conclusion(String id, String words, BiFunction<Round, Variant, Tally> test) {}

    private static final List<Conclusion> CONCLUSIONS = List.of(
            new Conclusion("algorithm-4-is-faster", "Algorithm 4 is faster", Round::fourIsFaster),
            new Conclusion(
                    "algorithm-3-ends-lower", "Algorithm 3 is more accurate: lower F_lambda", Round::threeEndsLower),
            new Conclusion(
                    "algorithm-3-ends-nearer",
                    "Algorithm 3 is more accurate: smaller shortfall",
                    Round::threeEndsNearerTheOptimum));

    /** Returns the tables for a terminal. */
    public String text() {
        StringBuilder text = new StringBuilder(setting() + "\n");
        for (Round round : experiment.rounds()) {
            text.append("\n" + name(round) + "\n").append(methods(round).text());
        }
        text.append("\n" + MEASURES + "\n");
        for (Conclusion conclusion : CONCLUSIONS) {
            text.append("\n" + conclusion.words + "?\n")
                    .append(verdicts(conclusion).text());
        }
        return text + "\n" + VERDICTS + "\n";
    }

    /** Returns the same with plots. */
    public HtmlPage page() {
        HtmlPage page = new HtmlPage("Algorithm 3 against Algorithm 4")
                .style(".wraps td:first-child { flex-basis: 100%; }")
                .paragraph(setting())
                .paragraph(VERDICTS);
        CONCLUSIONS.forEach(conclusion -> page.heading(conclusion.words + "?").table(verdicts(conclusion)));
        for (Round round : experiment.rounds()) {
            page.heading(name(round))
                    .table(methods(round))
                    .paragraph(MEASURES)
                    .chart(traces(round), "The first instance. The variants of Algorithm 3 take the same path.")
                    .chart(
                            shortfalls(round),
                            "Each dot is an instance. Above the line Algorithm 3 is the more accurate.");
        }
        return page;
    }

    /** Returns every run and every verdict. */
    public Json json() {
        return new Json()
                .put("instances", instances())
                .put(
                        "rounds",
                        experiment.rounds().stream().map(ExperimentReport::json).toList())
                .put("default", json("default search", experiment.defaultSearch()));
    }

    private static Json json(Round round) {
        List<Json> methods = Stream.of(Variant.values())
                .map(variant -> json(variant.label(), round.of(variant)))
                .toList();
        List<Json> conclusions = CONCLUSIONS.stream()
                .flatMap(conclusion -> threes().map(three -> {
                    Tally tally = conclusion.test.apply(round, three);
                    return new Json()
                            .put("id", conclusion.id)
                            .put("method", three.label())
                            .put("held", tally.held())
                            .put("reversed", tally.reversed())
                            .put("verdict", tally.finding());
                }))
                .toList();
        return new Json().put("lambda", round.lambda()).put("methods", methods).put("conclusions", conclusions);
    }

    private static Json json(String method, Measurements runs) {
        return new Json()
                .put("method", method)
                .put("seconds", runs.seconds())
                .put(
                        "iterations",
                        Arrays.stream(runs.steps()).mapToObj(Math::round).toList())
                .put("objective", runs.objective())
                .put("outside", runs.outside())
                .put("shortfall", runs.shortfall());
    }

    private int instances() {
        return experiment.defaultSearch().seconds().length;
    }

    private String setting() {
        return "Section 7 of arXiv:2502.00525 on " + Numbers.count(instances(), "instance")
                + ": ten points in [0, 2]^3, the unit ball within x + y + z = 0,\n"
                + "alpha = 1/3, C = 1/4, from 0 until a step is shorter than 1e-5.";
    }

    private static String name(Round round) {
        return "lambda = " + Numbers.brief(round.lambda());
    }

    private static Stream<Variant> threes() {
        return Stream.of(Variant.values()).filter(variant -> variant != Variant.FOUR);
    }

    private ResultTable methods(Round round) {
        ResultTable table = new ResultTable(
                "method", "ms", "steps", "F_lambda", "shortfall", "within 1%", "within 1e-6", "outside");
        Stream.of(Variant.values()).forEach(variant -> addRow(table, variant.label(), round.of(variant)));
        addRow(table, "default search", experiment.defaultSearch());
        return table;
    }

    private static void addRow(ResultTable table, String method, Measurements runs) {
        table.row(
                method,
                Numbers.significant(1000 * median(runs.seconds()), 2),
                Numbers.count(Math.round(median(runs.steps()))),
                Numbers.significant(median(runs.objective()), 5),
                Numbers.significant(Math.max(0, median(runs.shortfall())), 2),
                Arrays.stream(runs.shortfall()).filter(share -> share <= NEAR).count(),
                Arrays.stream(runs.shortfall()).filter(share -> share <= EXACT).count(),
                Arrays.stream(runs.outside())
                        .filter(distance -> distance > OUTSIDE)
                        .count());
    }

    private static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private ResultTable verdicts(Conclusion conclusion) {
        ResultTable table = new ResultTable("compared with Algorithm 4", "lambda", "yes", "no", "tied", "verdict");
        threes().forEach(three -> experiment.rounds().forEach(round -> {
            Tally tally = conclusion.test.apply(round, three);
            int tied = instances() - tally.held() - tally.reversed();
            table.row(three.label(), round.lambda(), tally.held(), tally.reversed(), tied, inWords(tally.finding()));
        }));
        return table;
    }

    private static String inWords(Tally.Finding finding) {
        return switch (finding) {
            case HOLDS -> "holds";
            case TENDENCY -> "holds as a tendency";
            case UNDECIDED -> "undecided";
            case REVERSED -> "does not hold";
        };
    }

    private static Chart traces(Round round) {
        Chart chart = new Chart("milliseconds", "F_lambda").logX();
        for (Map.Entry<Variant, Experiment.Trace> each : round.traces().entrySet()) {
            double[] milliseconds = each.getValue().seconds().clone();
            Vectors.scale(1000, milliseconds, milliseconds);
            chart.line(each.getKey().label(), milliseconds, each.getValue().objective());
        }
        return chart;
    }

    private static Chart shortfalls(Round round) {
        double[] diagonal = {EXACT, 1};
        return new Chart("shortfall of Algorithm 3 (at least 1e-6)", "shortfall of Algorithm 4")
                .logX()
                .logY()
                .dashed("", diagonal, diagonal)
                .points("instances", floored(round.of(Variant.THREE_FAST)), floored(round.of(Variant.FOUR)));
    }

    private static double[] floored(Measurements runs) {
        return Arrays.stream(runs.shortfall())
                .map(share -> Math.max(EXACT, share))
                .toArray();
    }
}
