package org.proxlab.solver;

import static org.proxlab.solver.EntrySizes.ROUNDING;

import org.proxlab.functions.ProxFunction;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;

/**
 * The test behind {@link Status#CONVERGED}. Each entry of ∇h + Aᵀw and of Ax - z is divided by a size of its own, and the
 * largest ratio is held against the tolerance, so that no large term can hide the error in another entry.
 */
final class Residuals {
    /** Each step that confirms a subgradient is this many times the last. */
    private static final double WIDER = 1e4;

    final EntrySizes sizes;

    private final ProxFunction g;
    private final LinearMap a;
    private final Subspace v;
    private final Scales scales;
    private final TermSizes terms;
    private final DiagonalMetric metric;
    private final double tolerance;
    private final double[] scratch;
    private final double[] unknownScratch;
    private final double[] rowScratch;

    /** Takes a problem whose functions are a run's own copies. */
    Residuals(Problem run, Scales scales, Candidate start, double tolerance) {
        g = run.g();
        a = run.a();
        v = run.v();
        this.scales = scales;
        this.tolerance = tolerance;
        terms = new TermSizes(run.h(), a, v, scales, start);
        metric = new DiagonalMetric(v);
        sizes = new EntrySizes(run, scales, terms, !metric.eliminates(), tolerance);
        scratch = new double[a.columns()];
        unknownScratch = new double[a.columns()];
        rowScratch = new double[a.rows()];
    }

    /** Measures the sizes at this point, for a method with these prox steps. */
    void calibrate(Candidate at, double[] steps) {
        sizes.measure(at, steps);
        metric.setSizes(sizes.unknowns, scales.unknowns);
    }

    /** Returns the larger of the two relative residuals. */
    double larger(Candidate at) {
        return Math.max(stationarity(at), gap(at));
    }

    /** Returns the largest relative entry of ∇h + Aᵀw, less the normal to V that suits the sizes best. */
    double stationarity(Candidate at) {
        return relative(at.gradient);
    }

    private double relative(double[] gradient) {
        metric.removeNormalPart(gradient, scratch);
        double largest = 0;
        for (int j = 0; j < scratch.length; j++) {
            largest = raised(largest, scratch[j], sizes.unknowns[j]);
        }
        return largest;
    }

    /** Returns the largest relative entry of Ax - z. */
    double gap(Candidate at) {
        double largest = 0;
        for (int i = 0; i < rowScratch.length; i++) {
            largest = raised(largest, at.ax[i] - at.z[i], sizes.rows[i]);
        }
        return largest;
    }

    private static double raised(double largest, double residual, double size) {
        return residual == 0 || Math.abs(residual) <= largest * size
                ? largest
                : Math.max(largest, Math.abs(residual) / size);
    }

    /** Returns entry i of Ax - z, or 0 if it passes with room to spare. */
    double openGap(Candidate at, int row) {
        double gap = at.ax[row] - at.z[row];
        return Math.abs(gap) <= tolerance / 4 * sizes.rows[row] ? 0 : gap;
    }

    /** Writes a gradient without the entries that are only rounding, which would drown those of a smaller scale. */
    void removeNoise(double[] gradient, double[] out) {
        metric.removeNormalPart(gradient, out);
        for (int j = 0; j < out.length; j++) {
            out[j] = Math.abs(out[j]) <= sizes.noise[j] ? 0 : out[j];
        }
    }

    /** Projects x on V if an entry has left it by more than rounding, and returns whether it did. */
    boolean restore(double[] x) {
        terms.ofProjection(x, unknownScratch);
        v.project(x, scratch);
        // Terms of random sign add up to 1 / sqrt(n) of what they can reach.
        double reach = Math.sqrt(x.length);
        for (int j = 0; j < x.length; j++) {
            if (Math.abs(x[j] - scratch[j]) > ROUNDING * (Math.abs(x[j]) + reach * unknownScratch[j])) {
                Vectors.copy(scratch, x);
                return true;
            }
        }
        return false;
    }

    /**
     * A multiplier is a difference divided by a step, and is lost if the step is too short: then any point can look
     * critical. A true subgradient has z = prox(z + mu w) for every mu, so this tries wider steps, from the first up to
     * the cap, until rounding no longer matters. It returns a step that shows w to be wrong, or 0.
     */
    double stepThatRefutes(Candidate at, double first, double cap) {
        double needed = sizes.widestStep();
        for (int i = 0; i < rowScratch.length; i++) {
            needed = at.z[i] == 0 ? needed : Math.max(needed, sizes.leastStep(i));
        }
        double mu = first;
        for (double last = 0; last < Math.min(needed, cap); last = mu, mu = Math.min(cap, mu * WIDER)) {
            Vectors.copy(at.z, rowScratch);
            Vectors.addScaled(mu, at.multiplier, rowScratch);
            g.prox(rowScratch, mu, rowScratch);
            for (int i = 0; i < rowScratch.length; i++) {
                double moved = at.z[i] - rowScratch[i];
                rowScratch[i] = Math.abs(moved) <= ROUNDING * Math.abs(at.z[i]) ? 0 : moved / mu;
            }
            a.applyAdjoint(rowScratch, unknownScratch);
            if (relative(unknownScratch) > Math.max(tolerance, ROUNDING)) {
                return mu;
            }
        }
        return 0;
    }
}
