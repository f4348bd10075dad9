package org.proxlab.claims.suprema;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.proxlab.check.Comparison;
import org.proxlab.check.Oracles;

/**
 * The prox and the envelope of a scalar function, found from its values alone.
 *
 * @param size the size of the terms in the envelope
 * @param curvature the strong convexity of the prox objective
 */
record DirectProx(double point, double envelope, double size, double curvature) {
    /** The terms bound the function's slopes and sizes: it is a sum of them with factors up to 1, or a maximum. */
    static DirectProx of(DoubleUnaryOperator f, List<AbsPlusQuadratic> terms, double rho, double x, double mu) {
        double curvature = 1 / mu - rho;
        double reach = 1 + terms.stream().mapToDouble(term -> term.steepness(x)).sum() / curvature;
        Oracles.Minimum least = Oracles.prox(f, x, mu, reach);
        double point = least.point()[0];
        double far = 1 + Math.abs(x) + Math.abs(point);
        double size = far * far / mu
                + terms.stream().mapToDouble(term -> term.size(far)).sum();
        return new DirectProx(point, least.value(), size, curvature);
    }

    static DirectProx of(AbsPlusQuadratic f, double x, double mu) {
        return of(f::at, List.of(f), f.rho(), x, mu);
    }

    Comparison envelopeIs(double value) {
        return Comparison.equal(envelope, value).summedFrom(size);
    }

    Comparison proxIs(double value) {
        return Comparison.equal(point, value).locatedBySearch(size, curvature);
    }
}
