package org.proxlab.solver;

import java.util.OptionalDouble;
import org.proxlab.solver.AugmentedLagrangian.Point;

/** The diagonal of the Hessian of the augmented Lagrangian, to the small factor that a preconditioner needs. */
final class Curvatures {
    final Scales scales;

    private final AugmentedLagrangian function;
    /** About the diagonal of AᵀA, with each row divided by its share of mu. */
    private final double[] columns;

    private final double[] response;
    private final double[] rowProbe;
    private final double[] rowResponse;

    /** Measures the scales at x, and gives the rows of the function their shares of mu. */
    Curvatures(AugmentedLagrangian function, double[] x) {
        this.function = function;
        scales = new Scales(function.h, function.a, x);
        function.steps.balance(scales.rows);
        columns = scales.columns(function.steps.shares);
        response = new double[x.length];
        rowProbe = new double[function.a.rows()];
        rowResponse = new double[function.a.rows()];
    }

    /** Returns the largest mu at which the envelope can curve as much as h in some unknown, unless h is affine. */
    OptionalDouble balancedMu() {
        return scales.balancedMu(columns);
    }

    /** Writes the curvatures near a point, to which only the rows near a kink of g contribute their present step. */
    void near(Point at, double[] out) {
        double[] mu = function.steps.values;
        double reach = 0.1 * Math.sqrt(function.coupling(at) / mu.length);
        scales.curvatures(columns, function.widestMu(), out);
        for (int k = 0; k < Scales.FINE_PROBES && reach > 0; k++) {
            for (int i = 0; i < mu.length; i++) {
                rowProbe[i] = reach * Math.sqrt(mu[i]);
            }
            scales.withRandomSigns(rowProbe, rowProbe);
            for (int i = 0; i < mu.length; i++) {
                rowProbe[i] += at.z[i] + mu[i] * at.multiplier[i];
            }
            function.steps.prox(rowProbe, rowResponse);
            for (int i = 0; i < mu.length; i++) {
                rowResponse[i] = ((rowProbe[i] - rowResponse[i]) / mu[i] - at.multiplier[i]) / reach;
            }
            function.a.applyAdjoint(rowResponse, response);
            Scales.addSquares(1.0 / Scales.FINE_PROBES, response, out);
        }
    }
}
