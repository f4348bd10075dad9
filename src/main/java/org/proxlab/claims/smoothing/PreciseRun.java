package org.proxlab.claims.smoothing;

import static org.proxlab.check.PreciseComparison.precise;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import org.hipparchus.dfp.Dfp;
import org.proxlab.solver.Schedule;

/** Algorithm 1 on the real line in 50-digit arithmetic, for confirming counterexamples. */
final class PreciseRun {
    record Point(Dfp x, Dfp mu, Dfp gradient) {}

    private PreciseRun() {}

    /** Returns points 1 to {@code count}; the gradient of F_k is a function of x and mu. */
    static List<Point> of(SmoothedObjective f, double start, int count, BinaryOperator<Dfp> gradient) {
        Dfp smoothness = precise(f.problem().h().smoothness());
        Dfp normSquared = precise(f.problem().a().normBound()).square();
        List<Point> points = new ArrayList<>();
        Dfp x = precise(start);
        for (int k = 1; k <= count; k++) {
            Dfp mu = mu(f.schedule(), k);
            Point point = new Point(x, mu, gradient.apply(x, mu));
            points.add(point);
            x = x.subtract(point.gradient.divide(smoothness.add(normSquared.divide(mu))));
        }
        return points;
    }

    /** Takes k^alpha as a whole root, which is far quicker than a general power; so 1 / alpha must be whole. */
    static Dfp mu(Schedule schedule, double k) {
        int degree = (int) Math.round(1 / schedule.alpha());
        Dfp root = precise(Math.pow(k, schedule.alpha()));
        // Each Newton step doubles the 15 correct digits.
        for (int step = 0; step < 3; step++) {
            root = root.multiply(degree - 1)
                    .add(precise(k).divide(root.pow(degree - 1)))
                    .divide(degree);
        }
        return precise(schedule.c()).divide(root);
    }

    /** Returns Theorem 3.1's first bound at step k, given d = F_1(x_1) - F* + C L_g². */
    static Dfp rate(SmoothedObjective f, int k, Dfp d) {
        Dfp b = b(f.schedule());
        Dfp denominator = precise(2).pow(b).subtract(1).multiply(precise(k).pow(b));
        return d.multiply(precise(2 * f.lipschitz(1))).divide(denominator).sqrt();
    }

    static Dfp b(Schedule schedule) {
        return precise(1).subtract(precise(Math.rint(1 / schedule.alpha())).reciprocal());
    }
}
