package org.proxlab.laws.internal.findings;

import static org.proxlab.laws.internal.quantities.Sides.equal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.proxlab.check.internal.Digits;
import org.proxlab.laws.CheckOptions;
import org.proxlab.laws.Finding;
import org.proxlab.laws.internal.calls.ArrayLayout;
import org.proxlab.laws.internal.calls.CallResponse;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.calls.Routine;
import org.proxlab.laws.internal.operator.NumberType;
import org.proxlab.laws.internal.quantities.Quantity;
import org.proxlab.laws.internal.quantities.Sides;
import org.proxlab.linear.Vectors;

/** Writes the finding for one input. Any inequality has a message in {@link #broken}; the rest are plainer ones. */
public final class FindingWriter {
    private final CheckOptions options;
    private final ArrayLayout layout;
    private final Optional<Map<String, Object>> parameters;
    private final CallText text;
    private final Snippet snippet;
    private final Routine routine;
    private final Input input;

    /**
     * Takes the parameters of an operator that belongs to a family, and its main routine, which was given the input.
     */
    public FindingWriter(
            CheckOptions options,
            ArrayLayout layout,
            Optional<Map<String, Object>> parameters,
            Routine routine,
            Input input) {
        this.options = options;
        this.layout = layout;
        this.parameters = parameters;
        this.text = new CallText(layout);
        this.snippet = new Snippet(options.language(), options.inPlace(), layout);
        this.routine = routine;
        this.input = input;
    }

    /** Returns a writer for another call of the same operator. */
    public FindingWriter about(Routine other, Input own) {
        return new FindingWriter(options, layout, parameters, other, own);
    }

    public CallFindings calls() {
        return new CallFindings(this, text, snippet, routine, input);
    }

    /** Lists the calls that an inequality rests on, and gives both of its sides. */
    public Finding broken(Sides law) {
        String calls = law.calls().stream()
                .map(call -> text.call(call) + " returned " + call.name() + " = " + text.about(call))
                .collect(Collectors.joining(", and "));
        return broken(
                law,
                calls + ". That breaks " + Prose.formula(law.lhs()) + " "
                        + law.relation().symbol() + " "
                        + Prose.formula(law.rhs()) + ": the left side is " + text.beside(law.lhs(), law.rhs())
                        + " and the right side "
                        + text.beside(law.rhs(), law.lhs()) + ".");
    }

    private Finding broken(Sides law, String message) {
        snippet.require(law, law.excess());
        return finding(message);
    }

    /** The answer p has a larger objective, or in a set a larger distance, than another point. */
    public Finding beaten(Sides law, Quantity p, Quantity better, double excess, boolean isDistance) {
        String own = text.beside(law.lhs(), law.rhs());
        String other = text.beside(law.rhs(), law.lhs());
        snippet.define(p, better)
                .require(law, excess)
                .numbers()
                .put("returned", p.entries().clone());
        String comparison = isDistance
                ? ", at distance " + own + " from x, but " + text.beside(better, p) + " is in the set too, at distance "
                : ", objective " + own + ", but " + text.beside(better, p) + " has ";
        return finding(text.call(p) + " returned " + text.beside(p, better) + comparison + other + "."
                + (layout.numbers().width() == 1 ? Prose.difference(p.entries(), better.entries()) : ""));
    }

    /** The value at the middle of a chord is too far above the values at its ends. */
    public Finding tooConcave(Sides law, Quantity a, Quantity middle, Quantity b, double rho) {
        double needed = 8
                * law.lhs().value()
                / Vectors.squaredDistance(
                        CallText.point(a).entries(), CallText.point(b).entries());
        return broken(
                law,
                "The value is " + text.beside(a, middle) + " at "
                        + text.beside(CallText.point(a), CallText.point(middle)) + " and "
                        + text.beside(b, middle) + " at " + text.beside(CallText.point(b), CallText.point(middle))
                        + ", but " + text.beside(middle, a)
                        + " half-way between them. That takes rho >= " + Prose.beside(needed, rho) + ", and rho is "
                        + Prose.about(rho)
                        + ". Either value is wrong or rho is too small; declare it infinite for a function"
                        + " that is not weakly convex.");
    }

    /** Two values differ by more than the Lipschitz constant allows. */
    public Finding tooSteep(Sides law, Quantity a, Quantity b, double constant) {
        double slope = law.lhs().value()
                / Vectors.distance(
                        CallText.point(a).entries(), CallText.point(b).entries());
        return broken(
                law,
                "The value is " + text.beside(a, b) + " at "
                        + text.arrays().exact(CallText.point(a).entries()) + " and " + text.beside(b, a)
                        + " at " + text.beside(CallText.point(b), CallText.point(a)) + ": a slope of "
                        + Prose.beside(slope, constant)
                        + ", above the declared Lipschitz constant " + Prose.beside(constant, slope) + " for length "
                        + CallText.point(a).entries().length + ".");
    }

    /** The answer has no finite value. The explanation is for a value that is infinite. */
    public Finding outsideTheDomain(Quantity p, CallResponse value, String explanation) {
        boolean isInfinite = value.scalar() == Double.POSITIVE_INFINITY;
        return outside(
                p,
                value,
                text.about(p) + ", "
                        + (isInfinite ? explanation : "on which value " + text.outcome(Routine.VALUE, value, 1) + "."));
    }

    /** The value of the answer is not finite, but only for want of range. */
    public Finding overflowing(Quantity p, CallResponse value) {
        return outside(
                p,
                value,
                text.about(p)
                        + ", on which value overflows. Such answers could not be judged: write value in a form that does not overflow.");
    }

    /** The answer misses the domain by at most this distance, or by one that value gives no way to measure. */
    public Finding narrowlyOutside(Quantity p, CallResponse value, Optional<Double> miss) {
        String size = miss.map(distance -> " by at most " + Prose.number(Digits.round(distance, 1))
                        + ", so rounding alone can explain that")
                .orElse(". The domain is too thin to measure the miss, but prox leaves that point where it is");
        return outside(
                p,
                value,
                text.arrays().exact(p.entries()) + ", which value puts outside the domain" + size
                        + ". A solver would see an infinite objective there: give the test in value a little slack.");
    }

    private Finding outside(Quantity p, CallResponse value, String answerAndFault) {
        snippet.requireFinite(Quantity.valueAt(p, value.scalar()))
                .numbers()
                .put("returned", p.entries().clone());
        return finding(text.call(p) + " returned " + answerAndFault);
    }

    /** A projection moves its own answer. */
    public Finding notIdempotent(Quantity p, Quantity again) {
        snippet.numbers().put("returned", p.entries().clone());
        return broken(
                equal(p, again),
                text.call(p) + " returned " + text.about(p)
                        + ", which is not in the set: projecting it again moves it.");
    }

    /** Returns a finding with what the snippet holds so far, which may be nothing. */
    public Finding finding(String message) {
        Map<String, Object> numbers = new LinkedHashMap<>(Map.of("x", input.x().clone()));
        if (routine.takesStep()) {
            numbers.put("mu", input.mu());
        }
        if (!layout.isFlat() || layout.numbers() != NumberType.FLOAT64) {
            numbers.put("shape", layout.typeOf(input.x().length).shape());
            numbers.put("dtype", layout.numbers().toString());
        }
        numbers.putAll(snippet.numbers());
        parameters.ifPresent(values -> numbers.put("parameters", values));
        return new Finding(message, numbers, snippet.code());
    }
}
