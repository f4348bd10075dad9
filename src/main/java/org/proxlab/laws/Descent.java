package org.proxlab.laws;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.proxlab.laws.Values.Valued;
import org.proxlab.linear.Vectors;

/** Turns a rival that merely lost by too little into a point that wins, and if it can into the right answer. */
final class Descent {
    private static final int MOST_AXES = 4;

    private static final int MOST_DIGITS = 6;

    private final Probe probe;
    private final Values values;
    private Valued best;
    private int evaluations;

    private Descent(Probe probe, Values values, Valued start) {
        this.probe = probe;
        this.values = values;
        this.best = start;
    }

    /** Returns the best point that a pattern search finds within about this many values. */
    static Valued from(Probe probe, Valued rival, Values values, int budget) {
        Descent descent = new Descent(probe, values, rival);
        double squaredDistance = Vectors.squaredDistance(rival.point(), probe.p());
        // Strong convexity promises a gain at this share of the way.
        double share = probe.shortfall(rival) / (probe.convexity() * squaredDistance);
        if (share < 1) {
            descent.tryPoint(Points.between(probe.p(), share, rival.point()));
        }
        descent.search(budget);
        return descent.best;
    }

    /** Returns the point with few decimals: exactly, if it is a short decimal, and otherwise closely enough. */
    static Valued rounded(Probe probe, Valued point, Values values) {
        int first = -(int) Math.ceil(Math.log10(Vectors.distance(point.point(), probe.p()))) - 1;
        List<Valued> roundings = IntStream.rangeClosed(first, first + MOST_DIGITS)
                .mapToObj(decimals -> values.at(Points.rounded(point.point(), decimals)))
                .toList();
        return DoubleStream.of(1e-12, 1e-5)
                .boxed()
                .flatMap(
                        loss -> roundings.stream().filter(plain -> probe.gain(plain) >= (1 - loss) * probe.gain(point)))
                .findFirst()
                .orElse(point);
    }

    private void search(int budget) {
        double step = Vectors.distance(best.point(), probe.p());
        while (evaluations < budget && step > 1e-7 * Vectors.distance(best.point(), probe.p())) {
            boolean improved = false;
            for (double[] direction : directions()) {
                improved |= tryPoint(Points.along(best.point(), step, direction))
                        || tryPoint(Points.along(best.point(), -step, direction));
            }
            step *= improved ? 1.5 : 0.25;
        }
    }

    private List<double[]> directions() {
        int n = probe.x().length;
        List<double[]> directions = new ArrayList<>(List.of(Points.unit(Vectors.minus(best.point(), probe.p()))));
        if (n > 1) {
            directions.add(Points.unit(Vectors.minus(probe.x(), best.point())));
            for (int axis = 0; axis < n && n <= MOST_AXES; axis++) {
                directions.add(Points.withEntry(new double[n], axis, 1));
            }
        }
        return directions;
    }

    private boolean tryPoint(double[] point) {
        evaluations++;
        Valued candidate = values.at(point);
        boolean better = probe.gain(candidate) > probe.gain(best);
        best = better ? candidate : best;
        return better;
    }
}
