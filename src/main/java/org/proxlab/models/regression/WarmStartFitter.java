package org.proxlab.models.regression;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.proxlab.models.regression.internal.certificate.Certificate;
import org.proxlab.models.regression.internal.model.Model;
import org.proxlab.solver.Budget;
import org.proxlab.solver.Options;
import org.proxlab.solver.Result;
import org.proxlab.solver.Solver;

/** Fits with a general solver on the balanced {@link Splitting}, with the starts and exact zeros of the default method. */
final class WarmStartFitter implements Fitter {
    private final Model model;
    private final Solver solver;
    private final Splitting splitting;
    private final Splitting convex;
    private final CertifiedRuns runs;
    private double @Nullable [] lastConvex;
    private @Nullable MethodResult previous;

    /** The steps taken at the present λ. */
    private long steps;

    WarmStartFitter(Model model, Solver solver) {
        this.model = model;
        this.solver = solver;
        this.splitting = Splitting.balanced(model);
        this.convex = model.isConvex() ? splitting : Splitting.balanced(model.convexSurrogate());
        this.runs = new CertifiedRuns(model);
    }

    @Override
    public MethodResult fit(double lambda, Options options) {
        steps = 0;
        if (model.isConvex()) {
            return runs.solve(lambda, options, given -> outcome(solveConvex(lambda, given), lambda, given));
        }
        Budget budget = new Budget(options);
        double[] start = solveConvex(lambda, options).x();
        MethodResult best = outcome(solve(splitting, lambda, budget.remaining().withStart(start)), lambda, options);
        if (previous != null) {
            if (!best.isCutShort()) {
                Options fromPrevious = budget.remaining().withStart(splitting.pointOf(previous.estimate()));
                MethodResult continued = outcome(solve(splitting, lambda, fromPrevious), lambda, options);
                best = (continued.isBetterThan(best, previous, options.tolerance()) ? continued : best)
                        .followedBy(continued);
            }
            best = best.notAbove(previous);
        }
        previous = best;
        return best;
    }

    private Result solveConvex(double lambda, Options options) {
        Optional<double[]> start =
                Optional.ofNullable(lastConvex).or(() -> options.start().map(convex::fromUnknowns));
        Result result = solve(convex, lambda, start.map(options::withStart).orElse(options));
        lastConvex = result.x();
        return result;
    }

    private Result solve(Splitting of, double lambda, Options options) {
        Result result =
                solver.solve(of.at(lambda), options.withMaxIterations(Math.max(0, options.maxIterations() - steps)));
        steps += result.iterations();
        return result;
    }

    /**
     * Gives x the zeros and bounds of z. But a coefficient of a very large column can be 0 in z and still matter, so x is
     * kept if that would raise the objective.
     */
    private MethodResult outcome(Result result, double lambda, Options options) {
        Certificate raw = Certificate.of(model, lambda, splitting.feasibleEstimate(result.x()));
        double[] x = result.x();
        double[] snapped = splitting.snapped(result);
        Certificate chosen = Certificate.of(model, lambda, splitting.feasibleEstimate(snapped));
        double highest = raw.objective() * (1 + options.tolerance()) + raw.rounding();
        if (chosen.objective() > highest) {
            double harmless = options.tolerance() * splitting.largestEffect(x);
            Arrays.setAll(snapped, j -> splitting.effect(j, snapped[j] - x[j]) <= harmless ? snapped[j] : x[j]);
            chosen = Certificate.of(model, lambda, splitting.feasibleEstimate(snapped));
        }
        return MethodResult.of(chosen.objective() <= highest ? chosen : raw, result)
                .endedBy(result.status(), steps);
    }
}
