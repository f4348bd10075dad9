package org.proxlab.claims.section6.dispersion;

import java.util.List;
import java.util.stream.Stream;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.claims.internal.fixtures.dispersion.DispersionFormulas;
import org.proxlab.claims.internal.fixtures.dispersion.StackedPoint;
import org.proxlab.linear.Subspace;
import org.proxlab.sets.ConvexSet;
import org.proxlab.sets.Dykstra;

/** Dykstra's algorithm finds the projection on V^N ∩ D, and so does one projection of the mean block. */
@Effort(tries = 60)
final class DykstraProjectsOnEqualCopies extends Claim<StackedPoint> {
    DykstraProjectsOnEqualCopies() {
        super("Section 6.3");
    }

    @Override
    protected StackedPoint instance(Draw draw) {
        return StackedPoint.draw(draw);
    }

    @Override
    protected Comparison check(StackedPoint at) {
        ConvexSet dykstra =
                Dykstra.intersection(DispersionFormulas.product(at.constraints()), DispersionFormulas.diagonal(at.n()));
        Subspace oneSweep = Subspace.consensus(at.count(), Subspace.kernel(at.constraints()));
        return Comparison.all(
                compare(at, dykstra.project(at.x())).at("Dykstra"),
                compare(at, oneSweep.project(at.x())).at("one sweep"));
    }

    private static Comparison compare(StackedPoint at, double[] candidate) {
        return at.isProjection(candidate, Stream.concat(at.inKernel(), at.allEqual()));
    }

    @Override
    protected List<Control<StackedPoint>> controls() {
        return List.of(
                new Control<>(
                        "V^N alone",
                        at -> compare(
                                at, DispersionFormulas.product(at.constraints()).project(at.x()))),
                new Control<>(
                        "D alone",
                        at -> compare(at, DispersionFormulas.diagonal(at.n()).project(at.x()))));
    }
}
