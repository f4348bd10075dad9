package org.proxlab.solver.internal;

import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.linear.internal.Parallel;

/**
 * Yan's three-operator splitting PD3O for h(x) + g(Ax) over V. It maps a state (p, y) to (p⁺, w):
 *
 * <pre>
 * x  = P_V(p)
 * u  = A(2x - p - tau (∇h(x) + Aᵀy)) + mu y
 * z  = prox(u, mu),  w = (u - z) / mu
 * p⁺ = x - tau (∇h(x) + Aᵀw)
 * </pre>
 *
 * So x lies in V and w is a subgradient of g at z. For convex h and g, mu ≥ tau |A|² and tau L &lt; 2, the state comes closer
 * to every fixed point in the norm |p|² / tau + mu |y|² - tau |Aᵀy|², if it moves by less than 2 - tau L / 2 times the step.
 */
public final class PrimalDualStep {
    public final double[] p;
    public final double[] y;
    public final double[] x;
    public final double[] z;
    public final double[] w;
    public final double[] smoothGradient;
    /** Aᵀw. */
    public final double[] force;

    private final SmoothFunction h;
    private final ProxFunction g;
    private final LinearMap a;
    private final Subspace v;
    /** Aᵀy, which moves along with y and so costs no product. */
    private final double[] stateForce;

    private final double[] extrapolated;
    private final Parallel.Chunk extrapolate = this::extrapolate;
    private final Parallel.Chunk shift = this::shift;
    private final Parallel.Chunk subgradient = this::subgradient;
    private final Parallel.Chunk movePrimal = this::movePrimal;
    private final Parallel.Chunk moveDual = this::moveDual;
    private double tau;
    private double mu;
    private double relaxation;

    /** Starts at the state 0, without steps. */
    public PrimalDualStep(SmoothFunction h, ProxFunction g, LinearMap a, Subspace v) {
        this.h = h;
        this.g = g;
        this.a = a;
        this.v = v;
        int n = a.columns();
        p = new double[n];
        x = new double[n];
        smoothGradient = new double[n];
        force = new double[n];
        stateForce = new double[n];
        extrapolated = new double[n];
        y = new double[a.rows()];
        z = new double[a.rows()];
        w = new double[a.rows()];
    }

    /** Moves to a state. */
    public void setState(double[] newP, double[] newY) {
        Vectors.copy(newP, p);
        Vectors.copy(newY, y);
        a.applyAdjoint(y, stateForce);
    }

    /** Sets the steps. The part of p outside V is tau times the multiplier of V, and is rescaled to keep that. */
    public void setSteps(double newTau, double newMu, double newRelaxation) {
        if (tau > 0) {
            v.project(p, extrapolated);
            for (int j = 0; j < p.length; j++) {
                p[j] = extrapolated[j] + newTau / tau * (p[j] - extrapolated[j]);
            }
        }
        tau = newTau;
        mu = newMu;
        relaxation = newRelaxation;
    }

    public double tau() {
        return tau;
    }

    public double mu() {
        return mu;
    }

    /** Computes x, z and w from the state. */
    public void evaluate() {
        v.project(p, x);
        h.gradient(x, smoothGradient);
        Parallel.forEach(p.length, Parallel.ENTRIES, extrapolate);
        a.apply(extrapolated, w);
        Parallel.forEach(y.length, Parallel.ENTRIES, shift);
        g.prox(w, mu, z);
        Parallel.forEach(y.length, Parallel.ENTRIES, subgradient);
        a.applyAdjoint(w, force);
    }

    /** Moves the evaluated state towards (p⁺, w), and past it if the relaxation exceeds 1. */
    public void advance() {
        Parallel.forEach(p.length, Parallel.ENTRIES, movePrimal);
        Parallel.forEach(y.length, Parallel.ENTRIES, moveDual);
    }

    /** Returns the length of the step from the evaluated state, in the norm |p|² / tau + mu |y|². */
    public double length() {
        double primal = 0;
        for (int j = 0; j < p.length; j++) {
            double change = x[j] - p[j] - tau * (smoothGradient[j] + force[j]);
            primal += change * change;
        }
        return Math.sqrt(primal / tau + mu * Vectors.squaredDistance(w, y));
    }

    private void extrapolate(int from, int to) {
        for (int j = from; j < to; j++) {
            extrapolated[j] = x[j] + (x[j] - p[j] - tau * (smoothGradient[j] + stateForce[j]));
        }
    }

    private void shift(int from, int to) {
        for (int i = from; i < to; i++) {
            w[i] += mu * y[i];
        }
    }

    private void subgradient(int from, int to) {
        double sigma = 1 / mu;
        for (int i = from; i < to; i++) {
            w[i] = sigma * (w[i] - z[i]);
        }
    }

    private void movePrimal(int from, int to) {
        for (int j = from; j < to; j++) {
            p[j] += relaxation * (x[j] - p[j] - tau * (smoothGradient[j] + force[j]));
        }
        for (int j = from; j < to; j++) {
            stateForce[j] += relaxation * (force[j] - stateForce[j]);
        }
    }

    private void moveDual(int from, int to) {
        for (int i = from; i < to; i++) {
            y[i] += relaxation * (w[i] - y[i]);
        }
    }
}
