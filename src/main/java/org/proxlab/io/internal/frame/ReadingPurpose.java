package org.proxlab.io.internal.frame;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.proxlab.io.internal.NameSearch;
import org.proxlab.io.internal.Source;

/**
 * What the caller will do with a file, as far as that changes how it is read.
 *
 * @param transposed whether the file has one sample a column, and names down its first column
 * @param keyed whether to keep the names of the rows as they are spelt. They are in the first of {@code keyNames} that
 *     the file has, or else in its first column.
 * @param needed the columns that the caller names: they are never left out, and no message advises that
 * @param asText the columns whose cells are labels even if they look like amounts
 */
public record ReadingPurpose(
        Source.Role role,
        boolean transposed,
        boolean keyed,
        List<String> keyNames,
        Set<String> needed,
        Set<String> asText) {
    /** Keeps the names in the form in which they are compared. */
    public ReadingPurpose {
        needed = needed.stream().map(NameSearch::folded).collect(Collectors.toSet());
        asText = asText.stream().map(NameSearch::folded).collect(Collectors.toSet());
    }

    /** Returns the purpose of a plain table of numbers. */
    static ReadingPurpose numbers(Source.Role role, Set<String> needed) {
        return new ReadingPurpose(role, false, false, List.of(), needed, Set.of());
    }

    /** Returns whether the file takes part in a join, so that its samples must have names. */
    boolean isJoined() {
        return role == Source.Role.JOINED || !keyNames.isEmpty();
    }

    boolean needs(String column) {
        return needed.contains(NameSearch.folded(column));
    }

    boolean takesAsText(String column) {
        return asText.contains(NameSearch.folded(column));
    }
}
