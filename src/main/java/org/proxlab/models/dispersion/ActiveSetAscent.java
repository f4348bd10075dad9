package org.proxlab.models.dispersion;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.proxlab.linear.Vectors;
import org.proxlab.models.dispersion.WorkingSet.Multiplier;

/**
 * An active-set ascent that ends exactly at a critical point. The objective is convex on a face, so a straight step
 * goes on until a point ties, or a bound or the sphere is met. On the sphere it is linear, and steps follow great
 * circles. Where no step gains, a constraint with a negative multiplier is released. A step costs O(Nd + d²).
 */
final class ActiveSetAscent {
    /** Slopes, rates and multipliers below this are rounding; the normalised problem's are of size 1. */
    private static final double FLAT = 1e-11;

    private static final double TOUCHING = 1e-14;
    private static final int NONE = -1;

    private final NormalisedProblem normalised;
    private final double curvature;
    private final double[] tilt;
    private final double[] y;
    private final double[] values;
    private final double[] rates;
    private final double[] radialRates;
    private final WorkingSet workingSet;
    private boolean onSphere;
    private boolean stuck;

    /**
     * Where an ascent ended.
     *
     * @param value the objective, in the normalised problem's units
     * @param multipliers those of the points and bounds, none negative
     * @param residual the length of the gradient that they and the sphere's multiplier leave unbalanced
     */
    record LocalMaximum(double[] y, double value, List<Multiplier> multipliers, double residual) {}

    private ActiveSetAscent(NormalisedProblem normalised, double curvature, double[] tilt, double[] start) {
        this.normalised = normalised;
        this.curvature = curvature;
        this.tilt = tilt;
        this.y = start.clone();
        this.values = normalised.valuesAt(y);
        this.rates = new double[values.length];
        this.radialRates = new double[normalised.isRound() ? values.length : 0];
        this.workingSet = new WorkingSet(normalised, nearest());
    }

    /** Ascends from a feasible start to a critical point of the distance. */
    static LocalMaximum from(NormalisedProblem normalised, double[] start, Cutoff cutoff) {
        return new ActiveSetAscent(normalised, normalised.curvature(), new double[start.length], start).run(cutoff);
    }

    /** Ascends to the maximum of the relaxation, which holds |y|² at 1 and so is concave. */
    static LocalMaximum relaxed(NormalisedProblem normalised, double[] start, Cutoff cutoff) {
        return new ActiveSetAscent(normalised, 0, new double[start.length], start).run(cutoff);
    }

    /** Returns how much the objective gains with |y|² replaced by its tangent at a point: 0 exactly if that is critical. */
    static double linearisedGain(NormalisedProblem normalised, double[] point) {
        double[] tilt = Vectors.scaled(2 * normalised.curvature(), point);
        ActiveSetAscent ascent = new ActiveSetAscent(normalised, 0, tilt, point);
        double before = ascent.values[ascent.nearest()];
        LocalMaximum end = ascent.run(Cutoff.never());
        return end.value() - before + Vectors.dot(tilt, Vectors.minus(end.y(), point));
    }

    private double[] referenceSlope() {
        return Vectors.combine(1, tilt, 1, normalised.slope(workingSet.reference()));
    }

    private int nearest() {
        int nearest = 0;
        for (int k = 1; k < normalised.points(); k++) {
            if (values[k] < values[nearest]) {
                nearest = k;
            }
        }
        return nearest;
    }

    private LocalMaximum run(Cutoff cutoff) {
        // Only cycling through rounding comes near this; the residual then shows that the ascent is unfinished.
        int stepsLeft = 1000 + 200 * y.length;
        while (stepsLeft > 0 && !cutoff.isReached() && (advance() || release())) {
            stepsLeft--;
        }
        return maximum();
    }

    private double[] gradient() {
        return Vectors.combine(2 * curvature, y, 1, referenceSlope());
    }

    /** Takes one ascent step within the working set, if there is one. */
    private boolean advance() {
        if (workingSet.dimension() == (onSphere ? 1 : 0)) {
            return false;
        }
        double[] ascending = onSphere
                ? workingSet.along(Vectors.combine(1, gradient(), -sphereMultiplier(), y))
                : workingSet.along(gradient());
        double steepness = Vectors.norm(ascending);
        boolean level = !(steepness > FLAT);
        if (level && (onSphere || curvature == 0)) {
            return false;
        }
        if (onSphere) {
            followCircle(ascending, steepness);
        } else {
            // Where a strictly convex function has no slope it is least, so every direction ascends.
            double[] direction = level ? workingSet.anyDirection() : ascending;
            followLine(Vectors.scaled(1 / Vectors.norm(direction), direction));
        }
        return true;
    }

    /** Returns the sphere's multiplier. */
    private double sphereMultiplier() {
        if (!onSphere) {
            return 0;
        }
        double[] radial = workingSet.along(y);
        return Vectors.dot(gradient(), radial) / Math.max(Vectors.squaredNorm(radial), FLAT * FLAT);
    }

    private void followLine(double[] direction) {
        normalised.rates(direction, rates);
        double step = normalised.isRound() ? distanceToSphere(direction) : Double.POSITIVE_INFINITY;
        int blocker = NONE;
        for (int k = 0; k < values.length; k++) {
            double closing = -relative(rates, k);
            // One test of the product first: it seldom passes, so the branch is well predicted.
            if (relative(values, k) < step * closing && closing > FLAT && slack(k) / closing < step) {
                step = slack(k) / closing;
                blocker = k;
            }
        }
        move(step, direction, rates);
        stuck = step == 0;
        if (blocker == NONE) {
            onSphere = true;
        } else {
            workingSet.hold(blocker);
        }
    }

    private double distanceToSphere(double[] direction) {
        double outwards = Vectors.dot(y, direction);
        return Math.sqrt(outwards * outwards + Math.max(0, 1 - Vectors.squaredNorm(y))) - outwards;
    }

    /** Turns by at most a right angle. In u = tan(angle / 2) each slack has the sign of a quadratic. */
    private void followCircle(double[] ascending, double steepness) {
        double[] radial = workingSet.along(y);
        double radius = Vectors.norm(radial);
        double[] tangent = Vectors.combine(1, ascending, -Vectors.dot(ascending, radial) / (radius * radius), radial);
        Vectors.scale(radius / Vectors.norm(tangent), tangent, tangent);
        normalised.rates(tangent, rates);
        normalised.rates(radial, radialRates);
        double outwards = Math.max(0, Vectors.dot(referenceSlope(), radial) / radius);
        double u = steepness / (outwards + Math.sqrt(outwards * outwards + steepness * steepness));
        int blocker = NONE;
        for (int k = 0; k < values.length; k++) {
            double rate = relative(rates, k);
            double radialRate = relative(radialRates, k);
            // Most points are too far off to tie within this turn, and need no square root.
            boolean farOff = relative(values, k) > TOUCHING + 2 * u * (Math.abs(rate) + u * Math.abs(radialRate));
            double crossing = farOff ? u : firstCrossing(slack(k), rate, radialRate);
            if (crossing < u) {
                u = crossing;
                blocker = k;
            }
        }
        move(2 * u / (1 + u * u), tangent, rates);
        move(-2 * u * u / (1 + u * u), radial, radialRates);
        stuck = u == 0;
        if (blocker != NONE) {
            workingSet.hold(blocker);
        }
    }

    /** Returns the least u ≥ 0 at which (slack - 2 radialRate) u² + 2 rate u + slack turns negative. */
    private static double firstCrossing(double slack, double rate, double radialRate) {
        double bend = slack - 2 * radialRate;
        double discriminant = rate * rate - bend * slack;
        if (discriminant < 0 || (rate >= -FLAT && bend >= -FLAT)) {
            return Double.POSITIVE_INFINITY;
        }
        double root = Math.sqrt(discriminant);
        return rate < 0 ? slack / (root - rate) : (rate + root) / -bend;
    }

    private void move(double step, double[] direction, double[] itsRates) {
        Vectors.addScaled(step, direction, y);
        Vectors.addScaled(step, itsRates, values);
    }

    /** A point's function is measured from the reference point's, and a bound's from 0. */
    private double relative(double[] byFunction, int k) {
        return k < normalised.points() ? byFunction[k] - byFunction[workingSet.reference()] : byFunction[k];
    }

    private double slack(int k) {
        double slack = relative(values, k);
        return slack > TOUCHING ? slack : 0;
    }

    /** Releases one constraint with a negative multiplier, if there is one. */
    private boolean release() {
        if (sphereMultiplier() < -FLAT) {
            onSphere = false;
            return true;
        }
        // After a step of length 0 the lowest index goes first: Bland's rule against cycling.
        Optional<Multiplier> wrong = multipliers().stream()
                .filter(multiplier -> multiplier.value() < -FLAT)
                .min(Comparator.comparingDouble(stuck ? Multiplier::function : Multiplier::value));
        wrong.ifPresent(multiplier -> workingSet.release(multiplier.function()));
        return wrong.isPresent();
    }

    private List<Multiplier> multipliers() {
        return workingSet.multipliers(Vectors.combine(1, gradient(), -sphereMultiplier(), y));
    }

    private LocalMaximum maximum() {
        List<Multiplier> valid = multipliers().stream()
                .filter(multiplier -> multiplier.value() > 0)
                .toList();
        double[] unbalanced = Vectors.scaled(2 * curvature - Math.max(0, sphereMultiplier()), y);
        valid.forEach(each -> Vectors.addScaled(each.value(), normalised.slope(each.function()), unbalanced));
        return new LocalMaximum(
                y, curvature * Vectors.squaredNorm(y) + values[nearest()], valid, Vectors.norm(unbalanced));
    }
}
