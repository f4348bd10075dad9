package org.proxlab.claims.dispersion;

import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.linear.Vectors;

/**
 * A point far or near along a ray of V, and a weight lambda = 2 kappa (1 + margin) for an objective whose concave part
 * falls like -kappa |x|².
 */
record PointOnRay(DispersionSetting setting, double margin, double[] x) {
    static PointOnRay draw(Draw draw) {
        DispersionSetting setting = DispersionSetting.draw(draw);
        double[] x = setting.drawPoint(draw, "direction", 1);
        Vectors.scale(draw.logBetween("length", 1, 1e5), x, x);
        return new PointOnRay(setting, draw.logBetween("margin", 0.01, 10), x);
    }

    double lambda(double kappa) {
        return 2 * kappa * (1 + margin);
    }

    /** States that a value at x is at least (kappa margin / 2) d(x, B)², less a constant. */
    Comparison grows(double value, double kappa) {
        double outside = Math.max(0, Vectors.norm(x) - setting.radius());
        return staysAbove(value - kappa * margin / 2 * outside * outside, kappa);
    }

    /** States only that a value is at least minus that constant. */
    Comparison staysAbove(double value, double kappa) {
        double constant = kappa * Math.pow(setting.radius() + setting.reach(), 2) * (2 + margin) / margin;
        return Comparison.atMost(-value, constant).summedFrom(lambda(kappa) * setting.termSize(x));
    }
}
