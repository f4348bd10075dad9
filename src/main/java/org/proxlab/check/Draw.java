package org.proxlab.check;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.proxlab.check.Range.Spacing;

/**
 * The source of a claim's random numbers. Each has a name and a range, both ends included.
 *
 * <p>Shrinking and the tightness search change the drawn numbers and build the instance again. So whatever hypothesis
 * the construction guarantees, they keep, and a counterexample prints under the names given here.
 */
public final class Draw {
    private final Map<String, Choice> replayed;
    private final @Nullable Random random;
    private final Map<String, Choice> choices = new LinkedHashMap<>();
    private final Map<String, Object> description = new LinkedHashMap<>();

    /** Repeats the replayed choices; any others are random or, without a source, the simplest. */
    Draw(Map<String, Choice> replayed, @Nullable Random random) {
        this.replayed = replayed;
        this.random = random;
    }

    /** Returns a source of random numbers for use outside a claim. */
    public static Draw seeded(long seed) {
        return new Draw(Map.of(), new Random(seed));
    }

    /** Draws a whole number, which shrinks towards {@code low}. */
    public int integer(String name, int low, int high) {
        return given(name, (int) one(name, new Range(low, high, Spacing.WHOLE)));
    }

    /** Draws true or false, which shrinks to false. */
    public boolean flag(String name) {
        return given(name, one(name, new Range(0, 1, Spacing.WHOLE)) == 1);
    }

    /** Draws one of the options, which shrinks towards the first and prints as its {@code toString}. */
    public <T> T oneOf(String name, List<T> options) {
        T option = options.get((int) one(name, new Range(0, options.size() - 1, Spacing.WHOLE)));
        String label = option.toString();
        given(name, option instanceof Enum<?> ? label.toLowerCase(Locale.ROOT).replace('_', '-') : label);
        return option;
    }

    /** Draws a constant of the enum, which shrinks towards the first. */
    public <E extends Enum<E>> E oneOf(String name, Class<E> type) {
        return oneOf(name, List.of(type.getEnumConstants()));
    }

    /** Draws evenly from the interval, with its ends and short decimals among the values. */
    public double between(String name, double low, double high) {
        return given(name, one(name, new Range(low, high, Spacing.EVEN)));
    }

    /** Draws from a positive interval, each decade being as likely as the next. */
    public double logBetween(String name, double low, double high) {
        return given(name, one(name, new Range(low, high, Spacing.LOGARITHMIC)));
    }

    /** Draws from [-bound, bound]: zeros, short decimals, uniform values, and values down to 1e-9 of the bound. */
    public double real(String name, double bound) {
        return given(name, one(name, awkward(bound)));
    }

    /** Draws a point at one of the kinks, a hair beside it, or up to {@code reach} away. */
    public double near(String name, double reach, double... kinks) {
        double kink = kinks[(int) one(name + " kink", new Range(0, kinks.length - 1, Spacing.WHOLE))];
        return given(name, kink + one(name, awkward(reach)));
    }

    /** Draws entries as {@link #real} does, with ties among them. */
    public double[] vector(String name, int length, double bound) {
        return vector(name, length, awkward(bound));
    }

    /** Draws entries as {@link #between} does. */
    public double[] vectorBetween(String name, int length, double low, double high) {
        return vector(name, length, new Range(low, high, Spacing.EVEN));
    }

    /** Draws entries as {@link #logBetween} does. */
    public double[] vectorLogBetween(String name, int length, double low, double high) {
        return vector(name, length, new Range(low, high, Spacing.LOGARITHMIC));
    }

    /** Draws entries as {@link #real} does, with ties among them. */
    public double[][] matrix(String name, int rows, int columns, double bound) {
        double[] flat = choose(name, awkward(bound), rows, columns);
        given(name, split(flat, rows, columns));
        return split(flat, rows, columns);
    }

    /** Prints a constant or a derived value with the instance, and returns it. */
    public <T> T given(String name, T value) {
        description.put(name, value);
        return value;
    }

    Map<String, Choice> choices() {
        return choices;
    }

    Map<String, Object> description() {
        return description;
    }

    private static Range awkward(double bound) {
        return new Range(-bound, bound, Spacing.AWKWARD);
    }

    private static double[][] split(double[] flat, int rows, int columns) {
        double[][] matrix = new double[rows][];
        Arrays.setAll(matrix, i -> Arrays.copyOfRange(flat, i * columns, (i + 1) * columns));
        return matrix;
    }

    private double[] vector(String name, int length, Range range) {
        return given(name, choose(name, range, 1, length)).clone();
    }

    private double one(String name, Range range) {
        return choose(name, range, 1, 1)[0];
    }

    private double[] choose(String name, Range range, int rows, int columns) {
        Choice earlier = replayed.get(name);
        boolean reusable = earlier != null && earlier.range().spacing() == range.spacing();
        double[] values = new double[rows * columns];
        for (int i = 0; i < values.length; i++) {
            double kept = earlier != null && reusable ? earlier.at(i / columns, i % columns) : Double.NaN;
            if (!Double.isNaN(kept)) {
                values[i] = range.clamp(kept);
            } else if (random == null) {
                values[i] = range.simplest();
            } else {
                values[i] = range.sample(random, i == 0 ? 1 : values[random.nextInt(i)]);
            }
        }
        if (choices.put(name, new Choice(range, columns, values)) != null) {
            throw new IllegalArgumentException("two draws share the name '" + name + "'");
        }
        return values;
    }
}
