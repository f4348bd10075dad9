package org.proxlab.laws.catalogue;

import java.util.function.Function;
import org.proxlab.functions.ProxFunction;
import org.proxlab.laws.CheckOptions;
import org.proxlab.laws.LawReport;
import org.proxlab.laws.ProxLaws;

/** A built-in operator: its name, and a way to draw its parameters. */
public final class Entry {
    private final String name;
    private final Function<Parameters, ProxFunction> recipe;
    private final double tolerance;

    Entry(String name, Function<Parameters, ProxFunction> recipe) {
        this(name, recipe, 0);
    }

    /** Takes the relative accuracy of an iterative prox. */
    Entry(String name, Function<Parameters, ProxFunction> recipe, double tolerance) {
        this.name = name;
        this.tolerance = tolerance;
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

    /** Holds the operator of this seed to the laws, on the inputs of this seed. */
    public LawReport check(long seed, CheckOptions options) {
        CheckOptions seeded = options.withSeed(seed);
        return ProxLaws.check(draw(seed), tolerance == 0 ? seeded : seeded.withTolerance(tolerance));
    }

    @Override
    public String toString() {
        return name;
    }
}
