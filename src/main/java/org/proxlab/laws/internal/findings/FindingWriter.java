package org.proxlab.laws.internal.findings;

import static org.proxlab.laws.internal.terms.Inequality.equal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.proxlab.check.internal.Decimals;
import org.proxlab.laws.CheckOptions;
import org.proxlab.laws.Finding;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.calls.Layout;
import org.proxlab.laws.internal.calls.Response;
import org.proxlab.laws.internal.calls.Routine;
import org.proxlab.laws.internal.calls.UnfinishedCall;
import org.proxlab.laws.internal.inputs.Points;
import org.proxlab.laws.internal.operator.Call;
import org.proxlab.laws.internal.operator.NumberType;
import org.proxlab.laws.internal.terms.Inequality;
import org.proxlab.laws.internal.terms.Term;
import org.proxlab.linear.Vectors;

/** Writes the finding for one input. Any inequality has a message in {@link #broken}; the rest are plainer ones. */
public final class FindingWriter {
    private final CheckOptions options;
    private final Layout layout;
    private final Optional<Map<String, Object>> parameters;
    private final ArrayText arrays;
    private final Snippet snippet;
    private final Routine routine;
    private final Input input;

    /** Takes the parameters of an operator that belongs to a family, and its main routine, which was given the input. */
    public FindingWriter(
            CheckOptions options,
            Layout layout,
            Optional<Map<String, Object>> parameters,
            Routine routine,
            Input input) {
        this.options = options;
        this.layout = layout;
        this.parameters = parameters;
        this.arrays = new ArrayText(layout);
        this.snippet = new Snippet(options.language(), options.inPlace(), layout);
        this.routine = routine;
        this.input = input;
    }

    /** Returns a writer for another call of the same operator. */
    public FindingWriter about(Routine other, Input own) {
        return new FindingWriter(options, layout, parameters, other, own);
    }

    /** Lists the calls that an inequality rests on, and gives both of its sides. */
    public Finding broken(Inequality law) {
        String calls = law.calls().stream()
                .map(call -> at(call) + " returned " + call.name() + " = " + about(call))
                .collect(Collectors.joining(", and "));
        return broken(
                law,
                calls + ". That breaks " + Prose.formula(law.lhs()) + " "
                        + law.relation().symbol() + " "
                        + Prose.formula(law.rhs()) + ": the left side is " + beside(law.lhs(), law.rhs())
                        + " and the right side "
                        + beside(law.rhs(), law.lhs()) + ".");
    }

    private Finding broken(Inequality law, String message) {
        snippet.require(law, law.excess());
        return finding(message);
    }

    /** The answer p has a larger objective, or in a set a larger distance, than another point. */
    public Finding beaten(Inequality law, Term p, Term better, double excess, boolean isDistance) {
        String own = beside(law.lhs(), law.rhs());
        String other = beside(law.rhs(), law.lhs());
        snippet.define(p, better)
                .require(law, excess)
                .numbers()
                .put("returned", p.entries().clone());
        String comparison = isDistance
                ? ", at distance " + own + " from x, but " + beside(better, p) + " is in the set too, at distance "
                : ", objective " + own + ", but " + beside(better, p) + " has ";
        return finding(at(p) + " returned " + beside(p, better) + comparison + other + "."
                + (layout.numbers().width() == 1 ? Prose.difference(p.entries(), better.entries()) : ""));
    }

    /** The value at the middle of a chord is too far above the values at its ends. */
    public Finding tooConcave(Inequality law, Term a, Term middle, Term b, double rho) {
        double needed = 8 * law.lhs().value() / Vectors.squaredDistance(point(a).entries(), point(b).entries());
        return broken(
                law,
                "The value is " + beside(a, middle) + " at " + beside(point(a), point(middle)) + " and "
                        + beside(b, middle) + " at " + beside(point(b), point(middle)) + ", but " + beside(middle, a)
                        + " half-way between them. That takes rho >= " + Prose.beside(needed, rho) + ", and rho is "
                        + Prose.about(rho)
                        + ". Either value is wrong or rho is too small; declare it infinite for a function"
                        + " that is not weakly convex.");
    }

    /** Two values differ by more than the Lipschitz constant allows. */
    public Finding tooSteep(Inequality law, Term a, Term b, double constant) {
        double slope = law.lhs().value() / Vectors.distance(point(a).entries(), point(b).entries());
        return broken(
                law,
                "The value is " + beside(a, b) + " at " + arrays.exact(point(a).entries()) + " and " + beside(b, a)
                        + " at " + beside(point(b), point(a)) + ": a slope of " + Prose.beside(slope, constant)
                        + ", above the declared Lipschitz constant " + Prose.beside(constant, slope) + " for length "
                        + point(a).entries().length + ".");
    }

    /** A call gave an error, or numbers that are not finite or not as many as are due. */
    public Finding unusable(Routine called, Response response, int length) {
        return unusable(callOf(called, new double[length]), response);
    }

    public Finding unusable(Term call, Response response) {
        Routine called = Objects.requireNonNull(call.routine());
        if (!called.isDeclaration()) {
            snippet.requireFinite(call);
        }
        return finding(at(call) + " " + outcome(called, response, call.entries().length) + ".");
    }

    /** A call gives another result when x has this type than when it is an array of doubles. */
    public Finding dependsOnType(Routine called, NumberType type, Response typed, double[] usual) {
        Term own = Term.vector("typed", input.x());
        Term p = callOf(called, usual);
        Optional<double[]> other = typed.usable(usual.length);
        snippet.defineAs(own, type)
                .require(
                        equal(Term.call("q", called, other.orElse(usual), own, Term.mu(input)), p),
                        other.map(q -> Vectors.distance(q, usual)).orElse(Points.size(usual)));
        snippet.numbers().put("dtype", type.toString());
        String shown = type == NumberType.FLOAT32
                ? at(Term.call("", called, usual, Term.vector("x", Prose.shortestFloats(input.x())), Term.mu(input)))
                : at(p);
        return finding(shown + " " + outcome(called, typed, usual.length) + " when x is " + type + ", but " + about(p)
                + " when it is float64.");
    }

    /** The answer changes when an entry that plays no part is lowered to a mask. */
    public Finding masked(Response answer, Input low, double[] limit) {
        Term q = Term.call("q", routine, limit, Term.vector("y", low.x()), Term.mu(input));
        Optional<double[]> own = answer.usable(limit.length);
        Term p = callOf(routine, own.orElse(limit));
        snippet.require(
                equal(p, q),
                own.map(numbers -> Vectors.distance(numbers, limit)).orElse(Points.size(limit)));
        return finding(at(p) + " " + outcome(routine, answer, limit.length) + ", but " + at(q) + " returned " + about(q)
                + ", and so it does for lower entries there. This needs an absurd magnitude, such as a masked score has: look for a sum"
                + " or a bracket that takes in the masked entry.");
    }

    public Finding unfinished(UnfinishedCall unfinished) {
        Term call = callOf(unfinished.routine(), input.x());
        if (!unfinished.routine().isDeclaration()) {
            snippet.define(call);
        }
        return finding(at(call) + " " + unfinished.getMessage() + ".");
    }

    /** The value at x is NaN or -∞, or its call raised an error. */
    public Finding undefinedValue(Response value) {
        Term call = callOf(Routine.VALUE, value.numbers());
        snippet.define(call).require(call.name() + " == " + call.name());
        return finding(at(call) + " " + outcome(Routine.VALUE, value, 1)
                + ". It should return a number, or infinity outside the domain.");
    }

    /** The answer has no finite value. The explanation is for a value that is infinite. */
    public Finding outsideTheDomain(Term p, Response value, String explanation) {
        boolean isInfinite = value.scalar() == Double.POSITIVE_INFINITY;
        return outside(
                p,
                value,
                about(p) + ", "
                        + (isInfinite ? explanation : "on which value " + outcome(Routine.VALUE, value, 1) + "."));
    }

    /** The answer misses the domain by at most this distance, or by one that value gives no way to measure. */
    public Finding narrowlyOutside(Term p, Response value, Optional<Double> miss) {
        String size = miss.map(distance -> " by at most " + Prose.number(Decimals.round(distance, 1))
                        + ", so rounding alone can explain that")
                .orElse(". The domain is too thin to measure the miss, but prox leaves that point where it is");
        return outside(
                p,
                value,
                arrays.exact(p.entries()) + ", which value puts outside the domain" + size
                        + ". A solver would see an infinite objective there: give the test in value a little slack.");
    }

    private Finding outside(Term p, Response value, String answerAndFault) {
        snippet.requireFinite(Term.valueAt(p, value.scalar()))
                .numbers()
                .put("returned", p.entries().clone());
        return finding(at(p) + " returned " + answerAndFault);
    }

    /** A projection moves its own answer. */
    public Finding notIdempotent(Term p, Term again) {
        snippet.numbers().put("returned", p.entries().clone());
        return broken(
                equal(p, again),
                at(p) + " returned " + about(p) + ", which is not in the set: projecting it again moves it.");
    }

    public Finding inputOverwritten(Routine called, double[] now) {
        Term x = Term.x(input);
        Term before = x.named("before");
        Term call = callOf(called, now);
        snippet.define(before, call).require(equal(x, before), 0);
        return finding(at(call) + " overwrote its input, which now holds " + arrays.beside(now, input.x())
                + ". Work on a copy.");
    }

    public Finding resultOverwritten(double[] first, Input next, double[] now) {
        Term p = callOf(routine, first);
        Term before = p.named("before");
        snippet.define(before, Term.call("q", routine, now, Term.vector("y", next.x()), Term.mu(input)))
                .require(equal(p, before), 0);
        return finding(at(p) + " returned " + about(p) + ", and the next call overwrote that array with "
                + arrays.about(now) + ". Return a new array each time.");
    }

    /** Two calls with one input disagree, which a few lines of code cannot repeat. */
    public Finding inconsistent(double[] first, String firstWay, Response second, String secondWay) {
        double[] other = second.usable(first.length).orElse(first);
        return finding(at(callOf(routine, first)) + " returned " + arrays.beside(first, other) + " " + firstWay
                + ", but " + beside(second, first) + " " + secondWay
                + ". Something is kept from one call to the next, or is random.");
    }

    /** The form that writes to an array, which is x itself or holds stale entries, gives another answer. */
    public Finding wrongOut(double[] usual, Response written, boolean inPlace) {
        double[] stale = new double[usual.length];
        Arrays.setAll(stale, i -> i % layout.numbers().width() == 0 ? Call.staleEntry() : 0);
        Term p = callOf(routine, usual);
        Term out = inPlace ? Term.x(input).named("out") : Term.vector("out", stale);
        double apart = written.usable(usual.length)
                .map(other -> Vectors.distance(usual, other))
                .orElse(0.0);
        snippet.define(p, out).callInto(out, p, inPlace ? out : Term.x(input)).require(equal(p, out), apart);
        String how = inPlace
                ? "was x itself. It reads entries of x after writing them to out."
                : "held " + arrays.exact(stale)
                        + " beforehand. It reads out before writing it, or leaves entries unwritten.";
        return finding(at(p) + " returned "
                + arrays.beside(usual, written.usable(usual.length).orElse(usual)) + " in a new array, but "
                + beside(written, usual) + " when out " + how);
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

    private Term callOf(Routine called, double[] result) {
        return Term.call(called.isScalar() ? "gx" : "p", called, result, Term.x(input), Term.mu(input));
    }

    private static Term point(Term call) {
        return call.operands().get(0);
    }

    /** Returns the call as a reader would write it: {@code prox(x = [1.5], mu = 1)}. */
    private String at(Term call) {
        Routine called = Objects.requireNonNull(call.routine());
        int length = point(call).entries().length;
        String arguments = called.isDeclaration()
                ? (length == 0 ? "" : Integer.toString(length))
                : call.operands().stream().map(this::argument).collect(Collectors.joining(", "));
        return called.name() + "(" + arguments + ")";
    }

    private String argument(Term term) {
        if (term.form() == Term.Form.CALL) {
            return term.name();
        }
        if (term.isVector() && term.name().equals("mu")) {
            return "mu = "
                    + new ArrayText(new Layout(layout.shape(), NumberType.FLOAT64)).exact(Snippet.steps(term, layout));
        }
        return Prose.formula(term) + " = "
                + (term.isVector() ? arrays.exact(term.entries()) : Prose.number(term.value()));
    }

    private String outcome(Routine called, Response response, int length) {
        if (response.failed()) {
            return response.failure();
        }
        int actual = response.numbers().length;
        return "returned "
                + (called.isScalar() && actual == 1
                        ? Prose.number(response.scalar())
                        : arrays.about(response.numbers()))
                + (actual == length ? "" : ", of length " + actual + " instead of " + length);
    }

    private String about(Term term) {
        return term.isVector() ? arrays.about(term.entries()) : Prose.about(term.value());
    }

    private String beside(Term term, Term other) {
        return term.isVector()
                ? arrays.beside(term.entries(), other.entries())
                : Prose.beside(term.value(), other.value());
    }

    private String beside(Response response, double[] other) {
        return response.usable(other.length)
                .map(numbers -> arrays.beside(numbers, other))
                .orElseGet(() -> outcome(routine, response, other.length));
    }
}
