package org.proxlab.functions.calculus;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.proxlab.functions.BufferedFunction;
import org.proxlab.functions.ProxFunction;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Vectors;

/**
 * g(Ax) for a map with AAᵀ = ν I, such as a rotation or a choice of entries. Its prox is x + Aᵀ(z - Ax) / ν, where z is
 * the prox of g at Ax with the step ν mu.
 */
public final class TightFrameComposition implements BufferedFunction {
    private static final double TIGHTNESS = 1e-10;

    private final ProxFunction g;
    private final LinearMap map;
    private final double nu;

    /**
     * Measures ν, and refuses a map whose rows are not orthogonal and of one length. It refuses an infinite rho too: such
     * a g may jump, as a count of non-zeros does, and Ax reproduces z only up to rounding.
     */
    public TightFrameComposition(ProxFunction g, LinearMap map) {
        Parts.requireSuited("Ax", map.rows(), g);
        Parts.requireWeaklyConvex("a tight frame", g);
        this.g = g;
        this.map = map;
        this.nu = frameConstant(map);
    }

    /** One probe is enough, since a random vector is an eigenvector of AAᵀ only if every vector is. */
    private static double frameConstant(LinearMap map) {
        double[] probe = new SplittableRandom(0).doubles(map.rows(), 1, 2).toArray();
        double[] image = map.apply(map.applyAdjoint(probe));
        double nu = Vectors.dot(probe, image) / Vectors.squaredNorm(probe);
        Vectors.addScaled(-nu, probe, image);
        if (!(Vectors.norm(image) < TIGHTNESS * nu * Vectors.norm(probe))) {
            throw new IllegalArgumentException(
                    "a tight frame needs orthogonal rows of one positive length, which " + map + " does not have");
        }
        return nu;
    }

    @Override
    public Kernel kernel(int n) {
        ProxFunction inner = g.forRun(map.rows());
        double[] image = new double[map.rows()];
        double[] z = new double[map.rows()];
        double[] pulledBack = new double[n];
        return new Kernel() {
            @Override
            public double value(double[] x) {
                map.apply(x, image);
                return Indicator.valueAtImage(g, inner, image, Math.sqrt(nu) * Vectors.norm(x));
            }

            @Override
            public void prox(double[] x, double mu, double[] out) {
                map.apply(x, image);
                inner.prox(image, nu * mu, z);
                boolean cancels = Vectors.norm(z) < Indicator.CANCELLATION * Vectors.norm(image);
                Vectors.copy(x, out);
                moveImageToZ(out);
                if (cancels) {
                    map.apply(out, image);
                    moveImageToZ(out);
                }
            }

            private void moveImageToZ(double[] point) {
                Vectors.addScaled(-1, z, image);
                map.applyAdjoint(image, pulledBack);
                Vectors.addScaled(-1 / nu, pulledBack, point);
            }
        };
    }

    @Override
    public double rho() {
        return nu * g.rho();
    }

    @Override
    public OptionalDouble lipschitz(int dimension) {
        return g.lipschitz(map.rows()).stream()
                .map(constant -> Math.sqrt(nu) * constant)
                .findAny();
    }

    @Override
    public OptionalInt dimension() {
        return OptionalInt.of(map.columns());
    }

    @Override
    public String toString() {
        return "TightFrameComposition[g=" + g + ", map=" + map + "]";
    }
}
