package org.proxlab.models.regression;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.proxlab.models.regression.internal.model.Model;
import org.proxlab.solver.Budget;
import org.proxlab.solver.Options;
import org.proxlab.solver.Status;

/** How models are fitted: by which method, within which limits, and who observes each fit. */
record FitSettings(Method method, Options options, Consumer<Fit> observer) {
    static final FitSettings DEFAULT = new FitSettings(
            (model, fits) -> model.isConvex()
                    ? new ConvexFitter(model.condensedFor(fits))
                    : fits == 1 ? new ApproachingFitter(model) : new NonconvexFitter(model.condensedFor(fits)),
            Options.defaults(),
            fit -> {});

    /** Puts what ended a whole call first, and convergence last. */
    static final Comparator<Status> GRAVEST_FIRST = Comparator.comparing((Status status) -> !endsAll(status))
            .thenComparing(status -> status == Status.CONVERGED);

    /** Makes the fitter for a path of so many fits. */
    interface Method {
        Fitter fitter(Model model, int fits);
    }

    /** Returns whether a run that ended so leaves no room for another. */
    static boolean endsAll(Status status) {
        return status == Status.TIME_LIMIT || status == Status.CANCELLED;
    }

    /** Fits each λ in turn, and ends early after a fit that ran out of time or was cancelled. */
    List<Fit> path(Model model, double[] lambdas, Budget budget) {
        Fitter fitter = method.fitter(model, lambdas.length);
        List<Fit> fits = new ArrayList<>();
        for (double lambda : lambdas) {
            double start = budget.seconds();
            MethodResult outcome = fitter.fit(lambda, budget.remaining());
            Fit fit = outcome.toFit(options.tolerance(), budget.seconds() - start);
            fits.add(fit);
            observer.accept(fit);
            if (endsAll(fit.status())) {
                break;
            }
        }
        return List.copyOf(fits);
    }
}
