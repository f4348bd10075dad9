package org.proxlab.prove.internal.checker;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Expansion;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.algebra.Term;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.model.Condition;
import org.proxlab.prove.internal.model.Obligation;

/** Checks the arguments of a proof for all parameters. It multiplies out and compares, and reads signs off the form of what it is given. */
public final class ArgumentChecker {
    private ArgumentChecker() {}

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
        } catch (IllegalArgumentException | MathRuntimeException fault) {
            return Optional.of(String.valueOf(fault.getMessage()));
        }
    }

    /** Returns right - left, less the weighted conditions and squares, multiplied out. */
    public static Scalar remainder(Obligation.Step step, Argument argument, Reasons reasons) {
        Map<String, Condition> conditions = new HashMap<>();
        step.theorem().withReserve().conditions().forEach(condition -> conditions.put(condition.key(), condition));
        Map<String, Coefficient> unused = new HashMap<>(step.by() == null ? Map.of() : step.by());
        unused.keySet().retainAll(conditions.keySet());
        Scalar rest = step.theorem().slack(BigFraction.ONE);
        for (Argument.Use use : argument.uses()) {
            Condition condition = conditions.get(use.condition());
            if (condition == null) {
                throw new IllegalArgumentException("the line cannot use a condition " + use.condition());
            }
            Coefficient weight = condition.equality() ? reasons.value(use.weight()) : reasons.weight(use.weight());
            Scalar used = condition.size() == 1
                    ? condition.expression()
                    : condition.combined(vector(use.combination(), reasons));
            rest = rest.plus(weight.negate(), used);
            unused.merge(use.condition(), weight.negate(), Coefficient::add);
        }
        if (step.by() != null && !unused.values().stream().allMatch(Coefficient::isZero)) {
            throw new IllegalArgumentException("the weights are not those after 'by'");
        }
        for (Argument.Square square : argument.squares()) {
            rest = rest.plus(
                    reasons.weight(square.weight()).negate(),
                    vector(square.vector(), reasons).squaredNorm());
        }
        return Expansion.of(rest);
    }

    public static Vector vector(Map<Integer, String> coefficients, Reasons reasons) {
        Map<Integer, Coefficient> terms = new LinkedHashMap<>();
        coefficients.forEach((index, formula) -> terms.put(index, reasons.value(formula)));
        return new Vector(terms);
    }
}
