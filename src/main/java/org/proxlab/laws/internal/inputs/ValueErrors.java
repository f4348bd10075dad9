package org.proxlab.laws.internal.inputs;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.inputs.Values.Valued;
import org.proxlab.linear.Vectors;

/** The errors in comparisons of values, for a law to allow. Each list has the cheapest to measure first. */
public record ValueErrors(ProxContext context) {
    /**
     * Returns whether the slopes on the two sides of x meet as fast as they do where a function is twice
     * differentiable.
     */
    public boolean isSmoothAlong(double[] x, double[] direction) {
        Segment wide = Segment.of(x, 1e-4 * Points.size(x), direction, 1);
        Segment narrow = Segment.of(x, 1e-6 * Points.size(x), direction, 1);
        return Double.isFinite(slopeGap(wide)) && slopeGap(narrow) <= slopeGap(wide) / 20;
    }

    /** Returns the errors in the slope of the values over a segment, as an estimate of that at its middle. */
    public List<DoubleSupplier> inSlope(Segment segment) {
        double span = Vectors.distance(segment.a(), segment.b());
        Valued a = context.values().at(segment.a());
        Valued b = context.values().at(segment.b());
        return List.of(
                () -> slopeGap(segment),
                () -> 4 * context.values().rounding(a, b) / span,
                () -> context.values().noise(a, b) / span);
    }

    private double slopeGap(Segment segment) {
        context.values().prefetch(List.of(segment.a(), segment.b()));
        double middle = context.operator().value(segment.middle());
        double bend = (context.operator().value(segment.a()) - middle)
                + (context.operator().value(segment.b()) - middle);
        return 2 * Math.abs(bend) / Vectors.distance(segment.a(), segment.b());
    }

    /** Returns the errors in a difference of the envelopes at two inputs. */
    public List<DoubleSupplier> inEnvelopes(Input first, Input second) {
        if (context.objective(first).isEmpty() || context.objective(second).isEmpty()) {
            return List.of();
        }
        ProxObjective a = context.objective(first).orElseThrow();
        ProxObjective b = context.objective(second).orElseThrow();
        return List.of(
                () -> a.roughAllowance(b.answer())
                        + b.roughAllowance(a.answer())
                        + a.error() * Vectors.distance(a.x(), b.x()) / a.mu(),
                () -> a.slack() + b.slack(),
                () -> context.values().noise(a.answer(), b.answer()));
    }

    /**
     * Returns the errors in differences of three values on a line. The points were rounded too, which counts at the
     * slope.
     */
    public List<DoubleSupplier> inDifferences(double[] first, double[] middle, double[] last) {
        Valued a = context.values().at(first);
        Valued b = context.values().at(last);
        return List.of(
                () -> context.values().rounding(a, context.values().at(middle))
                        + context.values().rounding(a, b),
                () -> Math.abs(a.value() - b.value())
                        * (Accuracy.NEGLIGIBLE + context.accuracy().likelyError(first, last))
                        / Vectors.distance(first, last),
                () -> context.values().noise(a, b));
    }
}
