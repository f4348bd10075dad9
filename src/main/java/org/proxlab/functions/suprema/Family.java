package org.proxlab.functions.suprema;

import org.proxlab.functions.ProxFunction;
import org.proxlab.sets.ConvexSet;

/**
 * Weakly convex functions f_c with a common domain, indexed by the points c of a compact convex set, such that
 * c ↦ f_c(x) is concave and differentiable for each x. It is asked only about points of that set.
 */
public interface Family {
    /** Returns the set of parameters. */
    ConvexSet parameters();

    /** Returns the length of a parameter c. */
    int parameterLength();

    /** Returns f_c, which may keep the array {@code c}. */
    ProxFunction member(double[] c);

    /** Returns the gradient of c ↦ f_c(x). */
    double[] parameterGradient(double[] c, double[] x);

    /** Returns a modulus of weak convexity that serves every member. */
    double rho();
}
