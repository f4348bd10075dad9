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

        /** A ratio below this is found to an absolute accuracy, since it may be zero. */
        private static final double SMALL_RATIO = 1e-4;

        private final ProofSpace space;
        private final Layout layout;
        private final Program program;
        private final boolean meaningful;

        public Search(Implication theorem, Scaling scaling) {
            space = new ProofSpace(theorem, theorem.conditions(), scaling, null);
            Presolve.reduce(space);
            layout = space.layout(false);
            program = space.program(layout);
            // The values must cancel, and where that alone fixes the factor, it measures nothing.
            meaningful = !theorem.right().isZero()
                    && space.equations().consistent()
                    && !space.factor().variables().isEmpty();
        }

        public Program program() {
            return program;
        }

        /** Returns what the program's optimum must be multiplied by to give the ratio. */
        public double unit() {
            return space.factorScale();
        }

        /** Returns the worst case, or nothing if the ratio is unbounded, has no meaning, or could not be computed. */
        public Optional<WorstCase> solve() {
            ColumnGeneration solver = space.solver(layout, program);
            Optional<WorstCase> best = Optional.empty();
            double leastError = LEAST_ACCURACY;
            while (meaningful && leastError > accuracy(best) && solver.step()) {
                double upper = solver.upperBound();
                double lower = solver.lowerBound();
                if ((lower > UNBOUNDED && !solver.extend()) || upper < -UNBOUNDED) {
                    break;
                }
                double error = (solver.gap() + solver.slackError() + solver.costError() + Math.abs(upper - lower) / 2)
                        / Math.max(Math.abs(upper), SMALL_RATIO / unit());
                if (error < leastError) {
                    leastError = error;
                    double ratio = (upper + lower) / 2 * unit();
                    best = Optional.of(
                            new WorstCase(Math.abs(ratio) < SMALL_RATIO * ACCURACY ? 0 : ratio, active(solver)));
                }
            }
            return best;
        }

        /** The last digits of a large program take most of its time, and matter only to a ratio near 1. */
        private double accuracy(Optional<WorstCase> best) {
            boolean rough = program.variables() > MANY_VARIABLES
                    && best.filter(worst -> Math.abs(worst.ratio() - 1) > 10 * LEAST_ACCURACY)
                            .isPresent();
            return rough ? LEAST_ACCURACY / 2 : ACCURACY;
        }

        private Set<String> active(ColumnGeneration solver) {
            Set<String> active = new HashSet<>(space.conditionKeys());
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
