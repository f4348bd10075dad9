package org.proxlab.laws.internal.family;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.proxlab.check.internal.Digits;
import org.proxlab.laws.internal.search.Shrinker;

/**
 * The values of one parameter, to draw and to shrink. Each is handled as a double: a real number as itself, an integer
 * or a choice by its position.
 */
record ParameterRange(Parameter parameter) {
    private static final double[] PLAIN = {0.5, 2, 3, 0.25, 1.5, 5, 0.1, 4, 0.7, -0.5, -2, -3};

    /** A range of integers up to this size is tried in full. */
    private static final int FEW = 8;

    private static final int LARGEST_TERM = 10;

    /** Returns the value as the family takes it. */
    Object value(double code) {
        if (parameter instanceof Parameter.Integers integers) {
            return integers.first() + integers.step() * (long) code;
        }
        return parameter instanceof Parameter.Choices choices
                ? choices.options().get((int) code)
                : code;
    }

    /** Returns the value as a number, or NaN for a choice that is none. */
    double number(double code) {
        return value(code) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    boolean isChoice() {
        return parameter instanceof Parameter.Choices;
    }

    /** Returns those of the numbers that the parameter can equal. */
    DoubleStream codesOf(double... numbers) {
        return Arrays.stream(numbers).flatMap(number -> {
            if (parameter instanceof Parameter.Interval interval) {
                return DoubleStream.of(number).filter(own -> interval.low() <= own && own <= interval.high());
            }
            if (parameter instanceof Parameter.Integers integers) {
                double position = Math.rint((number - integers.first()) / integers.step()) + 0.0;
                return DoubleStream.of(position).filter(code -> code >= 0 && code <= last() && number(code) == number);
            }
            return all().filter(code -> number(code) == number);
        });
    }

    /** Returns the value that reads as this text, if there is one. */
    Optional<Double> codeOf(String text) {
        try {
            return (isChoice()
                            ? all().filter(code -> value(code).toString().equals(text))
                            : codesOf(Double.parseDouble(text)))
                    .boxed()
                    .findFirst();
        } catch (NumberFormatException otherKind) {
            return Optional.empty();
        }
    }

    double first() {
        return parameter instanceof Parameter.Interval interval ? interval.low() : 0;
    }

    double last() {
        if (parameter instanceof Parameter.Integers integers) {
            return integers.count() - 1.0;
        }
        return parameter instanceof Parameter.Choices choices
                ? choices.options().size() - 1
                : ((Parameter.Interval) parameter).high();
    }

    /** Returns the values that must be tried: every choice, or the ends, 0 and 1. */
    DoubleStream special() {
        boolean inFull = isChoice() || (parameter instanceof Parameter.Integers && last() < FEW);
        return inFull
                ? all()
                : DoubleStream.concat(DoubleStream.of(first(), last()), codesOf(0, 1))
                        .distinct();
    }

    /** Returns the fractions strictly inside an interval, other than 1, 2 and 1/2: those with the smallest terms first. */
    DoubleStream fractions() {
        double[] fractions = IntStream.rangeClosed(3, LARGEST_TERM)
                .boxed()
                .flatMapToDouble(larger -> IntStream.range(1, larger)
                        .boxed()
                        .flatMapToDouble(
                                smaller -> DoubleStream.of((double) larger / smaller, (double) smaller / larger)))
                .filter(fraction -> fraction != 2 && fraction != 0.5)
                .distinct()
                .toArray();
        return DoubleStream.concat(
                        Arrays.stream(fractions), Arrays.stream(fractions).map(fraction -> -fraction))
                .filter(fraction -> parameter instanceof Parameter.Interval && first() < fraction && fraction < last());
    }

    /** Draws a value with nothing special about it: a plain number, or one spread evenly or over the decades. */
    double draw(SplittableRandom random) {
        if (!(parameter instanceof Parameter.Interval)) {
            return (double)
                    random.nextLong((long) (random.nextBoolean() && !isChoice() ? Math.min(last(), FEW) : last()) + 1);
        }
        double[] plain = codesOf(PLAIN).toArray();
        int kind = random.nextInt(3);
        if (kind == 0 && plain.length > 0) {
            return plain[random.nextInt(plain.length)];
        }
        double share = random.nextDouble();
        double even = first() * (1 - share) + last() * share;
        double end = even > 0 ? last() : first();
        double nearest = first() > 0 || last() < 0
                ? Math.min(Math.abs(first()), Math.abs(last()))
                : Math.min(0.01, Math.abs(end) / 100);
        double value = kind == 1 && end != 0 ? end * Math.pow(nearest / Math.abs(end), random.nextDouble()) : even;
        return codesOf(Digits.round(value, 3), value, even).findFirst().orElse(first());
    }

    /** Returns the values that read more simply than this one, the simplest first. */
    DoubleStream simplerThan(double code) {
        DoubleStream candidates = parameter instanceof Parameter.Interval
                ? codesOf(1, 2, 0.5, 3, 0, -1, Digits.round(code, 1), Digits.round(code, 2))
                : DoubleStream.of(0, 1, 2, Math.floor(code / 2), code - 1).filter(other -> other >= 0);
        return candidates.filter(other -> complexity(other) < complexity(code)).distinct();
    }

    /** At 0 a term often vanishes, which explains less to a reader than 1, 2 or 3 do. */
    private double complexity(double code) {
        return parameter instanceof Parameter.Interval ? (code == 0 ? 1.6 : Shrinker.complexity(code)) : code;
    }

    private DoubleStream all() {
        return IntStream.rangeClosed(0, (int) last()).asDoubleStream();
    }
}
