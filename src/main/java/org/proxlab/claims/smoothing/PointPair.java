package org.proxlab.claims.smoothing;

import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.linear.Vectors;

/** A setting with a step index, and F_k evaluated at two points of V. */
record PointPair(SmoothingSetting setting, SmoothedObjective.Point first, SmoothedObjective.Point second) {
    static PointPair draw(Draw draw, SmoothingSetting setting) {
        int k = draw.given("k", (int) Math.round(draw.logBetween("k", 1, 1e4)));
        double[] move = draw.vector("move", setting.start().length, 2);
        double[] other = setting.problem().v().project(Vectors.combine(1, setting.start(), 1, move));
        return new PointPair(
                setting,
                setting.smoothed().at(k, setting.start()),
                setting.smoothed().at(k, other));
    }

    double lipschitz() {
        return setting.smoothed().lipschitz(first.k());
    }

    double distance() {
        return Vectors.distance(first.x(), second.x());
    }

    Comparison gradientsWithin(double constant) {
        return Comparison.atMost(Vectors.distance(first.gradient(), second.gradient()), constant * distance())
                .summedFrom(first.gradientSize(), second.gradientSize());
    }
}
