package org.proxlab.functions.calculus;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.proxlab.functions.BufferedFunction;
import org.proxlab.functions.ProxFunction;
import org.proxlab.linear.Vectors;

/** g(x - shift), whose prox is shift + prox(x - shift). */
public final class Translated implements BufferedFunction {
    private final ProxFunction g;
    private final double[] shift;

    /** Takes a copy of the shift, whose length must suit g. */
    public Translated(ProxFunction g, double[] shift) {
        this.g = g;
        this.shift = Parts.suitedCopy("shift", shift, g);
    }

    @Override
    public Kernel kernel(int n) {
        ProxFunction inner = g.forRun(n);
        double[] moved = new double[n];
        return new Kernel() {
            @Override
            public double value(double[] x) {
                return Indicator.valueAtImage(g, inner, move(x), Vectors.norm(x));
            }

            @Override
            public void prox(double[] x, double mu, double[] out) {
                inner.prox(move(x), mu, out);
                Vectors.addScaled(1, shift, out);
            }

            private double[] move(double[] x) {
                Vectors.copy(x, moved);
                Vectors.addScaled(-1, shift, moved);
                return moved;
            }
        };
    }

    @Override
    public double rho() {
        return g.rho();
    }

    @Override
    public OptionalDouble lipschitz(int dimension) {
        return g.lipschitz(dimension);
    }

    @Override
    public OptionalInt dimension() {
        return OptionalInt.of(shift.length);
    }

    @Override
    public String toString() {
        return "Translated[g=" + g + ", shift=" + Arrays.toString(shift) + "]";
    }
}
