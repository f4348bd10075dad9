package org.proxlab.models.regression;

import org.proxlab.models.regression.internal.certificate.Certificate;
import org.proxlab.models.regression.internal.model.Model;
import org.proxlab.solver.Options;
import org.proxlab.solver.Result;
import org.proxlab.solver.Solver;

/** Hands the model's {@link Splitting} as it stands to a general solver, and reports the solver's own x. */
final class PlainFitter implements Fitter {
    private final Model model;
    private final Solver solver;
    private final Splitting splitting;
    private final CertifiedRuns runs;

    PlainFitter(Model model, Solver solver) {
        if (model.constraints().hasBounds()
                || !model.constraints().inequalities().isEmpty()) {
            throw new IllegalArgumentException("the smoothing and epochs methods cannot keep bounds or inequalities,"
                    + " since their iterates meet only equalities: use the default method or multipliers");
        }
        this.model = model;
        this.solver = solver;
        this.splitting = Splitting.plain(model);
        this.runs = new CertifiedRuns(model);
    }

    @Override
    public MethodResult fit(double lambda, Options options) {
        return runs.solve(lambda, options, given -> {
            Result result = solver.solve(splitting.at(lambda), given);
            // A projection in doubles can miss an equality whose terms are much smaller than the rest of x.
            return MethodResult.of(Certificate.of(model, lambda, splitting.feasibleEstimate(result.x())), result);
        });
    }
}
