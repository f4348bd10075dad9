package org.proxlab.laws;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.proxlab.functions.ProxFunction;

/** An operator as a user might write it, with no checks of its own. */
record Specimen(
        ToDoubleFunction<double[]> g,
        BiFunction<double[], Double, double[]> formula,
        double rho,
        IntToDoubleFunction slope,
        OptionalInt dimension,
        double tolerance)
        implements ProxFunction {
    static final double INFINITY = Double.POSITIVE_INFINITY;

    static Specimen of(ToDoubleFunction<double[]> value, BiFunction<double[], Double, double[]> prox) {
        return new Specimen(value, prox, 0, n -> Double.NaN, OptionalInt.empty(), 0);
    }

    static Specimen separable(DoubleUnaryOperator value, DoubleBinaryOperator prox) {
        return of(x -> sum(x, value), (x, mu) -> map(x, t -> prox.applyAsDouble(t, mu)));
    }

    static Specimen set(Predicate<double[]> contains, UnaryOperator<double[]> project) {
        return of(x -> contains.test(x) ? 0 : INFINITY, (x, mu) -> project.apply(x));
    }

    static double[] map(double[] x, DoubleUnaryOperator f) {
        double[] y = new double[x.length];
        Arrays.setAll(y, i -> f.applyAsDouble(x[i]));
        return y;
    }

    static double sum(double[] x, DoubleUnaryOperator f) {
        double sum = 0;
        for (double t : x) {
            sum += f.applyAsDouble(t);
        }
        return sum;
    }

    Specimen withValue(ToDoubleFunction<double[]> value) {
        return new Specimen(value, formula, rho, slope, dimension, tolerance);
    }

    Specimen withProx(BiFunction<double[], Double, double[]> prox) {
        return new Specimen(g, prox, rho, slope, dimension, tolerance);
    }

    Specimen withRho(double declared) {
        return new Specimen(g, formula, declared, slope, dimension, tolerance);
    }

    Specimen withLipschitz(IntToDoubleFunction declared) {
        return new Specimen(g, formula, rho, declared, dimension, tolerance);
    }

    Specimen withDimension(int n) {
        return new Specimen(g, formula, rho, slope, OptionalInt.of(n), tolerance);
    }

    Specimen withTolerance(double declared) {
        return new Specimen(g, formula, rho, slope, dimension, declared);
    }

    Specimen times(double weight) {
        return withValue(x -> weight * value(x))
                .withProx((x, mu) -> prox(x, weight * mu))
                .withRho(weight * rho);
    }

    Specimen plus(double constant) {
        return withValue(x -> value(x) + constant);
    }

    Specimen centredAt(double centre) {
        return withValue(x -> value(map(x, t -> t - centre)))
                .withProx((x, mu) -> map(prox(map(x, t -> t - centre), mu), t -> t + centre));
    }

    Specimen inSinglePrecision() {
        return withProx((x, mu) -> map(prox(map(x, t -> (float) t), (float) (double) mu), t -> (float) t));
    }

    @Override
    public double value(double[] x) {
        return g.applyAsDouble(x);
    }

    @Override
    public double[] prox(double[] x, double mu) {
        return formula.apply(x, mu);
    }

    @Override
    public void prox(double[] x, double mu, double[] out) {
        System.arraycopy(prox(x, mu), 0, out, 0, out.length);
    }

    @Override
    public OptionalDouble lipschitz(int n) {
        return Arrays.stream(new double[] {slope.applyAsDouble(n)})
                .filter(constant -> !Double.isNaN(constant))
                .findFirst();
    }

    @Override
    public String toString() {
        return "specimen";
    }
}
