package org.proxlab.functions.norms;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.proxlab.functions.ProxFunction;
import org.proxlab.linear.Vectors;

/** Σ w_i |x_i|, whose prox is the soft threshold at mu w_i. An entry of weight 0 is free. */
public final class WeightedL1 implements ProxFunction {
    private final double[] weights;

    /** Takes a copy of the weights, none of which may be negative. */
    public WeightedL1(double[] weights) {
        this.weights = Weights.checkedCopy(weights);
    }

    @Override
    public double value(double[] x) {
        ProxFunction.checkArguments(this, x);
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += weights[i] * Math.abs(x[i]);
        }
        return sum;
    }

    @Override
    public void prox(double[] x, double mu, double[] out) {
        ProxFunction.checkArguments(this, x, mu, out);
        for (int i = 0; i < x.length; i++) {
            out[i] = L1Norm.softThreshold(x[i], mu * weights[i]);
        }
    }

    @Override
    public OptionalDouble lipschitz(int dimension) {
        return OptionalDouble.of(Vectors.norm(weights));
    }

    @Override
    public OptionalInt dimension() {
        return OptionalInt.of(weights.length);
    }

    @Override
    public String toString() {
        return "WeightedL1[weights=" + Arrays.toString(weights) + "]";
    }
}
