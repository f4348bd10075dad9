package org.proxlab.claims.section7;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.Ball;

/** The library's ball projection is the nearest point of the ball. */
final class BallProjection extends Claim<BallProjection.Instance> {
    record Instance(double[] centre, double radius, double[] x) {}

    BallProjection() {
        super("Section 7");
    }

    @Override
    protected Instance instance(Draw draw) {
        int length = draw.integer("n", 1, 5);
        return new Instance(
                draw.vector("centre", length, 2), draw.between("radius", 0, 4), draw.vector("x", length, 4));
    }

    @Override
    protected Comparison check(Instance at) {
        return isNearest(at, new Ball(at.centre, at.radius).project(at.x));
    }

    /** The point is in the ball, and no point of the ball reaches further in the direction from it to x. */
    private static Comparison isNearest(Instance at, double[] point) {
        double[] normal = Vectors.minus(at.x, point);
        double[] outward = Vectors.minus(point, at.centre);
        double size = Vectors.norm(at.x) + Vectors.norm(at.centre);
        return Comparison.equal(Math.max(0, Vectors.norm(outward) - at.radius), 0)
                .summedFrom(size)
                .and(Comparison.equal(Vectors.dot(normal, outward), at.radius * Vectors.norm(normal))
                        .summedFrom(size * Vectors.norm(normal)));
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(new Control<>("inner points moved to the sphere", at -> {
            double[] far = Vectors.combine(1e6, at.x, 1 - 1e6, at.centre);
            return isNearest(at, new Ball(at.centre, at.radius).project(far)).withOracleError(1e-6);
        }));
    }
}
