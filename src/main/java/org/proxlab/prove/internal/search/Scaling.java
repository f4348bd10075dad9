package org.proxlab.prove.internal.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.internal.DoubleDouble;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Term;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.model.Condition;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.sdp.FastCholesky;

/**
 * The typical size of each unknown, so that a theorem with L = 1000 gives the same program as one with L = 1. The sizes
 * make the terms of each point and each condition as equal as they can be, by least squares on their logarithms.
 */
public final class Scaling {
    private static final double RIDGE = 1e-9;

    /** The weight of a point's earlier unknowns, whose coefficients may have decayed over many steps. */
    private static final double EARLIER_TERM = 1e-4;

    /** A term whose logarithm is the offset plus some of the unknown logarithms. */
    private record LogTerm(double offset, int... unknowns) {}

    private final int vectorCount;
    private final int valueCount;
    private final Map<Vector, Integer> points = new LinkedHashMap<>();
    private final double[] logarithms;
    private final Map<Vector, Double> sizes = new HashMap<>();

    public Scaling(Implication theorem) {
        vectorCount = theorem.vectorCount();
        valueCount = theorem.valueCount();
        List<List<LogTerm>> groups = new ArrayList<>();
        groups.add(terms(theorem.slack(BigFraction.ONE)));
        for (Condition condition : theorem.conditions()) {
            IntStream.range(0, condition.size())
                    .forEach(i -> groups.add(terms(condition.matrix()[i][i])));
        }
        int size = vectorCount + valueCount + points.size();
        double[][] normal = new double[size][size];
        double[] right = new double[size];
        groups.forEach(group -> addVariance(group, 1, normal, right));
        points.forEach((point, index) -> {
            int last = point.lastUnknown();
            point.fractions()
                    .forEach((unknown, factor) -> addVariance(
                            List.of(new LogTerm(0, index), new LogTerm(log(factor), unknown)),
                            unknown == last ? 1 : EARLIER_TERM,
                            normal,
                            right));
        });
        IntStream.range(0, size).forEach(i -> normal[i][i] += RIDGE);
        logarithms = new FastCholesky(normal).solve(right);
    }

    /** Returns the typical norm of an unknown vector. */
    public double vector(int unknown) {
        return Math.exp(logarithms[unknown]);
    }

    /** Returns the typical size of an unknown number. The number 1 has one too, since only ratios matter. */
    public double value(int index) {
        return Math.exp(logarithms[vectorCount + index]);
    }

    /** Returns the typical size of the largest term of a point. */
    public double of(Vector point) {
        return sizes.computeIfAbsent(point, this::size);
    }

    private double size(Vector point) {
        double largest = 0;
        for (Map.Entry<Integer, BigFraction> term : point.fractions().entrySet()) {
            largest =
                    Math.max(largest, Math.abs(DoubleDouble.of(term.getValue()).high()) * vector(term.getKey()));
        }
        return largest;
    }

    /** Returns the typical size of the largest term of a scalar, or 1 if it has none. */
    public double of(Scalar scalar) {
        double largest = scalar.isZero() ? 1 : 0;
        for (Map.Entry<Term, Coefficient> term : scalar.terms().entrySet()) {
            double size = term.getKey() instanceof Term.Product product
                    ? of(product.left()) * of(product.right())
                    : value(((Term.Value) term.getKey()).index());
            largest = Math.max(largest, Math.abs(term.getValue().getReal()) * size);
        }
        return largest;
    }

    private List<LogTerm> terms(Scalar scalar) {
        List<LogTerm> terms = new ArrayList<>();
        scalar.fractions()
                .forEach((term, factor) -> terms.add(
                        term instanceof Term.Product product
                                ? new LogTerm(log(factor), index(product.left()), index(product.right()))
                                : new LogTerm(log(factor), vectorCount + ((Term.Value) term).index())));
        return terms;
    }

    private int index(Vector point) {
        return points.computeIfAbsent(point, unused -> vectorCount + valueCount + points.size());
    }

    /** Adds the squared distances of a group's logarithms from their mean to the normal equations. */
    private static void addVariance(List<LogTerm> group, double weight, double[][] normal, double[] right) {
        double mean = group.stream().mapToDouble(LogTerm::offset).average().orElse(0);
        Map<Integer, Double> counts = new TreeMap<>();
        for (LogTerm term : group) {
            for (int i : term.unknowns()) {
                counts.merge(i, 1.0, Double::sum);
                right[i] -= weight * (term.offset() - mean);
                for (int j : term.unknowns()) {
                    normal[i][j] += weight;
                }
            }
        }
        counts.forEach((i, a) -> counts.forEach((j, b) -> normal[i][j] -= weight * a * b / group.size()));
    }

    private static double log(BigFraction value) {
        return Math.log(
                Math.min(1e100, Math.max(1e-100, Math.abs(DoubleDouble.of(value).high()))));
    }
}
