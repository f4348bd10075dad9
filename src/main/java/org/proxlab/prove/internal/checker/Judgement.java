package org.proxlab.prove.internal.checker;

import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.ProofVerdict;
import org.proxlab.prove.internal.model.Implication;

/**
 * The verdict that a proof and an example justify. This is the only place where a verdict is given.
 *
 * @param fault why the proof or the example was rejected, if one was; the verdict is then undecided
 */
public record Judgement(ProofVerdict verdict, @Nullable String fault) {
    /** How close a sharp theorem's proof and example must each come to its right side, relatively. */
    public static final BigFraction TOLERANCE = new BigFraction(1, 1_000_000);

    public static Judgement of(Implication theorem, @Nullable Proof proof, @Nullable Example example) {
        Optional<String> fault = Optional.ofNullable(proof)
                .flatMap(given -> ProofChecker.fault(theorem, given))
                .or(() -> Optional.ofNullable(example).flatMap(given -> ExampleChecker.fault(theorem, given)));
        return new Judgement(
                fault.isPresent() ? ProofVerdict.UNDECIDED : verdict(theorem, proof, example), fault.orElse(null));
    }

    private static ProofVerdict verdict(Implication theorem, @Nullable Proof proof, @Nullable Example example) {
        if (proof != null && proof.factor().equals(BigFraction.ONE)) {
            return ProofVerdict.PROVED;
        }
        if (example == null) {
            return ProofVerdict.UNDECIDED;
        }
        Evaluation at = new Evaluation(example);
        BigFraction left = at.left(theorem);
        BigFraction right = at.of(theorem.right());
        if (theorem.goal().equation()) {
            return left.equals(right) ? ProofVerdict.UNDECIDED : ProofVerdict.REFUTED;
        }
        if (left.compareTo(right) > 0) {
            return ProofVerdict.REFUTED;
        }
        boolean closeAbove = proof != null && proof.factor().subtract(1).abs().compareTo(TOLERANCE) <= 0;
        boolean closeBelow = right.signum() > 0 && right.subtract(left).compareTo(right.multiply(TOLERANCE)) <= 0;
        return closeAbove && closeBelow ? ProofVerdict.SHARP : ProofVerdict.UNDECIDED;
    }
}
