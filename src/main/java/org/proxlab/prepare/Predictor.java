package org.proxlab.prepare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.proxlab.io.Names;
import org.proxlab.io.internal.NameSearch;
import org.proxlab.io.internal.frame.Column;

/** How one column of a file becomes terms of a model. The training rows and new rows go through the same one. */
sealed interface Predictor {
    /** The solver needs the sum of a column's squares, with room to spare. */
    double LARGEST = 1e95;

    /** Returns the name of its column. */
    String column();

    /** Returns the currency, percent sign or unit that its cells had; it may be empty. */
    default String unit() {
        return "";
    }

    default List<String> terms() {
        return List.of(column());
    }

    /** Returns one array for each term, from a column that has no missing value. */
    double[][] encode(Column cells);

    static double[] numbers(Column cells) {
        double[] values = new double[cells.size()];
        for (int row = 0; row < values.length; row++) {
            values[row] = cells.number(row);
            if (Math.abs(values[row]) > LARGEST) {
                throw cells.error(row, values[row] + " is too large to square safely; change the column's units");
            }
        }
        return values;
    }

    /**
     * A column that is used as it is.
     *
     * @param unit the currency, percent sign or unit that its cells had; it may be empty
     */
    record Numeric(String column, String unit) implements Predictor {
        @Override
        public double[][] encode(Column cells) {
            return new double[][] {numbers(cells)};
        }
    }

    /** One 0/1 term for each level but the first. */
    record Category(String column, List<String> levels) implements Predictor {
        @Override
        public List<String> terms() {
            return levels.stream().skip(1).map(level -> column + "=" + level).toList();
        }

        @Override
        public double[][] encode(Column cells) {
            Map<String, Integer> positions = new HashMap<>();
            levels.forEach(level -> positions.put(level, positions.size()));
            double[][] indicators = new double[levels.size() - 1][cells.size()];
            for (int row = 0; row < cells.size(); row++) {
                Integer level = positions.get(cells.text(row));
                if (level == null) {
                    level = respelt(cells, row);
                    positions.put(cells.text(row), level);
                }
                if (level > 0) {
                    indicators[level - 1][row] = 1;
                }
            }
            return indicators;
        }

        /**
         * Returns the one level that a cell spells in another letter case. A file that has both spellings may mean two
         * things by them, as with "AA" and "Aa", unless they are truth values.
         */
        private int respelt(Column cells, int row) {
            String given = cells.text(row);
            List<String> alike = levels.stream().filter(given::equalsIgnoreCase).toList();
            boolean isTruth = given.matches("(?i)true|false");
            if (alike.size() != 1
                    || (!isTruth
                            && IntStream.range(0, cells.size())
                                    .mapToObj(cells::text)
                                    .anyMatch(alike::contains))) {
                throw cells.error(
                        row,
                        "the level " + Names.quoted(given)
                                + " was not in the data that the model was fitted to; the levels are "
                                + NameSearch.listed(levels));
            }
            if (!isTruth) {
                cells.source()
                        .notice("in the column " + Names.quoted(column) + ", " + Names.quoted(given)
                                + " is read as the level " + Names.quoted(alike.get(0)));
            }
            return levels.indexOf(alike.get(0));
        }
    }

    /**
     * A part of a composition, as log(value + pseudo-count).
     *
     * @param counts whether the composition was fitted to counts, rather than to shares
     * @param unit as for a {@link Numeric}; it is also empty in models that were saved before it was stored
     */
    record LogPart(String column, double pseudoCount, boolean counts, String unit) implements Predictor {
        @Override
        public double[][] encode(Column cells) {
            double[] logs = numbers(cells);
            for (int row = 0; row < logs.length; row++) {
                if (logs[row] < 0) {
                    throw cells.error(row, cells.text(row) + " is negative, but a composition holds counts or shares");
                }
                if (logs[row] + pseudoCount == 0) {
                    throw cells.error(row, "0 has no logarithm; fit the model with a --pseudo-count above 0");
                }
                logs[row] = StrictMath.log(logs[row] + pseudoCount);
            }
            return new double[][] {logs};
        }
    }
}
