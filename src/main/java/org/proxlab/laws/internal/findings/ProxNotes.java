package org.proxlab.laws.internal.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.proxlab.check.internal.Digits;
import org.proxlab.laws.internal.inputs.Accuracy;
import org.proxlab.laws.internal.inputs.ProxContext;
import org.proxlab.laws.internal.inputs.Scales;
import org.proxlab.laws.internal.operator.Declarations.Feature;

/** What a reader of a report should know about how a prox was judged. */
public final class ProxNotes {
    private static final int LENGTHS_SHOWN = 5;

    private ProxNotes() {}

    public static List<String> of(ProxContext context) {
        List<String> notes = new ArrayList<>();
        Accuracy accuracy = context.accuracy();
        if (context.options().tolerance() > 0) {
            notes.add("Errors up to " + Prose.about(Accuracy.MARGIN) + " times the declared tolerance of "
                    + Prose.number(context.options().tolerance()) + " were allowed for.");
        } else if (accuracy.tolerance() > 0) {
            notes.add("The answers are in single precision, which was allowed for.");
        } else if (accuracy.noise() > Accuracy.NEAR_EXACT) {
            notes.add("The answers carry noise of about " + Prose.number(Digits.round(accuracy.noise(), 1))
                    + ", which was allowed for.");
        }
        List<Integer> refused = context.scales().refusedLengths();
        if (!refused.isEmpty()) {
            notes.add("Lengths on which value and prox both raise an error were left out: "
                    + refused.stream().limit(LENGTHS_SHOWN).map(String::valueOf).collect(Collectors.joining(", "))
                    + (refused.size() > LENGTHS_SHOWN ? " and more." : "."));
        }
        if (context.operator().declarations().has(Feature.IMPLIED_FLOAT32)) {
            notes.add("The operator was run in float64, and also in float32, which its framework uses by default.");
        }
        if (Double.isInfinite(context.modulus().rho()) && context.operator().hasValue()) {
            notes.add("With an infinite rho, a global minimiser is only held against a choice of strong rivals.");
        }
        return notes;
    }

    /** Returns the ways in which the check covered less than its reader would think. */
    public static List<String> gaps(ProxContext context) {
        List<String> gaps = new ArrayList<>();
        if (!context.operator().hasValue()) {
            gaps.add(
                    "No value is given, so the answers were not held against the definition. The prox of another function, or with a wrong weight, would pass too.");
        }
        Scales scales = context.scales();
        int refused = scales.refusedLengths().size();
        // A bug such as "if x > 0" on an array raises the same error as a refusal of the length.
        if (refused > scales.lengths().size()) {
            gaps.add("Of " + Prose.count(refused + scales.lengths().size(), "length") + ", " + refused
                    + " were left out. At length " + scales.refusedLengths().get(0) + ", prox " + scales.refusal()
                    + ".");
        }
        return gaps;
    }
}
