package org.proxlab.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.proxlab.io.Names;

/** The key above a chart, whose entries wrap like words. */
final class Legend {
    private static final int ROW_HEIGHT = 20;
    private static final int SAMPLE_WIDTH = 18;
    private static final int LONGEST_LABEL = 60;

    /** What a mark looks like in the legend. */
    enum Symbol {
        LINE,
        DASHES,
        DOT,
        AREA
    }

    private final int left;
    private final int right;
    private final List<Html> entries = new ArrayList<>();
    private double cursor = Double.POSITIVE_INFINITY;
    private int rows;

    Legend(int left, int right) {
        this.left = left;
        this.right = right;
    }

    void add(String label, Symbol symbol, UnaryOperator<Html> paint) {
        String shown = Names.shortened(
                label, Math.min(LONGEST_LABEL, (int) ((right - left - SAMPLE_WIDTH - 6) / Canvas.LETTER_WIDTH)));
        double width = SAMPLE_WIDTH + 6 + Canvas.LETTER_WIDTH * shown.length();
        if (cursor + width > right) {
            cursor = left;
            rows++;
        }
        double middle = (rows - 0.5) * ROW_HEIGHT;
        entries.add(paint.apply(sample(symbol, middle)));
        entries.add(Canvas.text(shown, cursor + SAMPLE_WIDTH + 6, middle + 4, "start"));
        cursor += width + 14;
    }

    int height() {
        return rows * ROW_HEIGHT;
    }

    Html svg() {
        return Html.all(entries);
    }

    private Html sample(Symbol symbol, double middle) {
        Html stroke = Canvas.segment(cursor, middle, cursor + SAMPLE_WIDTH, middle);
        double centre = cursor + SAMPLE_WIDTH / 2.0;
        return switch (symbol) {
            case LINE, DASHES -> stroke;
            case AREA -> stroke.with("stroke-width", 10).with("stroke-opacity", 0.6);
            case DOT ->
                Canvas.segment(centre, middle, centre, middle)
                        .with("stroke-width", 7)
                        .with("stroke-linecap", "round");
        };
    }
}
