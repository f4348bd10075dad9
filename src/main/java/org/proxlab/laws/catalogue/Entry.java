package org.proxlab.laws.catalogue;

import java.util.function.Function;
import org.proxlab.functions.ProxFunction;

/** A built-in operator: its name, and a way to draw its parameters. */
public final class Entry {
    private final String name;
    private final Function<Parameters, ProxFunction> recipe;

    Entry(String name, Function<Parameters, ProxFunction> recipe) {
        this.name = name;
        this.recipe = recipe;
    }

    /** Returns the name that {@code check --builtin} takes. */
    public String name() {
        return name;
    }

    /** Returns the operator with random parameters, which its {@code toString} shows. */
    public ProxFunction draw(long seed) {
        return recipe.apply(new Parameters(name, seed));
    }

    @Override
    public String toString() {
        return name;
    }
}
