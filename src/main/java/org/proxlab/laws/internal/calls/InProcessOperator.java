package org.proxlab.laws.internal.calls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.proxlab.functions.ProxFunction;
import org.proxlab.laws.ProxWithoutValue;
import org.proxlab.laws.internal.operator.ArrayType;
import org.proxlab.laws.internal.operator.Call;
import org.proxlab.laws.internal.operator.Call.Method;
import org.proxlab.laws.internal.operator.CallResult;
import org.proxlab.laws.internal.operator.CallResult.Returned;
import org.proxlab.laws.internal.operator.Declarations;
import org.proxlab.laws.internal.operator.Declarations.Feature;
import org.proxlab.laws.internal.operator.OperatorUnderTest;
import org.proxlab.linear.Vectors;

/** A Java object as an operator under test. Its calls are timed, and it watches what they do to their arrays. */
public final class InProcessOperator implements OperatorUnderTest {
    private final ProxFunction g;
    private final Routine routine;
    private final Declarations declarations;
    private final IntUnaryOperator answerLength;
    private final Supplier<Optional<ProxFunction>> copies;
    private double[] reusedInput = new double[0];
    private double[] lastResult = new double[0];
    private double[] lastResultAsReturned = new double[0];

    private InProcessOperator(
            ProxFunction g,
            Routine routine,
            Declarations declarations,
            IntUnaryOperator answerLength,
            Supplier<Optional<ProxFunction>> copies) {
        this.g = g;
        this.routine = routine;
        this.declarations = declarations;
        this.answerLength = answerLength;
        this.copies = copies;
    }

    /** Takes a function, the name of its prox, and a source of copies that have never been called. */
    public static InProcessOperator of(
            ProxFunction g, Routine routine, boolean hasOut, Supplier<Optional<ProxFunction>> copies) {
        double rho = Watchdog.declared("rho", g::rho);
        Set<Feature> features = hasOut ? EnumSet.of(Feature.LIPSCHITZ, Feature.OUT) : EnumSet.of(Feature.LIPSCHITZ);
        if (g instanceof ProxWithoutValue) {
            features.add(Feature.WITHOUT_VALUE);
        }
        Declarations declared = Declarations.ofVector(Watchdog.declared("dimension", g::dimension), rho, 0, features);
        return new InProcessOperator(g, routine, declared, n -> n, copies);
    }

    /** Takes a routine without a step, such as a gradient or a product, which then answers the calls for the prox. */
    public static InProcessOperator of(
            Routine routine,
            BiConsumer<double[], double[]> body,
            OptionalInt dimension,
            IntUnaryOperator answerLength) {
        ProxFunction asProx = new ProxFunction() {
            @Override
            public double value(double[] x) {
                throw new UnsupportedOperationException(routine.name() + " has no value");
            }

            @Override
            public void prox(double[] x, double mu, double[] out) {
                body.accept(x, out);
            }

            @Override
            public double[] prox(double[] x, double mu) {
                double[] out = new double[answerLength.applyAsInt(x.length)];
                body.accept(x, out);
                return out;
            }
        };
        Declarations declared = Declarations.ofVector(dimension, 0, 0, Set.of(Feature.OUT));
        return new InProcessOperator(asProx, routine, declared, answerLength, Optional::empty);
    }

    @Override
    public Declarations declarations() {
        return declarations;
    }

    @Override
    public List<CallResult> call(List<Call> batch) {
        List<CallResult> results = new ArrayList<>(batch.size());
        for (Call call : batch) {
            results.add(Watchdog.timed(routine.reachedBy(call.method()), Input.of(call), () -> run(call)));
        }
        return results;
    }

    @Override
    public Optional<OperatorUnderTest> freshCopy() {
        return copies.get().map(copy -> new InProcessOperator(copy, routine, declarations, answerLength, copies));
    }

    /** Returns the answer of a {@code forRun} copy to the second of two inputs. */
    CallResponse secondCallOfARun(Input first, Input second) {
        return Watchdog.call(routine, second, () -> {
            ProxFunction run = g.forRun(second.x().length);
            run.prox(first.x().clone(), first.mu());
            return run.prox(second.x().clone(), second.mu());
        });
    }

    private CallResult run(Call call) {
        double[] x = call.method() == Method.PROX_REUSING_INPUT
                ? reused(call.x())
                : call.x().clone();
        double[] result = switch (call.method()) {
            case VALUE -> new double[] {g.value(x)};
            case LIPSCHITZ -> g.lipschitz(x.length).stream().toArray();
            case PROX, PROX_REUSING_INPUT -> Objects.requireNonNull(g.prox(x, call.steps()[0]), "it returned null");
            case PROX_IN_PLACE -> written(x, call, x);
            case PROX_INTO_OUT -> {
                double[] out = new double[answerLength.applyAsInt(x.length)];
                Arrays.fill(out, Call.staleEntry());
                yield written(x, call, out);
            }
            default -> throw new IllegalStateException(call.method() + " was not declared");
        };
        Returned returned = new Returned(
                result.clone(),
                ArrayType.vector(result.length),
                changed(x, call.x()),
                changed(lastResult, lastResultAsReturned),
                false);
        if (call.steps().length > 0) {
            lastResult = result;
            lastResultAsReturned = returned.numbers();
        }
        return returned;
    }

    private double[] written(double[] x, Call call, double[] out) {
        g.prox(x, call.steps()[0], out);
        return out;
    }

    private double[] reused(double[] x) {
        reusedInput = reusedInput.length == x.length ? reusedInput : new double[x.length];
        Vectors.copy(x, reusedInput);
        return reusedInput;
    }

    private static Optional<double[]> changed(double[] now, double[] before) {
        return Arrays.equals(now, before) ? Optional.empty() : Optional.of(now.clone());
    }
}
