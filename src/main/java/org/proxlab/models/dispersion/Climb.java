package org.proxlab.models.dispersion;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.proxlab.linear.Vectors;
import org.proxlab.models.dispersion.Face.Multiplier;

/**
 * An active-set ascent that ends exactly at a critical point. The objective is convex on a face, so a straight step
 * goes on until a point ties, or a wall or the sphere is met. On the sphere it is linear, and steps follow great
 * circles. Where no step gains, a constraint with a negative multiplier is released. A step costs O(Nd + d²).
 */
final class Climb {
    /** Slopes, rates and multipliers below this are rounding; the landscape's are of size 1. */
    private static final double FLAT = 1e-11;

    private static final double TOUCHING = 1e-14;
    private static final int NONE = -1;

    private final Landscape landscape;
    private final double curvature;
    private final double[] y;
    private final double[] values;
    private final double[] rates;
    private final double[] radialRates;
    private final Face face;
    private boolean onSphere;
    private boolean stuck;

    /**
     * Where a climb ended.
     *
     * @param height the objective, in the landscape's units
     * @param multipliers those of the points and walls, none negative
     * @param residual the length of the gradient that they and the sphere's multiplier leave unbalanced
     */
    record Peak(double[] y, double height, List<Multiplier> multipliers, double residual) {}

    private Climb(Landscape landscape, double curvature, double[] start) {
        this.landscape = landscape;
        this.curvature = curvature;
        this.y = start.clone();
        this.values = landscape.valuesAt(y);
        this.rates = new double[values.length];
        this.radialRates = new double[landscape.isRound() ? values.length : 0];
        this.face = new Face(landscape, nearest());
    }

    /** Climbs from a feasible start to a critical point of the distance. */
    static Peak from(Landscape landscape, double[] start) {
        return new Climb(landscape, landscape.curvature(), start).run();
    }

    /** Climbs to the maximum of the relaxation, which holds |y|² at 1 and so is concave. */
    static Peak relaxed(Landscape landscape, double[] start) {
        return new Climb(landscape, 0, start).run();
    }

    private int nearest() {
        int nearest = 0;
        for (int k = 1; k < landscape.points(); k++) {
            if (values[k] < values[nearest]) {
                nearest = k;
            }
        }
        return nearest;
    }

    private Peak run() {
        // Only cycling through rounding comes near this; the residual then shows that the climb is unfinished.
        int stepsLeft = 1000 + 200 * y.length;
        while (stepsLeft > 0 && (advance() || release())) {
            stepsLeft--;
        }
        return peak();
    }

    private double[] gradient() {
        return Vectors.combine(2 * curvature, y, 1, landscape.slope(face.leader()));
    }

    /** Takes one step uphill within the face, if there is one. */
    private boolean advance() {
        if (face.dimension() == (onSphere ? 1 : 0)) {
            return false;
        }
        double[] uphill =
                onSphere ? face.along(Vectors.combine(1, gradient(), -pressure(), y)) : face.along(gradient());
        double steepness = Vectors.norm(uphill);
        boolean level = !(steepness > FLAT);
        if (level && (onSphere || curvature == 0)) {
            return false;
        }
        if (onSphere) {
            followCircle(uphill, steepness);
        } else {
            // A level spot of a strictly convex function is its bottom, from which every way leads up.
            double[] direction = level ? face.anyDirection() : uphill;
            followLine(Vectors.scaled(1 / Vectors.norm(direction), direction));
        }
        return true;
    }

    /** Returns the sphere's multiplier. */
    private double pressure() {
        if (!onSphere) {
            return 0;
        }
        double[] radial = face.along(y);
        return Vectors.dot(gradient(), radial) / Math.max(Vectors.squaredNorm(radial), FLAT * FLAT);
    }

    private void followLine(double[] direction) {
        landscape.rates(direction, rates);
        double step = landscape.isRound() ? distanceToSphere(direction) : Double.POSITIVE_INFINITY;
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
            face.hold(blocker);
        }
    }

    private double distanceToSphere(double[] direction) {
        double outwards = Vectors.dot(y, direction);
        return Math.sqrt(outwards * outwards + Math.max(0, 1 - Vectors.squaredNorm(y))) - outwards;
    }

    /** Turns by at most a right angle. In u = tan(angle / 2) each slack has the sign of a quadratic. */
    private void followCircle(double[] uphill, double steepness) {
        double[] radial = face.along(y);
        double radius = Vectors.norm(radial);
        double[] tangent = Vectors.combine(1, uphill, -Vectors.dot(uphill, radial) / (radius * radius), radial);
        Vectors.scale(radius / Vectors.norm(tangent), tangent, tangent);
        landscape.rates(tangent, rates);
        landscape.rates(radial, radialRates);
        double outwards = Math.max(0, Vectors.dot(landscape.slope(face.leader()), radial) / radius);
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
            face.hold(blocker);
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

    /** A point's function is held against the leader's, and a wall's against 0. */
    private double relative(double[] byFunction, int k) {
        return k < landscape.points() ? byFunction[k] - byFunction[face.leader()] : byFunction[k];
    }

    private double slack(int k) {
        double slack = relative(values, k);
        return slack > TOUCHING ? slack : 0;
    }

    /** Lets go of one constraint that holds the climb back, if there is one. */
    private boolean release() {
        if (pressure() < -FLAT) {
            onSphere = false;
            return true;
        }
        // After a step of length 0 the lowest index goes first: Bland's rule against cycling.
        Optional<Multiplier> wrong = multipliers().stream()
                .filter(multiplier -> multiplier.value() < -FLAT)
                .min(Comparator.comparingDouble(stuck ? Multiplier::function : Multiplier::value));
        wrong.ifPresent(multiplier -> face.release(multiplier.function()));
        return wrong.isPresent();
    }

    private List<Multiplier> multipliers() {
        return face.multipliers(Vectors.combine(1, gradient(), -pressure(), y));
    }

    private Peak peak() {
        List<Multiplier> valid = multipliers().stream()
                .filter(multiplier -> multiplier.value() > 0)
                .toList();
        double[] unbalanced = Vectors.scaled(2 * curvature - Math.max(0, pressure()), y);
        valid.forEach(each -> Vectors.addScaled(each.value(), landscape.slope(each.function()), unbalanced));
        return new Peak(y, curvature * Vectors.squaredNorm(y) + values[nearest()], valid, Vectors.norm(unbalanced));
    }
}
