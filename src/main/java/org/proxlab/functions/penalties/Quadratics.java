package org.proxlab.functions.penalties;

/** The quadratic formula without its cancellation. */
final class Quadratics {
    private Quadratics() {}

    /** Returns the positive root of y² - b y - c, for c &gt; 0. */
    static double positiveRoot(double b, double c) {
        double discriminant = b * b + 4 * c;
        // Math.hypot is slow, so it serves only where the square overflows.
        double root = Double.isFinite(discriminant) ? Math.sqrt(discriminant) : Math.hypot(b, 2 * Math.sqrt(c));
        double larger = root / 2 + Math.abs(b) / 2;
        return b >= 0 ? larger : c / larger;
    }
}
