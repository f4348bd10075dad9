package org.proxlab.laws;

import static org.proxlab.laws.CallLaws.FINITE;
import static org.proxlab.laws.CallLaws.INPUT_UNTOUCHED;
import static org.proxlab.laws.CallLaws.STATELESS;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.proxlab.functions.ProxFunction;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.ConvexSet;

/** Holds a projection against the laws of a prox, taking the set to be the points that the projection leaves alone. */
public final class SetLaws {
    private static final Map<String, String> STATEMENTS = Map.of(
            ProxSubject.IN_DOMAIN, "projecting twice is projecting once",
            ProxSubject.MINIMISES, "no point of the set is nearer than the answer",
            ProxSubject.SUBGRADIENT, "from the answer, the whole set lies away from x");

    private static final Set<String> UNCHANGED = Set.of(
            FINITE,
            ProxSubject.COCOERCIVE,
            INPUT_UNTOUCHED,
            STATELESS,
            CallLaws.OVERWRITES_OUTPUT,
            ProxManners.IN_PLACE);

    private SetLaws() {}

    /** Checks the set with the default options. */
    public static LawReport check(ConvexSet set) {
        return check(set, CheckOptions.defaults());
    }

    /** Checks the set. */
    public static LawReport check(ConvexSet set, CheckOptions options) {
        ProxFunction indicator = new FixedPoints(set, options.tolerance());
        return Inspection.run(
                Words.nameOf(set),
                options,
                watchdog -> new Projection(
                        new ProxSubject(indicator, Optional.empty(), Routine.PROJECT, watchdog, options)));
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

    private record Projection(Subject prox) implements Subject {
        @Override
        public List<Law> laws() {
            return prox.laws().stream()
                    .filter(law -> UNCHANGED.contains(law.name()) || STATEMENTS.containsKey(law.name()))
                    .map(law -> new Law(
                            law.name(),
                            STATEMENTS.getOrDefault(law.name(), law.statement()),
                            law.judge(),
                            law.causes()))
                    .map(law -> law.onlyOn(input -> input.mu() == 1))
                    .toList();
        }

        @Override
        public String centralLaw() {
            return prox.centralLaw();
        }

        @Override
        public Iterator<Input> inputs() {
            return prox.inputs();
        }

        @Override
        public List<Integer> lengths() {
            return prox.lengths();
        }

        @Override
        public List<String> notes() {
            return prox.notes();
        }
    }
}
