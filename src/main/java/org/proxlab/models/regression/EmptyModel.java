package org.proxlab.models.regression;

import java.util.OptionalDouble;
import org.proxlab.models.regression.internal.model.Model;
import org.proxlab.models.regression.internal.model.PenaltyFunction;
import org.proxlab.models.regression.internal.model.SparseRow;
import org.proxlab.solver.Budget;
import org.proxlab.solver.Options;

/**
 * Finds the smallest λ that gives the empty model: the limit of the l1 fits as λ grows. That is Dβ = 0 where the
 * constraints allow it, and otherwise the best fit among the feasible points of least |Dβ|₁.
 *
 * <p>With constraints or kinks the multipliers of the empty model are not unique, so no formula gives this λ. The search
 * brackets it by fits, and guesses it from the loss that a fit saves for each unit of |Dβ|₁ that it adds.
 */
final class EmptyModel {
    /** The width of the last bracket, as a share of λ. */
    private static final double ACCURACY = 1e-6;

    /** A |Dβ|₁ that this growth of λ leaves unchanged is taken to be the least. */
    private static final double GROWTH = 1e3;

    /** The search gives up this many times above its first λ. */
    private static final double RANGE = 1e18;

    /** A λ below this share of the gradient's terms is lost in their rounding. */
    private static final double RESOLUTION = 1e-10;

    /** An entry of Dβ below this share of its terms is what rounding left of a 0. */
    private static final double CANCELLED = 1e-10;

    /** A penalty below this share of the loss is lost in its rounding. */
    private static final double NEGLIGIBLE = 1e-12;

    /** A fit, with the |Dβ|₁ that it has and the part of that which its duality gap could account for. */
    private record Probe(double lambda, double loss, double norm, double normError, boolean resolved) {
        boolean isAsSparseAs(Probe other) {
            return norm <= other.norm * (1 + CANCELLED) + normError;
        }
    }

    private final Model model;
    private final ConvexFitter fitter;
    private final Budget budget;
    private boolean outOfTime;

    private EmptyModel(Model model, Options options) {
        this.model = model.with(PenaltyFunction.l1());
        this.fitter = new ConvexFitter(this.model);
        this.budget = new Budget(options.withMaxIterations(Options.defaults().maxIterations()));
    }

    /** Returns nothing if every λ gives the same fit. */
    static OptionalDouble smallestLambda(Model model, Options options) {
        return new EmptyModel(model, options).search();
    }

    private OptionalDouble search() {
        double rough = fitter.roughLargestLambda(budget);
        Probe empty = emptyAbove(rough > 0 ? 1.5 * rough : 1);
        while (!outOfTime) {
            Probe lower = probe(empty.lambda() / 2);
            if (!lower.resolved() && !outOfTime) {
                return OptionalDouble.empty();
            }
            if (!lower.isAsSparseAs(empty)) {
                return OptionalDouble.of(narrow(lower, empty));
            }
            empty = lower;
        }
        return OptionalDouble.of(empty.lambda());
    }

    /** Returns the lowest of a rising row of probes from which on |Dβ|₁ stays as it is. */
    private Probe emptyAbove(double lambda) {
        Probe lowest = probe(lambda);
        Probe probe = lowest;
        while ((probe.norm() > probe.normError() || !probe.resolved())
                && probe.lambda() < RANGE * lambda
                && !outOfTime) {
            // Where columns differ in scale, the fit can stay as it is for a long way before a larger one gives way.
            boolean pastAllColumns = probe.lambda() >= fitter.gradientScales().getMax();
            probe = probe(GROWTH * probe.lambda());
            if (!lowest.resolved() || !lowest.isAsSparseAs(probe)) {
                lowest = probe;
            } else if (pastAllColumns) {
                break;
            }
        }
        return lowest;
    }

    /** Tries just above each guess and, if that is empty, just below it. Every fourth turn bisects. */
    private double narrow(Probe low, Probe high) {
        double margin = model.loss().isSquared() ? 1e-10 : ACCURACY / 4;
        for (int turn = 1; high.lambda() > low.lambda() * (1 + ACCURACY) && !outOfTime; turn++) {
            double guess = Math.min(guess(low, high) * (1 + margin), high.lambda() * (1 - ACCURACY / 2));
            boolean trusted = turn % 4 != 0 && guess > low.lambda() && guess(low, high) < high.lambda();
            Probe next = probe(trusted ? guess : (low.lambda() + high.lambda()) / 2);
            if (next.isAsSparseAs(high)) {
                high = next;
            } else {
                low = next;
            }
        }
        return high.lambda();
    }

    /** Exact on the last piece of the path, where the loss saved per unit of |Dβ|₁ is λ at a vertex and the mean λ along a parabola. */
    private double guess(Probe low, Probe high) {
        double price = (high.loss() - low.loss()) / (low.norm() - high.norm());
        return model.loss().isPiecewiseLinear() ? price : 2 * price - low.lambda();
    }

    private Probe probe(double lambda) {
        MethodResult outcome = fitter.solve(lambda, budget, Options.defaults().tolerance());
        outOfTime = FitSettings.endsAll(outcome.ending());
        double[] unknowns = model.scaled(outcome.estimate().coefficients());
        double norm = 0;
        for (SparseRow row : model.operator().rows()) {
            double entry = Math.abs(row.residual(unknowns, 0));
            norm += entry > CANCELLED * row.termSizes(unknowns) ? entry : 0;
        }
        double loss = model.meanLoss(outcome.certificate().residuals());
        double error = Math.max(
                NEGLIGIBLE * loss,
                Math.min(outcome.certificate().gap(), Options.defaults().tolerance() * loss));
        return new Probe(
                lambda,
                loss,
                norm,
                error / lambda,
                lambda > RESOLUTION * fitter.gradientScales().getMin());
    }
}
