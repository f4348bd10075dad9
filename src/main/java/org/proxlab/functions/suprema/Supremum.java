package org.proxlab.functions.suprema;

import java.util.OptionalInt;
import org.proxlab.functions.ProxFunction;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;

/**
 * f(x) = sup over c of f_c(x), for any {@link Family}.
 *
 * <p>Its envelope is the largest of the members' envelopes (Theorem 5.1), and its prox is the prox of a member that
 * attains it (Theorem 5.2). That member is found by accelerated projected ascent in c. If the ascent cannot meet its
 * tolerance, as at a kink in c, it throws a {@link org.proxlab.sets.NotConvergedException}.
 */
public final class Supremum implements ProxFunction {
    private final Family family;
    private final double tolerance;
    private final double[] start;
    private final OptionalInt dimension;
    /** Whether each prox leaves its parameter as the next start. */
    private final boolean remembers;

    /** Makes the supremum, with a tolerance of 1e-12. */
    public Supremum(Family family) {
        this(family, ParameterAscent.DEFAULT_TOLERANCE, false);
    }

    private Supremum(Family family, double tolerance, boolean remembers) {
        Require.nonNegative("the family's rho", family.rho());
        this.family = family;
        this.tolerance = tolerance;
        this.start = family.parameters()
                .project(new double[Require.positive("the length of a parameter", family.parameterLength())]);
        this.dimension = member(start.clone()).dimension();
        this.remembers = remembers;
    }

    /** Sets how far the worst parameter may be from optimality, relative to the size of the gradients in c. */
    public Supremum withTolerance(double tolerance) {
        return new Supremum(family, Require.positive("the tolerance", tolerance), false);
    }

    @Override
    public double value(double[] x) {
        ProxFunction.checkArguments(this, x);
        if (member(start.clone()).value(x) == Double.POSITIVE_INFINITY) {
            return Double.POSITIVE_INFINITY;
        }
        return member(worstParameter(x)).value(x);
    }

    /** Returns a c with f_c(x) = f(x), for x in the domain. */
    public double[] worstParameter(double[] x) {
        ProxFunction.checkArguments(this, x);
        return ParameterAscent.maximise(family.parameters(), c -> family.parameterGradient(c, x), start, tolerance);
    }

    /** Returns a c whose member has the envelope and the prox of f at {@code x}. */
    public double[] proxParameter(double[] x, double mu) {
        ProxFunction.checkArguments(this, x);
        ProxFunction.checkStep(this, mu);
        // A member's envelope is a minimum over y, so its gradient in c is that of f_c(y) with y held at the prox.
        double[] worst = ParameterAscent.maximise(
                family.parameters(), c -> family.parameterGradient(c, member(c).prox(x, mu)), start, tolerance);
        if (remembers) {
            Vectors.copy(worst, start);
        }
        return worst;
    }

    @Override
    public void prox(double[] x, double mu, double[] out) {
        member(proxParameter(x, mu)).prox(x, mu, Require.length("out", out, x.length));
    }

    private ProxFunction member(double[] c) {
        ProxFunction member = family.member(c);
        // The slack admits weights that sum to 1 only up to rounding.
        if (member.rho() > family.rho() * (1 + 1e-9)) {
            throw new IllegalArgumentException("the family declares rho = " + family.rho() + ", but its member "
                    + member + " has rho = " + member.rho());
        }
        return member;
    }

    @Override
    public double rho() {
        return family.rho();
    }

    @Override
    public OptionalInt dimension() {
        return dimension;
    }

    @Override
    public Supremum forRun(int dimension) {
        return new Supremum(family, tolerance, true);
    }

    @Override
    public String toString() {
        return "Supremum[" + family + "]";
    }
}
