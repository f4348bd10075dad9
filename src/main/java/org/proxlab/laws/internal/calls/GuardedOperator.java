package org.proxlab.laws.internal.calls;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.proxlab.laws.internal.operator.Call;
import org.proxlab.laws.internal.operator.Call.Method;
import org.proxlab.laws.internal.operator.CallResult;
import org.proxlab.laws.internal.operator.Declarations;
import org.proxlab.laws.internal.operator.Declarations.Feature;
import org.proxlab.laws.internal.operator.NumberType;
import org.proxlab.laws.internal.operator.OperatorUnderTest;
import org.proxlab.linear.Vectors;

/**
 * The operator as the laws call it. A call cannot throw or touch the caller's arrays, and recent ones are remembered.
 */
public final class GuardedOperator {
    private static final int REMEMBERED = 320;
    private static final int LARGEST_BATCH = 256;
    private static final int UNANSWERED_KEPT = 8;

    private final OperatorUnderTest operator;
    private final Routine routine;
    private final ArrayLayout layout;
    private final double tolerance;
    private final Map<Input, CallResponse> proxes = recent();
    private final Map<Input, CallResponse> values = recent();
    private final Deque<Input> unanswered = new ArrayDeque<>();
    private int unansweredSeen;
    private boolean restricted;
    private long calls;
    private long compileNanos;

    /** Takes the operator, and the name under which findings show its prox. */
    public GuardedOperator(OperatorUnderTest operator, Routine routine, ArrayLayout layout, double tolerance) {
        this.layout = layout;
        this.tolerance = tolerance;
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

    public ArrayLayout layout() {
        return layout;
    }

    public Declarations declarations() {
        return operator.declarations();
    }

    public boolean hasValue() {
        return !declarations().has(Feature.WITHOUT_VALUE);
    }

    /** Returns the number of calls so far: a measure of work that, unlike time, is the same on every run. */
    public long calls() {
        return calls;
    }

    /** Returns the time that its first calls have taken, in which it may have been compiled. */
    public long compileNanos() {
        return compileNanos;
    }

    /** Returns whether some point has turned out to lie outside the domain. */
    public boolean isRestricted() {
        return restricted;
    }

    public CallResponse answer(Input input) {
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

    public CallResponse valueResponse(double[] x) {
        return hasValue()
                ? values.computeIfAbsent(new Input(x, 1), key -> call(Method.VALUE, key))
                : CallResponse.NOT_GIVEN;
    }

    /** Returns the value, or NaN if the call threw. */
    public double value(double[] x) {
        double value = Double.isFinite(Vectors.maxNorm(x)) ? valueResponse(x).scalar() : Double.NaN;
        restricted |= !Double.isFinite(value);
        return value;
    }

    /** Asks in one batch for answers and values that are about to be needed, which saves round trips to a process. */
    public void prefetch(List<Input> inputs, List<double[]> points) {
        if (operator instanceof InProcessOperator) {
            return;
        }
        List<Input> newInputs = missing(proxes, inputs.stream().map(input -> new Input(input.x(), input.mu())));
        List<Input> newPoints =
                missing(values, points.stream().filter(x -> hasValue()).map(x -> new Input(x, 1)));
        List<Call> batch = new ArrayList<>();
        newInputs.forEach(input -> batch.add(request(Method.PROX, input, layout.numbers())));
        newPoints.forEach(point -> batch.add(request(Method.VALUE, point, layout.numbers())));
        Iterator<CallResponse> responses = send(operator, batch).iterator();
        newInputs.forEach(input -> proxes.put(input, responses.next()));
        newPoints.forEach(point -> values.put(point, responses.next()));
    }

    /** Makes a call, even if its response is remembered. */
    public CallResponse call(Method method, Input input) {
        return call(method, input, layout.numbers());
    }

    /** Makes a call with x converted to another type of real numbers. */
    public CallResponse call(Method method, Input input, NumberType type) {
        return send(operator, List.of(request(method, input, type))).get(0);
    }

    public CallResponse proxWithSteps(double[] x, double[] steps) {
        return send(operator, List.of(new Call(Method.PROX_VECTOR_STEPS, layout.typeOf(x.length), x, steps)))
                .get(0);
    }

    /** Returns the gradient in x of ⟨weights, prox(x, mu)⟩. */
    public CallResponse proxBackward(Input input, double[] weights) {
        double[] before = DoubleStream.concat(DoubleStream.of(input.mu()), Arrays.stream(weights))
                .toArray();
        return send(
                        operator,
                        List.of(new Call(Method.PROX_BACKWARD, layout.typeOf(input.x().length), input.x(), before)))
                .get(0);
    }

    /** Times a prox and a value. They do not count among the calls, which are the same on every run. */
    public long nanosFor(Input input) {
        long start = System.nanoTime();
        List<CallResponse> responses = send(
                operator,
                Stream.of(Method.PROX, Method.VALUE)
                        .limit(hasValue() ? 2 : 1)
                        .map(method -> request(method, input, layout.numbers()))
                        .toList());
        calls -= responses.size();
        return System.nanoTime() - start;
    }

    /** Returns the answer of a copy that has never been called, if there is a way to get one. */
    public Optional<CallResponse> answerOfAFreshCopy(Input input) {
        return operator.freshCopy().map(copy -> {
            try (copy) {
                return send(copy, List.of(request(Method.PROX, input, layout.numbers())))
                        .get(0);
            }
        });
    }

    /** Returns the answer to the second input from a Java function's {@code forRun} copy. */
    public Optional<CallResponse> secondCallOfARun(Input first, Input second) {
        return operator instanceof InProcessOperator java && declarations().has(Feature.OUT)
                ? Optional.of(java.secondCallOfARun(first, second))
                : Optional.empty();
    }

    private static List<Input> missing(Map<Input, CallResponse> remembered, Stream<Input> wanted) {
        return wanted.filter(input -> !remembered.containsKey(input) && Double.isFinite(Vectors.maxNorm(input.x())))
                .distinct()
                .limit(LARGEST_BATCH)
                .toList();
    }

    private Call request(Method method, Input input, NumberType type) {
        boolean takesStep = method != Method.VALUE && method != Method.LIPSCHITZ && method != Method.GRADIENT;
        return new Call(
                method,
                layout.typeOf(input.x().length).of(type),
                input.x(),
                takesStep ? new double[] {input.mu()} : new double[0]);
    }

    private List<CallResponse> send(OperatorUnderTest receiver, List<Call> batch) {
        calls += batch.size();
        long compiledBefore = receiver.compileNanos();
        List<CallResponse> responses = new ArrayList<>(batch.size());
        for (CallResult result : batch.isEmpty() ? List.<CallResult>of() : receiver.call(batch)) {
            Call call = batch.get(responses.size());
            if (result instanceof CallResult.Lost lost) {
                throw new UnfinishedCall(routine.reachedBy(call.method()), Input.of(call), lost.outcome());
            }
            responses.add(CallResponse.of(result, call, tolerance));
        }
        compileNanos += receiver.compileNanos() - compiledBefore;
        return responses;
    }
}
