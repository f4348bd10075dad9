package org.proxlab.claims.dispersion;

import java.util.Arrays;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.proxlab.linear.Vectors;

/** On how many instances a conclusion held, and on how many the opposite did; the rest were ties. */
public record Tally(int held, int reversed) {
    private static final double SIGNIFICANCE = 0.05;

    /** What a two-sided sign test at the 5% level makes of a tally. */
    public enum Finding {
        /** It held significantly often, and the opposite never did. */
        HOLDS,
        /** It held significantly more often than not, with exceptions. */
        TENDENCY,
        /** Chance could explain the counts. */
        UNDECIDED,
        /** The opposite held significantly more often. */
        REVERSED
    }

    /** Counts the instances on which the first value is lower than the second, or higher, by more than the tie. */
    static Tally ofLower(double[] first, double[] second, double tie) {
        double[] lead = Vectors.minus(second, first);
        return new Tally((int) Arrays.stream(lead).filter(by -> by > tie).count(), (int)
                Arrays.stream(lead).filter(by -> by < -tie).count());
    }

    /** Returns the finding. */
    public Finding finding() {
        double chance = new BinomialDistribution(held + reversed, 0.5).cumulativeProbability(Math.min(held, reversed));
        if (2 * chance > SIGNIFICANCE) {
            return Finding.UNDECIDED;
        }
        if (held < reversed) {
            return Finding.REVERSED;
        }
        return reversed == 0 ? Finding.HOLDS : Finding.TENDENCY;
    }
}
