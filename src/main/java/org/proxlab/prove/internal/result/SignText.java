package org.proxlab.prove.internal.result;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.checker.Argument;
import org.proxlab.prove.internal.syntax.Expression.Binary;
import org.proxlab.prove.internal.syntax.Parser;

/** Writes out the lemmas of an argument. A long formula that a later reason cites gets a name. */
final class SignText {
    private static final int LONGEST_REPEATED_FORMULA = 30;

    private final ConstantNotation constants;
    private final String stem;
    private final Map<Coefficient, String> cited = new HashMap<>();
    private final List<WrittenProof.Identity> identities = new ArrayList<>();

    SignText(ConstantNotation constants, String stem) {
        this.constants = constants;
        this.stem = stem;
    }

    List<WrittenProof.Identity> of(List<Argument.Lemma> lemmas) {
        add(lemmas, List.of());
        return identities;
    }

    private void add(List<Argument.Lemma> lemmas, List<String> where) {
        for (int i = 0; i < lemmas.size(); i++) {
            if (lemmas.get(i) instanceof Argument.Split split) {
                String divider = Tidy.PLAIN.of(split.divider());
                add(split.above(), with(where, "0 <= " + divider));
                add(split.below(), with(where, divider + " < 0"));
            } else if (lemmas.get(i) instanceof Argument.Identity identity) {
                add(identity, lemmas.subList(i + 1, lemmas.size()), where);
            }
        }
    }

    private void add(Argument.Identity identity, List<Argument.Lemma> later, List<String> where) {
        Map<String, String> shorter = new HashMap<>();
        parts(identity.reason())
                .forEach((part, value) -> shorter.put(
                        Tidy.PLAIN.of(part),
                        cited.containsKey(value.negate())
                                ? "-" + cited.get(value.negate())
                                : cited.getOrDefault(value, constants.unnamed(value))));
        String reason = new Tidy(shorter, name -> name).of(identity.reason());
        String written = Tidy.PLAIN.of(identity.formula());
        Coefficient value = constants.valueOf(identity.formula()).orElse(null);
        String formula = value == null ? written : constants.unnamed(value);
        if (formula.equals(reason) || written.equals(Tidy.PLAIN.of(identity.reason()))) {
            return;
        }
        if (value != null && formula.length() > LONGEST_REPEATED_FORMULA && isCited(value, later)) {
            cited.putIfAbsent(value, stem + "[" + (cited.size() + 1) + "]");
            formula = cited.get(value) + " = " + formula;
        }
        identities.add(new WrittenProof.Identity(where, formula + " = " + reason));
    }

    private boolean isCited(Coefficient value, List<Argument.Lemma> later) {
        return later.stream()
                .anyMatch(lemma -> lemma instanceof Argument.Identity identity
                        && parts(identity.reason()).values().stream()
                                .anyMatch(part -> part.equals(value) || part.equals(value.negate())));
    }

    /** Returns the brackets of a reason that can be rewritten, since they show no sign by being a sum or a gap. */
    private Map<String, Coefficient> parts(String reason) {
        Map<String, Coefficient> parts = new LinkedHashMap<>();
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < reason.length(); i++) {
            if (reason.charAt(i) == '(') {
                open.push(i + 1);
            } else if (reason.charAt(i) == ')') {
                String part = reason.substring(open.pop(), i);
                if (!part.matches(".*(,|_gap).*")
                        && Parser.formula(part) instanceof Binary binary
                        && !binary.at().is("+")) {
                    constants.valueOf(part).ifPresent(value -> parts.put(part, value));
                }
            }
        }
        return parts;
    }

    private static List<String> with(List<String> list, String more) {
        return Stream.concat(list.stream(), Stream.of(more)).toList();
    }
}
