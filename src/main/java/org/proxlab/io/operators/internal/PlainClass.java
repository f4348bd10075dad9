package org.proxlab.io.operators.internal;

import java.lang.reflect.Method;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.proxlab.functions.ProxFunction;
import org.proxlab.laws.ProxWithoutValue;
import org.proxlab.linear.Vectors;

/** A class that has a prox, and perhaps a value, but knows nothing of proxlab, seen as a prox function. */
sealed class PlainClass implements ProxFunction {
    private final ReflectedClass reflected;
    private final Optional<Method> value;
    private final Optional<Method> returning;
    private final Optional<Method> writing;
    private final double rho;
    private final OptionalDouble constant;
    private final OptionalInt dimension;

    private PlainClass(ReflectedClass reflected, Optional<Method> value) {
        this.reflected = reflected;
        this.value = value;
        returning = returning(reflected);
        writing = writing(reflected);
        // An instance that cannot be made is bad input, not a failed call.
        value.ifPresent(reflected::receiver);
        returning.or(() -> writing).ifPresent(reflected::receiver);
        rho = reflected.number("rho").orElse(0);
        constant = reflected.number("lipschitz");
        dimension = reflected.number("dimension").stream()
                .mapToInt(n -> (int) n)
                .filter(n -> n > 0)
                .findFirst();
    }

    /** Returns the class as a prox function, if it has a prox and a value. */
    static Optional<ProxFunction> of(ReflectedClass reflected) {
        return reflected
                .method("value", double[].class)
                .filter(value -> hasProx(reflected))
                .map(value -> new PlainClass(reflected, Optional.of(value)));
    }

    static Optional<ProxFunction> withoutValue(ReflectedClass reflected) {
        return hasProx(reflected) ? Optional.of(new WithoutValue(reflected)) : Optional.empty();
    }

    private static boolean hasProx(ReflectedClass reflected) {
        return returning(reflected).isPresent() || writing(reflected).isPresent();
    }

    private static Optional<Method> returning(ReflectedClass reflected) {
        return reflected
                .method("prox", double[].class, double.class)
                .filter(method -> method.getReturnType() == double[].class);
    }

    private static Optional<Method> writing(ReflectedClass reflected) {
        return reflected.method("prox", double[].class, double.class, double[].class);
    }

    private static final class WithoutValue extends PlainClass implements ProxWithoutValue {
        WithoutValue(ReflectedClass reflected) {
            super(reflected, Optional.empty());
        }
    }

    boolean takesOut() {
        return writing.isPresent();
    }

    @Override
    public double value(double[] x) {
        Object result = reflected.call(value.orElseThrow(), (Object) x);
        if (result instanceof Boolean isInside) {
            return isInside ? 0 : Double.POSITIVE_INFINITY;
        }
        return ReflectedClass.asNumber("the value", result).orElse(Double.NaN);
    }

    @Override
    public double[] prox(double[] x, double mu) {
        if (returning.isEmpty()) {
            return ProxFunction.super.prox(x, mu);
        }
        return (double[]) Objects.requireNonNull(reflected.call(returning.get(), x, mu), "prox returned null");
    }

    @Override
    public void prox(double[] x, double mu, double[] out) {
        writing.ifPresentOrElse(method -> reflected.call(method, x, mu, out), () -> Vectors.copy(prox(x, mu), out));
    }

    @Override
    public double rho() {
        return rho;
    }

    @Override
    public OptionalDouble lipschitz(int length) {
        return reflected
                .method("lipschitz", int.class)
                .map(method -> ReflectedClass.asNumber("lipschitz", reflected.call(method, length)))
                .orElse(constant);
    }

    @Override
    public OptionalInt dimension() {
        return dimension;
    }
}
