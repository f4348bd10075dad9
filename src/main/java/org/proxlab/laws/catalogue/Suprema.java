package org.proxlab.laws.catalogue;

import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.calculus.PlusLinear;
import org.proxlab.functions.calculus.PlusQuadratic;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.functions.suprema.AffineSupremum;
import org.proxlab.functions.suprema.Family;
import org.proxlab.functions.suprema.Supremum;
import org.proxlab.sets.Ball;
import org.proxlab.sets.ConvexSet;

/** Random suprema. */
final class Suprema {
    /** The ascent's tolerance of 1e-12 bounds a duality gap, whose square root bounds the error in the prox. */
    static final double ASCENT_ACCURACY = 1e-6;

    private Suprema() {}

    static ProxFunction affine(Parameters p) {
        int pieces = p.integer(1, 6);
        return new AffineSupremum(
                p.matrix(pieces, p.integer(1, 4)), p.vector(pieces), p.weight(), Ingredients.ambiguitySet(p));
    }

    static ProxFunction general(Parameters p) {
        int n = p.integer(1, 4);
        return new Supremum(
                new Tilts(new PlusQuadratic(new L1Norm(p.weight()), p.real()), new Ball(p.vector(n), p.positive()), n));
    }

    /** The members g(x) + ⟨c, x⟩. */
    private record Tilts(ProxFunction g, ConvexSet parameters, int parameterLength) implements Family {
        @Override
        public ProxFunction member(double[] c) {
            return new PlusLinear(g, c);
        }

        @Override
        public double[] parameterGradient(double[] c, double[] x) {
            return x.clone();
        }

        @Override
        public double rho() {
            return g.rho();
        }
    }
}
