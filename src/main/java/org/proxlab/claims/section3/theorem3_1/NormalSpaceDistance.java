package org.proxlab.claims.section3.theorem3_1;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.claims.internal.fixtures.runs.RandomSubspace;
import org.proxlab.linear.Vectors;

/** The distance from -z to the normal space of V is exactly |P_V z|. */
final class NormalSpaceDistance extends Claim<NormalSpaceDistance.Instance> {
    record Instance(RandomSubspace constraints, double[] z) {}

    NormalSpaceDistance() {
        super("Theorem 3.1, (9)");
    }

    @Override
    protected Instance instance(Draw draw) {
        int n = draw.integer("n", 1, 6);
        return new Instance(RandomSubspace.draw(draw, n), draw.vector("z", n, 100));
    }

    @Override
    protected Comparison check(Instance at) {
        return distanceIs(at, at.constraints.v().projectDirection(at.z));
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(
                new Control<>("z left unprojected", at -> distanceIs(at, at.z)),
                new Control<>(
                        "z projected as a point of an affine V",
                        at -> distanceIs(at, at.constraints.v().project(at.z))));
    }

    private static Comparison distanceIs(Instance at, double[] vector) {
        return Comparison.equal(Vectors.norm(at.constraints.withoutNormalPart(at.z)), Vectors.norm(vector))
                .summedFrom(Vectors.norm(at.z));
    }
}
