package org.proxlab.io.operators.internal;

import java.util.List;
import org.proxlab.io.Names;

/** The families that {@code --only} names, or all if it names none. */
public record FamilySelection(List<String> only) {
    /** Returns the chosen ones among the families of a source, and refuses a name that chooses none. */
    public List<String> among(String source, List<String> families) {
        for (String name : only) {
            if (families.stream().noneMatch(family -> selects(name, family))) {
                throw new IllegalArgumentException("--only " + Names.quoted(name) + " names no family; " + source
                        + " has " + (families.isEmpty() ? "none" : String.join(", ", families)));
            }
        }
        return families.stream()
                .filter(family -> only.isEmpty() || only.stream().anyMatch(name -> selects(name, family)))
                .toList();
    }

    /** The name of a parametrized family stands for all of its cases, such as test_norm[2]. */
    private static boolean selects(String name, String family) {
        return family.equals(name) || family.startsWith(name + "[");
    }
}
