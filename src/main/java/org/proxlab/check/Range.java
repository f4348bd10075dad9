package org.proxlab.check;

import java.math.BigDecimal;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.proxlab.check.internal.Digits;

/** The numbers that one choice may take, with how to sample, simplify and perturb them. */
record Range(double low, double high, Spacing spacing) {
    /** Small numbers reach down to 2^-30 of the bound, far below what a two-decimal generator can make. */
    private static final int OCTAVES = 30;

    enum Spacing {
        WHOLE,
        EVEN,
        LOGARITHMIC,
        /** Symmetric about 0, and rich in zeros, ties, short decimals and tiny values. */
        AWKWARD
    }

    Range {
        if (!(low <= high && Double.isFinite(high - low)) || (spacing == Spacing.LOGARITHMIC && low <= 0)) {
            throw new IllegalArgumentException("cannot draw from " + low + " to " + high + " with spacing " + spacing);
        }
    }

    double clamp(double value) {
        return Math.max(low, Math.min(high, value)) + 0.0; // adding 0 turns -0 into 0
    }

    double simplest() {
        return spacing == Spacing.WHOLE ? low : clamp(spacing == Spacing.LOGARITHMIC ? 1 : 0);
    }

    /** Draws a value; {@code neighbour} is an earlier one, with which it may tie. */
    double sample(Random random, double neighbour) {
        if (spacing == Spacing.WHOLE) {
            return low + (double) random.nextLong((long) (high - low) + 1);
        }
        double spread = at(random.nextDouble());
        boolean awkward = spacing == Spacing.AWKWARD;
        return clamp(
                switch (random.nextInt(16)) {
                    case 0 -> awkward ? 0 : low;
                    case 1 -> awkward ? 0 : high;
                    case 2 -> awkward ? neighbour : spread;
                    case 3 -> awkward ? Math.copySign(neighbour, spread) : spread;
                    case 4, 5 -> awkward ? Math.scalb(spread, -random.nextInt(OCTAVES)) : spread;
                    case 6, 7, 8 -> Digits.round(spread, 1 + random.nextInt(2));
                    default -> spread;
                });
    }

    /** Moves a value by about {@code reach}, a share of the range or of its own size, or jumps to a landmark. */
    double perturb(double value, double reach, Random random) {
        int move = random.nextInt(8);
        if (move == 0) {
            return random.nextBoolean() ? simplest() : random.nextBoolean() ? low : high;
        }
        double step = reach * random.nextGaussian();
        return switch (spacing) {
            case WHOLE -> move < 4 ? sample(random, value) : clamp(value + Math.signum(step));
            case LOGARITHMIC -> clamp(value * Math.pow(high / low, step));
            case EVEN, AWKWARD -> clamp(move < 4 ? value * Math.exp(2 * step) : value + step * (high - low));
        };
    }

    /** Returns values that read more simply than this one, the simplest first. */
    DoubleStream simplerThan(double value) {
        DoubleStream candidates = spacing == Spacing.WHOLE
                ? DoubleStream.of(low, low + 1, Math.floor((low + value) / 2), value - 1)
                : DoubleStream.of(
                        simplest(),
                        1,
                        -1,
                        -value,
                        Digits.round(value, 1),
                        Digits.round(value, 2),
                        Digits.round(value, 4),
                        0.5,
                        2);
        return candidates
                .map(this::clamp)
                .filter(c -> complexity(c) < complexity(value))
                .distinct();
    }

    /** Returns how hard the value is to read: 0 for the simplest, and more for each digit, decade and minus sign. */
    long complexity(double value) {
        if (spacing == Spacing.WHOLE || value == simplest()) {
            return (long) (value - simplest());
        }
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        long decades = Math.abs(decimal.precision() - decimal.scale() - 1);
        return 4L * decimal.precision() + 2 * decades + (value < 0 ? 1 : 0) - (Math.abs(value) == 1 ? 2 : 0);
    }

    private double at(double share) {
        return spacing == Spacing.LOGARITHMIC ? low * Math.pow(high / low, share) : low + share * (high - low);
    }
}
