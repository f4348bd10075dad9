package org.proxlab.paper.oracles;

import java.util.function.DoubleUnaryOperator;
import org.proxlab.check.Oracles;
import org.proxlab.functions.ProxFunction;

/** A rho-weakly convex function of one variable, with its prox and envelope found from its values alone. */
public record ByDefinition(DoubleUnaryOperator f, double rho) {
    /** Returns what g, a sum over entries, makes of one entry. It never calls the prox of g. */
    public static ByDefinition of(ProxFunction g) {
        return new ByDefinition(t -> g.value(new double[] {t}), g.rho());
    }

    /** Returns the y that minimises f(y) + (y - x)² / (2 mu). */
    public double prox(double x, double mu) {
        return search(x, mu).point()[0];
    }

    /** Returns that minimum. */
    public double envelope(double x, double mu) {
        return search(x, mu).value();
    }

    private Oracles.Minimum search(double x, double mu) {
        return Oracles.prox(f, x, mu, 1 + mu * steepestSlope(x) / (1 - rho * mu));
    }

    /** Bounds |s| for every subgradient s at x, since f(x + d) ≥ f(x) + s d - rho d² / 2. */
    public double steepestSlope(double x) {
        double d = 1e-3;
        double rise = Math.max(f.applyAsDouble(x - d), f.applyAsDouble(x + d)) - f.applyAsDouble(x);
        return rise / d + rho * d / 2;
    }
}
