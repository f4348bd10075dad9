package org.proxlab.laws.internal.calls;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.proxlab.laws.internal.operator.ArrayType;
import org.proxlab.laws.internal.operator.Call;
import org.proxlab.laws.internal.operator.Call.Method;
import org.proxlab.laws.internal.operator.CallResult;
import org.proxlab.laws.internal.operator.Declarations;
import org.proxlab.laws.internal.operator.Declarations.Feature;
import org.proxlab.laws.internal.operator.OperatorUnderTest;
import org.proxlab.linear.Vectors;

/** The operator as the laws call it. A call cannot throw or touch the caller's arrays, and recent ones are remembered. */
public final class GuardedOperator {
    private static final int REMEMBERED = 256;
    private static final int UNANSWERED_KEPT = 8;

    private final OperatorUnderTest operator;
    private final Routine routine;
    private final Map<Input, Response> proxes = recent();
    private final Map<Input, Response> values = recent();
    private final Deque<Input> unanswered = new ArrayDeque<>();
    private int unansweredSeen;
    private boolean restricted;
    private long calls;

    /** Takes the operator, and the name under which findings show its prox. */
    public GuardedOperator(OperatorUnderTest operator, Routine routine) {
        this.operator = operator;
        this.routine = routine;
    }

    /** Returns a map that forgets its oldest entries. */
    public static <V> Map<Input, V> recent() {
        return new LinkedHashMap<>() {
            @Override
            protected boolean removeEldestEntry(Map.Entry<Input, V> eldest) {
                return size() > REMEMBERED;
            }
        };
    }

    public Routine routine() {
        return routine;
    }

    public Declarations declarations() {
        return operator.declarations();
    }

    /** Returns the number of calls so far: a measure of work that, unlike time, is the same on every run. */
    public long calls() {
        return calls;
    }

    /** Returns whether some point has turned out to lie outside the domain. */
    public boolean isRestricted() {
        return restricted;
    }

    public Response answer(Input input) {
        return proxes.computeIfAbsent(new Input(input.x(), input.mu()), key -> call(Method.PROX, key));
    }

    /** Returns the prox at a point that need not be a fair input, so that a bad answer is not held against it. */
    public Optional<double[]> tryProx(double[] x, double mu) {
        return answer(new Input(x, mu)).usable(x.length);
    }

    /** Returns the prox, and keeps an input that got no usable answer for the laws to look at. */
    public Optional<double[]> prox(double[] x, double mu) {
        Optional<double[]> p = tryProx(x, mu);
        if (p.isEmpty() && unansweredSeen++ < UNANSWERED_KEPT) {
            unanswered.add(new Input(x, mu));
        }
        return p;
    }

    public Optional<Input> nextUnanswered() {
        return Optional.ofNullable(unanswered.poll());
    }

    public Response valueResponse(double[] x) {
        return values.computeIfAbsent(new Input(x, 1), key -> call(Method.VALUE, key));
    }

    /** Returns the value, or NaN if the call threw. */
    public double value(double[] x) {
        double value = Double.isFinite(Vectors.maxNorm(x)) ? valueResponse(x).scalar() : Double.NaN;
        restricted |= !Double.isFinite(value);
        return value;
    }

    /** Makes a call, even if its response is remembered. */
    public Response call(Method method, Input input) {
        return send(operator, List.of(request(method, input))).get(0);
    }

    /** Returns the answer of a copy that has never been called, if there is a way to get one. */
    public Optional<Response> answerOfAFreshCopy(Input input) {
        return operator.freshCopy().map(copy -> {
            try (copy) {
                return send(copy, List.of(request(Method.PROX, input))).get(0);
            }
        });
    }

    /** Returns the answer to the second input from a Java function's {@code forRun} copy. */
    public Optional<Response> secondCallOfARun(Input first, Input second) {
        return operator instanceof InProcessOperator java && declarations().has(Feature.OUT)
                ? Optional.of(java.secondCallOfARun(first, second))
                : Optional.empty();
    }

    private Call request(Method method, Input input) {
        boolean takesStep = method != Method.VALUE && method != Method.LIPSCHITZ && method != Method.GRADIENT;
        return new Call(
                method,
                ArrayType.vector(input.x().length),
                input.x(),
                takesStep ? new double[] {input.mu()} : new double[0]);
    }

    private List<Response> send(OperatorUnderTest receiver, List<Call> batch) {
        calls += batch.size();
        List<Response> responses = new ArrayList<>(batch.size());
        for (CallResult result : receiver.call(batch)) {
            Call call = batch.get(responses.size());
            if (result instanceof CallResult.Lost lost) {
                throw new UnfinishedCall(routine.reachedBy(call.method()), Input.of(call), lost.outcome());
            }
            responses.add(Response.of(result));
        }
        return responses;
    }
}
