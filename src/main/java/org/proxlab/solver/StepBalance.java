package org.proxlab.solver;

import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Vectors;
import org.proxlab.solver.internal.PrimalDualStep;

/**
 * Chooses the primal step tau of the primal-dual method, which fixes mu = tau |A|². The slowest mode dies fastest when
 * tau |A| is about the ratio of its lengths in x and in w, and the movement during an epoch shows that ratio.
 *
 * <p>The norms of A and of ∇²h are measured, since a declared bound may be loose, or cost more than the whole run.
 */
final class StepBalance {
    /** Covers what Lanczos's estimate may lack. */
    private static final double MARGIN = 1.02;

    /** The best multiple of the ratio is 1 where h is affine, and 2 where h is strongly convex. */
    private static final double BALANCE = 1.3;

    /** The weight of a new estimate against the present tau, on a log scale. */
    private static final double TRUST = 0.8;

    private static final double LARGEST_CHANGE = 1e3;

    /** The first and the largest value of tau L. */
    private static final double FIRST_STEP = 0.2;

    private static final double LARGEST_STEP = 1.5;

    /** The share of the largest relaxation that converges. */
    private static final double RELAXATION = 0.95;

    /** Differences of ∇h are taken over at least this share of the length of x, so that rounding does not show. */
    private static final double NUDGE = 1e-4;

    private final PrimalDualStep step;
    private final double rho;
    private final double largestMu;
    private final double normSquared;
    private final double[] lastX;
    private final double[] lastGradient;
    private final double[] lastW;
    private double smoothness;

    /** Gives its first steps to a state whose p lies in V. */
    StepBalance(Problem run, Scales scales, PrimalDualStep step) {
        this.step = step;
        rho = run.g().rho();
        largestMu = RowSteps.cap(run.g());
        lastX = step.p.clone();
        lastGradient = run.h().gradient(lastX);
        lastW = step.y.clone();
        LinearMap a = run.a();
        normSquared = MARGIN * Lanczos.norm(LinearMap.compose(a.adjoint(), a)::apply, lastX.length);
        smoothness = curvatureAtStart(run, Vectors.maxNorm(scales.smooth));
        set(smoothness > 0 ? FIRST_STEP / smoothness : 1 / Math.sqrt(normSquared));
    }

    private double curvatureAtStart(Problem run, double diagonal) {
        double length = Vectors.norm(lastX) + Vectors.norm(lastGradient) / diagonal;
        if (!Double.isFinite(length)) {
            return 0;
        }
        double nudge = length > 0 ? NUDGE * length : 1;
        return Lanczos.norm(
                (direction, out) -> {
                    run.h().gradient(Vectors.combine(1, lastX, nudge, direction), out);
                    Vectors.addScaled(-1, lastGradient, out);
                    Vectors.scale(1 / nudge, out, out);
                },
                lastX.length);
    }

    /** Returns false if A is 0, or if something that was measured is not finite. */
    boolean hasSteps() {
        return step.mu() > 0 && Double.isFinite(step.tau());
    }

    /** Sets new steps from the movement since the last call. */
    void adapt() {
        double primal = Vectors.distance(step.x, lastX);
        double dual = Vectors.distance(step.w, lastW);
        if (primal > NUDGE * Vectors.norm(step.x)) {
            smoothness = Math.max(smoothness, Vectors.distance(step.smoothGradient, lastGradient) / primal);
        }
        double change = BALANCE * primal / dual / Math.sqrt(normSquared) / step.tau();
        if (change >= 0) {
            set(step.tau() * Math.pow(Math.max(1 / LARGEST_CHANGE, Math.min(LARGEST_CHANGE, change)), TRUST));
        }
        Vectors.copy(step.x, lastX);
        Vectors.copy(step.smoothGradient, lastGradient);
        Vectors.copy(step.w, lastW);
    }

    /** Where g is concave, w overshoots by the factor 1 / (1 - mu rho), and the relaxation makes up for that. */
    private void set(double wanted) {
        double tau = Math.min(wanted, Math.min(LARGEST_STEP / smoothness, largestMu / normSquared));
        double mu = tau * normSquared;
        step.setSteps(tau, mu, RELAXATION * (2 - tau * smoothness / 2) * (1 - mu * rho));
    }
}
