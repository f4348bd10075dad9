package org.proxlab.report.internal.solving;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.proxlab.io.Table;
import org.proxlab.models.robust.RobustDecision;
import org.proxlab.report.Chart;
import org.proxlab.report.HtmlPage;
import org.proxlab.report.Json;
import org.proxlab.report.Numbers;
import org.proxlab.report.ResultTable;

/** A robust decision, its worst case and the lower bound. Rows count from 1, below the header. */
public record RobustOutput(Table data, String ambiguity, RobustDecision decision) implements CommandOutput {
    private static final int ROWS_LISTED = 5;

    @Override
    public String text() {
        return title() + "\n\n" + table().text() + "\n" + worstCaseTitle() + "; the costliest:\n\n"
                + costliest().text() + "\n" + findings() + "\n";
    }

    @Override
    public void addTo(Json json) {
        json.put("point", Json.named(data.names(), decision.point()))
                .put("distribution", decision.distribution())
                .put("lower_bound", decision.lowerBound())
                .put("optimal", decision.optimal());
        decision.penalised().ifPresent(run -> json.put("penalty", PenalisedRuns.json(run)));
    }

    @Override
    public ResultTable table() {
        return CommandOutput.namedValues(data.names(), decision.point());
    }

    @Override
    public HtmlPage page() {
        return new HtmlPage("Distributionally robust decision")
                .paragraph(Numbers.count(decision.costs().length, "scenario") + " from " + data.source() + ".")
                .heading(title())
                .table(table())
                .code(findings())
                .heading(worstCaseTitle())
                .chart(
                        costsByRow(),
                        "What each scenario costs at this decision. The worst case weighs the marked ones"
                                + " above their equal share.")
                .chart(weightsByCost(), "Each scenario's weight in the worst case, against its cost.")
                .paragraph("The costliest scenarios that have weight:")
                .table(costliest());
    }

    private String title() {
        return decision.optimal() ? "Optimal decision" : "Best decision found";
    }

    private String worstCaseTitle() {
        long weighted =
                Arrays.stream(decision.distribution()).filter(p -> p > 0).count();
        return "Worst case in " + ambiguity + ": weight on " + Numbers.count(weighted) + " of "
                + Numbers.count(decision.costs().length, "scenario");
    }

    private ResultTable costliest() {
        ResultTable table = new ResultTable("row", "cost", "weight");
        rows().filter(i -> decision.distribution()[i] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -decision.costs()[i]))
                .limit(ROWS_LISTED)
                .forEach(i -> table.row(i + 1, decision.costs()[i], decision.distribution()[i]));
        return table;
    }

    private String findings() {
        return decision.penalised()
                        .map(run -> PenalisedRuns.describe(run) + "\n")
                        .orElse("")
                + "lower bound  " + Numbers.precise(decision.lowerBound()) + ": "
                + (decision.optimal()
                        ? "met, so no decision is better"
                        : "not met, so a decision up to " + Numbers.brief(decision.objective() - decision.lowerBound())
                                + " better is not ruled out");
    }

    private Chart costsByRow() {
        Chart chart = new Chart("row", "cost").horizontalRule("worst expectation", decision.objective());
        return withScenarios(chart, rows().mapToDouble(i -> i + 1).toArray(), decision.costs());
    }

    private Chart weightsByCost() {
        Chart chart = new Chart("cost", "weight").verticalRule("worst expectation", decision.objective());
        return withScenarios(chart, decision.costs(), decision.distribution())
                .horizontalRule("equal share", 1.0 / decision.costs().length);
    }

    /** Colours follow the order of the labels, which is therefore the same in both charts. */
    private Chart withScenarios(Chart chart, double[] x, double[] y) {
        List<Integer> stressed = rows().filter(this::isStressed).boxed().toList();
        return chart.points("", x, y).points("weighted above an equal share", pick(x, stressed), pick(y, stressed));
    }

    private boolean isStressed(int row) {
        return decision.distribution()[row] * decision.costs().length > 1 + 1e-9;
    }

    private IntStream rows() {
        return IntStream.range(0, decision.costs().length);
    }

    private static double[] pick(double[] values, List<Integer> positions) {
        return positions.stream().mapToDouble(i -> values[i]).toArray();
    }
}
