package org.proxlab.io.internal.frame;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proxlab.io.Names;
import org.proxlab.io.internal.NameSearch;
import org.proxlab.io.internal.frame.RowTotals.Match;
import org.proxlab.io.internal.lines.Cells;

/**
 * Finds the rows that hold sums or means of other rows: at the end, at the top, or after each group. The numbers must
 * match. A row is then left out if it has a label such as "Total", or if data would match so well only by a rare chance.
 */
final class SummaryRows {
    private static final double CHANCE_AT_AN_END = 1e-4;

    /** The rows in between are many, and each could match by chance. */
    private static final double CHANCE_IN_BETWEEN = 1e-10;

    /** Enough for a row that would be an error as data, and for a notice about a last row that is kept. */
    private static final double SUSPICIOUS_CHANCE = 0.01;

    private static final int MOST_ROWS_AT_THE_END = 8;

    private final Frame frame;
    private final List<Row> rows;
    private final int[] positions;
    private final int[] numbersWithText;
    private final Map<String, Integer> labelCounts = new HashMap<>();
    private final Set<Long> unnamedLines = new HashSet<>();
    private final SortedMap<Integer, Statistic> found = new TreeMap<>();
    private final RowTotals data;

    /** Kept apart from the data's totals only once a summary has been found: the last group, and every row. */
    private @Nullable RowTotals group;

    private @Nullable RowTotals everyRow;

    /** What the last row could hold, if the evidence is too weak to leave it out. */
    private @Nullable Statistic doubtful;

    private SummaryRows(Frame frame) {
        this.frame = frame;
        this.rows = frame.rows();
        List<Frame.Heading> numeric = new ArrayList<>();
        for (Column column : frame.columns()) {
            if (column.isText()) {
                column.loneGap().forEach(row -> unnamedLines.add(rows.get(row).line()));
            } else {
                numeric.add(column.heading());
            }
        }
        this.positions = numeric.stream().mapToInt(Frame.Heading::position).toArray();
        this.numbersWithText = numeric.stream()
                .filter(Frame.Heading::hasText)
                .mapToInt(Frame.Heading::position)
                .toArray();
        this.data = new RowTotals(positions);
        for (Row row : rows) {
            if (row.label() != null) {
                labelCounts.merge(row.label(), 1, Integer::sum);
            }
        }
    }

    /** Returns the frame without such rows, and gives notice of them and of a doubtful row that is kept. */
    static Frame leftOut(Frame frame) {
        SummaryRows search = new SummaryRows(frame);
        search.scan();
        search.checkFirstRow();
        search.giveNotices();
        return search.found.isEmpty()
                ? frame
                : frame.rowsAt(IntStream.range(0, frame.size())
                        .filter(row -> !search.found.containsKey(row))
                        .toArray());
    }

    private void scan() {
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (rows.size() - i <= MOST_ROWS_AT_THE_END && restAreSummaries(i)) {
                return;
            }
            Match match = match(row, everyRow, isLabelled(row));
            if (match != null && isConvincing(row, match, CHANCE_IN_BETWEEN)) {
                found.put(i, match.statistic());
                everyRow = everyRow == null ? data.copy() : everyRow;
            } else {
                group = found.containsKey(i - 1) ? new RowTotals(positions) : group;
                data.add(row);
                if (group != null) {
                    group.add(row);
                }
            }
            if (everyRow != null) {
                everyRow.add(row);
            }
        }
    }

    /** Judges the last rows together, since a row of sums vouches for the rounded means beside it. */
    private boolean restAreSummaries(int start) {
        RowTotals withSummaries = (everyRow == null ? data : everyRow).copy();
        List<Match> matches = new ArrayList<>();
        boolean convincing = found.containsKey(start - 1) && isSetApart(rows.get(start));
        for (Row row : rows.subList(start, rows.size())) {
            Match match = match(row, withSummaries, convincing || isLabelled(row));
            if (match == null || (!convincing && match.chance() == 1 && !isLabelled(row))) {
                return false;
            }
            convincing |= isConvincing(row, match, CHANCE_AT_AN_END);
            matches.add(match);
            withSummaries.add(row);
        }
        if (matches.size() == 1
                && matches.get(0).chance() <= SUSPICIOUS_CHANCE
                && data.rows() >= RowTotals.FEWEST_ROWS) {
            doubtful = matches.get(0).statistic();
        }
        for (int k = 0; convincing && k < matches.size(); k++) {
            found.put(start + k, matches.get(k).statistic());
        }
        return convincing;
    }

    private void checkFirstRow() {
        Row first = rows.get(0);
        RowTotals others = new RowTotals(positions);
        IntStream.range(1, rows.size()).filter(i -> !found.containsKey(i)).forEach(i -> others.add(rows.get(i)));
        Match match = match(first, others, isSetApart(first), false);
        if (match != null && isConvincing(first, match, CHANCE_AT_AN_END)) {
            found.put(0, match.statistic());
        }
    }

    private @Nullable Match match(Row row, @Nullable RowTotals withSummaries, boolean anyStatistic) {
        boolean setApart = isSetApart(row);
        Match best = match(row, data, setApart, anyStatistic);
        if (best == null && group != null) {
            best = match(row, group, setApart, anyStatistic);
        }
        return best == null && withSummaries != null ? match(row, withSummaries, setApart, false) : best;
    }

    private @Nullable Match match(Row row, RowTotals totals, boolean setApart, boolean anyStatistic) {
        boolean oneIsEnough = row.label() != null && SummaryLabels.isTotal(row.label());
        if (totals.rows() < (oneIsEnough ? 1 : 2) || isNeededVariable(row)) {
            return null;
        }
        Match other = anyStatistic ? totals.otherStatistic(row) : null;
        Match match =
                other != null && other.statistic() == Statistic.MEDIANS ? null : totals.sumsOrMeans(row, setApart);
        return match == null ? other : match;
    }

    /** Before a file is transposed its rows are variables, and the response may be the sum of the others. */
    private boolean isNeededVariable(Row row) {
        return frame.purpose().transposed()
                && !frame.isTransposed()
                && frame.purpose().needs(row.name());
    }

    private boolean isConvincing(Row row, Match match, double chance) {
        return isLabelled(row) || match.chance() <= (isSetApart(row) ? SUSPICIOUS_CHANCE : chance);
    }

    /** Returns whether anything but its numbers sets a row apart, such as being the only one without a name. */
    private boolean isSetApart(Row row) {
        return isLabelled(row) || isFaulty(row) || unnamedLines.contains(row.line());
    }

    /** A word such as "average" that several rows have is a level of a category. */
    private boolean isLabelled(Row row) {
        String label = row.label();
        return label != null && (labelCounts.getOrDefault(label, 0) == 1 || SummaryLabels.isTotal(label));
    }

    /** Returns whether the row would be an error as data: it has the wrong length, or a word among numbers. */
    private boolean isFaulty(Row row) {
        for (int position : numbersWithText) {
            double cell = row.cells()[position];
            if (Texts.isText(cell) && !Cells.isMissing(frame.texts().text(cell))) {
                return true;
            }
        }
        return row.shapeFault() != null;
    }

    private void giveNotices() {
        if (!found.isEmpty()) {
            List<String> kinds =
                    found.values().stream().distinct().map(Statistic::words).toList();
            boolean one = found.size() == 1;
            frame.source()
                    .notice("left out " + places() + ", which hold" + (one ? "s" : "") + " the "
                            + String.join(" and ", kinds) + " of other " + (frame.isTransposed() ? "columns" : "rows")
                            + "; to keep " + (one ? "it" : "them") + " as data, give --keep-totals");
        }
        int last = rows.size() - 1;
        Row row = rows.get(last);
        if (found.containsKey(last) || isFaulty(row) || isNeededVariable(row)) {
            return;
        }
        String advice = "; if it is not data, "
                + (frame.isTransposed()
                        ? "give " + NameSearch.option("--ignore", row.name())
                        : frame.source().toSkip(row.line()));
        if (row.label() != null && isLabelled(row) && !SummaryLabels.mayBeAName(row.label())) {
            frame.source()
                    .notice(frame.place(last) + " is labelled " + Names.quoted(row.label())
                            + " but counts as data, since its numbers do not sum up the others" + advice);
        } else if (doubtful != null) {
            frame.source()
                    .notice(frame.place(last) + " could hold the " + doubtful.words()
                            + " of the others, but that may be chance, so it counts as data" + advice);
        }
    }

    private String places() {
        Omissions lines = new Omissions();
        found.keySet().forEach(i -> lines.add(rows.get(i).line()));
        String label = rows.get(found.firstKey()).label();
        return lines.listed(frame.isTransposed() ? "column" : "line")
                + (found.size() == 1 && label != null ? " (" + Names.quoted(label) + ")" : "");
    }
}
