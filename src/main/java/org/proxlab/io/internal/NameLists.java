package org.proxlab.io.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proxlab.io.Names;

/** Lists such as "a,b" and ranges such as "FIRST:LAST". A name may itself hold a comma or a colon. */
public final class NameLists {
    private NameLists() {}

    /** Returns everything in the lists that could be a name, for use before the names are known. */
    public static List<String> parts(List<String> lists) {
        return lists.stream()
                .flatMap(list -> Stream.of(List.of(list), List.of(list.split(",", 0)), List.of(list.split("[,:]", 0))))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** Returns the names that the lists stand for, each once, and refuses what is none of them in the option's name. */
    public static List<String> resolve(List<String> lists, List<String> names, String option) {
        List<String> chosen = new ArrayList<>();
        for (String list : lists) {
            item(list, names, option).ifPresentOrElse(chosen::addAll, () -> {
                for (String part : list.split(",", -1)) {
                    chosen.addAll(item(part, names, option).orElseThrow(() -> unknown(part, names, option)));
                }
            });
        }
        return chosen.stream().distinct().toList();
    }

    /** Returns what one name or one range stands for, if the names have it. */
    public static Optional<List<String>> item(String text, List<String> names, String option) {
        int single = position(text, names);
        if (single >= 0) {
            return Optional.of(List.of(names.get(single)));
        }
        for (int colon : IntStream.range(0, text.length())
                .filter(i -> text.charAt(i) == ':')
                .toArray()) {
            int first = position(text.substring(0, colon), names);
            int last = position(text.substring(colon + 1), names);
            if (first > last && last >= 0) {
                throw new IllegalArgumentException(option + " has a range from " + Names.quoted(names.get(first))
                        + " to " + Names.quoted(names.get(last)) + ", but in the file they are in the other order");
            }
            if (first >= 0 && last >= 0) {
                return Optional.of(names.subList(first, last + 1));
            }
        }
        return Optional.empty();
    }

    private static int position(String name, List<String> names) {
        return NameSearch.find(name, names).orElse(-1);
    }

    private static IllegalArgumentException unknown(String text, List<String> names, String option) {
        String name = Stream.of(text.split(":", 2))
                .filter(end -> position(end, names) < 0)
                .findFirst()
                .orElse(text);
        return new IllegalArgumentException(option + " names " + Names.quoted(name)
                + ", which is not among the columns that it can use; " + NameSearch.suggestion(name, names));
    }
}
