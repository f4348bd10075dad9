package org.proxlab.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.proxlab.linear.Vectors;
import org.proxlab.models.regression.Fit;
import org.proxlab.report.Chart;
import org.proxlab.report.HtmlPage;
import org.proxlab.report.Json;
import org.proxlab.report.Numbers;
import org.proxlab.report.ResultTable;

/** The fits along a path of λ. */
record PathAnswer(FitLabels labels, List<Fit> fits) implements Answer {
    /** The plot names so many of the largest coefficients, and draws so many in all. */
    private static final int NAMED = 8;

    private static final int DRAWN = 200;

    @Override
    public void print(PrintWriter out) {
        labels.printHeading(out);
        out.print(
                overview().text() + "\n--json and --output give the coefficients. The objective below is the last.\n");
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
        return addPlot(labels.startPage()).table(overview());
    }

    HtmlPage addPlot(HtmlPage page) {
        double[] lambdas = fits.stream().mapToDouble(Fit::lambda).toArray();
        List<Integer> largest = IntStream.range(0, labels.columns().size())
                .filter(j -> Vectors.maxNorm(trace(j)) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -Vectors.maxNorm(trace(j))))
                .limit(DRAWN)
                .toList();
        Chart chart = new Chart("λ", "coefficient").logX();
        largest.stream().skip(NAMED).forEach(j -> chart.line("", lambdas, trace(j)));
        largest.stream().limit(NAMED).forEach(j -> chart.line(labels.columns().get(j), lambdas, trace(j)));
        String which = largest.size() == DRAWN ? "The " + DRAWN + " largest coefficients" : "The coefficients";
        return page.heading("Path").chart(chart, which + " against the weight of the penalty.");
    }

    private double[] trace(int column) {
        return fits.stream().mapToDouble(fit -> fit.coefficients()[column]).toArray();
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
