package org.proxlab.prepare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.proxlab.io.Names;
import org.proxlab.io.internal.NameSearch;
import org.proxlab.io.internal.frame.Column;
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
        List<String> levels = levels(column);
        String name = "the column " + Names.quoted(column.name());
        if (levels.size() == 1) {
            column.source()
                    .notice(name + " has only the level " + Names.quoted(levels.get(0)) + ", so it gives no term");
        } else {
            String ignore = column.toIgnore();
            boolean nearlyNames = 2 * levels.size() > column.size() && levels.size() > 3 && !ignore.isEmpty();
            column.source()
                    .notice(name + " is a category of " + levels.size() + " levels, measured against "
                            + Names.quoted(levels.get(0))
                            + (nearlyNames ? "; few of them repeat, so if it names the rows, give " + ignore : ""));
        }
        Map<String, String> spellings = new HashMap<>();
        for (String level : levels) {
            String other = spellings.put(NameSearch.folded(level), level);
            if (other != null) {
                column.source()
                        .notice("in " + name + ", " + Names.quoted(other) + " and " + Names.quoted(level)
                                + " count as different levels");
                break;
            }
        }
        return new Category(column.name(), levels);
    }
}
