package org.proxlab.prepare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.proxlab.io.Names;
import org.proxlab.io.internal.NameSearch;
import org.proxlab.io.internal.frame.Column;
import org.proxlab.io.internal.lines.Cells;
import org.proxlab.prepare.Predictor.Category;

/** Finds the levels of a column of text, and points out those that look like slips. */
final class Categories {
    private Categories() {}

    /** Returns the distinct values of a column that has no missing one, in the order of their characters' codes. */
    static List<String> levels(Column column) {
        return IntStream.range(0, column.size())
                .mapToObj(column::text)
                .distinct()
                .sorted()
                .toList();
    }

    static Category of(Column column) {
        Map<String, Integer> counts = new TreeMap<>();
        for (int row = 0; row < column.size(); row++) {
            counts.merge(column.text(row), 1, Integer::sum);
            if (Cells.isGarbled(column.text(row))) {
                throw column.error(
                        row, "some bytes of this level do not fit the encoding; correct it, or give --encoding");
            }
        }
        List<String> levels = List.copyOf(counts.keySet());
        String description = "the column " + Names.quoted(column.name()) + description(column, counts);
        if (levels.size() == 1 || counts.containsValue(1)) {
            column.source().notice(description);
        } else {
            column.source().remark(description);
        }
        noteSpellings(column, levels);
        return new Category(column.name(), levels);
    }

    private static String description(Column column, Map<String, Integer> counts) {
        List<String> levels = List.copyOf(counts.keySet());
        String first = Names.quoted(levels.get(0));
        if (levels.size() == 1) {
            return " has only the level " + first + ", so it gives no term";
        }
        String words = " is a category of " + levels.size() + " levels, measured against " + first;
        String ignore = column.toIgnore();
        List<String> single = counts.entrySet().stream()
                .filter(level -> level.getValue() == 1)
                .map(Map.Entry::getKey)
                .toList();
        if (2 * single.size() > column.size() && !ignore.isEmpty()) {
            return words + "; few of them repeat, so if it names the rows, give " + ignore;
        }
        return single.isEmpty()
                ? words
                : words + "; " + NameSearch.listed(single) + (single.size() == 1 ? " is" : " are each")
                        + " in one row only";
    }

    /** Such levels are not merged, since "AA" and "Aa" may well differ. */
    private static void noteSpellings(Column column, List<String> levels) {
        Map<String, String> spellings = new HashMap<>();
        for (String level : levels) {
            String other = spellings.put(NameSearch.folded(level).replaceAll("[\\s_]|\\.$", ""), level);
            if (other != null) {
                column.source()
                        .notice("in the column " + Names.quoted(column.name()) + ", " + Names.quoted(other) + " and "
                                + Names.quoted(level) + " count as different levels");
                return;
            }
        }
    }
}
