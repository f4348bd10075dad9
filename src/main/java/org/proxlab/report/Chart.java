package org.proxlab.report;

import static org.proxlab.report.Html.tag;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * An SVG chart, drawn in the order in which its marks are added. Marks with one label share a colour and an entry in the
 * legend; those with an empty label have none, and are grey beside others. Values that an axis cannot show are left out.
 */
public final class Chart {
    /** Okabe and Ito's colours, which colour-blind readers can tell apart, then two more. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#1c2430", "#7b52ab", "#8c6d31");

    private static final String GREY = "#a3adb9";
    private static final String DASHES = "6 4";
    private static final double[] NONE = {};

    /** Once the colours are used up, lines repeat them with these patterns. */
    private static final List<String> PATTERNS = List.of("none", "2 3", "9 3 2 3");

    /** What a phone 375 pixels wide leaves between the page's margins. */
    private static final int PHONE_WIDTH = 340;

    static final int RIGHT = 18;
    private static final int BOTTOM = 44;
    private static final int CIRCLE_SIDES = 180;

    /** A shape, with the values that the axes must cover for it. */
    private record Mark(String label, double[] xs, double[] ys, Legend.Symbol symbol, Function<Canvas, Html> shape) {}

    private final String xLabel;
    private final String yLabel;
    private final List<Mark> marks = new ArrayList<>();
    private boolean logX;
    private boolean logY;
    private boolean equalAspect;
    private int width = 720;
    private int height = 380;

    /** Starts a chart with the names of its axes. */
    public Chart(String xLabel, String yLabel) {
        this.xLabel = xLabel;
        this.yLabel = yLabel;
    }

    /** Makes the x axis logarithmic. */
    public Chart logX() {
        logX = true;
        return this;
    }

    /** Makes the y axis logarithmic. */
    public Chart logY() {
        logY = true;
        return this;
    }

    /** Gives both axes one scale, so that circles are round. */
    public Chart equalAspect() {
        equalAspect = true;
        return this;
    }

    /** Sets the size in pixels, without the legend; it is 720 by 380 otherwise. */
    public Chart size(int width, int height) {
        this.width = width;
        this.height = height;
        return this;
    }

    /** Adds a solid line. */
    public Chart line(String label, double[] x, double[] y) {
        return add(label, x, y, Legend.Symbol.LINE, canvas -> canvas.line(x, y));
    }

    /** Adds a dashed line, as for a bound. */
    public Chart dashed(String label, double[] x, double[] y) {
        return add(label, x, y, Legend.Symbol.DASHES, canvas -> canvas.line(x, y));
    }

    /** Adds dots, which are smaller when there are many. */
    public Chart points(String label, double[] x, double[] y) {
        double diameter = Math.max(2.5, 9 - 2 * Math.log10(x.length + 1.0));
        return add(label, x, y, Legend.Symbol.DOT, canvas -> canvas.dots(x, y, diameter));
    }

    /** Adds a vertical stroke from low to high at each x. */
    public Chart errorBars(String label, double[] x, double[] low, double[] high) {
        for (int i = 0; i < x.length; i++) {
            double[] xs = {x[i], x[i]};
            double[] ys = {low[i], high[i]};
            add(label, xs, ys, Legend.Symbol.LINE, canvas -> canvas.line(xs, ys).with("stroke-width", 1));
        }
        return this;
    }

    /** Adds bars of one width that rise from zero, centred on each x. */
    public Chart bars(String label, double[] x, double[] heights, double barWidth) {
        for (int i = 0; i < x.length; i++) {
            double left = x[i] - barWidth / 2;
            double right = x[i] + barWidth / 2;
            double[] xs = {left, left, right, right};
            double[] ys = {0, heights[i], heights[i], 0};
            add(
                    label,
                    xs,
                    ys,
                    Legend.Symbol.AREA,
                    canvas -> canvas.area(xs, ys, 0.85).with("stroke", "none"));
        }
        return this;
    }

    /** Adds the counts of finite values in equal bins that span them. */
    Chart histogram(String label, double[] values, int bins) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        double low = range.getMin();
        boolean flat = range.getMax() - low <= 1e-9 * Math.abs(low);
        return histogram(label, values, low, flat ? low + Math.max(Math.abs(low), 1) : range.getMax(), bins);
    }

    /** Adds the counts of the values in equal bins from low to high. Values beyond those count in the end bins. */
    Chart histogram(String label, double[] values, double low, double high, int bins) {
        double binWidth = (high - low) / bins;
        double[] counts = new double[bins];
        for (double value : values) {
            counts[Math.max(0, Math.min(bins - 1, (int) ((value - low) / binWidth)))]++;
        }
        double[] centres = new double[bins];
        Arrays.setAll(centres, bin -> low + (bin + 0.5) * binWidth);
        return bars(label, centres, counts, 0.9 * binWidth);
    }

    /** Adds a dashed rule across the chart at this y. */
    public Chart horizontalRule(String label, double y) {
        return add(label, NONE, new double[] {y}, Legend.Symbol.DASHES, canvas -> canvas.horizontal(y));
    }

    /** Adds a dashed rule down the chart at this x. */
    public Chart verticalRule(String label, double x) {
        return add(label, new double[] {x}, NONE, Legend.Symbol.DASHES, canvas -> canvas.vertical(x));
    }

    /** Adds a lightly filled polygon. */
    Chart polygon(String label, double[] x, double[] y) {
        return add(label, x, y, Legend.Symbol.AREA, canvas -> canvas.area(x, y, 0.1));
    }

    /** Adds a lightly filled circle. */
    public Chart circle(String label, double x, double y, double radius) {
        double[] angles = IntStream.range(0, CIRCLE_SIDES)
                .mapToDouble(i -> 2 * Math.PI * i / CIRCLE_SIDES)
                .toArray();
        return polygon(
                label,
                Arrays.stream(angles).map(angle -> x + radius * Math.cos(angle)).toArray(),
                Arrays.stream(angles).map(angle -> y + radius * Math.sin(angle)).toArray());
    }

    /** Returns the drawing, which needs no style sheet and is also valid as a file of its own. */
    public Html svg() {
        return svg(width, height);
    }

    /** Returns the drawing at two widths, of which the page shows one. Shrinking the wide one would shrink its text. */
    Html responsive() {
        if (width <= PHONE_WIDTH) {
            return svg();
        }
        int phoneHeight = Math.min(height, equalAspect ? PHONE_WIDTH : 280);
        return Html.all(svg().styled("wide"), svg(PHONE_WIDTH, phoneHeight).styled("narrow"));
    }

    private Html svg(int width, int height) {
        Map<String, Integer> styles = new LinkedHashMap<>();
        Legend legend = new Legend(width > PHONE_WIDTH ? 60 : 2, width - 2);
        for (Mark mark : marks) {
            if (!mark.label().isEmpty() && !styles.containsKey(mark.label())) {
                styles.put(mark.label(), styles.size());
                legend.add(mark.label(), mark.symbol(), sample -> painted(sample, mark, styles));
            }
        }
        int fullHeight = height + legend.height();
        Canvas canvas = canvas(width - RIGHT, fullHeight - BOTTOM, legend.height() + 10);
        List<Html> shapes = marks.stream()
                .map(mark -> painted(mark.shape().apply(canvas), mark, styles))
                .toList();
        Html paper = tag("rect").with("width", "100%").with("height", "100%").with("fill", "#fff");
        return tag("svg", paper, canvas.frame(xLabel, yLabel), shapes, legend.svg())
                .with("xmlns", "http://www.w3.org/2000/svg")
                .with("viewBox", "0 0 " + width + " " + fullHeight)
                .with("width", width)
                .with("height", fullHeight)
                .with("role", "img")
                .with("aria-label", yLabel + " against " + xLabel)
                .with("font-family", "system-ui, sans-serif")
                .with("font-size", 12)
                .with("fill", Canvas.INK);
    }

    private Chart add(String label, double[] xs, double[] ys, Legend.Symbol symbol, Function<Canvas, Html> shape) {
        marks.add(new Mark(label, xs, ys, symbol, shape));
        return this;
    }

    private Canvas canvas(int right, int bottom, int top) {
        Axis y = Axis.covering(marks.stream().map(Mark::ys).toList(), logY, bottom, top);
        Axis x = Axis.covering(marks.stream().map(Mark::xs).toList(), logX, Canvas.leftMargin(y), right);
        double coarser = Math.max(x.unitsPerPixel(), y.unitsPerPixel());
        return equalAspect ? new Canvas(x.scaled(coarser), y.scaled(coarser)) : new Canvas(x, y);
    }

    private static Html painted(Html shape, Mark mark, Map<String, Integer> styles) {
        int style = styles.getOrDefault(mark.label(), 0);
        String colour = mark.label().isEmpty() && !styles.isEmpty() ? GREY : COLOURS.get(style % COLOURS.size());
        Html group = tag("g", shape)
                .with("stroke", colour)
                .with("fill", colour)
                .with("stroke-width", mark.label().isEmpty() ? 1 : 1.8)
                .with("stroke-linejoin", "round");
        return switch (mark.symbol()) {
            case DASHES -> group.with("stroke-dasharray", DASHES);
            case LINE ->
                style < COLOURS.size()
                        ? group
                        : group.with("stroke-dasharray", PATTERNS.get(style / COLOURS.size() % PATTERNS.size()));
            case DOT, AREA -> group;
        };
    }
}
