package org.proxlab.claims.dispersion;

import java.util.List;
import java.util.stream.Stream;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.linear.Subspace;
import org.proxlab.sets.ConvexSet;
import org.proxlab.sets.Dykstra;

/** Dykstra's algorithm finds the projection on V^N ∩ D, and so does one projection of the mean block. */
final class DykstraProjectsOnEqualCopies extends Claim<Blocks> {
    DykstraProjectsOnEqualCopies() {
        super("Section 6.3");
    }

    @Override
    protected Blocks instance(Draw draw) {
        return Blocks.draw(draw);
    }

    @Override
    protected Comparison check(Blocks at) {
        ConvexSet dykstra = Dykstra.intersection(Printed.product(at.constraints()), Printed.diagonal(at.n()));
        Subspace oneSweep = Subspace.consensus(at.count(), Subspace.kernel(at.constraints()));
        return Comparison.all(
                compare(at, dykstra.project(at.x())).at("Dykstra"),
                compare(at, oneSweep.project(at.x())).at("one sweep"));
    }

    private static Comparison compare(Blocks at, double[] candidate) {
        return at.isProjection(candidate, Stream.concat(at.inKernel(), at.allEqual()));
    }

    @Override
    protected List<Control<Blocks>> controls() {
        return List.of(
                new Control<>(
                        "V^N alone",
                        at -> compare(at, Printed.product(at.constraints()).project(at.x()))),
                new Control<>(
                        "D alone", at -> compare(at, Printed.diagonal(at.n()).project(at.x()))));
    }

    @Override
    protected int tries() {
        return 60;
    }
}
