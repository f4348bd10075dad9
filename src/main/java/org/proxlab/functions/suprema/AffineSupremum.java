package org.proxlab.functions.suprema;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.proxlab.functions.BufferedFunction;
import org.proxlab.functions.ProxFunction;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.AmbiguitySet;

/**
 * f(x) = sup over p in an ambiguity set of Σ p_i (a_i·x + b_i) - sigma |x|², function (25); rho = 2 sigma.
 *
 * <p>The prox is (x - mu Aᵀp) / (1 - 2 sigma mu) for weights p that close the {@link #dualityGap}. Over a polytope an
 * active-set method closes it to rounding error; over any other set accelerated ascent closes it to about 1e-12 of the
 * costs. Neither forms AAᵀ, both start from their last answer in a copy {@link #forRun}, and both throw a
 * {@link org.proxlab.sets.NotConvergedException} rather than return a point without that certificate.
 */
public final class AffineSupremum implements BufferedFunction {
    private final AffinePieces pieces;

    /** Makes the function whose slopes a_i are a copy of these rows. */
    public AffineSupremum(double[][] slopes, double[] offsets, double sigma, AmbiguitySet set) {
        this(LinearMap.dense(slopes), offsets, sigma, set);
    }

    /** Makes the function whose slopes a_i are the rows of this map. Requires sigma ≥ 0. */
    public AffineSupremum(LinearMap slopes, double[] offsets, double sigma, AmbiguitySet set) {
        Require.finite("offsets", Require.length("offsets", offsets, slopes.rows()));
        if (set.dimension().orElse(offsets.length) != offsets.length) {
            throw new IllegalArgumentException("the ambiguity set has "
                    + set.dimension().getAsInt() + " scenarios, but there are " + offsets.length + " affine functions");
        }
        this.pieces = new AffinePieces(slopes, offsets.clone(), Require.nonNegative("sigma", sigma), set);
    }

    /** Returns the affine parts a_i·x + b_i, without the term in sigma that they share. */
    public double[] costs(double[] x) {
        ProxFunction.checkArguments(this, x);
        return pieces.costs(x);
    }

    /** Returns a distribution that attains the supremum at {@code x}. */
    public double[] worstCase(double[] x) {
        return pieces.set().worstCase(costs(x));
    }

    /** Returns the weights p of (26): the member of the family whose prox at {@code x} is that of f. */
    public double[] proxWeights(double[] x, double mu) {
        ProxFunction.checkArguments(this, x);
        ProxFunction.checkStep(this, mu);
        WeightSearch search = newSearch();
        search.prox(x, mu, new double[x.length]);
        return search.weights();
    }

    /**
     * Returns f(y) - f_p(y), where y is the prox of the member f_p for a distribution p of the set. The prox objective at
     * y exceeds its minimum by at most this gap, and y is within sqrt(mu gap / (1 - 2 sigma mu)) of the prox of f.
     */
    public double dualityGap(double[] x, double mu, double[] weights) {
        double[] y = new double[x.length];
        ProxFunction.checkArguments(this, x, mu, y);
        pieces.memberProx(x, mu, Require.length("weights", weights, pieces.count()), y);
        double[] costs = pieces.costs(y);
        return pieces.set().worstExpectation(costs) - Vectors.dot(weights, costs);
    }

    /** Returns this function with the paper's own prox iteration, run until the duality gap is at most the tolerance. */
    public FixedPointProx byFixedPoint(double tolerance) {
        return new FixedPointProx(this, pieces, Require.positive("the tolerance", tolerance));
    }

    @Override
    public double rho() {
        return 2 * pieces.sigma();
    }

    @Override
    public OptionalDouble lipschitz(int dimension) {
        return pieces.sigma() == 0 ? OptionalDouble.of(pieces.slopes().normBound()) : OptionalDouble.empty();
    }

    @Override
    public OptionalInt dimension() {
        return OptionalInt.of(pieces.slopes().columns());
    }

    @Override
    public Kernel kernel(int n) {
        return newSearch();
    }

    private WeightSearch newSearch() {
        return pieces.set().isPolytope() ? new ActiveSetSearch(pieces.forRun()) : new AscentSearch(pieces.forRun());
    }

    @Override
    public String toString() {
        return "AffineSupremum[" + pieces.count() + " pieces, sigma=" + pieces.sigma() + ", " + pieces.set() + "]";
    }
}
