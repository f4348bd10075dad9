package org.proxlab.check;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One instance of a claim, with the choices that it was built from. */
final class Trial<I> {
    private static final Comparison UNDEFINED = Comparison.equal(Double.NaN, Double.NaN);

    private final Claim<I> claim;
    private final Draw draw;
    private @Nullable I instance;
    private @Nullable Throwable thrown;
    private final Comparison comparison;

    Trial(Claim<I> claim, Map<String, Choice> replayed, @Nullable Random random) {
        this.claim = claim;
        this.draw = new Draw(replayed, random);
        Comparison result = UNDEFINED;
        try {
            I built = claim.instance(draw);
            instance = built;
            result = claim.check(built);
        } catch (RuntimeException | AssertionError | StackOverflowError failure) {
            thrown = failure;
        }
        this.comparison = result;
    }

    /** Builds the trial for other choices; any that it lacks are the simplest. */
    Trial<I> replay(Map<String, Choice> choices) {
        return new Trial<>(claim, choices, null);
    }

    Map<String, Choice> choices() {
        return draw.choices();
    }

    Comparison comparison() {
        return comparison;
    }

    /** Returns the instance, unless the claim could not be evaluated on it. */
    Optional<I> instance() {
        return comparison.isUndefined() ? Optional.empty() : Optional.ofNullable(instance);
    }

    /** Evaluates another statement on this instance. One that throws is undefined: it has not been refuted. */
    Comparison evaluate(Function<I, Comparison> statement) {
        try {
            return instance().map(statement).orElse(UNDEFINED);
        } catch (IllegalArgumentException | IllegalStateException | ArithmeticException refused) {
            return UNDEFINED;
        }
    }

    Witness witness() {
        return new Witness(Collections.unmodifiableMap(draw.description()), comparison);
    }

    @Override
    public String toString() {
        return thrown == null ? witness().toString() : witness().describeInstance() + " throws " + thrown;
    }
}
