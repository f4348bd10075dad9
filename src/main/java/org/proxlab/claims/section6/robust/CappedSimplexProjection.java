package org.proxlab.claims.section6.robust;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.claims.internal.fixtures.suprema.CappedPoint;
import org.proxlab.sets.Box;
import org.proxlab.sets.CappedSimplex;
import org.proxlab.sets.Simplex;

/** The library's capped simplex projection is the nearest point of that set. */
final class CappedSimplexProjection extends Claim<CappedPoint> {
    CappedSimplexProjection() {
        super("Section 6.1");
    }

    @Override
    protected CappedPoint instance(Draw draw) {
        return CappedPoint.draw(draw);
    }

    @Override
    protected Comparison check(CappedPoint at) {
        return at.projectsTo(new CappedSimplex(at.total(), at.cap()).project(at.x()));
    }

    @Override
    protected List<Control<CappedPoint>> controls() {
        return List.of(new Control<>(
                "the simplex projection cut at the cap",
                at -> at.projectsTo(new Box(0, at.cap()).project(new Simplex(at.total()).project(at.x())))));
    }
}
