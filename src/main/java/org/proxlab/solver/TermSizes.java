package org.proxlab.solver;

import java.util.Arrays;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.linear.internal.Probes;

/** For each entry of the two residuals, the sizes of the terms that were added to compute it, at one point. */
final class TermSizes {
    /** The relative change of x over which ∇h is differenced. */
    private static final double NUDGE = 1e-6;

    /** A change of x by this share of the problem's lengths alters the rounding of ∇h, and hardly its value. */
    private static final double JITTER = 1e-12;

    /** Σ_i |A_ij w_i|: the forces that g exerts on unknown j. */
    final double[] forces;

    /** Σ_k |∇²h_jk x_k|: the size of x as it shows in entry j of ∇h. */
    final double[] position;

    /** |∇h|_j plus the position, and more if ∇h is seen to have the rounding of larger terms. */
    final double[] smooth;

    /** The diagonal of ∇²h at the start or here, whichever is larger. */
    final double[] curvature;

    /** The diagonal of ∇²h here as a share of that at the start, but at most 1. */
    final double[] flattening;

    /** |z_i| + Σ_j |A_ij x_j|. */
    final double[] rows;

    private final SmoothFunction h;
    private final Subspace v;
    private final Scales scales;
    private final Probes forward;
    private final Probes backward;
    private final Probes hessian;
    private final Probes normal;
    private final double[] jitter;
    private final double[] moved;
    private final double[] first;
    private final double[] second;
    private Candidate at;

    TermSizes(SmoothFunction h, LinearMap a, Subspace v, Scales scales, Candidate start) {
        int n = a.columns();
        this.h = h;
        this.v = v;
        this.scales = scales;
        at = start;
        forces = new double[n];
        position = new double[n];
        smooth = new double[n];
        flattening = new double[n];
        curvature = new double[n];
        rows = new double[a.rows()];
        jitter = new double[n];
        moved = new double[n];
        first = new double[n];
        second = new double[n];
        forward = Probes.of(a);
        backward = Probes.ofAdjoint(a);
        hessian = new Probes(this::applyHessian, n, n);
        normal = new Probes(this::projectOnNormals, n, n);
    }

    void measure(Candidate point) {
        at = point;
        backward.termSizes(at.multiplier, forces);
        hessian.termSizes(at.x, position);
        for (int j = 0; j < smooth.length; j++) {
            position[j] = Double.isFinite(position[j]) ? position[j] : 0;
            curvature[j] = scales.smooth[j];
            flattening[j] = 0;
            smooth[j] = Math.abs(at.smoothGradient[j]) + position[j];
        }
        addRoundingOfGradient();
        forward.termSizes(at.x, rows);
        for (int i = 0; i < rows.length; i++) {
            rows[i] += Math.abs(at.z[i]);
        }
    }

    /** Writes Σ_j |A_ij x_j| for any x. */
    void ofImage(double[] x, double[] out) {
        forward.termSizes(x, out);
    }

    /** Writes Σ_i |A_ij w_i| for any w. */
    void ofForces(double[] w, double[] out) {
        backward.termSizes(w, out);
    }

    /** Writes the size of what projecting x on V adds to each of its entries, were nothing to cancel. */
    void ofProjection(double[] x, double[] out) {
        if (v.dimension() == v.ambientDimension()) {
            Arrays.fill(out, 0);
        } else {
            normal.termSizes(x, out);
        }
    }

    /**
     * The gradient of a misfit adds terms from its data, which neither it nor the Hessian shows. A second difference
     * over a tiny step shows their rounding. It is believed only up to sqrt(curvature · h), the most that they can be.
     */
    private void addRoundingOfGradient() {
        double root = Math.sqrt(Math.abs(h.value(at.x)));
        for (int j = 0; j < jitter.length; j++) {
            jitter[j] = scales.smooth[j] > 0 ? JITTER * root / Math.sqrt(scales.smooth[j]) : 0;
        }
        if (!Candidate.isBounded(jitter)) {
            return;
        }
        scales.withRandomSigns(jitter, jitter);
        gradientAt(1, jitter, first);
        gradientAt(-Math.E, jitter, second);
        for (int j = 0; j < smooth.length; j++) {
            double bend = Math.E * (first[j] - at.smoothGradient[j]) + (second[j] - at.smoothGradient[j]);
            double terms = Math.min(Math.abs(bend) / Math.ulp(1.0), root * Math.sqrt(scales.smooth[j]));
            smooth[j] = terms > smooth[j] ? terms : smooth[j];
            double here = Math.abs((first[j] - at.smoothGradient[j]) / jitter[j]);
            if (Double.isFinite(here)) {
                flattening[j] = Math.min(1, here / curvature[j]);
                curvature[j] = Math.max(curvature[j], here);
            }
        }
    }

    private void applyHessian(double[] direction, double[] out) {
        gradientAt(NUDGE, direction, first);
        for (int j = 0; j < out.length; j++) {
            out[j] = (first[j] - at.smoothGradient[j]) / NUDGE;
        }
    }

    private void gradientAt(double factor, double[] direction, double[] out) {
        Vectors.copy(at.x, moved);
        Vectors.addScaled(factor, direction, moved);
        h.gradient(moved, out);
    }

    private void projectOnNormals(double[] direction, double[] out) {
        v.projectDirection(direction, out);
        Vectors.addScaled(-1, direction, out);
    }
}
