package org.proxlab.prove.internal.translation;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.proxlab.prove.internal.translation.Value.Declared;

/** What each name of a theorem stands for. */
final class Scope {
    private static final Set<String> RESERVED = Set.of(
            "grad", "prox", "envelope", "resolvent", "adjoint", "project", "dot", "sqrt", "sum", "to", "in", "end");

    private final Map<String, Value> meanings = new LinkedHashMap<>();
    private final Set<String> fixed = new HashSet<>();

    /** Gives a new name its meaning. Unless it is assignable, it keeps that meaning. */
    void declare(String name, Value meaning, boolean assignable) {
        if (meanings.containsKey(name)) {
            throw new IllegalArgumentException(name + " is already defined; choose another name");
        }
        assign(name, meaning);
        if (!assignable) {
            fixed.add(name);
        }
    }

    void assign(String name, Value meaning) {
        if (RESERVED.contains(name)) {
            throw new IllegalArgumentException("'" + name + "' is a word of the language; choose another name");
        }
        if (fixed.contains(name)) {
            throw new IllegalArgumentException(
                    name + " is a parameter, counter or declaration, and cannot change; choose another name");
        }
        meanings.put(name, meaning);
    }

    void forget(String name) {
        meanings.remove(name);
        fixed.remove(name);
    }

    boolean isSampled(String name) {
        return meanings.get(name) instanceof Declared;
    }

    Value meaning(String name) {
        Value meaning = meanings.get(name);
        if (meaning != null) {
            return meaning;
        }
        List<String> similar = meanings.keySet().stream()
                .filter(known -> stem(known).equalsIgnoreCase(stem(name)))
                .toList();
        String advice = similar.isEmpty()
                ? "define it on an earlier line, with let, point, function or " + name + " = ..."
                : "so far there " + (similar.size() == 1 ? "is " : "are " + similar.get(0) + " to ")
                        + similar.get(similar.size() - 1);
        throw new IllegalArgumentException(name + " is not defined; " + advice);
    }

    private static String stem(String name) {
        return name.replaceFirst("\\[.*", "");
    }
}
