package org.proxlab.prove.internal.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.ProofVerdict;
import org.proxlab.prove.internal.checker.GeneralJudgement;
import org.proxlab.prove.internal.checker.GeneralProof;
import org.proxlab.prove.internal.translation.Script;

/**
 * What was found line by line, for a theorem with {@code any}, {@code have} or {@code by}.
 *
 * @param forAll the range of each parameter that was left open
 * @param judgement the checker's word on the arguments, if there are any
 * @param obstacle why the {@code show} was not proved in this way; empty if it was, or if that was not tried
 */
record StepwiseFinding(
        Script script,
        Map<String, String> forAll,
        @Nullable GeneralJudgement judgement,
        List<StepVerdict> steps,
        String obstacle) {
    /** Returns the proof, if it proves the {@code show}. */
    Optional<GeneralProof> proof() {
        return Optional.ofNullable(judgement)
                .filter(checked -> checked.proves(script.lines("show").get(0)))
                .map(GeneralJudgement::proof);
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>(
                judgement == null ? List.of() : judgement.outcome().warnings());
        steps.stream()
                .filter(step -> step.verdict() != ProofVerdict.PROVED)
                .forEach(step -> warnings.add("the have on line " + step.line() + " is "
                        + (step.verdict() == ProofVerdict.REFUTED ? "false" : "not proved") + ", and was not used"));
        proof().flatMap(proof -> Vacuity.of(script, proof)).ifPresent(warnings::add);
        return warnings;
    }
}
