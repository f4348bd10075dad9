package org.proxlab.laws.internal.inputs;

import java.util.SplittableRandom;
import org.proxlab.check.internal.Digits;

/** Draws steps that the operator must serve, in its own units. */
final class Steps {
    /** Sound formulas lose a threshold that is this many times smaller than the entries beside it. */
    static final double WIDEST_RATIO = 1e12;

    private static final double[] PLAIN = {1, 1, 1, 2, 0.5, 0.5, 0.25, 0.1, 3, 1.5, 4, 10};
    private static final double GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

    private final Scales scales;
    private final SplittableRandom random;
    private double phase;

    Steps(Scales scales, SplittableRandom random) {
        this.scales = scales;
        this.random = random;
        this.phase = random.nextDouble();
    }

    /** Draws a short decimal. */
    double plain() {
        double plain = PLAIN[random.nextInt(PLAIN.length)];
        double mu = random.nextInt(4) == 0 ? Digits.round(plain * scales.naturalStep(), 2) : plain;
        return scales.capped(mu) == mu ? mu : Digits.round(scales.capped(mu) * random.nextDouble(0.1, 0.65), 1);
    }

    /** Returns the next of a sequence that covers three decades so evenly that it misses no band of a few percent. */
    double swept() {
        phase = (phase + GOLDEN_RATIO) % 1;
        return belowTheLimit(scales.naturalStep() * Math.pow(10, 3 * phase - 1.5));
    }

    /**
     * Draws from a continuum: near the natural step, in proportion to entries of this size or against it, or anywhere.
     */
    double forEntriesOf(double magnitude) {
        double unit = random.nextInt(4) == 0 ? 1 : scales.naturalStep();
        boolean extreme = Math.abs(Math.log10(magnitude)) > 2;
        double mu = switch (random.nextInt(extreme ? 5 : 12)) {
            case 0 -> unit * Points.decades(random, -8, 8);
            case 1 -> unit * magnitude * Points.decades(random, -1.5, 1.5);
            case 2 -> unit * Math.min(magnitude, 1 / magnitude) * Points.decades(random, -1.5, 1.5);
            default -> unit * Points.decades(random, -1.5, 1.5);
        };
        return belowTheLimit(Math.min(mu, scales.naturalStep() * magnitude * WIDEST_RATIO));
    }

    /** Returns the step, raised if rounding would lose it beside entries of this size. */
    double longEnough(double mu, double magnitude) {
        double least = scales.naturalStep() * (magnitude > 0 ? magnitude : 1) / WIDEST_RATIO;
        return mu >= least ? mu : scales.capped(least);
    }

    private double belowTheLimit(double mu) {
        double capped = scales.capped(mu);
        return capped == mu ? mu : capped * (1 - Points.decades(random, -2, -0.05));
    }
}
