package org.proxlab.models;

import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;

/** A box within a subspace. Linear functions are maximised by projecting ever longer steps along their gradient. */
final class BoxSection implements Section {
    /** A projection that misses V by more than this share of its length shows that the two do not meet. */
    private static final double MISSED = 1e-11;

    private static final double STEP_GROWTH = 100;
    private static final int MOST_STEPS = 6;
    private static final double SETTLED = 1e-14;

    private final double[] low;
    private final double[] high;
    private final BoxProjection projection;
    private final double[] centre;
    private final double radius;
    private final double[] member;

    BoxSection(double[] low, double[] high, Subspace subspace) {
        this.low = low;
        this.high = high;
        this.projection = new BoxProjection(low, high, subspace);
        double[] middle = Vectors.combine(0.5, low, 0.5, high);
        this.centre = subspace.project(middle);
        this.member = projection.of(middle).point();
        // The point nearest 0 has the least rounding error, however wide the box is.
        double[] nearest = projection.of(new double[low.length]).point();
        if (Vectors.distance(nearest, subspace.project(nearest)) > MISSED * Vectors.norm(nearest)) {
            throw new IllegalArgumentException("the feasible set is empty: no point of the box meets the constraints");
        }
        this.radius =
                Math.sqrt(Math.max(0, Vectors.squaredDistance(middle, high) - Vectors.squaredDistance(middle, centre)));
    }

    @Override
    public void project(double[] x, double[] out) {
        Vectors.copy(projection.of(x).point(), out);
    }

    @Override
    public double[] maximiser(double[] direction) {
        return maximise(direction).point();
    }

    @Override
    public double support(double[] direction) {
        return maximise(direction).bound();
    }

    private record Maximum(double[] point, double bound) {}

    /** The proximal point method, which ends after finitely many steps on a polytope. */
    private Maximum maximise(double[] direction) {
        double[] x = member.clone();
        double length = Vectors.norm(direction);
        double bound = boundFrom(direction, new double[x.length]);
        double step = radius / length;
        for (int k = 0; k < MOST_STEPS && bound - Vectors.dot(direction, x) > SETTLED * length * radius; k++) {
            step *= STEP_GROWTH;
            BoxProjection.Projection next = projection.of(Vectors.combine(1, x, step, direction));
            x = next.point();
            Vectors.scale(1 / step, next.normal(), next.normal());
            bound = Math.min(bound, step > 0 ? boundFrom(direction, next.normal()) : Vectors.dot(direction, x));
        }
        return new Maximum(x, bound);
    }

    /** Weak duality: adding a normal of V to the direction changes its values on V by a constant. */
    private double boundFrom(double[] direction, double[] normal) {
        double bound = Vectors.dot(direction, member);
        for (int j = 0; j < low.length; j++) {
            double slope = direction[j] + normal[j];
            bound += slope * ((slope > 0 ? high[j] : low[j]) - member[j]);
        }
        return bound;
    }

    @Override
    public double[] centre() {
        return centre;
    }

    @Override
    public double radius() {
        return radius;
    }
}
