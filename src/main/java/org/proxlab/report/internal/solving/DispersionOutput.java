package org.proxlab.report.internal.solving;

import java.util.List;
import java.util.stream.Collectors;
import org.proxlab.io.Table;
import org.proxlab.models.Region;
import org.proxlab.models.dispersion.DispersionResult;
import org.proxlab.report.DispersionPicture;
import org.proxlab.report.HtmlPage;
import org.proxlab.report.Json;
import org.proxlab.report.Numbers;
import org.proxlab.report.ResultTable;

/** The best point found, its nearest rows and the upper bound. Rows count from 1, below the header. */
public record DispersionOutput(Table data, Region region, DispersionResult result) implements CommandOutput {
    private static final int ROWS_LISTED = 12;

    @Override
    public String text() {
        return title() + "\n\n" + table().text() + "\n" + findings() + "\n";
    }

    @Override
    public void addTo(Json json) {
        json.put("point", Json.named(data.names(), result.point()))
                .put("distance", result.distance())
                .put("nearest", nearestRows())
                .put("upper_bound", result.upperBound())
                .put("optimal", result.meetsBound());
        result.penalised().ifPresent(run -> json.put("penalty", PenalisedRuns.json(run)));
    }

    @Override
    public ResultTable table() {
        return CommandOutput.namedValues(data.names(), result.point());
    }

    @Override
    public HtmlPage page() {
        DispersionPicture picture = DispersionPicture.of(data, region, result);
        return new HtmlPage("Max dispersion")
                .paragraph(Numbers.count(data.rows().length, "point") + " from " + data.source() + ".")
                .chart(picture.chart(), picture.caption())
                .heading(title())
                .table(table())
                .code(findings());
    }

    private String title() {
        return result.meetsBound() ? "Optimal point" : "Best point found";
    }

    private String findings() {
        return result.penalised().map(run -> PenalisedRuns.describe(run) + "\n").orElse("")
                + "distance     " + Numbers.precise(result.distance()) + " to " + nearestInWords()
                + "\nupper bound  " + Numbers.precise(result.upperBound()) + " on the squared distance: "
                + (result.meetsBound() ? "met, so no point is better" : "not met, so a better point is not ruled out");
    }

    private List<Integer> nearestRows() {
        return result.nearest().stream().map(position -> position + 1).toList();
    }

    private String nearestInWords() {
        List<Integer> rows = nearestRows();
        return (rows.size() == 1 ? "row " : "rows ")
                + rows.stream().limit(ROWS_LISTED).map(String::valueOf).collect(Collectors.joining(", "))
                + (rows.size() > ROWS_LISTED ? " and " + Numbers.count(rows.size() - ROWS_LISTED) + " more" : "");
    }
}
