package org.proxlab.laws.internal.calls;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.proxlab.laws.internal.operator.Call;

/** A point and a step. Whatever else a law needs it draws from the input itself, so a verdict can be repeated. */
public record Input(double[] x, double mu, Thoroughness thoroughness) {
    /** How much a law should spend on one input. */
    public enum Thoroughness {
        /** One of hundreds of inputs. */
        QUICK,
        /** An input that is under suspicion. */
        THOROUGH,
        /** The counterexample to another law, which is about to be reported. */
        UTMOST
    }

    public Input(double[] x, double mu) {
        this(x, mu, Thoroughness.QUICK);
    }

    static Input of(Call call) {
        return new Input(call.x(), call.steps().length == 0 ? 1 : call.steps()[0]);
    }

    public Input with(Thoroughness other) {
        return new Input(x, mu, other);
    }

    public boolean isQuick() {
        return thoroughness == Thoroughness.QUICK;
    }

    /** Returns how many random attempts to make, given the number for a quick look. */
    public int attempts(int quick) {
        return isQuick() ? quick : 4 * quick;
    }

    /** Returns random numbers that depend only on the point, the step and their purpose. */
    public SplittableRandom random(String purpose) {
        long seed = purpose.hashCode() + Double.doubleToLongBits(mu);
        for (double entry : x) {
            seed = new SplittableRandom(seed).nextLong() + Double.doubleToLongBits(entry);
        }
        return new SplittableRandom(seed);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Input that
                && mu == that.mu
                && Arrays.equals(x, that.x)
                && thoroughness == that.thoroughness;
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(x) + Double.hashCode(mu);
    }
}
