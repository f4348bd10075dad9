package org.proxlab.report;

import java.util.Map;
import java.util.stream.Collectors;
import org.proxlab.check.Claim;
import org.proxlab.claims.Paper;
import org.proxlab.claims.internal.Illustrated;
import org.proxlab.claims.internal.Plot;

/** The pictures that the paper's claims supply. */
final class Plots {
    private Plots() {}

    /** Returns the pictures by the ids of their claims. */
    static Map<String, Plot> ofPaper() {
        return Paper.claims().stream()
                .filter(Illustrated.class::isInstance)
                .collect(Collectors.toMap(Claim::id, claim -> ((Illustrated) claim).plot()));
    }

    static Chart chart(Plot plot) {
        Chart chart = new Chart(plot.xLabel(), plot.yLabel()).size(560, 280);
        if (plot.logX()) {
            chart.logX();
        }
        if (plot.logY()) {
            chart.logY();
        }
        for (Plot.Series series : plot.series()) {
            switch (series.style()) {
                case LINE -> chart.line(series.label(), series.x(), series.y());
                case DASHES -> chart.dashed(series.label(), series.x(), series.y());
                case DOTS -> chart.points(series.label(), series.x(), series.y());
            }
        }
        return chart;
    }
}
