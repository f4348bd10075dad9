package org.proxlab.claims.section6.dispersion;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.claims.internal.fixtures.suprema.CappedPoint;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.Box;
import org.proxlab.sets.Simplex;

/** The library's simplex projection is the nearest point of the simplex. */
final class SimplexProjection extends Claim<CappedPoint> {
    SimplexProjection() {
        super("Section 6.3");
    }

    @Override
    protected CappedPoint instance(Draw draw) {
        return CappedPoint.draw(draw).uncapped();
    }

    @Override
    protected Comparison check(CappedPoint at) {
        return at.projectsTo(new Simplex(at.total()).project(at.x()));
    }

    @Override
    protected List<Control<CappedPoint>> controls() {
        return List.of(new Control<>("clipping and rescaling", at -> {
            double[] clipped = new Box(1e-9 * at.total(), Double.POSITIVE_INFINITY).project(at.x());
            Vectors.scale(at.total() / Vectors.sum(clipped), clipped, clipped);
            return at.projectsTo(clipped);
        }));
    }
}
