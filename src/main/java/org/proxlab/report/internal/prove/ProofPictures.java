package org.proxlab.report.internal.prove;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.proxlab.io.Names;
import org.proxlab.prove.internal.result.ExplicitMember;
import org.proxlab.prove.internal.result.ExplicitMember.Row;
import org.proxlab.report.Chart;
import org.proxlab.report.HtmlPage;

/** Plots a counterexample's function or operator in one or two dimensions, with the iterates on it. */
final class ProofPictures {
    private static final int CURVE_POINTS = 400;
    private static final int GRID = 48;
    private static final int LEVELS = 9;

    private ProofPictures() {}

    static void add(ExplicitMember member, int dimension, HtmlPage page) {
        String name = member.name();
        ToDoubleFunction<Row> first = row -> row.point().get(0).value();
        if (dimension == 2) {
            Chart chart = new Chart("first coordinate", "second coordinate").equalAspect();
            ToDoubleFunction<Row> second = row -> row.point().get(1).value();
            member.graph()
                    .ifPresent(graph -> levelCurves(
                            chart, graph, span(member, first, second, GRID), span(member, second, first, GRID)));
            page.chart(
                    withIterates(chart, member, first, second),
                    (member.graph().isPresent() ? "Level curves of " + name + ", with the" : "The")
                            + " points at which " + name + " is asked, in order.");
        } else if (dimension == 1) {
            double[] x = span(member, first, first, CURVE_POINTS);
            member.graph().ifPresent(graph -> {
                Chart chart = new Chart("x", name + "(x)")
                        .line(
                                name,
                                x,
                                Arrays.stream(x)
                                        .map(at -> graph.applyAsDouble(new double[] {at}))
                                        .toArray());
                page.chart(
                        withIterates(
                                chart,
                                member,
                                first,
                                row -> row.value().orElseThrow().value()),
                        "The function " + name + ", with the points at which it is asked, in order.");
            });
            addSlopes(member, x, page);
        }
    }

    /** Draws a function's derivative, or an operator's graph. */
    private static void addSlopes(ExplicitMember member, double[] x, HtmlPage page) {
        ToDoubleFunction<Row> point = row -> row.point().get(0).value();
        ToDoubleFunction<Row> image = row -> row.image().get(0).value();
        boolean function = member.rows().get(0).value().isPresent();
        String name = function ? "slope of " + member.name() : member.name();
        Chart chart = new Chart("x", name);
        double h = (x[1] - x[0]) / 2;
        if (member.graph().isPresent()) {
            ToDoubleFunction<double[]> graph = member.graph().orElseThrow();
            chart.line(
                    name,
                    x,
                    Arrays.stream(x)
                            .map(at -> (graph.applyAsDouble(new double[] {at + h})
                                            - graph.applyAsDouble(new double[] {at - h}))
                                    / (2 * h))
                            .toArray());
        } else if (!function) {
            List<Row> sorted = member.rows().stream()
                    .sorted(Comparator.comparingDouble(point).thenComparingDouble(image))
                    .toList();
            chart.line(name, column(sorted, point), column(sorted, image));
        }
        page.chart(
                withPoints(chart, member, point, image),
                "The " + (function ? name : "operator " + name) + ", with the points at which it is asked.");
    }

    private static Chart withIterates(
            Chart chart, ExplicitMember member, ToDoubleFunction<Row> x, ToDoubleFunction<Row> y) {
        List<Row> iterates =
                member.rows().stream().filter(row -> !row.solution()).toList();
        if (iterates.size() > 1) {
            chart.dashed("order", column(iterates, x), column(iterates, y));
        }
        return withPoints(chart, member, x, y);
    }

    /** Marks all the points, and over them by name the first and last iterates and each solution. */
    private static Chart withPoints(
            Chart chart, ExplicitMember member, ToDoubleFunction<Row> x, ToDoubleFunction<Row> y) {
        List<Row> iterates =
                member.rows().stream().filter(row -> !row.solution()).toList();
        if (iterates.size() > 2) {
            chart.points("iterates", column(iterates, x), column(iterates, y));
        }
        member.rows().stream()
                .filter(row ->
                        row.solution() || row.equals(iterates.get(0)) || row.equals(iterates.get(iterates.size() - 1)))
                .forEach(row -> chart.points(
                        Names.shortened(row.label(), 24), column(List.of(row), x), column(List.of(row), y)));
        return chart;
    }

    /** Marching squares: each level crosses the sides of a cell an even number of times, and the crossings are joined in pairs. */
    private static void levelCurves(Chart chart, ToDoubleFunction<double[]> graph, double[] x, double[] y) {
        double[][] values = new double[GRID][GRID];
        for (int i = 0; i < GRID; i++) {
            for (int j = 0; j < GRID; j++) {
                values[i][j] = graph.applyAsDouble(new double[] {x[i], y[j]});
            }
        }
        double[] sorted =
                Arrays.stream(values).flatMapToDouble(Arrays::stream).sorted().toArray();
        for (int k = 1; k <= LEVELS; k++) {
            double level = sorted[(int) (sorted.length * Math.pow(k / (LEVELS + 1.0), 2))];
            for (int cell = 0; cell < (GRID - 1) * (GRID - 1); cell++) {
                List<double[]> ends = crossings(values, level, cell / (GRID - 1), cell % (GRID - 1), x, y);
                for (int e = 0; e + 1 < ends.size(); e += 2) {
                    chart.line("", new double[] {ends.get(e)[0], ends.get(e + 1)[0]}, new double[] {
                        ends.get(e)[1], ends.get(e + 1)[1]
                    });
                }
            }
        }
    }

    private static List<double[]> crossings(double[][] values, double level, int i, int j, double[] x, double[] y) {
        int[][] corners = {{i, j}, {i + 1, j}, {i + 1, j + 1}, {i, j + 1}};
        List<double[]> crossings = new ArrayList<>();
        for (int side = 0; side < corners.length; side++) {
            int[] a = corners[side];
            int[] b = corners[(side + 1) % corners.length];
            double from = values[a[0]][a[1]] - level;
            double to = values[b[0]][b[1]] - level;
            if ((from > 0) != (to > 0)) {
                double share = from / (from - to);
                crossings.add(new double[] {x[a[0]] + share * (x[b[0]] - x[a[0]]), y[a[1]] + share * (y[b[1]] - y[a[1]])
                });
            }
        }
        return crossings;
    }

    /** Returns evenly spaced values over one coordinate of the points, with a border that suits both coordinates. */
    private static double[] span(
            ExplicitMember member, ToDoubleFunction<Row> along, ToDoubleFunction<Row> across, int count) {
        DoubleSummaryStatistics range =
                member.rows().stream().mapToDouble(along).summaryStatistics();
        DoubleSummaryStatistics other =
                member.rows().stream().mapToDouble(across).summaryStatistics();
        double width = Math.max(range.getMax() - range.getMin(), other.getMax() - other.getMin());
        double border = width > 0 ? 0.2 * width : 1;
        double low = range.getMin() - border;
        return IntStream.range(0, count)
                .mapToDouble(i -> low + (range.getMax() + border - low) * i / (count - 1))
                .toArray();
    }

    private static double[] column(List<Row> rows, ToDoubleFunction<Row> coordinate) {
        return rows.stream().mapToDouble(coordinate).toArray();
    }
}
