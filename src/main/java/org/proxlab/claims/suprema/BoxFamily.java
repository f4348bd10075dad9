package org.proxlab.claims.suprema;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proxlab.check.Draw;
import org.proxlab.functions.suprema.Family;
import org.proxlab.functions.suprema.Supremum;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.Box;
import org.proxlab.sets.ConvexSet;

/**
 * The family f_c = base + Σ c_j term_j - concavity |c|² / 2 over c in [0, 1]^m, with a point and a step. Kinks, slopes
 * and moduli all vary with c, and the supremum has a closed form.
 */
record BoxFamily(AbsPlusQuadratic base, List<AbsPlusQuadratic> terms, double concavity, double x, double mu)
        implements Family {
    /** The share of the size of the terms by which {@link Supremum} may miss the best envelope. */
    private static final double ASCENT_ERROR = 1e-11;

    static BoxFamily draw(Draw draw) {
        int count = 1 + draw.integer("parameters", 1, 3);
        double mu = draw.logBetween("mu", 0.01, 10);
        List<AbsPlusQuadratic> all =
                AbsPlusQuadratic.draw(draw, count, draw.between("bound on mu rho", 0, 0.95) / (mu * count));
        double concavity = draw.flag("strictly concave") ? draw.between("concavity", 0.1, 5) : 0;
        return new BoxFamily(all.get(0), all.subList(1, count), concavity, draw.real("x", 3), mu);
    }

    double supremum(double y) {
        double sum = base.at(y);
        for (AbsPlusQuadratic term : terms) {
            double value = term.at(y);
            double c = value <= 0 ? 0 : value >= concavity ? 1 : value / concavity;
            sum += c * value - concavity * c * c / 2;
        }
        return sum;
    }

    DirectProx directProx(double at) {
        return DirectProx.of(
                this::supremum, Stream.concat(Stream.of(base), terms.stream()).toList(), rho(), at, mu);
    }

    /** Returns the member with the largest envelope at x, as the library finds it. */
    AbsPlusQuadratic bestSmoothed() {
        return member(new Supremum(this).proxParameter(new double[] {x}, mu));
    }

    /** Returns the member with the largest value at x, which is the wrong one to smooth. */
    AbsPlusQuadratic bestUnsmoothed() {
        return member(new Supremum(this).worstParameter(new double[] {x}));
    }

    /** Returns how far the envelope of {@link #bestSmoothed} may be from the largest. */
    static double ascentError(DirectProx direct) {
        return ASCENT_ERROR * direct.size();
    }

    @Override
    public ConvexSet parameters() {
        return new Box(0, 1);
    }

    @Override
    public int parameterLength() {
        return terms.size();
    }

    @Override
    public AbsPlusQuadratic member(double[] c) {
        AbsPlusQuadratic sum = base.plus(1, new AbsPlusQuadratic(0, 0, 0, -concavity * Vectors.squaredNorm(c) / 2));
        for (int j = 0; j < c.length; j++) {
            sum = sum.plus(c[j], terms.get(j));
        }
        return sum;
    }

    @Override
    public double[] parameterGradient(double[] c, double[] y) {
        return IntStream.range(0, c.length)
                .mapToDouble(j -> terms.get(j).at(y[0]) - concavity * c[j])
                .toArray();
    }

    @Override
    public double rho() {
        return base.rho() + terms.stream().mapToDouble(AbsPlusQuadratic::rho).sum();
    }
}
