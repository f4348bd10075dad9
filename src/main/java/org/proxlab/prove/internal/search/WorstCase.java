package org.proxlab.prove.internal.search;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.sdp.InteriorPoint;
import org.proxlab.prove.internal.sdp.Program;

/**
 * The least factor for which left ≤ factor right has a proof, in floating point. It is the worst left / right over all
 * that meets the conditions.
 *
 * @param active the keys of the conditions that a proof at that factor uses
 */
public record WorstCase(double ratio, Set<String> active) {
    private static final double ACCURACY = 1e-8;
    private static final double LEAST_ACCURACY = 1e-6;
    private static final double UNBOUNDED = 1e15;

    /** A ratio below this is found to an absolute accuracy, since it may be zero. */
    private static final double SMALL_RATIO = 1e-4;

    /** Returns the worst case, or nothing if the ratio is unbounded, has no meaning, or could not be computed. */
    public static Optional<WorstCase> of(Implication theorem, Scaling scaling) {
        ProofSpace space = reduced(theorem, scaling);
        if (theorem.right().isZero() || !space.equations().consistent()) {
            return Optional.empty();
        }
        if (space.factor().variables().isEmpty()) {
            return Optional.empty();
        }
        InteriorPoint solver = new InteriorPoint(space.program(space.layout(false)));
        Optional<WorstCase> best = Optional.empty();
        double leastError = LEAST_ACCURACY;
        while (leastError > ACCURACY && solver.step() && !diverges(solver)) {
            double error = (solver.gap()
                            + solver.slackError()
                            + solver.costError()
                            + Math.abs(solver.upperBound() - solver.lowerBound()) / 2)
                    / Math.max(Math.abs(solver.upperBound()), SMALL_RATIO / space.factorScale());
            if (error < leastError) {
                leastError = error;
                double ratio = (solver.upperBound() + solver.lowerBound()) / 2 * space.factorScale();
                best = Optional.of(
                        new WorstCase(Math.abs(ratio) < SMALL_RATIO * ACCURACY ? 0 : ratio, active(space, solver)));
            }
        }
        return best;
    }

    /** Returns the program whose optimum, times the scale that comes with it, is the ratio. Benchmarks export it. */
    public static Map.Entry<Program, Double> program(Implication theorem) {
        ProofSpace space = reduced(theorem, new Scaling(theorem));
        return Map.entry(space.program(space.layout(false)), space.factorScale());
    }

    private static ProofSpace reduced(Implication theorem, Scaling scaling) {
        ProofSpace space = new ProofSpace(theorem, theorem.conditions(), scaling, null);
        Presolve.reduce(space);
        return space;
    }

    private static boolean diverges(InteriorPoint solver) {
        return solver.lowerBound() > UNBOUNDED || solver.upperBound() < -UNBOUNDED;
    }

    private static Set<String> active(ProofSpace space, InteriorPoint solver) {
        Set<String> active = new HashSet<>(space.conditionKeys());
        List<Cone> cones = space.cones();
        for (int k = 0; k < cones.size(); k++) {
            if (Presolve.isMultiplier(space, cones.get(k))
                    && solver.slack(k).largestEntry() < solver.x(k).largestEntry()) {
                active.remove(space.owner(cones.get(k)).orElseThrow().key());
            }
        }
        return active;
    }
}
