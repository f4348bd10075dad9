package org.proxlab.laws.internal.inputs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.proxlab.laws.internal.inputs.Values.Valued;
import org.proxlab.linear.Vectors;

/** Turns a rival that merely lost by too little into a point that wins, and if it can into the right answer. */
final class PatternSearch {
    private static final int MOST_AXES = 4;

    private static final int MOST_DIGITS = 6;

    private final ProxObjective objective;
    private final Values values;
    private Valued best;
    private int evaluations;

    private PatternSearch(ProxObjective objective, Values values, Valued start) {
        this.objective = objective;
        this.values = values;
        this.best = start;
    }

    /** Returns the best point that a pattern search finds within about this many values. */
    static Valued from(ProxObjective objective, Valued rival, Values values, int budget) {
        PatternSearch search = new PatternSearch(objective, values, rival);
        double squaredDistance = Vectors.squaredDistance(rival.point(), objective.p());
        // Strong convexity promises a gain at this share of the way.
        double share = objective.shortfall(rival) / (objective.convexity() * squaredDistance);
        if (share < 1) {
            search.tryPoint(Points.between(objective.p(), share, rival.point()));
        }
        search.search(budget);
        return search.best;
    }

    /** Returns the point with few decimals: exactly, if it is a short decimal, and otherwise closely enough. */
    static Valued rounded(ProxObjective objective, Valued point, Values values) {
        int first = -(int) Math.ceil(Math.log10(Vectors.distance(point.point(), objective.p()))) - 1;
        List<Valued> roundings = IntStream.rangeClosed(first, first + MOST_DIGITS)
                .mapToObj(decimals -> values.at(Points.rounded(point.point(), decimals)))
                .toList();
        return DoubleStream.of(1e-12, 1e-5)
                .boxed()
                .flatMap(loss ->
                        roundings.stream().filter(plain -> objective.gain(plain) >= (1 - loss) * objective.gain(point)))
                .findFirst()
                .orElse(point);
    }

    private void search(int budget) {
        double step = Vectors.distance(best.point(), objective.p());
        while (evaluations < budget && step > 1e-7 * Vectors.distance(best.point(), objective.p())) {
            boolean improved = false;
            for (double[] direction : directions()) {
                improved |= tryPoint(Points.along(best.point(), step, direction))
                        || tryPoint(Points.along(best.point(), -step, direction));
            }
            step *= improved ? 1.5 : 0.25;
        }
    }

    private List<double[]> directions() {
        int n = objective.x().length;
        List<double[]> directions = new ArrayList<>(List.of(Points.unit(Vectors.minus(best.point(), objective.p()))));
        if (n > 1) {
            directions.add(Points.unit(Vectors.minus(objective.x(), best.point())));
            for (int axis = 0; axis < n && n <= MOST_AXES; axis++) {
                directions.add(Points.withEntry(new double[n], axis, 1));
            }
        }
        return directions;
    }

    private boolean tryPoint(double[] point) {
        evaluations++;
        Valued candidate = values.at(point);
        boolean better = objective.gain(candidate) > objective.gain(best);
        best = better ? candidate : best;
        return better;
    }
}
