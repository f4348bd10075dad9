package org.proxlab.functions.calculus;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.proxlab.functions.ProxFunction;
import org.proxlab.linear.Vectors;

/** g(x) + ⟨slope, x⟩, whose prox is that of g at x - mu · slope. */
public final class PlusLinear implements ProxFunction {
    private final ProxFunction g;
    private final double[] slope;

    /** Takes a copy of the slope, whose length must suit g. */
    public PlusLinear(ProxFunction g, double[] slope) {
        this.g = g;
        this.slope = Parts.suitedCopy("slope", slope, g);
    }

    @Override
    public double value(double[] x) {
        ProxFunction.checkArguments(this, x);
        return g.value(x) + Vectors.dot(slope, x);
    }

    @Override
    public void prox(double[] x, double mu, double[] out) {
        ProxFunction.checkArguments(this, x, mu, out);
        Vectors.copy(x, out);
        Vectors.addScaled(-mu, slope, out);
        g.prox(out, mu, out);
    }

    @Override
    public double rho() {
        return g.rho();
    }

    @Override
    public OptionalDouble lipschitz(int dimension) {
        return g.lipschitz(dimension).stream()
                .map(constant -> constant + Vectors.norm(slope))
                .findAny();
    }

    @Override
    public OptionalInt dimension() {
        return OptionalInt.of(slope.length);
    }

    @Override
    public ProxFunction forRun(int dimension) {
        return new PlusLinear(g.forRun(dimension), slope);
    }

    @Override
    public String toString() {
        return "PlusLinear[g=" + g + ", slope=" + Arrays.toString(slope) + "]";
    }
}
