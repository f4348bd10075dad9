package org.proxlab.models.dispersion;

import java.util.List;
import java.util.Optional;
import org.proxlab.internal.Records;
import org.proxlab.models.PenalisedForm;
import org.proxlab.solver.Status;

/**
 * The best point found. The problem is NP-hard: the point is known to be optimal only if it {@link #meetsBound}.
 *
 * @param point a point of the region
 * @param objective its squared distance to the nearest of the given points
 * @param nearest the positions, from 0, of the given points at that distance
 * @param upperBound a squared distance that no point of the region exceeds
 * @param status why the run ended; {@link Status#CONVERGED} means a critical point, not a global maximum
 * @param stationarity the first residual of the solver's certificate
 * @param gap the second, which is 0 for the default search
 * @param iterations the solver's steps; for the default search, its ascents
 * @param seconds the time spent
 * @param penalised for the penalised form, the run whose answer was projected on the region
 */
public record DispersionResult(
        double[] point,
        double objective,
        List<Integer> nearest,
        double upperBound,
        Status status,
        double stationarity,
        double gap,
        long iterations,
        double seconds,
        Optional<PenalisedForm.Outcome> penalised) {
    /** Returns the radius of the empty ball round the point. */
    public double distance() {
        return Math.sqrt(objective);
    }

    /** Returns whether the objective is within one part in 1e9 of the upper bound, so that the point is optimal. */
    public boolean meetsBound() {
        return Relaxation.meets(objective, upperBound);
    }

    @Override
    public String toString() {
        return Records.toString(this);
    }
}
