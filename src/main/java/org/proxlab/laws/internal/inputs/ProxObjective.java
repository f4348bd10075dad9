package org.proxlab.laws.internal.inputs;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.inputs.Values.Valued;
import org.proxlab.linear.Vectors;

/** One answer p of the prox, with its objective Φ(y) = g(y) + |y - x|² / (2 mu). */
public final class ProxObjective {
    private static final int MOST_AXES = 128;

    private final double[] x;
    private final double mu;
    private final Valued answer;
    private final double error;
    private final double likelyError;
    private final double convexity;
    private final Values values;
    private double slack = Double.NaN;

    /** Takes an answer in the domain, its greatest and its likely error, and the strong convexity of Φ. */
    ProxObjective(Input input, Valued answer, double error, double likelyError, double convexity, Values values) {
        this.x = input.x();
        this.mu = input.mu();
        this.answer = answer;
        this.error = error;
        this.likelyError = likelyError;
        this.convexity = convexity;
        this.values = values;
    }

    double[] x() {
        return x;
    }

    double mu() {
        return mu;
    }

    public double[] p() {
        return answer.point();
    }

    public Valued answer() {
        return answer;
    }

    double error() {
        return error;
    }

    double convexity() {
        return convexity;
    }

    public Input input() {
        return new Input(x, mu);
    }

    /** Returns Φ(p) - Φ(y) without subtracting the two large squares, or -∞ if y has no finite value. */
    public double gain(Valued y) {
        double[] p = p();
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += (p[i] - y.point()[i]) * ((p[i] - x[i]) + (y.point()[i] - x[i]));
        }
        return y.isFinite() ? answer.value() - y.value() + sum / (2 * mu) : Double.NEGATIVE_INFINITY;
    }

    /** Returns by how much y fails to lose by the margin (1/mu - rho) |y - p|² / 2 that strong convexity demands. */
    public double shortfall(Valued y) {
        return gain(y) + convexity * Vectors.squaredDistance(y.point(), p()) / 2;
    }

    boolean isTiedWith(double[] point) {
        Valued y = values.at(point);
        return y.isFinite() && Math.abs(gain(y)) <= roughAllowance(y);
    }

    /** Returns the part of a shortfall that can be excused without a further call. */
    double roughAllowance(Valued y) {
        return values.rounding(answer, y)
                + (error * Vectors.distance(y.point(), p()) + likelyError * Vectors.distance(x, p())) / mu;
    }

    /**
     * Returns how far Φ(p) may be from the least value if p is within its error of the minimiser. By convexity each
     * slope of Φ at p lies between the slopes towards the two neighbours on that axis, kink or not.
     */
    double slack() {
        if (Double.isNaN(slack)) {
            int spacing = 1 + (x.length - 1) / MOST_AXES;
            int[] axes =
                    IntStream.iterate(0, i -> i < x.length, i -> i + spacing).toArray();
            values.prefetch(Arrays.stream(axes)
                    .boxed()
                    .flatMap(i -> Stream.of(
                            Points.withEntry(p(), i, p()[i] + error), Points.withEntry(p(), i, p()[i] - error)))
                    .toList());
            // Only some axes are sampled, and the others may be steeper. So the bound is scaled by the spacing of the
            // samples, not by its square root.
            slack = spacing
                    * Math.sqrt(Arrays.stream(axes)
                            .mapToDouble(i -> Math.pow(rise(i), 2))
                            .sum());
        }
        return slack;
    }

    private double rise(int axis) {
        double up = change(axis, error);
        double down = change(axis, -error);
        if (Double.isFinite(up) && Double.isFinite(down)) {
            return Math.max(up, down);
        }
        // Where a neighbour is outside the domain, the slope is bounded by that of the quadratic term plus an estimate
        // for g.
        double pull = error * Math.abs(x[axis] - p()[axis]) / mu;
        if (Double.isFinite(up) || Double.isFinite(down)) {
            return pull + Math.min(up, down);
        }
        return pull + error * Math.abs(answer.value()) / Math.max(Vectors.norm(p()), error);
    }

    /** Without convexity g may jump at p itself, as l0 does, so there the change is taken one step further out. */
    private double change(int axis, double step) {
        double first = gain(moved(axis, step));
        double change = convexity > 0 ? first : gain(moved(axis, 2 * step)) - first;
        return Double.isFinite(change) ? Math.abs(change) : Double.POSITIVE_INFINITY;
    }

    private Valued moved(int axis, double step) {
        return values.at(Points.withEntry(p(), axis, p()[axis] + step));
    }
}
