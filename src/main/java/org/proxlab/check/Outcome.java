package org.proxlab.check;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.proxlab.internal.Records;

/**
 * What one run of a claim found.
 *
 * @param tries the instances evaluated, not counting those visited while shrinking or climbing
 * @param ratios lhs / rhs on the first 100,000 random instances, where it is defined
 * @param tightest the instance with the largest lhs / rhs, after the search
 * @param confirmation the counterexample's sides in 50-digit arithmetic
 * @param correction for an erratum, the id of its corrected form
 * @param surprises each way in which the run did not come out as expected
 */
public record Outcome(
        String id,
        String source,
        Verdict expected,
        Verdict verdict,
        long seed,
        int tries,
        double[] ratios,
        Optional<Witness> tightest,
        List<ControlOutcome> controls,
        Optional<Witness> counterexample,
        Optional<PreciseComparison> confirmation,
        Optional<String> correction,
        Optional<Convergence> convergence,
        List<String> surprises) {

    /** A control, and whether an instance refuted it. */
    public record ControlOutcome(String name, boolean caught) {}

    /** Returns whether the verdict, the controls and all else came out as expected. */
    public boolean asExpected() {
        return surprises.isEmpty();
    }

    /** Returns the largest lhs / rhs reached, for an inequality. */
    public OptionalDouble tightness() {
        return tightest.map(witness -> witness.comparison().ratio()).orElse(OptionalDouble.empty());
    }

    /** Returns how many controls were refuted. */
    public int controlsCaught() {
        return (int) controls.stream().filter(ControlOutcome::caught).count();
    }

    @Override
    public String toString() {
        return Records.toString(this);
    }
}
