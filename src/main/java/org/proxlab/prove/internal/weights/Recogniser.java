package org.proxlab.prove.internal.weights;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proxlab.internal.DoubleDouble;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.algebra.Rational;
import org.proxlab.prove.internal.algebra.Symbol;
import org.proxlab.prove.internal.sdp.ContinuedFraction;
import org.proxlab.prove.internal.signs.Valuation;

/** Recognises a formula from its values, as a simple fraction times powers of a few factors that occur in the problem. */
final class Recogniser {
    private static final int MOST_FACTORS = 22;
    private static final int MOST_TERMS_IN_A_FACTOR = 6;
    private static final int[] EXPONENTS = {1, -1, 2, -2};
    private static final int FACTORS_IN_A_HALF = 3;
    private static final double TOLERANCE = 3e-6;
    private static final int LONGEST_FRACTION = 12;
    private static final int LARGEST_IN_A_SURD = 60;
    private static final int GUESSES = 6;

    /** A product of powers, with the logarithms of its values over its first value. */
    private record Product(@Nullable Product rest, int factor, int exponent, int length, double[] logs) {}

    private final List<Valuation> samples;
    private final List<Coefficient> factors;
    private final List<Coefficient> surds;
    private final List<Product> products = new ArrayList<>();
    private final double[] firstLogs;

    Recogniser(List<Coefficient> formulas, List<Valuation> samples) {
        this.samples = samples;
        this.factors = samples.size() < 2 ? List.of() : commonFactors(formulas.stream());
        this.surds = formulas.stream()
                .flatMap(formula -> formula.symbols().stream())
                .distinct()
                .filter(symbol -> symbol.definition() instanceof Symbol.Root root
                        && root.radicand().isFraction())
                .map(Symbol::value)
                .toList();
        double[][] logs = factors.stream().map(factor -> logs(values(factor))).toArray(double[][]::new);
        add(new Product(null, -1, 0, 0, new double[samples.size()]), FACTORS_IN_A_HALF, logs);
        products.sort(Comparator.comparingDouble(Recogniser::key));
        firstLogs = products.stream().mapToDouble(Recogniser::key).toArray();
    }

    /** Returns the shortest formula that has these values at the samples. */
    Optional<Coefficient> exactly(double[] values) {
        if (DoubleStream.of(values).anyMatch(value -> value == 0 || !Double.isFinite(value))) {
            return Optional.empty();
        }
        double[] logs = logs(values);
        List<Product[]> matches = new ArrayList<>();
        for (Product half : products) {
            double wanted = logs[logs.length - 1] - key(half);
            int start = Arrays.binarySearch(firstLogs, wanted - TOLERANCE);
            for (int i = start < 0 ? ~start : start; i < firstLogs.length && firstLogs[i] < wanted + TOLERANCE; i++) {
                if (spread(logs, half, products.get(i)) < TOLERANCE) {
                    matches.add(new Product[] {half, products.get(i)});
                }
            }
        }
        return matches.stream()
                .min(Comparator.comparingInt(match -> match[0].length() + match[1].length()))
                .map(match -> value(match[0]).multiply(value(match[1])))
                .flatMap(product -> withSurd(product, values)
                        .or(() -> scaled(product, values, TOLERANCE)
                                .filter(formula -> Fractions.bits(formula.scale()) <= LONGEST_FRACTION)));
    }

    /** Returns short formulas that come near these values, the nearest first. */
    List<Coefficient> roughly(double[] values) {
        if (DoubleStream.of(values).anyMatch(value -> !(value * values[0] > 0))) {
            return List.of();
        }
        double[] logs = logs(values);
        Product one = new Product(null, -1, 0, 0, new double[samples.size()]);
        return products.stream()
                .filter(product -> spread(logs, product, one) < 2)
                .sorted(Comparator.comparingDouble(product -> spread(logs, product, one) + 0.08 * product.length()))
                .limit(GUESSES)
                .flatMap(product -> DoubleStream.of(0.3, 0.03, 1e-3)
                        .mapToObj(tolerance -> scaled(value(product), values, tolerance))
                        .flatMap(Optional::stream))
                .distinct()
                .toList();
    }

    /** Tries (a + b r) / c as the scale, for a constant root r such as sqrt(2), with the smallest numbers first. */
    private Optional<Coefficient> withSurd(Coefficient product, double[] values) {
        double scale = values[0] / values(product)[0];
        for (int size = 1; size <= LARGEST_IN_A_SURD; size++) {
            for (Coefficient root : surds) {
                double r = values(root)[0];
                for (int c = 1; c <= size; c++) {
                    for (int b : new int[] {size - c, c - size}) {
                        double a = c * scale - b * r;
                        if (Math.abs(a - Math.rint(a)) < TOLERANCE * c * Math.abs(scale) && Math.abs(a) < 1e3) {
                            return Optional.of(
                                    product.multiply(root.multiply(b).add(Coefficient.of((int) Math.rint(a))))
                                            .divide(Coefficient.of(c)));
                        }
                    }
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Coefficient> scaled(Coefficient product, double[] values, double tolerance) {
        double[] own = values(product);
        double scale = IntStream.range(0, own.length)
                .mapToDouble(i -> values[i] / own[i])
                .average()
                .orElseThrow();
        return Double.isFinite(scale) && scale != 0
                ? Optional.of(product.multiply(Coefficient.of(
                        ContinuedFraction.simplest(DoubleDouble.of(scale), tolerance * Math.abs(scale)))))
                : Optional.empty();
    }

    /** Returns the symbols, then the factors that occur most often, and neighbours of whole numbers. */
    private List<Coefficient> commonFactors(Stream<Coefficient> formulas) {
        Map<Coefficient, Double> counts = new LinkedHashMap<>();
        formulas.distinct().forEach(formula -> {
            formula.factors().keySet().stream()
                    .filter(factor -> factor.terms().size() <= MOST_TERMS_IN_A_FACTOR)
                    .forEach(factor -> counts.merge(factor.value(), 4.0 / Pencil.length(factor.value()), Double::sum));
            for (Symbol symbol : formula.symbols()) {
                counts.put(symbol.value(), Double.MAX_VALUE);
                for (int shift = 1; symbol.whole() && shift <= 3; shift++) {
                    counts.putIfAbsent(symbol.value().add(Coefficient.of(shift)), 1.0 / shift);
                    counts.putIfAbsent(symbol.value().multiply(2).add(Coefficient.of(2 * shift - 3)), 0.5 / shift);
                }
            }
        });
        return counts.keySet().stream()
                .filter(factor -> DoubleStream.of(logs(values(factor))).allMatch(Double::isFinite))
                .filter(factor -> DoubleStream.of(logs(values(factor))).anyMatch(log -> Math.abs(log) > TOLERANCE))
                .sorted(Comparator.comparingDouble(factor -> -counts.getOrDefault(factor, 0.0)))
                .limit(MOST_FACTORS)
                .toList();
    }

    private void add(Product product, int more, double[][] logs) {
        products.add(product);
        for (int factor = product.factor() + 1; more > 0 && factor < logs.length; factor++) {
            for (int exponent : EXPONENTS) {
                double[] sum = product.logs().clone();
                for (int i = 0; i < sum.length; i++) {
                    sum[i] += exponent * logs[factor][i];
                }
                add(
                        new Product(product, factor, exponent, product.length() + 1 + Math.abs(exponent), sum),
                        more - 1,
                        logs);
            }
        }
    }

    private Coefficient value(@Nullable Product product) {
        return product == null || product.factor() < 0
                ? Rational.ONE
                : factors.get(product.factor()).pow(product.exponent()).multiply(value(product.rest()));
    }

    private double[] values(Coefficient formula) {
        return samples.stream().mapToDouble(at -> at.of(formula).high()).toArray();
    }

    private static double key(Product product) {
        return product.logs()[product.logs().length - 1];
    }

    private static double spread(double[] logs, Product a, Product b) {
        double largest = 0;
        for (int i = 0; i < logs.length; i++) {
            largest = Math.max(largest, Math.abs(logs[i] - a.logs()[i] - b.logs()[i]));
        }
        return largest;
    }

    private static double[] logs(double[] values) {
        return DoubleStream.of(values)
                .map(value -> Math.log(Math.abs(value / values[0])))
                .toArray();
    }
}
