package org.proxlab.laws.internal.findings;

import static org.proxlab.laws.internal.quantities.Sides.equal;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.proxlab.laws.Finding;
import org.proxlab.laws.internal.calls.CallResponse;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.calls.Routine;
import org.proxlab.laws.internal.calls.UnfinishedCall;
import org.proxlab.laws.internal.inputs.Points;
import org.proxlab.laws.internal.operator.Call;
import org.proxlab.laws.internal.operator.NumberType;
import org.proxlab.laws.internal.quantities.Quantity;
import org.proxlab.linear.Vectors;

/** The findings about how a call went, as opposed to an inequality that its result breaks. */
public final class CallFindings {
    private final FindingWriter writer;
    private final CallText text;
    private final Snippet snippet;
    private final Routine routine;
    private final Input input;

    CallFindings(FindingWriter writer, CallText text, Snippet snippet, Routine routine, Input input) {
        this.writer = writer;
        this.text = text;
        this.snippet = snippet;
        this.routine = routine;
        this.input = input;
    }

    /** A call gave an error, or numbers that are not finite or not as many as are due. */
    public Finding unusable(Routine called, CallResponse response, int length) {
        return unusable(callOf(called, new double[length]), response);
    }

    public Finding unusable(Quantity call, CallResponse response) {
        Routine called = Objects.requireNonNull(call.routine());
        if (!called.isDeclaration()) {
            snippet.requireFinite(call);
        }
        return writer.finding(text.call(call) + " " + text.outcome(called, response, call.entries().length) + ".");
    }

    /** A call gives another result when x has this type than when it is an array of doubles. */
    public Finding dependsOnType(Routine called, NumberType type, CallResponse typed, double[] usual) {
        Quantity own = Quantity.vector("typed", input.x());
        Quantity p = callOf(called, usual);
        Optional<double[]> other = typed.usable(usual.length);
        snippet.defineAs(own, type)
                .require(
                        equal(Quantity.call("q", called, other.orElse(usual), own, Quantity.mu(input)), p),
                        other.map(q -> Vectors.distance(q, usual)).orElse(Points.size(usual)));
        snippet.numbers().put("dtype", type.toString());
        String shown = type.isSinglePrecision()
                ? text.call(Quantity.call(
                        "", called, usual, Quantity.vector("x", Prose.shortestFloats(input.x())), Quantity.mu(input)))
                : text.call(p);
        return writer.finding(shown + " " + text.outcome(called, typed, usual.length) + " when x is " + type + ", but "
                + text.about(p) + " when it is " + (type.isComplex() ? NumberType.COMPLEX128 : NumberType.FLOAT64)
                + ".");
    }

    /** One sample is number i of this input and number j of another, and its two answers lie so far apart. */
    public Finding dependsOnBatch(double[] answer, int i, Input other, double[] otherAnswer, int j, double apart) {
        Quantity p = callOf(routine, answer);
        Quantity q = Quantity.call("q", routine, otherAnswer, Quantity.vector("y", other.x()), Quantity.mu(input));
        snippet.requireSameSample(p, i, q, j, apart);
        return writer.finding(text.call(p) + " returned p = " + text.about(p) + ", and " + text.call(q)
                + " returned q = " + text.about(q)
                + ". The samples x[" + i + "] and y[" + j + "] are equal, but their answers are " + Prose.about(apart)
                + " apart. Look for a sum, norm or maximum that runs over the first axis too.");
    }

    /** The answer changes when an entry that plays no part is lowered to a mask. */
    public Finding masked(CallResponse answer, Input low, double[] limit) {
        Quantity q = Quantity.call("q", routine, limit, Quantity.vector("y", low.x()), Quantity.mu(input));
        Optional<double[]> own = answer.usable(limit.length);
        Quantity p = callOf(routine, own.orElse(limit));
        snippet.require(
                equal(p, q),
                own.map(numbers -> Vectors.distance(numbers, limit)).orElse(Points.size(limit)));
        return writer.finding(text.call(p) + " " + text.outcome(routine, answer, limit.length) + ", but " + text.call(q)
                + " returned " + text.about(q)
                + ", and so it does for lower entries there. This needs an absurd magnitude, such as a masked score has: look for a sum"
                + " or a bracket that takes in the masked entry.");
    }

    /** The answer to a huge input is not this multiple of the answer to a lesser one, as all before it were. */
    public Finding leavesItsTrend(CallResponse answer, Input lesser, double[] lesserAnswer, double factor) {
        Quantity q = Quantity.call(
                "q", routine, lesserAnswer, Quantity.vector("y", Prose.shortestFloats(lesser.x())), Quantity.mu(input));
        Quantity due = factor == 1 ? q : q.times(factor);
        Quantity x = Quantity.vector("x", Prose.shortestFloats(input.x()));
        Optional<double[]> own = answer.usable(lesserAnswer.length);
        Quantity p = Quantity.call("p", routine, own.orElse(lesserAnswer), x, Quantity.mu(input));
        snippet.require(
                equal(p, due),
                own.map(numbers -> Vectors.distance(numbers, due.entries())).orElse(Points.size(due.entries())));
        return writer.finding(
                text.call(p) + " " + text.outcome(routine, answer, lesserAnswer.length) + ", but " + text.call(q)
                        + " returned " + text.about(q) + (factor == 1 ? ", as it does" : ", and it is in proportion")
                        + " down to entries of 1e10. This needs an absurd magnitude: the operator computes in float32, so look for a square that overflows.");
    }

    /** The answer to float32 entries that are large and nearly equal is far outside the domain. */
    public Finding outsideInFloats(double[] answer) {
        Quantity p = callOf(routine, answer);
        snippet.numbers().put("dtype", NumberType.FLOAT32.toString());
        return writer.finding(
                text.call(p) + " returned " + text.about(p)
                        + " in float32, which is far outside the domain. This needs large entries that are nearly equal: look for a sum in which their differences are lost.");
    }

    public Finding unfinished(UnfinishedCall unfinished) {
        Quantity call = callOf(unfinished.routine(), input.x());
        if (!unfinished.routine().isDeclaration()) {
            snippet.define(call);
        }
        return writer.finding(text.call(call) + " " + unfinished.getMessage() + ".");
    }

    /** The value at x is NaN or -∞, or its call raised an error. */
    public Finding undefinedValue(CallResponse value) {
        Quantity call = callOf(Routine.VALUE, value.numbers());
        snippet.define(call).require(call.name() + " == " + call.name());
        return writer.finding(text.call(call) + " " + text.outcome(Routine.VALUE, value, 1)
                + ". It should return a number, or infinity outside the domain.");
    }

    public Finding inputOverwritten(Routine called, double[] now) {
        Quantity x = Quantity.x(input);
        Quantity before = x.named("before");
        Quantity call = callOf(called, now);
        snippet.define(before, call).require(equal(x, before), 0);
        return writer.finding(text.call(call) + " overwrote its input, which now holds "
                + text.arrays().beside(now, input.x()) + ". Work on a copy.");
    }

    public Finding resultOverwritten(double[] first, Input next, double[] now) {
        Quantity p = callOf(routine, first);
        Quantity before = p.named("before");
        snippet.define(before, Quantity.call("q", routine, now, Quantity.vector("y", next.x()), Quantity.mu(input)))
                .require(equal(p, before), 0);
        return writer.finding(
                text.call(p) + " returned " + text.about(p) + ", and the next call overwrote that array with "
                        + text.arrays().about(now) + ". Return a new array each time.");
    }

    /** Two calls with one input disagree, which a few lines of code cannot repeat. */
    public Finding inconsistent(double[] first, String firstWay, CallResponse second, String secondWay) {
        double[] other = second.usable(first.length).orElse(first);
        return writer.finding(
                text.call(callOf(routine, first)) + " returned " + text.arrays().beside(first, other) + " " + firstWay
                        + ", but " + text.beside(second, first) + " " + secondWay
                        + ". Something is kept from one call to the next, or is random.");
    }

    /** The form that writes to an array, which is x itself or holds stale entries, gives another answer. */
    public Finding wrongOut(double[] usual, CallResponse written, boolean inPlace) {
        double[] stale = new double[usual.length];
        Arrays.setAll(stale, i -> i % text.layout().numbers().width() == 0 ? Call.staleEntry() : 0);
        Quantity p = callOf(routine, usual);
        Quantity out = inPlace ? Quantity.x(input).named("out") : Quantity.vector("out", stale);
        double apart = written.usable(usual.length)
                .map(other -> Vectors.distance(usual, other))
                .orElse(0.0);
        snippet.define(p, out)
                .callInto(out, p, inPlace ? out : Quantity.x(input))
                .require(equal(p, out), apart);
        String how = inPlace
                ? "was x itself. It reads entries of x after writing them to out."
                : "held " + text.arrays().exact(stale)
                        + " beforehand. It reads out before writing it, or leaves entries unwritten.";
        return writer.finding(text.call(p) + " returned "
                + text.arrays().beside(usual, written.usable(usual.length).orElse(usual)) + " in a new array, but "
                + text.beside(written, usual) + " when out " + how);
    }

    private Quantity callOf(Routine called, double[] result) {
        return Quantity.call(called.isScalar() ? "gx" : "p", called, result, Quantity.x(input), Quantity.mu(input));
    }
}
