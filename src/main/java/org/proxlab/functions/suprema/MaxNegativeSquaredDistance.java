package org.proxlab.functions.suprema;

import java.util.OptionalInt;
import org.proxlab.functions.BufferedFunction;
import org.proxlab.functions.ProxFunction;
import org.proxlab.linear.Require;

/**
 * f(x) = max over i of -|x_i - centre_i|², function (20), where x stacks one block x_i for each centre; rho = 2.
 *
 * <p>The prox pushes the blocks that are nearest to their centres out to a common distance. It takes expected linear
 * time, and stays accurate for steps near 0 and 1/2. {@link SortedWeights} has the paper's own formula for it.
 */
public final class MaxNegativeSquaredDistance implements BufferedFunction {
    private final double[][] centres;

    /** Copies the centres, one a row. */
    public MaxNegativeSquaredDistance(double[][] centres) {
        this.centres = Require.matrixCopy("centres", centres);
    }

    /** Returns a solution p of problem (21): the weights of the mixture whose prox at {@code x} is that of f. */
    public double[] proxWeights(double[] x, double mu) {
        ProxFunction.checkArguments(this, x);
        ProxFunction.checkStep(this, mu);
        return new WaterFilling(centres).weights(x, mu);
    }

    @Override
    public double rho() {
        return 2;
    }

    @Override
    public OptionalInt dimension() {
        return OptionalInt.of(centres.length * centres[0].length);
    }

    @Override
    public Kernel kernel(int n) {
        return new WaterFilling(centres);
    }

    @Override
    public String toString() {
        return "MaxNegativeSquaredDistance[" + centres.length + " centres of length " + centres[0].length + "]";
    }
}
