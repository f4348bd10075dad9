package org.proxlab.claims.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Curves that a report draws. */
public record Plot(String xLabel, String yLabel, boolean logX, boolean logY, List<Series> series) {
    /** How a series is drawn. */
    public enum Style {
        LINE,
        DASHES,
        DOTS
    }

    /** One curve. */
    public record Series(String label, Style style, double[] x, double[] y) {
        /** Returns the graph of a function at these points. */
        public static Series of(String label, Style style, DoubleStream points, DoubleUnaryOperator function) {
            double[] x = points.toArray();
            return new Series(label, style, x, Arrays.stream(x).map(function).toArray());
        }

        /** Returns a sequence from {@code first} to {@code last} inclusive. */
        public static Series of(String label, Style style, int first, int last, IntToDoubleFunction sequence) {
            return of(
                    label,
                    style,
                    IntStream.rangeClosed(first, last).asDoubleStream(),
                    k -> sequence.applyAsDouble((int) k));
        }
    }
}
