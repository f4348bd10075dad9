package org.proxlab.claims.section6.dispersion;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.claims.internal.fixtures.suprema.CappedPoint;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.Box;
import org.proxlab.sets.ConvexSet;
import org.proxlab.sets.Dykstra;

/** Dykstra's algorithm finds the nearest point of an intersection, here of a box and a hyperplane. */
@Effort(tries = 200)
final class DykstraProjection extends Claim<CappedPoint> {
    /** The sweeps stop when they agree to 1e-13; this allows for an error that shrinks by 0.1% a sweep. */
    private static final double STOPPING_ERROR = 1e-10;

    DykstraProjection() {
        super("Section 6.3");
    }

    @Override
    protected CappedPoint instance(Draw draw) {
        return CappedPoint.draw(draw);
    }

    @Override
    protected Comparison check(CappedPoint at) {
        return endsAt(
                at, Dykstra.intersection(new Box(0, at.cap()), hyperplane(at)).project(at.x()));
    }

    private static ConvexSet hyperplane(CappedPoint at) {
        return Subspace.sumTo(at.x().length, at.total())::project;
    }

    private static Comparison endsAt(CappedPoint at, double[] point) {
        return at.projectsTo(point).withOracleError(STOPPING_ERROR * (at.total() + Vectors.norm(at.x())));
    }

    @Override
    protected List<Control<CappedPoint>> controls() {
        return List.of(new Control<>("alternating projections without corrections", at -> {
            ConvexSet hyperplane = hyperplane(at);
            double[] point = at.x();
            for (int sweep = 0; sweep < 300; sweep++) {
                point = hyperplane.project(new Box(0, at.cap()).project(point));
            }
            return endsAt(at, point);
        }));
    }
}
