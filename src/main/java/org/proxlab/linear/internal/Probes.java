package org.proxlab.linear.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import org.proxlab.linear.LinearMap;

/**
 * Measures a linear map through its products with random vectors, which is all that a matrix-free map allows. The seed
 * is fixed, so the same calls give the same results. For one thread.
 */
public final class Probes {
    private static final int TRIES = 3;

    /** Loose enough for products in single precision. */
    private static final double ADJOINT_TOLERANCE = 1e-5;

    private final SplittableRandom random = new SplittableRandom(3);
    private final BiConsumer<double[], double[]> map;
    private final double[] probe;
    private final double[] response;

    /** Takes a routine that writes Mx to its second argument, and the shape of M. */
    public Probes(BiConsumer<double[], double[]> map, int rows, int columns) {
        this.map = map;
        probe = new double[columns];
        response = new double[rows];
    }

    /** Returns probes of A. */
    public static Probes of(LinearMap a) {
        return new Probes(a::apply, a.rows(), a.columns());
    }

    /** Returns probes of Aᵀ. */
    public static Probes ofAdjoint(LinearMap a) {
        return new Probes(a::applyAdjoint, /* rows= */ a.columns(), /* columns= */ a.rows());
    }

    /**
     * Writes the size of the terms that are added in each entry of Mx. Random factors keep them from cancelling, so the
     * result is at most Σ |M_ij x_j|, and seldom far below the largest term.
     */
    public void termSizes(double[] x, double[] out) {
        Arrays.fill(out, 0);
        for (int k = 0; k < TRIES; k++) {
            respond(x);
            for (int i = 0; i < out.length; i++) {
                out[i] = Math.max(out[i], Math.abs(response[i]));
            }
        }
    }

    private void respond(double[] x) {
        for (int j = 0; j < probe.length; j++) {
            probe[j] = x[j] * factor();
        }
        map.accept(probe, response);
    }

    /** Returns a number of either sign, and of a size from 0.5 to 1. */
    private double factor() {
        double u = random.nextDouble() - 0.5;
        return u + Math.copySign(0.5, u);
    }

    /**
     * Throws unless ⟨Ax, y⟩ = ⟨x, Aᵀy⟩ on random vectors. They are scaled against the rows and the columns, so that a
     * large one does not hide a fault in a small one.
     */
    public static void requireAdjoint(String name, LinearMap a) {
        Probes forward = of(a);
        Probes backward = ofAdjoint(a);
        double[] x = new double[a.columns()];
        double[] y = new double[a.rows()];
        Arrays.fill(x, 1);
        forward.termSizes(x, y);
        invert(y);
        backward.termSizes(y, x);
        invert(x);
        forward.termSizes(x, y);
        invert(y);
        forward.respond(x);
        backward.respond(y);
        double left = 0;
        double right = 0;
        for (int i = 0; i < y.length; i++) {
            left += forward.response[i] * backward.probe[i];
        }
        for (int j = 0; j < x.length; j++) {
            right += forward.probe[j] * backward.response[j];
        }
        // The scaling has given each of the terms on the left a size of about 1.
        if (Math.abs(left - right) > ADJOINT_TOLERANCE * Math.sqrt(y.length)) {
            throw new IllegalArgumentException("the adjoint of " + name + " is not its transpose: for random x and y,"
                    + " <Ax, y> = " + left + " but <x, adjoint(y)> = " + right
                    + "; LinearMapLaws.check finds a small example");
        }
    }

    private static void invert(double[] sizes) {
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = sizes[i] > 1e-150 && sizes[i] < 1e150 ? 1 / sizes[i] : sizes[i] < 1 ? 1 : 0;
        }
    }
}
