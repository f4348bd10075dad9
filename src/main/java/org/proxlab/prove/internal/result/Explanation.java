package org.proxlab.prove.internal.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.proxlab.prove.internal.checker.Realisation;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.model.Minimiser;
import org.proxlab.prove.internal.model.UnknownFunction;
import org.proxlab.prove.internal.model.UnknownOperator;

/** Says in sentences what a finding shows. */
final class Explanation {
    private static final String SCOPE = "for all members of the classes, in every dimension, at these parameters";

    private Explanation() {}

    static String of(ProverResult finding) {
        if (finding.rejection().isPresent()) {
            return "The certificate is not valid: " + finding.rejection().orElseThrow() + ".";
        }
        if (!finding.isAtFixedParameters()) {
            return stepwise(finding, finding.stepwise().orElseThrow());
        }
        String verdict = switch (finding.verdict()) {
            case PROVED -> "The inequality holds " + SCOPE + ". " + certificate(finding);
            case SHARP ->
                "The inequality as written is not proved. " + scaled(finding)
                        + " A real example comes within 1e-6 of the bound. " + certificate(finding);
            case REFUTED -> refutation(finding.counterexample().orElseThrow());
            case UNDECIDED -> obstacle(finding) + (finding.proof().isPresent() ? " " + scaled(finding) : "");
        };
        return verdict
                + (finding.vacuous() ? " But no instance exists, since the hypotheses contradict each other." : "")
                + roundings(finding.roundings());
    }

    private static String stepwise(ProverResult finding, StepwiseFinding lines) {
        if (lines.proof().isEmpty()) {
            return "No proof was found, and no counterexample. " + lines.obstacle();
        }
        int arguments = lines.proof().orElseThrow().arguments().size();
        return "The inequality holds "
                + (finding.forAll().isEmpty()
                        ? SCOPE
                        : "for all members of the classes, in every dimension, and for every value in the ranges of "
                                + String.join(", ", finding.forAll().keySet()))
                + ". A certificate of " + arguments + (arguments == 1 ? " argument" : " arguments")
                + " passed the check in exact arithmetic." + roundings(finding.roundings());
    }

    private static String certificate(ProverResult finding) {
        return "A certificate that uses "
                + finding.proof().orElseThrow().multipliers().size() + " of the "
                + finding.theorem().withReserve().conditions().size()
                + " conditions passed the check in exact arithmetic.";
    }

    private static String scaled(ProverResult finding) {
        return "With its right side times "
                + finding.provedFactor().orElseThrow().brief() + ", the inequality is proved " + SCOPE + ".";
    }

    private static String refutation(ExplicitExample example) {
        return "In " + example.dimension() + (example.dimension() == 1 ? " dimension" : " dimensions")
                + " there is an instance with left side " + example.left().brief() + " and right side "
                + example.right().brief() + ", in exact arithmetic.";
    }

    private static String obstacle(ProverResult finding) {
        if (finding.tightness().isEmpty() && finding.proof().isPresent()) {
            return "The certificate does not prove the inequality as written.";
        }
        double ratio = finding.tightness().orElse(Double.NaN);
        Optional<String> obstacle = Realisation.obstacle(finding.theorem());
        if (obstacle.isEmpty() && !finding.roundings().isEmpty() && !(Math.abs(ratio - 1) > 1e-6)) {
            return "No proof and no counterexample was found that does not depend on the last digit of a rounded constant.";
        }
        if (ratio <= 1) {
            return "The computed worst case meets the bound, but no exact certificate was found. If the right side can be"
                    + " negative, move terms to the left until it cannot; otherwise try fewer steps or shorter constants."
                    + (finding.roundings().isEmpty()
                            ? ""
                            : " A proof must also hold with other last digits of the rounded constants.");
        }
        if (obstacle.isPresent()) {
            return "No proof was found, and no real counterexample: " + obstacle.get() + ".";
        }
        List<String> gaps = insufficient(finding.theorem());
        return "No proof was found, and no real counterexample."
                + (gaps.isEmpty()
                        ? " The program may be too badly conditioned; try fewer steps or milder constants."
                        : " The conditions that a proof may use are necessary but not sufficient for "
                                + String.join(", and for ", gaps) + ", so the theorem may still be true.");
    }

    private static List<String> insufficient(Implication theorem) {
        List<String> gaps = new ArrayList<>();
        for (UnknownFunction function : theorem.sampled(UnknownFunction.class)) {
            function.traits()
                    .first(trait -> trait.gap(function))
                    .ifPresent(gap -> gaps.add(function.name() + ", " + gap));
        }
        theorem.sampled(UnknownOperator.class).stream()
                .filter(operator ->
                        !operator.traits().hasOneTrait() && operator.samples().size() > 2)
                .forEach(operator -> gaps.add(operator.name() + ", an operator with several traits"));
        theorem.unknowns().minimisers().stream()
                .filter(Minimiser::hasGap)
                .forEach(best -> gaps.add(
                        theorem.unknowns().label(best.point()) + ", a global minimiser of a sum that is not convex"));
        return gaps;
    }

    private static String roundings(Map<String, String> roundings) {
        if (roundings.isEmpty()) {
            return "";
        }
        Map.Entry<String, String> first = roundings.entrySet().iterator().next();
        return " This is the theorem with its irrational constants rounded to 16 digits: " + first.getKey()
                + " is taken as " + first.getValue()
                + (roundings.size() > 1 ? ", and so on for " + (roundings.size() - 1) + " more." : ".");
    }
}
