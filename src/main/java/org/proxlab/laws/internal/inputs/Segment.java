package org.proxlab.laws.internal.inputs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.proxlab.check.internal.Digits;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.linear.Vectors;

/**
 * A segment on which to compare values.
 *
 * @param prominence how well the segment shows a fault to a reader, from 0 to 1
 */
public record Segment(double[] a, double[] middle, double[] b, double prominence) {
    /** Within the slack of a membership test a value is often clipped, and so no longer convex. */
    private static final double SHORTEST_NEAR_AN_EDGE = 1e-3;

    /** Returns chords at the input and at its answer, on which a function is likely to be least convex. */
    public static List<Segment> around(Input input, ProxContext context) {
        SplittableRandom random = input.random("modulus");
        double[] x = input.x();
        double[] p = context.operator().tryProx(x, input.mu()).orElse(x);
        List<Segment> chords = new ArrayList<>();
        for (Input neighbour : context.neighbours(input)) {
            // The prox stretches the direction in which the function is least convex.
            double[] q = context.operator().tryProx(neighbour.x(), input.mu()).orElse(p);
            double[] centre = context.values().at(x).isFinite() && random.nextBoolean() ? x : p;
            chords.add(at(centre, Points.unit(Vectors.minus(q, p)), input, context, random));
            chords.add(at(x, Points.direction(random, x.length), input, context, random));
        }
        List<double[]> points = new ArrayList<>();
        chords.forEach(chord -> Collections.addAll(points, chord.a(), chord.middle(), chord.b()));
        context.values().prefetch(points);
        return chords;
    }

    /** Returns short chords with x in the middle, for central differences. The first runs along the last axis. */
    public static List<Segment> through(Input input) {
        SplittableRandom random = input.random("gradient");
        double[] x = input.x();
        List<Segment> chords = new ArrayList<>();
        for (int k = 0; k < input.attempts(3); k++) {
            double[] direction = k == 0
                    ? Points.withEntry(new double[x.length], x.length - 1, 1)
                    : Points.direction(random, x.length);
            chords.add(of(x, Digits.round(Points.size(x) * Points.decades(random, -5, -2), 1), direction, 1));
        }
        return chords;
    }

    private static Segment at(
            double[] centre, double[] direction, Input input, ProxContext context, SplittableRandom random) {
        double shortest = context.operator().isRestricted() ? SHORTEST_NEAR_AN_EDGE : 1e-6;
        double size = context.size(centre) > 0 ? context.size(centre) : context.scale(input);
        double h = Digits.round(Math.max(shortest, size * Points.decades(random, -2.5, 0.3)), 1);
        // A case that the input itself shows reads better than one at its distant answer.
        return of(centre, h, direction, Math.min(h, context.size(input.x()) + 1) / size);
    }

    public static Segment of(double[] centre, double h, double[] direction, double prominence) {
        return new Segment(Points.along(centre, -h, direction), centre, Points.along(centre, h, direction), prominence);
    }
}
