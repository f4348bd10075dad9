package org.proxlab.prepare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proxlab.io.internal.frame.Column;
import org.proxlab.prepare.Predictor.LogPart;

/** Tells counts from shares, which decides the pseudo-count, and whether new rows are on the scale of a model. */
final class Compositions {
    private static final double PSEUDO_COUNT_FOR_COUNTS = 0.5;

    private Compositions() {}

    /** Returns the predictors of a composition's columns, which have no missing value. */
    static List<LogPart> of(List<Column> parts, @Nullable Double given) {
        boolean counts = areCounts(parts);
        if (given == null && !counts) {
            requireNoZero(parts);
        }
        double pseudoCount = given != null ? given : counts ? PSEUDO_COUNT_FOR_COUNTS : 0;
        noteEmptySample(parts);
        return parts.stream()
                .map(part -> new LogPart(part.name(), pseudoCount, counts, part.unit()))
                .toList();
    }

    /** A pseudo-count is in the units of the data, so with one, shares cannot stand in for counts, nor the reverse. */
    static void requireSameScale(List<Column> parts, LogPart fitted) {
        noteEmptySample(parts);
        if (fitted.pseudoCount() == 0 || areCounts(parts) == fitted.counts()) {
            return;
        }
        double largest = values(parts).max().orElseThrow();
        String fault = fitted.counts()
                ? "the model was fitted to counts, but its composition here has fractions"
                : "the model was fitted to shares, but its composition here has only whole numbers";
        if (fitted.counts() ? largest <= 100 : largest > 100) {
            throw parts.get(0)
                    .source()
                    .error(fault + "; with the model's pseudo-count of " + fitted.pseudoCount()
                            + " the predictions would be wrong, so give " + (fitted.counts() ? "counts" : "shares"));
        }
        parts.get(0).source().notice(fault + "; the predictions hold only if they are on the same scale");
    }

    private static boolean areCounts(List<Column> parts) {
        return parts.stream().allMatch(part -> part.unit().isEmpty())
                && values(parts).allMatch(value -> value == Math.rint(value));
    }

    private static DoubleStream values(List<Column> parts) {
        return parts.stream().flatMapToDouble(part -> DoubleStream.of(Predictor.numbers(part)));
    }

    private static void requireNoZero(List<Column> parts) {
        // A negative value is the graver fault, and is refused when the logarithms are taken.
        if (values(parts).anyMatch(value -> value < 0)) {
            return;
        }
        for (Column part : parts) {
            for (int row = 0; row < part.size(); row++) {
                if (part.number(row) == 0) {
                    throw part.error(
                            row, "0 has no logarithm, and only counts have a usual pseudo-count; " + advice(parts));
                }
            }
        }
    }

    private static String advice(List<Column> parts) {
        double[] positive = values(parts).filter(value -> value > 0).toArray();
        double[] fractions = DoubleStream.of(positive)
                .filter(value -> value != Math.rint(value))
                .toArray();
        if (fractions.length > 0 && 2 * fractions.length < positive.length) {
            return "these look like counts, but " + fractions[0]
                    + " is not a whole number; correct it, or if it is right, give --pseudo-count "
                    + PSEUDO_COUNT_FOR_COUNTS;
        }
        double least = DoubleStream.of(positive).min().orElse(1);
        return "for these shares give one, such as half of the least: --pseudo-count "
                + new BigDecimal(least / 2)
                        .round(new MathContext(2))
                        .stripTrailingZeros()
                        .toPlainString();
    }

    private static void noteEmptySample(List<Column> parts) {
        Column first = parts.get(0);
        int[] empty = IntStream.range(0, first.size())
                .filter(row -> parts.stream().allMatch(part -> part.number(row) == 0))
                .toArray();
        if (empty.length > 0) {
            first.source()
                    .notice("the composition is all zero on " + first.place(empty[0])
                            + (empty.length > 1 ? " and in " + (empty.length - 1) + " more samples" : "")
                            + ", where the pseudo-count makes all its parts equal");
        }
    }
}
