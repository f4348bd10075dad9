package org.proxlab.prove.internal.algebra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The symbols of one case of a theorem, and what is known of their signs. */
public final class Symbols {
    private final List<Symbol> all = new ArrayList<>();
    private final Map<String, Coefficient> named = new HashMap<>();
    private final Signs signs;

    public Symbols() {
        this(new Signs());
    }

    private Symbols(Signs signs) {
        this.signs = signs;
    }

    /** Returns a copy, to which an argument can add without changing the theorem. */
    public Symbols copy() {
        Symbols copy = new Symbols(signs.copy());
        copy.all.addAll(all);
        copy.named.putAll(named);
        return copy;
    }

    public Signs signs() {
        return signs;
    }

    public List<Symbol> all() {
        return Collections.unmodifiableList(all);
    }

    /** Returns a new symbol of which nothing is known. A name that is taken gets a prime. */
    public Coefficient free(String name, boolean whole) {
        if (named.containsKey(name)) {
            return free(name.replaceFirst("\\[|$", "'$0"), whole);
        }
        Coefficient value = add(name, whole, new Symbol.Free());
        named.put(name, value);
        return value;
    }

    /** Returns a new parameter that is not negative, as a power of its root. */
    public Coefficient powerOfRoot(String name, int degree, Sign sign) {
        Coefficient root = add(rootName(name, degree), false, new Symbol.RootOfParameter(name, degree));
        signs.suppose(root, sign);
        named.put(name, root.pow(degree));
        return root.pow(degree);
    }

    public Optional<Coefficient> named(String name) {
        return Optional.ofNullable(named.get(name));
    }

    /** Returns the symbol with this definition, which is made if it is new. */
    Coefficient defined(String name, Symbol.Definition definition) {
        return all.stream()
                .filter(symbol -> symbol.definition().equals(definition))
                .map(Symbol::value)
                .findAny()
                .orElseGet(() -> add(name, definition instanceof Symbol.Floor, definition));
    }

    static String rootName(Object radicand, int degree) {
        return degree == 2 ? "sqrt(" + radicand + ")" : FormulaText.operand(radicand) + "^(1/" + degree + ")";
    }

    private Coefficient add(String name, boolean whole, Symbol.Definition definition) {
        all.add(new Symbol(all.size(), name, whole, definition));
        return all.get(all.size() - 1).value();
    }
}
