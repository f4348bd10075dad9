package org.proxlab.laws.internal.statements;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.proxlab.functions.ProxFunction;
import org.proxlab.laws.CheckOptions;
import org.proxlab.laws.internal.calls.InProcessOperator;
import org.proxlab.laws.internal.calls.Routine;
import org.proxlab.laws.internal.inputs.ProxContext;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.ConvexSet;

/** The laws of a prox that say something of a projection. The set is taken to be the points that it leaves alone. */
public final class ProjectionLawSet extends ProxLawSet {
    private static final Map<String, String> RESTATED = Map.of(
            Law.IN_DOMAIN,
            "projecting twice is projecting once",
            Law.MINIMISES,
            "no point of the set is nearer than the answer",
            "subgradient",
            "from the answer, the whole set lies away from x");

    private static final Set<String> UNCHANGED = Set.of(
            Law.FINITE, "cocoercive", CallLaws.INPUT_UNTOUCHED, Law.STATELESS, CallLaws.OVERWRITES_OUTPUT, "in-place");

    public ProjectionLawSet(ConvexSet set, CheckOptions options) {
        super(ProxContext.of(
                InProcessOperator.of(
                        new FixedPoints(set, options.tolerance()), Routine.PROJECT, options.inPlace(), Optional::empty),
                Routine.PROJECT,
                options));
    }

    @Override
    public List<Law> laws() {
        return super.laws().stream()
                .filter(law -> UNCHANGED.contains(law.name()) || RESTATED.containsKey(law.name()))
                .map(law -> new Law(
                        law.name(), RESTATED.getOrDefault(law.name(), law.statement()), law.judge(), law.causes()))
                .map(law -> law.onlyOn(input -> input.mu() == 1))
                .toList();
    }

    private record FixedPoints(ConvexSet set, double tolerance) implements ProxFunction {
        @Override
        public double value(double[] x) {
            double slack = (1e-7 + 10 * tolerance) * (1 + Vectors.norm(x));
            return Vectors.distance(x, set.project(x.clone())) <= slack ? 0 : Double.POSITIVE_INFINITY;
        }

        @Override
        public void prox(double[] x, double mu, double[] out) {
            set.project(x, out);
        }

        @Override
        public double[] prox(double[] x, double mu) {
            return set.project(x);
        }

        @Override
        public ProxFunction forRun(int dimension) {
            return new FixedPoints(set.forRun(dimension), tolerance);
        }

        @Override
        public OptionalInt dimension() {
            return set.dimension();
        }
    }
}
