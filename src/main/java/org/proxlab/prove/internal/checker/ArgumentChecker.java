package org.proxlab.prove.internal.checker;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Expansion;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.algebra.Term;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.model.Condition;
import org.proxlab.prove.internal.model.Obligation;
import org.proxlab.prove.internal.translation.Script;

/** Checks proofs for all parameters. It multiplies out and compares, and reads signs off the form of what it is given. */
public final class ArgumentChecker {
    private ArgumentChecker() {}

    /**
     * Returns what is wrong with the proof, or nothing if it settles every obligation of every case.
     *
     * @param accepted is told each obligation that was settled, with its argument
     */
    public static Optional<String> fault(Script script, GeneralProof proof, BiConsumer<Obligation, Argument> accepted) {
        String[] lastFault = {""};
        Obligation failed = script.cover(proof.plan(), obligation -> {
                    String cases = String.join(", ", obligation.place().cases());
                    List<Argument> candidates = proof.arguments().stream()
                            .filter(argument ->
                                    argument.line() == obligation.place().line())
                            .sorted(Comparator.comparing(
                                    argument -> !argument.cases().equals(cases)))
                            .toList();
                    lastFault[0] = "";
                    for (Argument argument : candidates) {
                        Optional<String> fault = fault(obligation, argument);
                        if (fault.isEmpty()) {
                            accepted.accept(obligation, argument);
                            return true;
                        }
                        lastFault[0] = lastFault[0].isEmpty() ? fault.orElseThrow() : lastFault[0];
                    }
                    return false;
                })
                .failed();
        return Optional.ofNullable(failed)
                .map(obligation ->
                        obligation.place() + ": " + (lastFault[0].isEmpty() ? "no argument is given" : lastFault[0]));
    }

    /** Returns what is wrong with the argument, or nothing if it settles the obligation. */
    public static Optional<String> fault(Obligation obligation, Argument argument) {
        try {
            Reasons reasons = new Reasons(obligation.place().symbols());
            argument.lemmas().forEach(reasons::learn);
            if (reasons.symbols().signs().isAbsurd()) {
                return Optional.empty();
            }
            if (obligation instanceof Obligation.SignOf required) {
                reasons.require(required.value(), required.sign());
            } else if (obligation instanceof Obligation.Step step) {
                Scalar remainder = remainder(step, argument, reasons);
                if (!remainder.terms().keySet().stream().allMatch(Term.ONE::equals)) {
                    return Optional.of("the terms do not cancel");
                }
                reasons.require(remainder.coefficient(Term.ONE), Sign.NON_NEGATIVE);
            } else {
                return Optional.of("the case is not shown to be empty");
            }
            return Optional.empty();
        } catch (IllegalArgumentException fault) {
            return Optional.of(String.valueOf(fault.getMessage()));
        }
    }

    /** Returns right - left, less the weighted conditions and squares, multiplied out. */
    public static Scalar remainder(Obligation.Step step, Argument argument, Reasons reasons) {
        Map<String, Condition> conditions = new HashMap<>();
        step.theorem().withReserve().conditions().forEach(condition -> conditions.put(condition.key(), condition));
        Scalar rest = step.theorem().slack(BigFraction.ONE);
        for (Argument.Use use : argument.uses()) {
            Condition condition = conditions.get(use.condition());
            if (condition == null || (step.by() != null && !step.by().containsKey(use.condition()))) {
                throw new IllegalArgumentException("the line cannot use a condition " + use.condition());
            }
            Coefficient weight = condition.equality() ? reasons.value(use.weight()) : reasons.weight(use.weight());
            rest = rest.plus(weight.negate(), combined(condition, vector(use.combination(), reasons)));
        }
        for (Argument.Square square : argument.squares()) {
            rest = rest.plus(
                    reasons.weight(square.weight()).negate(),
                    vector(square.vector(), reasons).squaredNorm());
        }
        return Expansion.of(rest);
    }

    /** Returns uᵀMu, which is not negative since the condition's matrix M is positive semidefinite. */
    private static Scalar combined(Condition condition, Vector u) {
        Scalar sum = condition.size() == 1 ? condition.expression() : Scalar.ZERO;
        for (int i = 0; condition.size() > 1 && i < condition.size(); i++) {
            for (int j = 0; j < condition.size(); j++) {
                sum = sum.plus(
                        u.coefficient(i).multiply(u.coefficient(j)), condition.matrix()[i][j]);
            }
        }
        return sum;
    }

    public static Vector vector(Map<Integer, String> coefficients, Reasons reasons) {
        Map<Integer, Coefficient> terms = new LinkedHashMap<>();
        coefficients.forEach((index, formula) -> terms.put(index, reasons.value(formula)));
        return new Vector(terms);
    }
}
