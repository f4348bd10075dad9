package org.proxlab.report;

import static org.proxlab.report.Html.tag;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Turns data coordinates into SVG shapes, which take their colour from the group round them. */
record Canvas(Axis x, Axis y) {
    static final String INK = "#1c2430";
    static final String MUTED = "#5d6877";

    /** A generous guess, since the reader's font is not known. */
    static final double LETTER_WIDTH = 7;

    private static final String GRID = "#e6eaef";

    /** Returns the room that the name of the y axis and its tick labels need. */
    static double leftMargin(Axis y) {
        return 28 + Math.max(4 * LETTER_WIDTH, widestLabel(y));
    }

    private static double widestLabel(Axis axis) {
        return LETTER_WIDTH
                * Arrays.stream(axis.ticks())
                        .mapToInt(tick -> tickLabel(tick).length())
                        .max()
                        .orElse(0);
    }

    /** Returns a line through the points, broken where one cannot be shown. */
    Html line(double[] xs, double[] ys) {
        return tag("path").with("d", path(xs, ys)).with("fill", "none");
    }

    Html area(double[] xs, double[] ys, double opacity) {
        return tag("path").with("d", path(xs, ys) + "Z").with("fill-opacity", opacity);
    }

    /** Returns dots as round-capped strokes of no length, so that thousands of them stay one small element. */
    Html dots(double[] xs, double[] ys, double diameter) {
        StringBuilder path = new StringBuilder();
        for (int i = 0; i < xs.length; i++) {
            if (shows(xs[i], ys[i])) {
                path.append('M').append(place(xs[i], ys[i])).append("h0");
            }
        }
        return tag("path").with("d", path).with("stroke-width", diameter).with("stroke-linecap", "round");
    }

    Html horizontal(double value) {
        return segment(x.firstPixel(), y.pixel(value), x.lastPixel(), y.pixel(value));
    }

    Html vertical(double value) {
        return segment(x.pixel(value), y.firstPixel(), x.pixel(value), y.lastPixel());
    }

    /** Returns the grid, the tick labels and the names of the axes. */
    Html frame(String xLabel, String yLabel) {
        List<Html> grid = new ArrayList<>();
        List<Html> labels = new ArrayList<>();
        double firstFreePixel = 0;
        for (double tick : x.ticks()) {
            grid.add(vertical(tick));
            // A label that would touch the one before it, or be cut by the edge, is left out.
            double half = LETTER_WIDTH * tickLabel(tick).length() / 2;
            if (x.pixel(tick) - half >= firstFreePixel && x.pixel(tick) + half <= x.lastPixel() + Chart.RIGHT) {
                labels.add(text(tickLabel(tick), x.pixel(tick), y.firstPixel() + 17, "middle"));
                firstFreePixel = x.pixel(tick) + half + 4;
            }
        }
        for (double tick : y.ticks()) {
            grid.add(horizontal(tick));
            labels.add(text(tickLabel(tick), x.firstPixel() - 7, y.pixel(tick) + 4, "end"));
        }
        return Html.all(
                tag("g", grid).with("stroke", GRID),
                tag("g", labels).with("fill", MUTED),
                segment(x.firstPixel(), y.firstPixel(), x.lastPixel(), y.firstPixel())
                        .with("stroke", MUTED),
                text(xLabel, (x.firstPixel() + x.lastPixel()) / 2, y.firstPixel() + 37, "middle"),
                text(yLabel, -(y.firstPixel() + y.lastPixel()) / 2, 13, "middle")
                        .with("transform", "rotate(-90)"));
    }

    static Html text(String text, double left, double baseline, String anchor) {
        return tag("text", text)
                .with("x", rounded(left))
                .with("y", rounded(baseline))
                .with("text-anchor", anchor);
    }

    /** Returns a straight line between two pixels. */
    static Html segment(double x1, double y1, double x2, double y2) {
        return Double.isFinite(x1 + y1 + x2 + y2)
                ? tag("path").with("d", "M" + rounded(x1) + " " + rounded(y1) + "L" + rounded(x2) + " " + rounded(y2))
                : tag("path");
    }

    private String path(double[] xs, double[] ys) {
        StringBuilder path = new StringBuilder();
        boolean penDown = false;
        for (int i = 0; i < xs.length; i++) {
            boolean shown = shows(xs[i], ys[i]);
            if (shown) {
                path.append(penDown ? 'L' : 'M').append(place(xs[i], ys[i]));
            }
            penDown = shown;
        }
        return path.toString();
    }

    private boolean shows(double xValue, double yValue) {
        return Double.isFinite(x.pixel(xValue) + y.pixel(yValue));
    }

    private String place(double xValue, double yValue) {
        return rounded(x.pixel(xValue)) + " " + rounded(y.pixel(yValue));
    }

    private static String tickLabel(double tick) {
        return Numbers.significant(tick, 12).replace('-', '−');
    }

    private static double rounded(double pixel) {
        return Math.rint(10 * pixel) / 10;
    }
}
