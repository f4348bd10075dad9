package org.proxlab.io.internal.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.proxlab.io.Names;
import org.proxlab.io.internal.NameLists;
import org.proxlab.io.internal.NameSearch;

/** The names and ranges under --ignore, each of which one of the files that are read together must have. */
final class IgnoredColumns {
    private static final String OPTION = "--ignore";

    private final List<String> lists;
    private final Set<String> found = new HashSet<>();
    private final Set<String> leftOut = new HashSet<>();
    private final List<String> allNames = new ArrayList<>();

    IgnoredColumns(List<String> lists) {
        this.lists = lists;
    }

    /** Returns those of a file's names that are to be ignored. */
    Set<String> among(List<String> names) {
        allNames.addAll(names);
        Set<String> ignored = new HashSet<>();
        for (String list : lists) {
            // A name may itself contain a comma.
            for (String item : NameLists.item(list, names, OPTION).isPresent() ? List.of(list) : parts(list)) {
                NameLists.item(item, names, OPTION).ifPresent(columns -> {
                    found.add(item);
                    ignored.addAll(columns);
                });
            }
        }
        leftOut.addAll(ignored);
        return ignored;
    }

    /** Returns the names that were ignored in the files so far. */
    List<String> leftOut() {
        return List.copyOf(leftOut);
    }

    /** Refuses a name that no file had. */
    void requireFound(String files) {
        lists.stream()
                .filter(list -> !found.contains(list))
                .flatMap(list -> parts(list).stream())
                .filter(name -> !found.contains(name))
                .forEach(item -> {
                    Arrays.stream(item.split(":", 2)).forEach(end -> NameSearch.indexOf(end, allNames, files));
                    throw new IllegalArgumentException(OPTION + " has the range " + Names.quoted(item)
                            + ", whose ends are not columns of one file");
                });
    }

    private static List<String> parts(String list) {
        return List.of(list.split(",", 0));
    }
}
