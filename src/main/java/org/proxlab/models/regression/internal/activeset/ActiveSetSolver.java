package org.proxlab.models.regression.internal.activeset;

import java.util.Optional;
import org.proxlab.linear.Vectors;
import org.proxlab.models.regression.internal.certificate.Certificate;
import org.proxlab.models.regression.internal.certificate.Separation;
import org.proxlab.models.regression.internal.model.Estimate;
import org.proxlab.models.regression.internal.model.Model;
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

    /** A convex solve that takes this many steps for each row and coordinate is cycling through rounding errors. */
    private static final long MOST_STEPS_PER_ROW_OR_COLUMN = 100;

    /** Free variables aim below the allowance for entering, so that a free variable's duplicate is never a violator. */
    private static final double HYSTERESIS = 0.5;

    /** A cold start approaches λ in halves, but no further than this share of where it began. */
    private static final double DEEPEST_STAGE = 1e-9;

    /** Separable classes allow progress without end, so a long run is examined for them this often. */
    private static final int SEPARATION_PERIOD = 512;

    private final ActiveSet active;
    private final Tolerances tolerances;
    private final Pricing pricing;
    private boolean started;

    public ActiveSetSolver(Model model) {
        this.active = new ActiveSet(StandardForm.of(model), model);
        this.tolerances = new Tolerances(active);
        this.pricing = new Pricing(
                active, tolerances, new double[active.form().design().size()]);
    }

    private ActiveSetSolver(ActiveSetSolver from, Model related) {
        this.active = from.active.continuedFor(related);
        this.tolerances = new Tolerances(active);
        this.pricing =
                new Pricing(active, tolerances, from.pricing.correlations().clone());
        this.started = from.started;
    }

    /** Returns a copy that goes on from this point on a model with another loss or penalty. */
    public ActiveSetSolver continuedFor(Model related) {
        return new ActiveSetSolver(this, related);
    }

    /** Starts a run, which counts its steps against the budget. */
    public Run run(Budget budget, double tolerance) {
        return new Run(budget, tolerance, 0);
    }

    /** Continues the count of an earlier run. */
    public Run run(Run earlier) {
        return new Run(earlier.budget, earlier.tolerance, earlier.steps);
    }

    /** The work at one λ. */
    public final class Run implements Iterate {
        private final Budget budget;
        private final double tolerance;
        private long steps;
        private int idleSteps;
        private long lastStep;
        private Optional<Status> limit = Optional.empty();

        private Run(Budget budget, double tolerance, long steps) {
            tolerances.set(tolerance);
            this.tolerance = tolerance;
            this.budget = budget;
            this.steps = steps;
        }

        /** Fits what the penalty leaves free, and returns a rough λ below which more would enter. */
        public double fitUnpenalised() {
            started = true;
            begin(Double.MAX_VALUE);
            minimise();
            pricing.priceAll();
            StandardForm form = active.form();
            double largest = 0;
            for (int j = 0; j < form.design().size(); j++) {
                largest = Math.max(largest, Math.abs(pricing.correlations()[j]));
            }
            for (int i = form.observations(); i < form.firstConstraint(); i++) {
                largest = Math.max(largest, Math.abs(active.w()[i]));
            }
            begin(largest);
            return largest;
        }

        /** Lowers λ in stages from the last one. A sudden drop would let in many coordinates only to drop them again. */
        public void approach(double lambda) {
            if (!started) {
                fitUnpenalised();
            }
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

        /** Solves from the present point, with its smoothing as strong as at first. */
        public Solution restart(double lambda) {
            active.costs().resetStiffness();
            return solve(lambda);
        }

        /** Goes on at the same λ to the least tolerance that can be met. */
        public Solution tighten() {
            tolerances.set(Certificate.SMALLEST_TOLERANCE);
            return solve(active.costs().lambda());
        }

        /** Counts a step that another method is about to take, and returns whether the budget allows it. */
        public boolean countStep() {
            limit = budget.reasonToStop(this);
            steps += limit.isEmpty() ? 1 : 0;
            return limit.isEmpty();
        }

        /** Returns the limit that ended this run, if one did. */
        public Optional<Status> limit() {
            return limit;
        }

        /** Solves from the present point. */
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
            long size = (long) active.form().rows() + active.form().design().size();
            lastStep = active.model().isConvex() ? steps + MOST_STEPS_PER_ROW_OR_COLUMN * size : Long.MAX_VALUE;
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
                    && Separation.holds(active.model(), active.costs().lambda(), estimate())) {
                limit = Optional.of(Status.DIVERGED);
            }
            if (limit.isEmpty()) {
                idleSteps = newton.step() ? 0 : idleSteps + 1;
                steps++;
            }
        }

        private boolean canProceed() {
            return limit.isEmpty() && idleSteps < MOST_IDLE_STEPS && steps < lastStep;
        }

        private boolean isStationary() {
            tolerances.measureSlopes();
            for (Variable variable : active.variables()) {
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
            return active.model().unknownsOf(estimate());
        }

        private Estimate estimate() {
            return active.estimate(
                    active.model().coefficients(active.form().design().toUnknowns(active.point())));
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
