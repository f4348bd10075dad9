package org.proxlab.functions.losses;

import java.util.function.DoubleUnaryOperator;

/** The prox of a smooth even loss ψ with 0 ≤ ψ'(u) ≤ u for u ≥ 0, where no closed form keeps its digits. */
final class SmoothLossProx {
    private SmoothLossProx() {}

    /** Solves u + step ψ'(u) = target ≥ 0, whose left side must rise, by Newton steps kept within a bracket. */
    static double solve(double target, double step, DoubleUnaryOperator slope, DoubleUnaryOperator curvature) {
        double low = target / (1 + step);
        double high = target;
        double u = target > 1 ? high : low;
        while (true) {
            double residual = (u - target) + step * slope.applyAsDouble(u);
            if (residual > 0) {
                high = u;
            } else {
                low = u;
            }
            double newton = u - residual / (1 + step * curvature.applyAsDouble(u));
            double next = low < newton && newton < high ? newton : (low + high) / 2;
            if (Math.abs(newton - u) <= Math.ulp(u) || !(low < next && next < high)) {
                return u;
            }
            u = next;
        }
    }
}
