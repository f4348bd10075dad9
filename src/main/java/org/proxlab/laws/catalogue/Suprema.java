package org.proxlab.laws.catalogue;

import java.util.Arrays;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.calculus.PlusQuadratic;
import org.proxlab.functions.norms.WeightedL1;
import org.proxlab.functions.suprema.AffineSupremum;
import org.proxlab.functions.suprema.Family;
import org.proxlab.functions.suprema.Supremum;
import org.proxlab.sets.ConvexSet;
import org.proxlab.sets.Simplex;

/** Random suprema. */
final class Suprema {
    private Suprema() {}

    static ProxFunction affine(Parameters p) {
        int pieces = p.integer(1, 6);
        return new AffineSupremum(
                p.matrix(pieces, p.integer(1, 4)), p.vector(pieces), p.weight(), Ingredients.ambiguitySet(p));
    }

    static ProxFunction general(Parameters p) {
        return new Supremum(new WeightedNorms(new Simplex(p.positive()), p.integer(1, 4), p.weight()));
    }

    /** The members Σ c_i |x_i| - rho |x|² / 2. */
    private record WeightedNorms(ConvexSet parameters, int parameterLength, double rho) implements Family {
        @Override
        public ProxFunction member(double[] c) {
            return new PlusQuadratic(new WeightedL1(c), -rho);
        }

        @Override
        public double[] parameterGradient(double[] c, double[] x) {
            return Arrays.stream(x).map(Math::abs).toArray();
        }
    }
}
