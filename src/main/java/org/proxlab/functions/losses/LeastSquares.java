package org.proxlab.functions.losses;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;
import org.proxlab.linear.internal.Probes;

/** The misfit weight · |Bx - b|² / 2. */
public final class LeastSquares implements SmoothFunction {
    private final LinearMap map;
    private final double[] target;
    private final double weight;
    private final boolean mapIsIdentity;
    private final double @Nullable [] scratch;

    /** Makes |Bx - b|² / 2. */
    public LeastSquares(LinearMap map, double[] target) {
        this(map, target, 1);
    }

    /** Makes weight · |Bx - b|² / 2. */
    public LeastSquares(LinearMap map, double[] target, double weight) {
        this(
                map,
                Require.finite("target", Require.length("target", target, map.rows()))
                        .clone(),
                Require.nonNegative("weight", weight),
                null);
    }

    private LeastSquares(LinearMap map, double[] target, double weight, double @Nullable [] scratch) {
        this.map = map;
        this.target = target;
        this.weight = weight;
        this.scratch = scratch;
        mapIsIdentity = map.equals(LinearMap.identity(map.columns()));
    }

    @Override
    public double value(double[] x) {
        return weight * Vectors.squaredNorm(residual(x)) / 2;
    }

    @Override
    public void gradient(double[] x, double[] out) {
        if (mapIsIdentity) {
            Require.finite("x", Require.length("x", x, target.length));
            Require.length("out", out, target.length);
            for (int j = 0; j < out.length; j++) {
                out[j] = weight * (x[j] - target[j]);
            }
        } else {
            valueAndGradient(x, out);
        }
    }

    @Override
    public double valueAndGradient(double[] x, double[] out) {
        double[] residual = residual(x);
        map.applyAdjoint(residual, out);
        Vectors.scale(weight, out, out);
        return weight * Vectors.squaredNorm(residual) / 2;
    }

    private double[] residual(double[] x) {
        double[] residual = scratch == null ? new double[target.length] : scratch;
        map.apply(Require.finite("x", x), residual);
        Vectors.addScaled(-1, target, residual);
        return residual;
    }

    @Override
    public double smoothness() {
        return weight * map.normBound() * map.normBound();
    }

    /** Returns the weight if B is the identity, and otherwise 0. */
    @Override
    public double strongConvexity() {
        return mapIsIdentity ? weight : 0;
    }

    @Override
    public OptionalInt dimension() {
        return OptionalInt.of(map.columns());
    }

    @Override
    public SmoothFunction forRun(int dimension) {
        Probes.requireAdjoint("the map of LeastSquares", map);
        return new LeastSquares(map, target, weight, new double[target.length]);
    }
}
