package org.proxlab.prove.internal.search;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.sdp.ColumnGeneration;
import org.proxlab.prove.internal.sdp.Program;

/**
 * The least factor for which left ≤ factor right has a proof, in floating point. It is the worst left / right over all
 * that meets the conditions.
 *
 * @param active the keys of the conditions that a proof at that factor uses
 */
public record WorstCase(double ratio, Set<String> active) {
    /** The program of a theorem's worst case, and its solution. */
    public static final class Search {
        private static final double ACCURACY = 1e-8;
        private static final double LEAST_ACCURACY = 1e-6;
        private static final int MANY_VARIABLES = 500;
        private static final double UNBOUNDED = 1e15;

        /** A ratio below this may be zero, so it is enough if its absolute error is that of this ratio. */
        private static final double SMALL_RATIO = 1e-4;

        /** Below this, the solver does not even try for a relative accuracy. */
        private static final double TINY_RATIO = 1e-12;

        /** An estimate with this relative error is near enough to test a later one against. */
        private static final double ROUGH = 1e-2;

        private record Estimate(WorstCase worst, double error) {
            boolean isWithin(double share, double leastSize) {
                return error < share * Math.max(Math.abs(worst.ratio()), leastSize);
            }
        }

        private final ProofSpace space;
        private final boolean meaningful;

        public Search(Implication theorem, Scaling scaling) {
            space = new ProofSpace(theorem, theorem.conditions(), scaling, null);
            Presolve.reduce(space);
            // The values must cancel, and where that alone fixes the factor, it measures nothing.
            meaningful = !theorem.right().isZero()
                    && space.equations().consistent()
                    && !space.factor().variables().isEmpty();
        }

        public Program program() {
            return space.program(space.layout(false));
        }

        /** Returns what the program's optimum must be multiplied by to give the ratio. */
        public double unit() {
            return space.factorScale();
        }

        /** Returns the worst case, or nothing if the ratio is unbounded, has no meaning, or could not be computed. */
        public Optional<WorstCase> solve() {
            Optional<Estimate> first = meaningful ? estimate() : Optional.empty();
            return first.filter(Search::isAccurate)
                    .or(() -> first.flatMap(this::refined))
                    .map(Estimate::worst);
        }

        /** Where the multipliers have no interior, the solver converges slowly until they are reduced. */
        private Optional<Estimate> refined(Estimate rough) {
            double ratio = rough.worst().ratio();
            space.boundFactor(2 * Math.max(Math.abs(ratio), SMALL_RATIO));
            return ProofSearch.reduce(space)
                    ? estimate()
                            .filter(Search::isAccurate)
                            .filter(second -> Math.abs(second.worst().ratio() - ratio) < 10 * rough.error())
                    : Optional.empty();
        }

        private static boolean isAccurate(Estimate estimate) {
            return estimate.isWithin(LEAST_ACCURACY, SMALL_RATIO);
        }

        private Optional<Estimate> estimate() {
            Layout layout = space.layout(false);
            ColumnGeneration solver = space.solver(layout, space.program(layout));
            Set<String> possible = Set.copyOf(space.conditionKeys());
            Estimate best = null;
            while ((best == null || !isFinal(best, layout)) && solver.step()) {
                double upper = solver.upperBound();
                double lower = solver.lowerBound();
                if ((lower > UNBOUNDED && !solver.extend()) || upper < -UNBOUNDED) {
                    break;
                }
                double error = (solver.gap() + solver.slackError() + solver.costError() + Math.abs(upper - lower) / 2)
                        * unit();
                double ratio = (upper + lower) / 2 * unit();
                if (error < (best == null ? ROUGH * Math.max(Math.abs(ratio), SMALL_RATIO) : best.error())) {
                    boolean zero = Math.abs(ratio) < Math.max(10 * error, LEAST_ACCURACY * TINY_RATIO);
                    best = new Estimate(new WorstCase(zero ? 0 : ratio, active(solver, possible)), error);
                }
            }
            return Optional.ofNullable(best);
        }

        /** The last digits of a large program take most of its time, and matter only to a ratio near 1. */
        private static boolean isFinal(Estimate estimate, Layout layout) {
            boolean rough = layout.free().size() > MANY_VARIABLES
                    && Math.abs(estimate.worst().ratio() - 1) > 10 * LEAST_ACCURACY;
            return estimate.isWithin(rough ? LEAST_ACCURACY / 2 : ACCURACY, TINY_RATIO);
        }

        private Set<String> active(ColumnGeneration solver, Set<String> possible) {
            Set<String> active = new HashSet<>(possible);
            List<Cone> cones = space.cones();
            for (int k = 0; k < cones.size(); k++) {
                if (Presolve.isMultiplier(space, cones.get(k))
                        && solver.slack(k).largestEntry() <= solver.x(k).largestEntry()) {
                    active.remove(space.owner(cones.get(k)).orElseThrow().key());
                }
            }
            return active;
        }
    }
}
