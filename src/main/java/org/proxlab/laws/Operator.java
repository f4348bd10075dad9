package org.proxlab.laws;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.proxlab.functions.ProxFunction;

/** The prox function under test. Its calls cannot throw or touch the caller's arrays, and recent ones are remembered. */
final class Operator {
    private static final int REMEMBERED = 256;
    private static final int TROUBLES_KEPT = 8;

    private final ProxFunction g;
    private final Routine routine;
    private final Watchdog watchdog;
    private final double rho;
    private final Map<Input, Answer> proxes = recent();
    private final Map<Input, Answer> values = recent();
    private final Deque<Input> troubles = new ArrayDeque<>();
    private int troublesSeen;
    private boolean restricted;

    Operator(ProxFunction g, Routine routine, Watchdog watchdog) {
        this.g = g;
        this.routine = routine;
        this.watchdog = watchdog;
        this.rho = watchdog.declared("rho", g::rho);
        if (!(rho >= 0)) {
            throw new IllegalArgumentException("rho must be 0, positive or infinite, but is " + rho);
        }
    }

    /** Returns a map that forgets its oldest entries. */
    static <V> Map<Input, V> recent() {
        return new LinkedHashMap<>() {
            @Override
            protected boolean removeEldestEntry(Map.Entry<Input, V> eldest) {
                return size() > REMEMBERED;
            }
        };
    }

    Routine routine() {
        return routine;
    }

    long calls() {
        return watchdog.calls();
    }

    double rho() {
        return rho;
    }

    /** Returns whether the operator must serve this step. */
    boolean admits(double mu) {
        return Double.isInfinite(rho) || mu * rho < 1;
    }

    /** Returns the strong convexity 1/mu - rho of the prox objective, or 0 if it has none. */
    double convexity(double mu) {
        return Math.max(0, 1 / mu - rho);
    }

    /** Returns whether some point has turned out to lie outside the domain. */
    boolean isRestricted() {
        return restricted;
    }

    Answer answer(double[] x, double mu) {
        return remember(proxes, new Input(x, mu), input -> watchdog.call(routine, input, () -> g.prox(x.clone(), mu)));
    }

    /** Returns the prox at a point that need not be a fair input, so that a bad answer is held against nobody. */
    Optional<double[]> peek(double[] x, double mu) {
        return answer(x, mu).usable(x.length);
    }

    /** Returns the prox, and keeps an input that was answered badly for the laws to look at. */
    Optional<double[]> prox(double[] x, double mu) {
        Optional<double[]> p = peek(x, mu);
        if (p.isEmpty() && admits(mu) && troublesSeen++ < TROUBLES_KEPT) {
            troubles.add(new Input(x, mu));
        }
        return p;
    }

    Optional<Input> nextTrouble() {
        return Optional.ofNullable(troubles.poll());
    }

    Answer valueAnswer(double[] x) {
        Routine asked = routine.equals(Routine.PROX) ? Routine.VALUE : routine;
        return remember(
                values, new Input(x, 1), input -> watchdog.call(asked, input, () -> new double[] {g.value(x.clone())}));
    }

    /** Returns the value, or NaN if the call threw. */
    double value(double[] x) {
        double value = Points.isFinite(x) ? valueAnswer(x).scalar() : Double.NaN;
        restricted |= !Double.isFinite(value);
        return value;
    }

    private static Answer remember(Map<Input, Answer> memory, Input input, Function<Input, Answer> call) {
        Answer answer = memory.get(input);
        if (answer == null) {
            answer = call.apply(input);
            memory.put(input, answer);
        }
        return answer;
    }
}
