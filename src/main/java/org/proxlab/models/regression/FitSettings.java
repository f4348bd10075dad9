package org.proxlab.models.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.proxlab.models.regression.internal.model.Model;
import org.proxlab.solver.Budget;
import org.proxlab.solver.Options;
import org.proxlab.solver.Status;

/** How models are fitted: by which method, within which limits, and who observes each fit. */
record FitSettings(BiFunction<Model, Options, Fitter> method, Options options, Consumer<Fit> observer) {
    static final FitSettings DEFAULT = new FitSettings(
            (model, given) -> new ActiveSetFitter(model, given.tolerance()), Options.defaults(), fit -> {});

    /** Returns whether a run that ended so leaves no room for another. */
    static boolean endsAll(Status status) {
        return status == Status.TIME_LIMIT || status == Status.CANCELLED;
    }

    /** Fits each λ in turn, and ends early after a fit that ran out of time or was cancelled. */
    List<Fit> path(Model model, double[] lambdas, Budget budget) {
        Fitter fitter = method.apply(model.checked(), options);
        List<Fit> fits = new ArrayList<>();
        for (double lambda : lambdas) {
            Fit fit = fitter.fit(lambda, budget.remaining());
            fits.add(fit);
            observer.accept(fit);
            if (endsAll(fit.status())) {
                break;
            }
        }
        return List.copyOf(fits);
    }
}
