package org.proxlab.io.internal.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proxlab.linear.Vectors;

/** The running statistics of some rows, against which a further row is held. Cells of text count as blank. */
final class RowTotals {
    /**
     * A row that holds a statistic of these rows.
     *
     * @param chance about how likely an ordinary row is to match as well
     */
    record Match(Statistic statistic, double chance) {}

    private record Evidence(int position, double chance) {}

    /** A row of totals may hold a ratio or a code in one column of four, and in this many at most. */
    private static final int MOST_OTHER_CELLS = 3;

    private static final double DOUBT_AN_OTHER_CELL = 100;
    private static final double CHANCE_OF_BEING_UNLIKE = 0.1;

    /** Among fewer rows, one may well be the sum or the mean of the others by design. */
    static final int FEWEST_ROWS = 4;

    /** Whether columns depend on each other is judged on so many rows, and to this share of a column's length. */
    private static final int ROWS_KEPT = 64;

    private static final double DEPENDENT = 1e-6;

    private static final List<Statistic> OTHER_STATISTICS =
            List.of(Statistic.COUNTS, Statistic.MINIMA, Statistic.MAXIMA, Statistic.DEVIATIONS, Statistic.VARIANCES);

    private final int[] positions;
    private final ColumnTotals[] columns;
    private final List<Row> firstRows = new ArrayList<>();
    private int rows;

    /** Starts with no rows, for the cells at these positions. */
    RowTotals(int[] positions) {
        this.positions = positions;
        this.columns = new ColumnTotals[positions.length];
        Arrays.setAll(columns, j -> new ColumnTotals());
    }

    RowTotals copy() {
        RowTotals copy = new RowTotals(positions);
        Arrays.setAll(copy.columns, j -> columns[j].copy());
        copy.firstRows.addAll(firstRows);
        copy.rows = rows;
        return copy;
    }

    int rows() {
        return rows;
    }

    void add(Row row) {
        if (++rows <= ROWS_KEPT) {
            firstRows.add(row);
        }
        for (int j = 0; j < columns.length; j++) {
            double cell = row.cells()[positions[j]];
            if (!Texts.isText(cell)) {
                columns[j].add(cell);
            }
        }
    }

    /**
     * Returns the match of a row in which each number is its column's sum or mean.
     *
     * @param setApart whether something other than its numbers already sets the row apart from the data
     */
    @Nullable
    Match sumsOrMeans(Row row, boolean setApart) {
        int sums = 0;
        int means = 0;
        int others = 0;
        List<Evidence> evidence = new ArrayList<>();
        boolean unlike = false;
        for (int j = 0; j < columns.length && others <= MOST_OTHER_CELLS; j++) {
            double cell = row.cells()[positions[j]];
            if (Texts.isText(cell) || columns[j].isEmpty()) {
                continue;
            }
            double asSum = columns[j].chanceOfSum(cell, setApart ? 2 : 3);
            double asMean = columns[j].chanceOfMean(cell);
            if (Math.min(asSum, asMean) == ColumnTotals.NO_MATCH) {
                others += columns[j].countsRows() ? 0 : 1;
                continue;
            }
            boolean isSum = asSum <= asMean;
            double chance = isSum ? asSum : rows < FEWEST_ROWS && !setApart ? 1 : asMean;
            sums += isSum ? 1 : 0;
            means += isSum ? 0 : 1;
            if (chance < 1) {
                evidence.add(new Evidence(positions[j], chance));
                unlike |= columns[j].isUnlike(cell);
            }
        }
        if (sums + means == 0 || others > Math.min(MOST_OTHER_CELLS, (sums + means) / 3)) {
            return null;
        }
        double chance = jointChance(evidence) * (unlike && rows >= FEWEST_ROWS ? CHANCE_OF_BEING_UNLIKE : 1);
        return new Match(
                sums >= means ? Statistic.SUMS : Statistic.MEANS,
                Math.min(1, chance * Math.pow(DOUBT_AN_OTHER_CELL, others)));
    }

    /** A column that is a linear function of others matches whenever they do, so only independent columns count. */
    private double jointChance(List<Evidence> evidence) {
        evidence.sort(Comparator.comparingDouble(Evidence::chance).reversed());
        List<double[]> basis = new ArrayList<>();
        double chance = 1;
        for (int k = 0; k < evidence.size() && basis.size() < firstRows.size(); k++) {
            int position = evidence.get(k).position();
            double[] column = firstRows.stream()
                    .mapToDouble(row -> Texts.isText(row.cells()[position]) ? 0 : row.cells()[position])
                    .toArray();
            double length = Vectors.norm(column);
            basis.forEach(unit -> Vectors.addScaled(-Vectors.dot(unit, column), unit, column));
            double rest = Vectors.norm(column);
            if (rest > DEPENDENT * length) {
                basis.add(Arrays.stream(column).map(entry -> entry / rest).toArray());
                chance *= evidence.get(k).chance();
            }
        }
        return chance;
    }

    /** Returns the match of a row of counts, extremes or spreads, which alone is no evidence. */
    @Nullable
    Match otherStatistic(Row row) {
        int[] filled = IntStream.range(0, columns.length)
                .filter(j -> !Texts.isText(row.cells()[positions[j]]) && !columns[j].isEmpty())
                .toArray();
        boolean median = row.label() != null && SummaryLabels.isMedian(row.label());
        return (median ? List.of(Statistic.MEDIANS) : OTHER_STATISTICS)
                .stream()
                        .filter(statistic -> filled.length > 0
                                && IntStream.of(filled)
                                        .allMatch(j -> columns[j].is(statistic, row.cells()[positions[j]])))
                        .map(statistic -> new Match(statistic, 1))
                        .findFirst()
                        .orElse(null);
    }
}
