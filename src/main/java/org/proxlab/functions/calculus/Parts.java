package org.proxlab.functions.calculus;

import org.proxlab.functions.ProxFunction;
import org.proxlab.linear.Require;

/** Checks that the parts of a rule fit together. */
final class Parts {
    private Parts() {}

    /** Returns a copy of a finite vector that g accepts as an argument. */
    static double[] suitedCopy(String name, double[] vector, ProxFunction g) {
        requireSuited(name, vector.length, g);
        return Require.finite(name, vector).clone();
    }

    static void requireWeaklyConvex(String rule, ProxFunction g) {
        if (!Double.isFinite(g.rho())) {
            throw new IllegalArgumentException(rule + " needs a finite rho, but " + g + " has " + g.rho());
        }
    }

    static void requireSuited(String name, int length, ProxFunction g) {
        int needed = g.dimension().orElse(Require.positive("the length of " + name, length));
        if (length != needed) {
            throw new IllegalArgumentException(name + " has length " + length + ", but its function needs " + needed);
        }
    }
}
