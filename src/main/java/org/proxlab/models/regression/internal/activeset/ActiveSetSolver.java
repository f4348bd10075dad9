package org.proxlab.models.regression.internal.activeset;

import java.util.Optional;
import org.proxlab.linear.Vectors;
import org.proxlab.models.regression.internal.model.Model;
import org.proxlab.models.regression.internal.model.Separation;
import org.proxlab.solver.Budget;
import org.proxlab.solver.Iterate;
import org.proxlab.solver.Status;

/**
 * The default method: Newton steps on the support, inside a method of multipliers. It keeps its point, multipliers and
 * factor from one λ to the next.
 *
 * <p>{@link RowCosts} smooths every kink except the penalty's own on single coordinates. {@link NewtonCg} minimises on
 * the present active set, {@link Pricing} enlarges the active set until no coordinate outside it gains, and
 * {@link MultiplierRounds} undoes the smoothing. A solve ends only after every coordinate has been priced.
 */
public final class ActiveSetSolver {
    /** So many steps in a row that leave the objective as it was mean that rounding prevents progress. */
    private static final int MOST_IDLE_STEPS = 200;

    /** Free variables aim below the allowance for entering, so that a free variable's duplicate is never a violator. */
    private static final double HYSTERESIS = 0.5;

    /** A cold start approaches λ in halves, but no further than this share of where it began. */
    private static final double DEEPEST_STAGE = 1e-9;

    /** Separable classes allow progress without end, so a long run is examined for them this often. */
    private static final int SEPARATION_PERIOD = 512;

    private final ActiveSet active;
    private final Tolerances tolerances;
    private final Pricing pricing;

    public ActiveSetSolver(Model model, double tolerance) {
        this.active = new ActiveSet(StandardForm.of(model), model);
        this.tolerances = new Tolerances(active, tolerance);
        this.pricing = new Pricing(
                active, tolerances, new double[active.form().design().size()]);
    }

    private ActiveSetSolver(ActiveSetSolver from, Model related) {
        this.active = from.active.continuedFor(related);
        this.tolerances = from.tolerances.on(active);
        this.pricing =
                new Pricing(active, tolerances, from.pricing.correlations().clone());
    }

    /** Returns a copy that goes on from this point on a model with another loss or penalty. */
    public ActiveSetSolver continuedFor(Model related) {
        return new ActiveSetSolver(this, related);
    }

    /** Starts a run, which counts its steps against the budget. */
    public Run run(Budget budget) {
        return new Run(budget, 0);
    }

    /** Continues the count of an earlier run. */
    public Run run(Run earlier) {
        return new Run(earlier.budget, earlier.steps);
    }

    public final class Run implements Iterate {
        private final Budget budget;
        private long steps;
        private int idleSteps;
        private Optional<Status> limit = Optional.empty();

        private Run(Budget budget, long steps) {
            this.budget = budget;
            this.steps = steps;
        }

        /** Fits what the penalty leaves free, and returns a rough λ below which more would enter. */
        public double fitUnpenalised() {
            begin(Double.MAX_VALUE);
            minimise();
            pricing.priceAll();
            StandardForm form = active.form();
            double largest = 0;
            for (int j = 0; j < form.design().size(); j++) {
                largest = Math.max(largest, Math.abs(pricing.correlations()[j]));
            }
            for (int i = form.observations(); i < form.firstEquality(); i++) {
                largest = Math.max(largest, Math.abs(active.w()[i]));
            }
            begin(largest);
            return largest;
        }

        /** Lowers λ in stages from the last one. A sudden drop would let in many coordinates only to drop them again. */
        public void approach(double lambda) {
            active.costs().resetStiffness();
            double from = active.costs().lambda();
            double last = Math.max(lambda, DEEPEST_STAGE * from);
            for (double stage = from / 2; lambda > 0 && stage > last && limit.isEmpty(); stage /= 2) {
                begin(stage);
                do {
                    minimise();
                } while (canProceed() && pricing.admitFromAll());
            }
        }

        public Solution solve(double lambda) {
            begin(lambda);
            Status status = iterate();
            if (status != Status.CONVERGED) {
                tolerances.measureRows();
                pricing.priceAll();
            }
            return new Solution(active, tolerances, pricing, status, steps);
        }

        private void begin(double lambda) {
            active.restart(lambda);
            pricing.chooseWorkingSet();
            idleSteps = 0;
        }

        private Status iterate() {
            MultiplierRounds rounds = new MultiplierRounds(active, tolerances);
            while (true) {
                minimise();
                if (limit.isPresent()) {
                    return limit.get();
                }
                tolerances.measureRows();
                boolean closed = !active.correctDrift(tolerances::allowedDrift) && rounds.gapsAreClosed();
                if (canProceed() && (closed || rounds.mayStiffen()) && pricing.admitFromAll()) {
                    continue;
                }
                if (closed || rounds.areExhausted()) {
                    boolean met = closed && tolerances.areAttainable() && (canProceed() || isAcceptable());
                    return met ? Status.CONVERGED : Status.STALLED;
                }
                rounds.advance();
                idleSteps = 0;
                step(new NewtonCg(active));
            }
        }

        /** Minimises the augmented Lagrangian over the working set. */
        private void minimise() {
            do {
                NewtonCg newton = new NewtonCg(active);
                while (!isStationary() && canProceed()) {
                    step(newton);
                }
            } while (canProceed() && pricing.admitFromWorkingSet());
        }

        private void step(NewtonCg newton) {
            limit = budget.reasonToStop(this);
            if (index() % SEPARATION_PERIOD == 0
                    && Separation.holds(active.model(), active.costs().lambda(), x())) {
                limit = Optional.of(Status.DIVERGED);
            }
            if (limit.isEmpty()) {
                idleSteps = newton.step() ? 0 : idleSteps + 1;
                steps++;
            }
        }

        private boolean canProceed() {
            return limit.isEmpty() && idleSteps < MOST_IDLE_STEPS;
        }

        private boolean isStationary() {
            tolerances.measureSlopes();
            for (FreeVariable variable : active.variables()) {
                if (!(Math.abs(variable.gradient) <= HYSTERESIS * tolerances.allowance(variable))) {
                    return false;
                }
            }
            return true;
        }

        /** After a stall, asks only for the tolerance itself. */
        private boolean isAcceptable() {
            pricing.admitFromAll();
            return active.variables().stream().allMatch(tolerances::isAcceptable);
        }

        @Override
        public long index() {
            return steps + 1;
        }

        @Override
        public double[] x() {
            return active.form().design().toUnknowns(active.point());
        }

        @Override
        public double stationarity() {
            return Vectors.norm(active.gradient());
        }

        @Override
        public double gap() {
            return active.costs().gap(active.u());
        }
    }
}
