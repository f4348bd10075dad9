package org.proxlab.prove.internal.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.internal.DoubleDouble;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.sdp.ContinuedFraction;

/** Turns a computed worst case into a factor on the right side for which the theorem is proved. */
final class LeastFactor {
    private static final double ERROR_OF_THE_RATIO = 1e-8;

    /** Some fraction is near any number, so only one this short suggests the exact worst case. */
    private static final int MOST_BITS_OF_A_GUESS = 20;

    private static final double MARGIN = 2e-6;
    private static final MathContext ROUNDED_UP = new MathContext(7, RoundingMode.UP);

    private LeastFactor() {}

    /** Tries a simple fraction at the tightness, and then a decimal just above it. */
    static Optional<BigFraction> of(ProverResult finding, long seed) {
        double ratio = finding.tightness().orElse(0);
        if (!(ratio > 0 && Double.isFinite(ratio))) {
            return Optional.empty();
        }
        BigFraction guess =
                ContinuedFraction.simplest(DoubleDouble.of(new BigFraction(ratio)), ERROR_OF_THE_RATIO * ratio);
        boolean simple =
                guess.getNumerator().bitLength() + guess.getDenominator().bitLength() <= MOST_BITS_OF_A_GUESS;
        BigFraction above = Fractions.of(new BigDecimal(ratio * (1 + MARGIN), ROUNDED_UP));
        return (simple ? Stream.of(guess, above) : Stream.of(above))
                .flatMap(factor -> proved(finding, factor, seed).stream())
                .findFirst();
    }

    private static Optional<BigFraction> proved(ProverResult finding, BigFraction factor, long seed) {
        TheoremFile file = finding.file();
        ProverResult scaled = factor.equals(BigFraction.ONE)
                ? finding
                : ProverResult.of(
                        file.with(file.script().withRightSideTimes(Fractions.text(factor))), seed, stage -> {});
        return scaled.factor().map(factor::multiply);
    }
}
