package org.proxlab.check;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.proxlab.check.internal.WitnessText;
import org.proxlab.internal.Decimals;

/**
 * A statement that should hold on every instance. A subclass says how to draw an instance and what the two sides are.
 * It is then a jqwik property as it stands, and {@link #examine} runs the same property from a program.
 *
 * @param <I> an instance, which satisfies the hypotheses by construction
 */
public abstract class Claim<I> extends ClaimProperty {
    static final int DEFAULT_TRIES = 500;
    static final int DEFAULT_SEARCH_STEPS = 400;

    private final String source;

    /** Takes the place of the statement, such as "Theorem 5.1" or "Theorem 3.1, (5)". */
    protected Claim(String source) {
        this.source = source;
    }

    /** Builds an instance from the drawn numbers alone. */
    protected abstract I instance(Draw draw);

    /** Returns both sides of the statement, which should come from different code. */
    protected abstract Comparison check(I instance);

    /** Returns the wrong variants that the instances must refute. */
    protected List<Control<I>> controls() {
        return List.of();
    }

    /** Returns the control that multiplies the right side by a wrong factor. */
    protected final Control<I> boundTimes(double factor) {
        return new Control<>(
                "the right side times " + Decimals.significant(factor, WitnessText.FULL),
                instance -> check(instance).withRhsTimes(factor));
    }

    /** Returns whether the bound is attained, which by default is whether the class is marked {@link Sharp}. */
    protected boolean sharp() {
        return getClass().isAnnotationPresent(Sharp.class);
    }

    /** Returns the cases of a formula by name; each must occur among the instances. */
    protected Map<String, Predicate<I>> branches() {
        return Map.of();
    }

    /** Returns how many instances to try unless the caller says otherwise; {@link Effort} sets it. */
    protected int tries() {
        return effort().map(Effort::tries).orElse(DEFAULT_TRIES);
    }

    /** Returns how many instances one climb of the tightness search may evaluate; {@link Effort} sets it. */
    protected int searchSteps() {
        return effort().map(Effort::searchSteps).orElse(DEFAULT_SEARCH_STEPS);
    }

    /** Returns a run from this instance beside its promised rate, where the claim is about a rate. */
    protected Optional<Convergence> convergence(I instance) {
        return Optional.empty();
    }

    /** Returns the class's name in lower case with hyphens, such as {@code envelope-of-supremum}. */
    public final String id() {
        return idOf(getClass());
    }

    /** Returns where the statement stands. */
    public final String source() {
        return source;
    }

    /** Returns the verdict that the claim should get. */
    public final Verdict expected() {
        return this instanceof Refutation<?> ? Verdict.REFUTED : Verdict.HOLDS;
    }

    /** Runs the property with the claim's own number of tries. */
    public final Outcome examine(long seed) {
        return examine(seed, tries());
    }

    /** Runs the property on this many instances. */
    public final Outcome examine(long seed, int tries) {
        return examine(seed, OptionalInt.of(tries), done -> {});
    }

    /** Runs the property on this many instances, or on its own number, and tells {@code progress} how many are done. */
    public final Outcome examine(long seed, OptionalInt tries, IntConsumer progress) {
        return PropertyLauncher.run(new Examination<>(this, seed, tries.orElseGet(this::tries), progress));
    }

    @Override
    final Examination<?> examination() {
        return new Examination<>(this, Long.getLong("proxlab.seed", 1), tries(), done -> {});
    }

    private Optional<Effort> effort() {
        return Optional.ofNullable(getClass().getAnnotation(Effort.class));
    }

    static String idOf(Class<?> type) {
        return type.getSimpleName().replaceAll("(?<=.)(?=\\p{Upper})", "-").toLowerCase(Locale.ROOT);
    }
}
