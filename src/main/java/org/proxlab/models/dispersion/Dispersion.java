package org.proxlab.models.dispersion;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;
import org.proxlab.models.PenalisedForm;
import org.proxlab.models.Region;
import org.proxlab.sets.Box;
import org.proxlab.solver.Budget;
import org.proxlab.solver.Options;
import org.proxlab.solver.PenaltyMethod;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Result;
import org.proxlab.solver.Solver;
import org.proxlab.solver.Status;

/**
 * Problem (36): find the point of a region whose distance to the nearest of the given points is largest. Every way of
 * solving it returns a feasible point, its true objective and an upper bound. Immutable, and safe to share between
 * threads.
 */
public final class Dispersion {
    /** Squared distances that differ by this share are tied. */
    private static final double TIED = 1e-7;

    /** A point is critical if a linearised step gains at most this, in units in which the region and slopes have size 1. */
    private static final double CRITICAL = 1e-6;

    /** Beyond this size, sums of squares could overflow. */
    private static final double LARGEST = 1e100;

    private final double[][] points;
    private final Region region;

    /** Copies the points, one a row. They may repeat, and may lie outside the region. */
    public Dispersion(double[][] points, Region region) {
        this.points = Require.matrixCopy("points", points);
        this.region = region;
        Require.length("each point", points[0], region.subspace().ambientDimension());
        double size = Arrays.stream(points).mapToDouble(Vectors::maxNorm).reduce(region.radius(), Math::max);
        if (!(size + Vectors.maxNorm(region.centre()) <= LARGEST)) {
            throw new IllegalArgumentException("the points and the region must lie within " + LARGEST + " of 0");
        }
    }

    /** Returns the squared distance from x to the nearest of the points. */
    public double objective(double[] x) {
        Require.length("x", x, points[0].length);
        return Arrays.stream(points)
                .mapToDouble(point -> Vectors.squaredDistance(x, point))
                .min()
                .orElseThrow();
    }

    /** Returns problem (39) or (41) with this penalty weight, the paper's lambda. The unknown's first block is x. */
    public Problem penalised(Formulation formulation, double weight) {
        return PenaltyMethod.penalised(
                formulation.problem(points, region.subspace()),
                boundConstraint().asSet(),
                weight);
    }

    /** Runs the default search with its default settings. */
    public DispersionResult solve() {
        return solve(MultiStart.defaults(), Options.defaults());
    }

    /**
     * Ascends to an exact critical point from each of many starts, and returns the highest. One ascent is one iteration,
     * and the first is always begun: from the options' start, or else from the maximiser of the relaxation. The
     * tolerance is relative to the steepest slope of a squared distance. During long ascents, listeners see the best point
     * again a few times a second, from any one thread at a time.
     */
    public DispersionResult solve(MultiStart settings, Options options) {
        Budget budget = new Budget(options);
        if (isOnePoint()) {
            double[] only = region.project(region.centre());
            return answer(only, objective(only), new Termination(Status.CONVERGED, 0, 0, 0), budget, Optional.empty());
        }
        NormalisedProblem normalised = new NormalisedProblem(points, region);
        MultiStartRun search = new MultiStartRun(normalised, settings, budget, region.project(region.centre()));
        Relaxation relaxation = Relaxation.of(points, region, normalised, search.cutoff());
        double[] start = options.start().orElse(relaxation.maximiser());
        Status status = search.run(start, x -> Relaxation.meets(objective(x), relaxation.bound()))
                .orElse(search.residual() <= options.tolerance() ? Status.CONVERGED : Status.STALLED);
        Termination termination = new Termination(status, search.stationarity(), search.gap(), search.index() - 1);
        return answer(search.x(), relaxation.bound(), termination, budget, Optional.empty());
    }

    /**
     * Makes one run of a solver such as {@link org.proxlab.solver.MethodOfMultipliers}, with the ball or box as a part
     * of g. It begins at the options' start, or else at the maximiser of the relaxation.
     */
    public DispersionResult solve(Formulation formulation, Solver solver, Options options) {
        Budget budget = new Budget(options);
        Relaxation relaxation = relaxation(budget);
        Problem problem = boundConstraint().addedTo(formulation.problem(points, region.subspace()));
        Result run = solver.solve(problem, startingAt(relaxation.maximiser(), problem, budget.remaining()));
        return answer(run.x(), relaxation.bound(), termination(run, options), budget, Optional.empty());
    }

    /**
     * Makes one run on the paper's penalised problem, which with Algorithm 1 is its Algorithm 3 or 4, and projects the
     * answer on the region. It begins at the options' start, or else at the feasible point nearest 0.
     */
    public DispersionResult solve(Formulation formulation, PenalisedForm form, Options options) {
        Budget budget = new Budget(options);
        int n = points[0].length;
        Problem problem = formulation.problem(points, region.subspace());
        Options started = startingAt(region.project(new double[n]), problem, options);
        PenalisedForm.Outcome run = form.solve(problem, boundConstraint().asSet(), problem.dimension() / n, started);
        return answer(
                run.result().x(),
                relaxation(budget).bound(),
                termination(run.result(), options),
                budget,
                Optional.of(run));
    }

    private boolean isOnePoint() {
        return region.subspace().dimension() == 0 || region.radius() == 0;
    }

    /** A relaxation that the time limit cuts short gives a looser bound. */
    private Relaxation relaxation(Budget budget) {
        Cutoff timeUp = new Cutoff(
                () -> budget.remaining().timeLimit().filter(Duration::isZero).map(none -> Status.TIME_LIMIT));
        return isOnePoint()
                ? new Relaxation(region.centre(), objective(region.centre()))
                : Relaxation.of(points, region, new NormalisedProblem(points, region), timeUp);
    }

    private BoundConstraint boundConstraint() {
        return new BoundConstraint(region.bounds(), points[0].length);
    }

    private Options startingAt(double[] fallback, Problem problem, Options options) {
        double[] x = Require.length("start", options.start().orElse(fallback), fallback.length);
        double[] copies = new double[problem.dimension()];
        Arrays.setAll(copies, j -> x[j % x.length]);
        return options.withStart(copies);
    }

    private record Termination(Status status, double stationarity, double gap, long iterations) {}

    /** A solver's own test may be absolute, or blind to a small region far from 0, so its point is tested again. */
    private Termination termination(Result run, Options options) {
        Status status = run.converged() && !isCritical(Arrays.copyOf(run.x(), points[0].length), options.tolerance())
                ? Status.STALLED
                : run.status();
        return new Termination(status, run.stationarity(), run.gap(), run.iterations());
    }

    private boolean isCritical(double[] x, double tolerance) {
        if (isOnePoint()) {
            return true;
        }
        NormalisedProblem normalised = new NormalisedProblem(points, region);
        return ActiveSetAscent.linearisedGain(normalised, normalised.coordinatesNear(x))
                <= Math.max(CRITICAL, 10 * tolerance);
    }

    private DispersionResult answer(
            double[] unknown,
            double bound,
            Termination termination,
            Budget budget,
            Optional<PenalisedForm.Outcome> penalised) {
        double[] x = snappedToBox(region.project(Arrays.copyOf(unknown, points[0].length)));
        double objective = objective(x);
        List<Integer> nearest = IntStream.range(0, points.length)
                .filter(i -> Vectors.squaredDistance(x, points[i]) <= (1 + TIED) * objective)
                .boxed()
                .toList();
        return new DispersionResult(
                x,
                objective,
                nearest,
                // Where the two meet, rounding may have put them in either order.
                Math.max(bound, objective),
                termination.status(),
                termination.stationarity(),
                termination.gap(),
                termination.iterations(),
                budget.seconds(),
                penalised);
    }

    /** An entry within rounding of an end of the box is put on it, so that a corner reads 0 and not 1e-16. */
    private double[] snappedToBox(double[] x) {
        if (region.bounds() instanceof Box box) {
            for (int j = 0; j < x.length; j++) {
                double end = x[j] - box.low(j) < box.high(j) - x[j] ? box.low(j) : box.high(j);
                x[j] = Math.abs(x[j] - end) <= 16 * Math.ulp(region.radius()) ? end : x[j];
            }
        }
        return x;
    }
}
