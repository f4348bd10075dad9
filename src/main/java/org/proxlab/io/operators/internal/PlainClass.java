package org.proxlab.io.operators.internal;

import java.lang.reflect.Method;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.proxlab.functions.ProxFunction;
import org.proxlab.linear.Vectors;

/** A class that has a value and a prox but knows nothing of proxlab, seen as a prox function. */
final class PlainClass implements ProxFunction {
    private final ReflectedClass reflected;
    private final Method value;
    private final Optional<Method> returning;
    private final Optional<Method> writing;
    private final double rho;
    private final OptionalDouble constant;
    private final OptionalInt dimension;

    private PlainClass(ReflectedClass reflected, Method value, Optional<Method> returning, Optional<Method> writing) {
        this.reflected = reflected;
        this.value = value;
        this.returning = returning;
        this.writing = writing;
        // An instance that cannot be made is bad input, not a failed call.
        reflected.receiver(value);
        returning.or(() -> writing).ifPresent(reflected::receiver);
        rho = reflected.number("rho").orElse(0);
        constant = reflected.number("lipschitz");
        dimension = reflected.number("dimension").stream()
                .mapToInt(n -> (int) n)
                .filter(n -> n > 0)
                .findFirst();
    }

    static Optional<ProxFunction> of(ReflectedClass reflected) {
        Optional<Method> returning = reflected
                .method("prox", double[].class, double.class)
                .filter(method -> method.getReturnType() == double[].class);
        Optional<Method> writing = reflected.method("prox", double[].class, double.class, double[].class);
        return reflected
                .method("value", double[].class)
                .filter(value -> returning.isPresent() || writing.isPresent())
                .map(value -> new PlainClass(reflected, value, returning, writing));
    }

    boolean takesOut() {
        return writing.isPresent();
    }

    @Override
    public double value(double[] x) {
        Object result = reflected.call(value, (Object) x);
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
