package org.proxlab.report.internal.solving;

import java.util.Optional;
import org.proxlab.models.PenalisedForm;
import org.proxlab.report.Json;
import org.proxlab.report.Numbers;

/** What disperse and dro say of a run on the paper's penalised problem. */
public final class PenalisedRuns {
    private PenalisedRuns() {}

    /** Returns the warning that C was cut, if it was. */
    public static Optional<String> warning(PenalisedForm.Outcome run) {
        return run.scheduleCut()
                ? Optional.of("C was cut to " + Numbers.brief(run.schedule().c()) + ": at penalty weight "
                        + Numbers.precise(run.weight()) + " the smoothed objective would not be bounded below")
                : Optional.empty();
    }

    /** Returns a sentence on the penalised answer. */
    static String describe(PenalisedForm.Outcome run) {
        return "At penalty weight " + Numbers.precise(run.weight()) + " the run ended "
                + (run.distance() > 0
                        ? Numbers.brief(run.distance()) + " outside the region; its nearest feasible point is shown."
                        : "inside the region.");
    }

    /** Returns the value of the JSON field {@code penalty}. */
    static Json json(PenalisedForm.Outcome run) {
        return new Json()
                .put("weight", run.weight())
                .put("distance", run.distance())
                .put("objective", run.result().objective())
                .put("alpha", run.schedule().alpha())
                .put("c", run.schedule().c());
    }
}
