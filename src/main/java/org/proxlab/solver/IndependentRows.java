package org.proxlab.solver;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.SeparableFunction;
import org.proxlab.sets.NotConvergedException;

/**
 * Finds the entries in which g is a sum of functions of one entry, by watching which entries of its prox answer to a
 * change in others. No status rests on this: {@link Residuals} confirms a subgradient with one step for all rows.
 */
final class IndependentRows {
    /** A ball acts like the identity inside and a norm like 0 near its centre, so probes of many lengths are needed. */
    private static final double[] LENGTHS = {1, 1e6, 1e-6, 1e12, 1e-12, 1e24, 1e-24};

    private IndependentRows() {}

    /** Returns for each of the m entries whether its prox ignores all the others. */
    static boolean[] of(ProxFunction g, int m) {
        boolean[] independent = new boolean[m];
        Arrays.fill(independent, true);
        if (g instanceof SeparableFunction) {
            return independent;
        }
        ProxFunction run = g.forRun(m);
        SplittableRandom random = new SplittableRandom(4);
        try {
            for (double length : LENGTHS) {
                double[] x = random.doubles(m, -length, length).toArray();
                if (!strikeOut(run, x, independent)) {
                    break;
                }
            }
        } catch (NotConvergedException iterative) {
            Arrays.fill(independent, false);
        }
        return independent;
    }

    /** Any two indices differ in a bit, so it is enough to change the half with each value of each bit. */
    private static boolean strikeOut(ProxFunction g, double[] x, boolean[] independent) {
        double mu = Math.min(1, 1 / (4 * g.rho()));
        double[] before = g.prox(x, mu);
        double[] after = new double[x.length];
        for (int bit = 1; bit > 0 && bit < x.length; bit <<= 1) {
            for (int changed : new int[] {0, bit}) {
                boolean anyLeft = false;
                for (int i = 0; i < x.length; i++) {
                    after[i] = (i & bit) == changed ? -3 * x[i] : x[i];
                }
                g.prox(after, mu, after);
                for (int i = 0; i < x.length; i++) {
                    independent[i] &= (i & bit) == changed || after[i] == before[i];
                    anyLeft |= independent[i];
                }
                if (!anyLeft) {
                    return false;
                }
            }
        }
        return true;
    }
}
