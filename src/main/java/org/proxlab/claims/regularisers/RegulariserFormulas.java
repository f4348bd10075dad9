package org.proxlab.claims.regularisers;

/** The scalar formulas of Section 6.2, case by case as the paper gives them. */
final class RegulariserFormulas {
    private RegulariserFormulas() {}

    static double mcp(double x, double lambda, double theta) {
        return Math.abs(x) <= theta * lambda ? lambda * Math.abs(x) - x * x / (2 * theta) : theta * lambda * lambda / 2;
    }

    static double firmThreshold(double x, double gamma, double lambda, double theta) {
        if (Math.abs(x) < gamma * lambda) {
            return 0;
        }
        return Math.abs(x) <= theta * lambda ? (x - lambda * gamma * Math.signum(x)) / (1 - gamma / theta) : x;
    }

    static double scad(double x, double lambda, double theta) {
        if (Math.abs(x) <= lambda) {
            return lambda * Math.abs(x);
        }
        return Math.abs(x) <= theta * lambda
                ? (-x * x + 2 * lambda * theta * Math.abs(x) - lambda * lambda) / (2 * (theta - 1))
                : (theta + 1) * lambda * lambda / 2;
    }

    static double phi(double t) {
        return t * t / (1 + t * t);
    }
}
