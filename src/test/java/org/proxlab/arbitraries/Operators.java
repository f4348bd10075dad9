package org.proxlab.arbitraries;

import static net.jqwik.api.Arbitraries.oneOf;
import static net.jqwik.api.Combinators.combine;
import static org.proxlab.arbitraries.Reals.between;

import net.jqwik.api.Arbitrary;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.calculus.PlusQuadratic;
import org.proxlab.functions.losses.Cauchy;
import org.proxlab.functions.losses.GemanMcClure;
import org.proxlab.functions.losses.Hinge;
import org.proxlab.functions.losses.Huber;
import org.proxlab.functions.losses.Pinball;
import org.proxlab.functions.losses.TukeyBiweight;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.functions.penalties.LogSum;
import org.proxlab.functions.penalties.Mcp;
import org.proxlab.functions.penalties.Scad;

/** Weakly convex functions that are sums over the entries of x, and so have every dimension. */
public final class Operators {
    private Operators() {}

    /** Convex, Lipschitz and nowhere negative. */
    public static Arbitrary<ProxFunction> convex() {
        return oneOf(
                sizes().map(L1Norm::new),
                sizes().map(Huber::new),
                sizes().map(Hinge::new),
                between(0.05, 0.95).map(Pinball::new));
    }

    /** Lipschitz and nowhere negative, convex or not. */
    public static Arbitrary<ProxFunction> lipschitz() {
        return oneOf(convex(), nonConvex());
    }

    private static Arbitrary<ProxFunction> nonConvex() {
        return oneOf(
                combine(sizes(), between(1, 5)).as(Mcp::new),
                combine(sizes(), between(2.1, 5)).as(Scad::new),
                combine(sizes(), sizes()).as(LogSum::new),
                sizes().map(Cauchy::new),
                sizes().map(GemanMcClure::new),
                sizes().map(TukeyBiweight::new));
    }

    /** One of {@link #lipschitz} plus a parabola that opens either way: finite, but as a rule not Lipschitz. */
    public static Arbitrary<ProxFunction> finite() {
        return combine(lipschitz(), between(-2, 2)).as(PlusQuadratic::new);
    }

    /** The steps 0 &lt; mu &lt; 1 / rho, at which the prox of a rho-weakly convex function is one point. */
    public static Arbitrary<Double> steps(double rho) {
        double longest = Math.min(2, 0.9 / rho);
        return between(longest / 100, longest);
    }

    private static Arbitrary<Double> sizes() {
        return between(0.5, 2);
    }
}
