package org.proxlab.solver;

import java.util.Optional;
import java.util.function.Predicate;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.NotConvergedException;

/** The iteration x ← P_V(x - ∇F_k(x) / L_k) that Algorithms 1 and 2 share. Its loop is {@link #iterate}. */
final class SmoothingRun implements Iterate {
    /** Norms beyond this count as divergence; their squares are still finite. */
    private static final double DIVERGENCE = 1e100;

    /** Which point to report when a limit ends the run. */
    enum Fallback {
        LAST_ITERATE,
        BEST_ITERATE
    }

    private final Budget budget;
    private final Problem problem;
    private final Schedule schedule;
    private final SmoothFunction h;
    private final ProxFunction g;
    private final double smoothness;
    private final double normSquared;

    private final double[] x;
    private final double[] ax;
    private final double[] z;
    private final double[] multiplier;
    private final double[] gradient;
    private final double[] pulledBack;
    private long k = 1;
    private double mu;
    private double stationarity;
    private double gap;

    private final double[] bestX;
    private long bestK = 1;
    private double bestResidual = Double.POSITIVE_INFINITY;

    SmoothingRun(Problem problem, Schedule schedule, Options options) {
        this.budget = new Budget(options);
        this.problem = problem;
        this.schedule = schedule;
        int n = problem.dimension();
        int m = problem.a().rows();
        Problem run = problem.forRun();
        this.h = run.h();
        this.g = run.g();
        if (schedule.c() * g.rho() >= 1) {
            throw new IllegalArgumentException("C = " + schedule.c() + " must be below 1/rho = " + 1 / g.rho());
        }
        this.smoothness = Require.nonNegative("the smoothness of h", h.smoothness());
        this.normSquared =
                Math.pow(Require.nonNegative("the norm of A", problem.a().normBound()), 2);
        if (smoothness + normSquared == 0) {
            throw new IllegalArgumentException("A is zero and h is affine, so the step 1/L_k does not exist");
        }
        this.x = problem.start(options);
        this.ax = new double[m];
        this.z = new double[m];
        this.multiplier = new double[m];
        this.gradient = new double[n];
        this.pulledBack = new double[n];
        this.bestX = x.clone();
    }

    Result until(Predicate<Iterate> converged, Fallback fallback) {
        try {
            return iterate(converged, fallback);
        } catch (NotConvergedException inexactProx) {
            return bestResult(Status.STALLED);
        }
    }

    private Result iterate(Predicate<Iterate> converged, Fallback fallback) {
        while (evaluate()) {
            rememberIfBest();
            Optional<Status> limit = budget.reasonToStop(this);
            if (converged.test(this)) {
                return result(Status.CONVERGED, k - 1);
            }
            if (limit.isPresent()) {
                return fallback == Fallback.LAST_ITERATE ? result(limit.get(), k - 1) : bestResult(limit.get());
            }
            Vectors.addScaled(-1 / (smoothness + normSquared / mu), gradient, x);
            problem.v().project(x, x);
            k++;
        }
        return bestResult(Status.DIVERGED);
    }

    /** Computes the certificate of x_k, and returns whether it is finite. */
    private boolean evaluate() {
        mu = schedule.mu(k);
        stationarity = Double.POSITIVE_INFINITY;
        gap = Double.POSITIVE_INFINITY;
        problem.a().apply(x, ax);
        if (!(Vectors.norm(x) < DIVERGENCE && Vectors.norm(ax) < DIVERGENCE)) {
            return false;
        }
        g.prox(ax, mu, z);
        for (int i = 0; i < z.length; i++) {
            multiplier[i] = (ax[i] - z[i]) / mu;
        }
        h.gradient(x, gradient);
        problem.a().applyAdjoint(multiplier, pulledBack);
        Vectors.addScaled(1, pulledBack, gradient);
        problem.v().projectDirection(gradient, gradient);
        double gradientNorm = Vectors.norm(gradient);
        if (!Double.isFinite(gradientNorm)) {
            return false;
        }
        stationarity = gradientNorm;
        gap = Vectors.distance(ax, z);
        return true;
    }

    private void rememberIfBest() {
        double residual = Math.max(stationarity, gap);
        if (residual < bestResidual) {
            bestResidual = residual;
            bestK = k;
            Vectors.copy(x, bestX);
        }
    }

    private Result bestResult(Status status) {
        long steps = k - 1;
        k = bestK;
        Vectors.copy(bestX, x);
        if (!evaluate()) {
            throw new IllegalArgumentException("the gradient of h or the prox of g is not finite at the start");
        }
        return result(status, steps);
    }

    private Result result(Status status, long steps) {
        double objective = h.value(x) + g.value(ax);
        return new Result(status, x, z, multiplier, objective, stationarity, gap, steps, budget.seconds());
    }

    @Override
    public long index() {
        return k;
    }

    @Override
    public double[] x() {
        return x;
    }

    @Override
    public double stationarity() {
        return stationarity;
    }

    @Override
    public double gap() {
        return gap;
    }
}
