package org.proxlab.io.operators;

import java.lang.reflect.Method;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.proxlab.functions.ProxFunction;
import org.proxlab.linear.Vectors;

/** A class that has a value and a prox but knows nothing of proxlab, seen as a prox function. */
final class PlainClass implements ProxFunction {
    private final Members members;
    private final Method value;
    private final Optional<Method> returning;
    private final Optional<Method> writing;
    private final double rho;
    private final OptionalDouble constant;
    private final OptionalInt dimension;

    private PlainClass(Members members, Method value, Optional<Method> returning, Optional<Method> writing) {
        this.members = members;
        this.value = value;
        this.returning = returning;
        this.writing = writing;
        // An instance that cannot be made is bad input, not a failed call.
        members.receiver(value);
        returning.or(() -> writing).ifPresent(members::receiver);
        rho = members.number("rho").orElse(0);
        constant = members.number("lipschitz");
        dimension = members.number("dimension").stream()
                .mapToInt(n -> (int) n)
                .filter(n -> n > 0)
                .findFirst();
    }

    static Optional<ProxFunction> of(Members members) {
        Optional<Method> returning = members.method("prox", double[].class, double.class)
                .filter(method -> method.getReturnType() == double[].class);
        Optional<Method> writing = members.method("prox", double[].class, double.class, double[].class);
        return members.method("value", double[].class)
                .filter(value -> returning.isPresent() || writing.isPresent())
                .map(value -> new PlainClass(members, value, returning, writing));
    }

    boolean takesOut() {
        return writing.isPresent();
    }

    @Override
    public double value(double[] x) {
        Object result = members.call(value, (Object) x);
        if (result instanceof Boolean member) {
            return member ? 0 : Double.POSITIVE_INFINITY;
        }
        return Members.asNumber("the value", result).orElse(Double.NaN);
    }

    @Override
    public double[] prox(double[] x, double mu) {
        if (returning.isEmpty()) {
            return ProxFunction.super.prox(x, mu);
        }
        return (double[]) Objects.requireNonNull(members.call(returning.get(), x, mu), "prox returned null");
    }

    @Override
    public void prox(double[] x, double mu, double[] out) {
        writing.ifPresentOrElse(method -> members.call(method, x, mu, out), () -> Vectors.copy(prox(x, mu), out));
    }

    @Override
    public double rho() {
        return rho;
    }

    @Override
    public OptionalDouble lipschitz(int length) {
        return members.method("lipschitz", int.class)
                .map(method -> Members.asNumber("lipschitz", members.call(method, length)))
                .orElse(constant);
    }

    @Override
    public OptionalInt dimension() {
        return dimension;
    }
}
