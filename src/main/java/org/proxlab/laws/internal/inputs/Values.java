package org.proxlab.laws.internal.inputs;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.proxlab.laws.internal.calls.GuardedOperator;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.linear.Vectors;

/** The values of a function, and how far they can be trusted. */
public final class Values {
    /** A few readings can miss the size of the noise, and a search picks its extremes. */
    private static final double NOISE_MARGIN = 32;

    private static final int READINGS = 3;

    private final ToDoubleFunction<double[]> function;
    private final Consumer<List<double[]>> prefetch;
    private final double tolerance;
    private final Map<Integer, Double> unitValues = new HashMap<>();

    /** Takes a function that returns NaN in place of throwing. */
    public Values(ToDoubleFunction<double[]> function, double tolerance) {
        this(function, points -> {}, tolerance);
    }

    private Values(ToDoubleFunction<double[]> function, Consumer<List<double[]>> prefetch, double tolerance) {
        this.function = function;
        this.prefetch = prefetch;
        this.tolerance = tolerance;
    }

    static Values of(GuardedOperator operator, double tolerance) {
        return new Values(operator::value, points -> operator.prefetch(List.of(), points), tolerance);
    }

    /** Announces points whose values are about to be needed. */
    void prefetch(List<double[]> points) {
        prefetch.accept(points);
    }

    /** A point with its value. */
    public record Valued(double[] point, double value) {
        public boolean isFinite() {
            return Double.isFinite(value);
        }
    }

    public Valued at(double[] point) {
        return new Valued(point, function.applyAsDouble(point));
    }

    /**
     * Returns the error in a difference of two values that summing n terms explains. Even tiny values carry the
     * rounding of a value at unit scale, as log(1 + x²) does near 0.
     */
    public double rounding(Valued a, Valued b) {
        int n = a.point().length;
        double size = Math.abs(a.value()) + Math.abs(b.value()) + unitValues.computeIfAbsent(n, this::unitValue);
        return ((n + 8) * Math.ulp(1.0) + tolerance) * size;
    }

    /** Returns the error that is measured between and around two points: cancellation that no value betrays. */
    public double noise(Valued a, Valued b) {
        SplittableRandom random = new Input(a.point(), 1).random("noise");
        double[] segment = Vectors.minus(b.point(), a.point());
        double length = Vectors.norm(segment);
        double between = Noise.typical(IntStream.range(0, READINGS)
                .mapToDouble(k -> reading(Points.along(a.point(), 0.07 + 0.42 * k, segment), 1.3e-3, segment))
                .toArray());
        double around = Math.max(around(a.point(), length, random), around(a.point(), 0.1, random));
        return NOISE_MARGIN * Math.max(between, around);
    }

    private double around(double[] centre, double radius, SplittableRandom random) {
        double[] readings = new double[READINGS];
        for (int k = 0; k < READINGS; k++) {
            double[] direction = Points.unit(Points.gaussian(random, centre.length, 1));
            if (k > 0) {
                // Domains often end at zero, so most readings stay on the positive side.
                Arrays.setAll(direction, i -> Math.abs(direction[i]));
            }
            readings[k] = reading(Points.along(centre, radius, direction), 1e-3 * radius, direction);
        }
        return Noise.typical(readings);
    }

    private double reading(double[] start, double spacing, double[] direction) {
        List<double[]> points = Noise.samples(start, spacing, direction);
        prefetch(points);
        return Noise.of(k -> new double[] {function.applyAsDouble(points.get(k))});
    }

    private double unitValue(int n) {
        return Arrays.stream(new double[] {0.7, -0.7, 0.7 / n})
                .map(entry -> Math.abs(function.applyAsDouble(
                        IntStream.range(0, n).mapToDouble(i -> entry).toArray())))
                .filter(size -> size > 0 && Double.isFinite(size))
                .map(size -> Math.min(size, n))
                .min()
                .orElse(0);
    }
}
