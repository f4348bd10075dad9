package org.proxlab.claims.smoothing;

import static org.proxlab.check.PreciseComparison.precise;

import java.util.List;
import org.hipparchus.dfp.Dfp;
import org.proxlab.check.Draw;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Subspace;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Schedule;

/**
 * A problem on the line that delays Algorithm 2. F_k'(x) = -φ(x), where the graph of φ is a trapezoid, and the run starts
 * where φ is almost 0. So the gradient rises throughout the epoch in which the gap becomes small enough, and Algorithm 2,
 * which tests an iterate only if its gradient is the least of the epoch so far, tests none but the first.
 */
final class TrapezoidProblem {
    static final double CURVATURE = 5e-5;
    static final double HEIGHT = 0.2;
    static final double LENGTH = 18_000;
    static final double NORM_OF_A = 0.01;
    static final double START = 1e-7;
    static final int STEPS = 600;

    /** The infimum of F_1: the area under φ, and the envelope's offset of mu_1 / 2. */
    static final double LEAST_VALUE = -HEIGHT * (LENGTH - HEIGHT / CURVATURE) - 0.5;

    static final SmoothedObjective F = new SmoothedObjective(
            new Problem(
                    SmoothFunction.of(
                            x -> -NORM_OF_A * x[0] - area(x[0]),
                            (x, out) -> out[0] = -NORM_OF_A - phi(x[0]),
                            CURVATURE),
                    new Parabola(1, 0),
                    LinearMap.matrixFree(1, 1, TrapezoidProblem::scale, TrapezoidProblem::scale, NORM_OF_A),
                    Subspace.whole(1)),
            new Schedule(1.0 / 3, 1));

    private static final List<RunStep> RUN = RecordedRun.steps(F, STEPS, START);

    private TrapezoidProblem() {}

    static EpochInstance instance(Draw draw, double epsilon) {
        draw.given("h(x)", "-0.01 x - (the integral of phi from 0 to x)");
        draw.given("phi(x)", "max(0, min(x / 20000, 0.2, (18000 - x) / 20000))");
        draw.given("g(y)", "y");
        draw.given("A", NORM_OF_A);
        draw.given("V", "the real line");
        F.describeSchedule(draw);
        draw.given("x_1", START);
        return new EpochInstance(RUN, epsilon, LEAST_VALUE);
    }

    static Dfp phi(Dfp x) {
        Dfp toEnd = precise(LENGTH).subtract(x);
        Dfp rise = (x.lessThan(toEnd) ? x : toEnd).multiply(precise(CURVATURE));
        return rise.strictlyNegative() ? precise(0) : rise.lessThan(precise(HEIGHT)) ? rise : precise(HEIGHT);
    }

    private static double phi(double x) {
        return Math.max(0, Math.min(HEIGHT, CURVATURE * Math.min(x, LENGTH - x)));
    }

    /** Integrates φ, which is a sum of four hinges. */
    private static double area(double x) {
        double shoulder = HEIGHT / CURVATURE;
        return hinge(x) - hinge(x - shoulder) - hinge(x - LENGTH + shoulder) + hinge(x - LENGTH);
    }

    private static double hinge(double t) {
        return t > 0 ? CURVATURE * t * t / 2 : 0;
    }

    private static void scale(double[] x, double[] out) {
        out[0] = NORM_OF_A * x[0];
    }
}
