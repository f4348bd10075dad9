package org.proxlab.io.internal.frame;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.proxlab.io.internal.NameSearch;

/** The names under --ignore, each of which one of the files that are read together must have. */
final class IgnoredColumns {
    private final List<String> lists;
    private final Set<String> found = new HashSet<>();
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
            for (String name : NameSearch.find(list, names).isPresent() ? List.of(list) : parts(list)) {
                NameSearch.find(name, names).ifPresent(position -> {
                    found.add(name);
                    ignored.add(names.get(position));
                });
            }
        }
        return ignored;
    }

    /** Refuses a name that no file had. */
    void requireFound(String files) {
        lists.stream()
                .filter(list -> !found.contains(list))
                .flatMap(list -> parts(list).stream())
                .filter(name -> !found.contains(name))
                .forEach(name -> NameSearch.indexOf(name, allNames, files));
    }

    private static List<String> parts(String list) {
        return List.of(list.split(",", 0));
    }
}
