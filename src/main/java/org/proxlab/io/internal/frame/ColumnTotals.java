package org.proxlab.io.internal.frame;

/** Running statistics of a column's numbers, and how surprising it would be for a further number to equal one. */
final class ColumnTotals {
    /** The answer of the comparisons here for a number that is not the statistic. */
    static final double NO_MATCH = Double.POSITIVE_INFINITY;

    /** A column in which a match is more likely than this proves nothing, however many such columns there are. */
    private static final double LIKELY = 0.1;

    private static final double ROUNDOFF = 1e-12;
    private static final double COARSEST_STEP = 1e6;

    private long count;
    private long nonZeros;
    private double first;
    private double sum;
    private double sumOfSizes;
    private double squaresAboutFirst;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private boolean risesByOne = true;

    /** The largest power of ten of which every number is a multiple; 0 if they use all their digits. */
    private double step = COARSEST_STEP;

    ColumnTotals copy() {
        ColumnTotals copy = new ColumnTotals();
        copy.count = count;
        copy.nonZeros = nonZeros;
        copy.first = first;
        copy.sum = sum;
        copy.sumOfSizes = sumOfSizes;
        copy.squaresAboutFirst = squaresAboutFirst;
        copy.min = min;
        copy.max = max;
        copy.risesByOne = risesByOne;
        copy.step = step;
        return copy;
    }

    void add(double value) {
        first = count == 0 ? value : first;
        risesByOne &= value == first + count;
        count++;
        nonZeros += value == 0 ? 0 : 1;
        sum += value;
        sumOfSizes += Math.abs(value);
        squaresAboutFirst += (value - first) * (value - first);
        min = value < min ? value : min;
        max = value > max ? value : max;
        if (step > 0) {
            step = stepOf(value, step);
        }
    }

    boolean isEmpty() {
        return count == 0;
    }

    /** Returns whether it only counts the rows, so that a row of totals may hold anything in it. */
    boolean countsRows() {
        return risesByOne && count > 2;
    }

    /** Returns whether a number is unlike the column's: beyond their range, or written with more decimals. */
    boolean isUnlike(double value) {
        return value < min || value > max || stepOf(value, step) < step;
    }

    /**
     * Returns about how likely an ordinary next number is to be the sum, if this one is. The chance falls with the square
     * of the sum's distance from the data, since data can have heavy tails.
     */
    double chanceOfSum(double value, int fewestTerms) {
        double exact = window(value, sum, 0);
        double window = exact < NO_MATCH ? exact : window(value, sum, step * Math.sqrt((double) count));
        if (window == NO_MATCH) {
            return NO_MATCH;
        }
        // In a column that doubles, each number is nearly the sum of those before it.
        boolean mayBeDoubling = exact == NO_MATCH && Math.abs(value) < 3 * Math.max(max, -min);
        if (value == 0 || nonZeros < fewestTerms || mayBeDoubling) {
            return 1;
        }
        double range = Math.max(max - min, window);
        double distance = Math.max(range, Math.abs(value - mean()));
        return unlessLikely(window / (2 * distance) * range / distance);
    }

    /** Returns the same for the mean. The centre of a symmetric design or of a grid of points is no surprise. */
    double chanceOfMean(double value) {
        double exact = window(value, mean(), 0);
        double window = exact < NO_MATCH ? exact : window(value, mean(), step / Math.sqrt((double) count));
        if (window == NO_MATCH) {
            return NO_MATCH;
        }
        double above = max - mean();
        double below = mean() - min;
        if (value == 0 || Math.abs(above - below) <= 1e-9 * (max - min)) {
            return 1;
        }
        return unlessLikely(window / Math.min(2.5 * Math.sqrt(squares() / count), 2 * Math.min(above, below)));
    }

    /** Returns whether a number is one of the statistics that people write beside sums and means. */
    boolean is(Statistic statistic, double value) {
        double variance = squares() / Math.max(1, count - 1);
        return switch (statistic) {
            case MINIMA -> isRounded(value, min);
            case MAXIMA -> isRounded(value, max);
            case COUNTS -> value == (double) count;
            case DEVIATIONS -> isRounded(value, Math.sqrt(variance)) || isRounded(value, Math.sqrt(squares() / count));
            case VARIANCES -> isRounded(value, variance) || isRounded(value, squares() / count);
            case MEDIANS -> value >= min && value <= max;
            case SUMS, MEANS -> isRounded(value, statistic == Statistic.SUMS ? sum : mean());
        };
    }

    private boolean isRounded(double value, double target) {
        return window(value, target, 0) < NO_MATCH;
    }

    /**
     * Returns the width of the interval that a number stands for, if the target is in it. The number may be rounded to
     * a whole number or to three digits, and the slack allows for data that were rounded after the target was computed.
     */
    private double window(double value, double target, double slack) {
        double miss = Math.abs(value - target) - slack - ROUNDOFF * (Math.abs(target) + sumOfSizes / count);
        if (miss > 0.5 + 0.005 * Math.abs(value)) {
            return NO_MATCH;
        }
        double coarsest = 1;
        while (coarsest < COARSEST_STEP && 1000 * coarsest <= Math.abs(value)) {
            coarsest *= 10;
        }
        double rounding = coarsest;
        while (2 * miss <= rounding && !isMultiple(value, rounding)) {
            rounding /= 10;
        }
        return 2 * miss <= rounding ? Math.max(rounding, stepOf(value, step)) + 2 * slack : NO_MATCH;
    }

    private static double stepOf(double value, double coarsest) {
        double step = coarsest;
        while (step > 0 && !isMultiple(value, step)) {
            step /= 10;
        }
        return step < 10 * ROUNDOFF * Math.abs(value) ? 0 : step;
    }

    private static boolean isMultiple(double value, double step) {
        double steps = value / step;
        return !(Math.abs(steps - Math.rint(steps)) > 0.01 * ROUNDOFF * Math.abs(steps));
    }

    private double mean() {
        return sum / count;
    }

    private double squares() {
        return Math.max(0, squaresAboutFirst - count * (mean() - first) * (mean() - first));
    }

    private static double unlessLikely(double chance) {
        return chance <= LIKELY ? chance : 1;
    }
}
