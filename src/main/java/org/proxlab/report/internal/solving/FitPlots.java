package org.proxlab.report.internal.solving;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.proxlab.models.regression.Fit;
import org.proxlab.prepare.DesignMatrix;
import org.proxlab.report.Chart;
import org.proxlab.report.HtmlPage;
import org.proxlab.report.Numbers;

/** The plots of a regression's report that need its data: the path of its terms, and observed against predicted. */
record FitPlots(DesignMatrix design, boolean logistic) {
    /** A chart has styles for so many named lines beside two rules. */
    private static final int MOST_NAMED = 24;

    /** Where no fit was chosen, a few names are enough to read the path by. */
    private static final int NAMED_WITHOUT_CHOICE = 8;

    private static final int MOST_LINES = 200;
    private static final int MOST_DOTS = 2000;
    private static final int CALIBRATION_GROUPS = 10;

    /** Adds the path. The terms of the chosen fits are named, and each of those fits is marked under its key. */
    HtmlPage addPath(HtmlPage page, List<Fit> path, Map<String, Fit> chosen) {
        List<Fit> naming = chosen.isEmpty() ? List.of(path.get(path.size() - 1)) : List.copyOf(chosen.values());
        List<Integer> inChosen = nonZeroBySize(naming);
        List<Integer> named = inChosen.stream()
                .limit(chosen.isEmpty() ? NAMED_WITHOUT_CHOICE : MOST_NAMED)
                .toList();
        double[] lambdas = path.stream().mapToDouble(Fit::lambda).toArray();
        Chart chart = new Chart("λ", "coefficient").logX();
        List<Integer> others =
                nonZeroBySize(path).stream().filter(j -> !named.contains(j)).toList();
        others.stream().limit(MOST_LINES).forEach(j -> chart.line("", lambdas, trace(path, j)));
        chosen.forEach((label, fit) -> chart.verticalRule(label, fit.lambda()));
        named.forEach(j -> chart.line(design.terms().get(j), lambdas, trace(path, j)));
        String which = (named.size() < inChosen.size() ? "the first " + named.size() + " of the " : "the ")
                + Numbers.count(inChosen.size(), "term")
                + (chosen.isEmpty() ? " of the last fit" : " of the chosen fits");
        return page.heading("Path")
                .chart(
                        chart,
                        "The coefficients against the weight of the penalty. The legend names " + which
                                + ", by size."
                                + (others.size() > MOST_LINES
                                        ? " Of the others, the " + MOST_LINES + " largest are drawn."
                                        : ""));
    }

    /** Returns the terms that any of the fits has: first those that most of them have, and among those the largest. */
    private List<Integer> nonZeroBySize(List<Fit> fits) {
        double[] sizes = new double[design.terms().size()];
        Arrays.setAll(
                sizes, j -> Arrays.stream(trace(fits, j)).map(Math::abs).max().orElseThrow());
        return IntStream.range(0, sizes.length)
                .filter(j -> sizes[j] > 0)
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(
                                j -> fits.stream().anyMatch(fit -> fit.coefficients()[j] == 0))
                        .thenComparingDouble(j -> -sizes[j]))
                .toList();
    }

    private static double[] trace(List<Fit> fits, int term) {
        return fits.stream().mapToDouble(fit -> fit.coefficients()[term]).toArray();
    }

    HtmlPage addObservedAgainstPredicted(HtmlPage page, Fit fit) {
        double[] observed = design.response();
        double[] predicted = design.regression().predictions(fit);
        int[] order = IntStream.range(0, observed.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> predicted[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        int dots = Math.min(order.length, MOST_DOTS);
        int[] shown = IntStream.range(0, dots)
                .map(k -> order[(int) (k * (order.length - 1L) / Math.max(1, dots - 1))])
                .toArray();
        double[] ends = {predicted[order[0]], predicted[order[order.length - 1]]};
        Chart chart = new Chart(logistic ? "predicted probability" : "predicted", "observed")
                .points("observations", at(shown, i -> predicted[i]), at(shown, i -> observed[i]))
                .dashed("observed = predicted", ends, ends);
        if (logistic) {
            chart.points("share of 1 in a group", groupMeans(order, predicted), groupMeans(order, observed));
        }
        String caption = (dots < order.length
                        ? Numbers.count(dots) + " of the " + Numbers.count(order.length) + " observations"
                        : "The observations")
                + " at λ = " + Numbers.brief(fit.lambda())
                + ". The fit has seen these rows, so it will predict new ones less well."
                + (logistic ? " The groups are of equal size, in the order of their predictions." : "");
        return page.heading("Observed against predicted").chart(chart, caption);
    }

    private static double[] at(int[] rows, IntToDoubleFunction value) {
        return IntStream.of(rows).mapToDouble(value).toArray();
    }

    private static double[] groupMeans(int[] order, double[] values) {
        int groups = Math.min(CALIBRATION_GROUPS, 1 + order.length / CALIBRATION_GROUPS);
        return IntStream.range(0, groups)
                .mapToDouble(g -> Arrays.stream(order, (int) ((long) g * order.length / groups), (int)
                                ((g + 1L) * order.length / groups))
                        .mapToDouble(i -> values[i])
                        .average()
                        .orElseThrow())
                .toArray();
    }
}
