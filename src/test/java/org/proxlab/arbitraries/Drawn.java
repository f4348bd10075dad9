package org.proxlab.arbitraries;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/**
 * A problem whose parts depend on each other too much to be combined from smaller arbitraries. It is built by plain code
 * from random numbers. To shrink it, those numbers are simplified and it is built again, so it still meets its hypotheses.
 */
public final class Drawn<T> implements Shrinkable<T> {
    private final Function<RandomGenerator, T> build;
    private final List<Decimal> numbers;

    /** Keeps the numbers that the code uses, which may be fewer or more than it is offered. */
    private Drawn(Function<RandomGenerator, T> build, Recorder offered) {
        T unused = build.apply(offered);
        this.build = build;
        this.numbers = offered.used;
    }

    /** Returns the arbitrary of what this code builds. */
    public static <T> Arbitrary<T> by(Function<RandomGenerator, T> build) {
        return Arbitraries.fromGenerator(
                random -> new Drawn<>(build, new Recorder((low, high, draw) -> draw.applyAsDouble(random))));
    }

    @Override
    public T value() {
        return build.apply(replaying(numbers));
    }

    @Override
    public Stream<Shrinkable<T>> shrink() {
        Stream<List<Decimal>> allRounded = IntStream.of(0, 1, 2)
                .mapToObj(decimals ->
                        numbers.stream().map(number -> number.rounded(decimals)).toList());
        Stream<List<Decimal>> oneSimpler = IntStream.range(0, numbers.size())
                .boxed()
                .flatMap(i -> numbers.get(i).simpler().map(simpler -> replacing(i, simpler)));
        ShrinkingDistance distance = distance();
        return Stream.concat(allRounded, oneSimpler)
                .<Shrinkable<T>>map(candidate -> new Drawn<>(build, replaying(candidate)))
                .filter(candidate -> candidate.distance().compareTo(distance) < 0);
    }

    private List<Decimal> replacing(int index, Decimal number) {
        List<Decimal> replaced = new ArrayList<>(numbers);
        replaced.set(index, number);
        return replaced;
    }

    @Override
    public ShrinkingDistance distance() {
        return ShrinkingDistance.of(numbers.size())
                .append(numbers.stream().map(Decimal::distance).reduce(ShrinkingDistance.MIN, ShrinkingDistance::plus));
    }

    /** Each range has its own queue, so that a smaller size does not shift the numbers of other parts. */
    private static Recorder replaying(List<Decimal> numbers) {
        Map<List<Double>, Queue<Decimal>> queues = numbers.stream()
                .collect(groupingBy(number -> List.of(number.low(), number.high()), toCollection(ArrayDeque::new)));
        return new Recorder((low, high, draw) -> {
            Queue<Decimal> queue = queues.getOrDefault(List.of(low, high), new ArrayDeque<>());
            return queue.isEmpty() ? 0 : queue.remove().number();
        });
    }

    private interface Source {
        double next(double low, double high, ToDoubleFunction<RandomGenerator> draw);
    }

    private static final class Recorder implements RandomGenerator {
        private final List<Decimal> used = new ArrayList<>();
        private final Source source;

        Recorder(Source source) {
            this.source = source;
        }

        private double next(double low, double high, ToDoubleFunction<RandomGenerator> draw) {
            Decimal number = Decimal.nearest(source.next(low, high, draw), low, high);
            used.add(number);
            return number.number();
        }

        @Override
        public int nextInt(int origin, int bound) {
            return (int) next(origin, bound - 1, random -> random.nextInt(origin, bound));
        }

        @Override
        public int nextInt(int bound) {
            return nextInt(0, bound);
        }

        @Override
        public boolean nextBoolean() {
            return nextInt(2) == 1;
        }

        @Override
        public double nextDouble(double origin, double bound) {
            return next(origin, Math.nextDown(bound), random -> random.nextDouble(origin, bound));
        }

        @Override
        public double nextDouble() {
            return nextDouble(0, 1);
        }

        @Override
        public double nextGaussian() {
            return next(-Double.MAX_VALUE, Double.MAX_VALUE, RandomGenerator::nextGaussian);
        }

        @Override
        public long nextLong() {
            throw new UnsupportedOperationException("raw bits cannot shrink; draw from a range");
        }
    }
}
