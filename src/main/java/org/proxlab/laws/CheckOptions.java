package org.proxlab.laws;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.proxlab.linear.Require;

/** How hard a check looks, and what it forgives. Immutable: each {@code with} method returns a copy. */
public final class CheckOptions {
    /** The most inputs that a check may be asked for. A fast Java operator takes some minutes over so many. */
    public static final int MOST_TRIES = 1_000_000;

    /** Beyond this, the allowance for inaccuracy would excuse almost any answer. */
    private static final double LOOSEST_TOLERANCE = 0.01;

    private long seed = 1;
    private int tries = 500;
    private double tolerance;
    private boolean allSteps;
    private boolean inPlace = true;
    private Duration timeLimit = Duration.ofSeconds(5);
    private Duration timeBudget = Duration.ofDays(365);
    private Language language = Language.JAVA;
    private IntConsumer progress = inputs -> {};

    private CheckOptions() {}

    /** Returns seed 1, 500 inputs, full double precision, 5 seconds a call, and snippets in Java. */
    public static CheckOptions defaults() {
        return new CheckOptions();
    }

    /** Sets the seed from which the inputs are drawn. */
    public CheckOptions withSeed(long seed) {
        return with(copy -> copy.seed = seed);
    }

    /** Sets the number of inputs, at most {@link #MOST_TRIES}. */
    public CheckOptions withTries(int tries) {
        if (tries > MOST_TRIES) {
            throw new IllegalArgumentException(
                    "the number of tries must be at most " + MOST_TRIES + ", but is " + tries);
        }
        return with(copy -> copy.tries = Require.positive("the number of tries", tries));
    }

    /** Declares the relative accuracy of an iterative or single-precision operator. */
    public CheckOptions withTolerance(double tolerance) {
        if (!(tolerance >= 0 && tolerance <= LOOSEST_TOLERANCE)) {
            throw new IllegalArgumentException(
                    "the tolerance must be between 0 and " + LOOSEST_TOLERANCE + ", but is " + tolerance);
        }
        return with(copy -> copy.tolerance = tolerance);
    }

    /** Sets whether a wrong answer at mu · rho ≥ 1 is a failure, and not just a warning. */
    public CheckOptions withAllSteps(boolean allSteps) {
        return with(copy -> copy.allSteps = allSteps);
    }

    /** Sets whether the operator has a form of its own that writes to an {@code out} array, which is then checked. */
    public CheckOptions withInPlace(boolean inPlace) {
        return with(copy -> copy.inPlace = inPlace);
    }

    /** Sets how long one call may take before the operator is reported as hanging. */
    public CheckOptions withTimeLimit(Duration timeLimit) {
        return with(copy -> copy.timeLimit = positive("the time limit", timeLimit));
    }

    /**
     * Sets the time after which no further input is drawn; shrinking stops at twice that. A report that was cut short
     * says so.
     */
    public CheckOptions withTimeBudget(Duration timeBudget) {
        return with(copy -> copy.timeBudget = positive("the time budget", timeBudget));
    }

    /** Sets the language of the snippets. */
    public CheckOptions withLanguage(Language language) {
        return with(copy -> copy.language = language);
    }

    /**
     * Sets a listener that is told, after each input, how many have been judged. It may be called from another thread.
     */
    public CheckOptions withProgress(IntConsumer progress) {
        return with(copy -> copy.progress = progress);
    }

    /** Returns the listener for progress. */
    public IntConsumer progress() {
        return progress;
    }

    /** Returns the seed from which the inputs are drawn. */
    public long seed() {
        return seed;
    }

    /** Returns the number of inputs. */
    public int tries() {
        return tries;
    }

    /** Returns the declared tolerance, which is 0 unless one was set. */
    public double tolerance() {
        return tolerance;
    }

    /** Returns whether a wrong answer at mu · rho ≥ 1 is a failure. */
    public boolean allSteps() {
        return allSteps;
    }

    /** Returns whether the form that writes to an {@code out} array is checked. */
    public boolean inPlace() {
        return inPlace;
    }

    /** Returns how long one call may take. */
    public Duration timeLimit() {
        return timeLimit;
    }

    /** Returns the time after which no further input is drawn. */
    public Duration timeBudget() {
        return timeBudget;
    }

    /** Returns the language of the snippets. */
    public Language language() {
        return language;
    }

    private static Duration positive(String name, Duration duration) {
        Require.positive(name + " in seconds", duration.toMillis() / 1e3);
        return duration;
    }

    private CheckOptions with(Consumer<CheckOptions> change) {
        CheckOptions copy = new CheckOptions();
        copy.seed = seed;
        copy.tries = tries;
        copy.tolerance = tolerance;
        copy.allSteps = allSteps;
        copy.inPlace = inPlace;
        copy.timeLimit = timeLimit;
        copy.timeBudget = timeBudget;
        copy.language = language;
        copy.progress = progress;
        change.accept(copy);
        return copy;
    }
}
