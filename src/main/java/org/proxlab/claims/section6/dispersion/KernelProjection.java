package org.proxlab.claims.section6.dispersion;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.check.Oracles;
import org.proxlab.claims.internal.fixtures.dispersion.DispersionSetting;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;

/** The projection on ker R is I - R⁺R, whatever the rank of R. */
@Effort(tries = 300)
final class KernelProjection extends Claim<KernelProjection.Instance> {
    record Instance(double[][] rows, double[] x) {
        Comparison against(double[] candidate) {
            return Comparison.equal(candidate, Subspace.kernel(rows).project(x)).summedFrom(x);
        }
    }

    KernelProjection() {
        super("Section 6.3");
    }

    @Override
    protected Instance instance(Draw draw) {
        int n = draw.integer("n", 2, 5);
        double[][] rows = DispersionSetting.drawConstraints(draw, n);
        if (draw.flag("first row repeated")) {
            rows = Stream.concat(Stream.of(rows), Stream.<double[]>of(rows[0])).toArray(double[][]::new);
        }
        return new Instance(rows, draw.vector("x", n, 10));
    }

    @Override
    protected Comparison check(Instance at) {
        return at.against(Oracles.nearestSolution(at.rows, new double[at.rows.length], at.x));
    }

    @Override
    protected Map<String, Predicate<Instance>> branches() {
        Predicate<Instance> independent = at -> Subspace.kernel(at.rows).dimension() + at.rows.length == at.x.length;
        return Map.of("independent rows", independent, "dependent rows", independent.negate());
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(new Control<>("the transpose for the pseudo-inverse", at -> {
            LinearMap r = LinearMap.dense(at.rows);
            return at.against(Vectors.minus(at.x, r.applyAdjoint(r.apply(at.x))));
        }));
    }
}
