package org.proxlab.report.internal.solving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.proxlab.models.regression.Fit;
import org.proxlab.report.HtmlPage;
import org.proxlab.report.Json;
import org.proxlab.report.Numbers;
import org.proxlab.report.ResultTable;

/** The fits along a path of λ. */
public record PathOutput(FitLabels labels, List<Fit> fits) implements CommandOutput {
    @Override
    public String text() {
        return labels.heading() + overview().text()
                + "\n--json and --output give the coefficients. The objective below is the last.\n";
    }

    @Override
    public void addTo(Json json) {
        labels.addTo(json);
        json.put("path", fits.stream().map(labels::entry).toList());
    }

    /** Returns one row for each λ, with every coefficient. */
    @Override
    public ResultTable table() {
        List<String> headings = new ArrayList<>(List.of("(lambda)", "(objective)", FitLabels.INTERCEPT));
        headings.addAll(labels.columns());
        ResultTable table = new ResultTable(headings);
        for (Fit fit : fits) {
            List<Double> cells = new ArrayList<>(List.of(fit.lambda(), fit.objective(), fit.intercept()));
            Arrays.stream(fit.coefficients()).forEach(cells::add);
            table.row(cells.toArray());
        }
        return table;
    }

    @Override
    public HtmlPage page() {
        return labels.plots().addPath(labels.startPage(), fits, Map.of()).table(overview());
    }

    private ResultTable overview() {
        ResultTable table = new ResultTable("lambda", "non-zero", "objective", "duality gap", "status");
        for (Fit fit : fits) {
            String bound = fit.dualityGap().isPresent()
                    ? Numbers.brief(fit.dualityGap().getAsDouble())
                    : "-";
            String status = fit.status().name().toLowerCase(Locale.ROOT).replace('_', ' ');
            table.row(fit.lambda(), fit.nonZeros(), fit.objective(), bound, status);
        }
        return table;
    }
}
