package org.proxlab.arbitraries;

import static java.math.RoundingMode.DOWN;
import static java.math.RoundingMode.HALF_EVEN;
import static java.math.RoundingMode.UP;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/**
 * A number from low to high that shrinks to fewer decimals, and then towards 0. jqwik's own doubles shrink only towards
 * 0, so they end at the edge of a fault, with every decimal in use.
 */
record Decimal(double number, double low, double high) implements Shrinkable<Double> {
    /** A number that needs more decimals than this is at the edge of a fault already. */
    private static final int MOST_DECIMALS_MOVED = 3;

    /** Returns the number from low to high that is nearest to this one. */
    static Decimal nearest(double number, double low, double high) {
        // Adding 0 turns -0 into 0.
        return new Decimal(Math.max(low, Math.min(high, number)) + 0.0, low, high);
    }

    Decimal rounded(int decimals) {
        return nearest(digits().setScale(decimals, HALF_EVEN).doubleValue(), low, high);
    }

    @Override
    public Double value() {
        return number;
    }

    @Override
    public Stream<Shrinkable<Double>> shrink() {
        return simpler().map(decimal -> decimal);
    }

    Stream<Decimal> simpler() {
        BigDecimal digits = digits();
        int decimals = digits.scale();
        Stream<BigDecimal> shorter = IntStream.range(0, decimals)
                .boxed()
                .flatMap(fewer -> Stream.of(digits.setScale(fewer, DOWN), digits.setScale(fewer, UP)));
        long units = digits.unscaledValue().longValue();
        Stream<BigDecimal> smaller = LongStream.iterate(units, step -> step != 0, step -> step / 2)
                .filter(step -> decimals <= MOST_DECIMALS_MOVED)
                .mapToObj(step -> BigDecimal.valueOf(units - step, decimals));
        return Stream.of(Stream.of(BigDecimal.ZERO, BigDecimal.ONE), shorter, smaller)
                .flatMap(candidates -> candidates)
                .map(BigDecimal::doubleValue)
                .filter(candidate -> low <= candidate && candidate <= high)
                .distinct()
                .map(candidate -> new Decimal(candidate, low, high))
                .filter(candidate -> candidate.distance().compareTo(distance()) < 0);
    }

    @Override
    public ShrinkingDistance distance() {
        BigDecimal digits = digits();
        return ShrinkingDistance.of(digits.scale(), digits.scale() <= MOST_DECIMALS_MOVED ? units(digits) : 0);
    }

    private static long units(BigDecimal digits) {
        return Math.min(Integer.MAX_VALUE, Math.abs(digits.unscaledValue().longValue()));
    }

    private BigDecimal digits() {
        BigDecimal digits = BigDecimal.valueOf(number).stripTrailingZeros();
        return digits.setScale(Math.max(0, digits.scale()));
    }
}
