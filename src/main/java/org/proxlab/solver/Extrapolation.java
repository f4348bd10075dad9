package org.proxlab.solver;

import java.util.Arrays;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.QRDecomposition;
import org.proxlab.linear.Vectors;
import org.proxlab.solver.internal.PrimalDualStep;

/**
 * Reduced-rank extrapolation of evenly spaced primal-dual states: the affine combination whose differences are shortest.
 * Once the kinks of g have been found the iteration is about linear, and this removes its few slowest modes, whether
 * they decay or circle.
 */
final class Extrapolation {
    static final int SAMPLES = 7;

    private static final int LAST = SAMPLES - 1;

    /** Added to the diagonal as a share of it, since the differences may be nearly parallel. */
    private static final double DAMPING = 1e-10;

    private final PrimalDualStep step;
    private final double[][] primal;
    private final double[][] dual;
    private int recorded;

    Extrapolation(PrimalDualStep step) {
        this.step = step;
        primal = new double[SAMPLES][step.p.length];
        dual = new double[SAMPLES][step.y.length];
    }

    /** Keeps the present state, and returns whether that completes a set of samples. */
    boolean record() {
        Vectors.copy(step.p, primal[recorded]);
        Vectors.copy(step.y, dual[recorded]);
        recorded = (recorded + 1) % SAMPLES;
        return recorded == 0;
    }

    /** Moves the state to the limit that a complete set of samples suggests, and returns false if there is none. */
    boolean moveToLimit() {
        for (int i = 0; i < LAST; i++) {
            Vectors.addScaled(-1, primal[i + 1], primal[i]);
            Vectors.addScaled(-1, dual[i + 1], dual[i]);
        }
        double[] weights = weights();
        if (!Candidate.isBounded(weights)) {
            return false;
        }
        // The combination of samples 1 to LAST, written as the last one plus differences so that nothing large cancels.
        Vectors.copy(primal[LAST], primal[0]);
        Vectors.copy(dual[LAST], dual[0]);
        double earlier = 0;
        for (int i = 1; i < LAST; i++) {
            earlier += weights[i - 1];
            Vectors.addScaled(earlier, primal[i], primal[0]);
            Vectors.addScaled(earlier, dual[i], dual[0]);
        }
        step.setState(primal[0], dual[0]);
        return true;
    }

    /** Returns the weights with a sum of 1 that make the differences shortest, or NaN if they are degenerate. */
    private double[] weights() {
        double[][] gram = new double[LAST][LAST];
        for (int i = 0; i < LAST; i++) {
            for (int j = 0; j <= i; j++) {
                gram[i][j] = Vectors.dot(primal[i], primal[j]) / step.tau() + step.mu() * Vectors.dot(dual[i], dual[j]);
                gram[j][i] = gram[i][j];
            }
            gram[i][i] *= 1 + DAMPING;
        }
        double[] weights = new double[LAST];
        Arrays.fill(weights, Double.NaN);
        DecompositionSolver solver =
                new QRDecomposition(new Array2DRowRealMatrix(gram, false).scalarMultiply(1 / gram[0][0])).getSolver();
        if (solver.isNonSingular()) {
            weights = solver.solve(new ArrayRealVector(LAST, 1)).toArray();
        }
        return Vectors.scaled(1 / Vectors.sum(weights), weights);
    }

    /** Moves the state back to the last sample. */
    void moveBack() {
        step.setState(primal[LAST], dual[LAST]);
    }
}
