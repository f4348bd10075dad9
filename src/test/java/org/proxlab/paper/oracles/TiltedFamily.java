package org.proxlab.paper.oracles;

import static net.jqwik.api.Combinators.combine;
import static org.proxlab.arbitraries.Reals.between;

import net.jqwik.api.Arbitrary;
import org.proxlab.arbitraries.Operators;
import org.proxlab.arbitraries.Reals;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.calculus.PlusLinear;
import org.proxlab.functions.calculus.PlusQuadratic;
import org.proxlab.functions.suprema.Family;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.Box;
import org.proxlab.sets.ConvexSet;

/**
 * f_c(x) = g(x) + c₀ x + c₁ x² / 2 - cost |c|² / 2 on the real line, for c in the square from low to high. It is concave
 * in c, its modulus changes with c, and its supremum has a closed form.
 */
public record TiltedFamily(ProxFunction g, double low, double high, double cost) implements Family {
    /** A family with a point and a step at which to take its prox. */
    public record AtPoint(TiltedFamily family, double x, double mu) {}

    public static Arbitrary<TiltedFamily> families() {
        return combine(Operators.lipschitz(), between(-2, 2), between(-2, 2), between(0, 2))
                .as((g, one, other, cost) -> new TiltedFamily(g, Math.min(one, other), Math.max(one, other), cost));
    }

    public static Arbitrary<AtPoint> familiesAtPoints() {
        return families()
                .flatMap(family -> combine(Reals.reals(), Operators.steps(family.rho()))
                        .as((x, mu) -> new AtPoint(family, x, mu)));
    }

    /** Returns f = sup f_c, without the library's search over c. */
    public ByDefinition supremum() {
        return new ByDefinition(x -> g.value(new double[] {x}) + largestGain(x) + largestGain(x * x / 2), rho());
    }

    /** Returns the largest c t - cost c² / 2 for c from low to high. */
    private double largestGain(double t) {
        double c = Math.max(low, Math.min(high, t == 0 ? 0 : t / cost));
        return c * t - cost * c * c / 2;
    }

    @Override
    public ProxFunction member(double[] c) {
        ProxFunction tilted = new PlusLinear(new PlusQuadratic(g, c[1]), new double[] {c[0]});
        return new Lowered(tilted, cost * Vectors.squaredNorm(c) / 2);
    }

    @Override
    public double[] parameterGradient(double[] c, double[] x) {
        return new double[] {x[0] - cost * c[0], x[0] * x[0] / 2 - cost * c[1]};
    }

    @Override
    public ConvexSet parameters() {
        return new Box(low, high);
    }

    @Override
    public int parameterLength() {
        return 2;
    }

    /** Returns the largest modulus of any f_c. */
    @Override
    public double rho() {
        return Math.max(0, g.rho() - low);
    }

    private record Lowered(ProxFunction f, double by) implements ProxFunction {
        @Override
        public double value(double[] x) {
            return f.value(x) - by;
        }

        @Override
        public void prox(double[] x, double mu, double[] out) {
            f.prox(x, mu, out);
        }

        @Override
        public double rho() {
            return f.rho();
        }
    }
}
