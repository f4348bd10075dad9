package org.proxlab.models.regression;

import java.util.Optional;
import org.proxlab.linear.Vectors;
import org.proxlab.solver.Budget;
import org.proxlab.solver.Iterate;
import org.proxlab.solver.Status;

/**
 * The default method: Newton steps on the support, inside a method of multipliers. It keeps its point, multipliers and
 * factor from one λ to the next.
 *
 * <p>{@link RowCosts} smooths every kink except the penalty's own on single coordinates. {@link Descent} minimises on
 * the present face, {@link Pricing} enlarges the face until no coordinate outside it gains, and
 * {@link MultiplierRounds} undoes the smoothing. A solve ends only after every coordinate has been priced.
 */
final class ActiveSet {
    /** So many steps in a row that leave the objective as it was mean that rounding has the last word. */
    private static final int MOST_IDLE_STEPS = 200;

    /** Members aim below the allowance for entering, so that a member's duplicate is never a violator. */
    private static final double HYSTERESIS = 0.5;

    /** A cold start approaches λ in halves, but no further than this share of where it began. */
    private static final double DEEPEST_STAGE = 1e-9;

    /** Separable classes allow progress without end, so a long run is examined for them this often. */
    private static final int SEPARATION_PERIOD = 512;

    private final Face face;
    private final Tolerances tolerances;
    private final Pricing pricing;

    ActiveSet(Model model, double tolerance) {
        this.face = new Face(Layout.of(model), model);
        this.tolerances = new Tolerances(face, tolerance);
        this.pricing =
                new Pricing(face, tolerances, new double[face.layout().design().size()]);
    }

    private ActiveSet(ActiveSet from, Model related) {
        this.face = from.face.continuedFor(related);
        this.tolerances = from.tolerances.on(face);
        this.pricing = new Pricing(face, tolerances, from.pricing.correlations().clone());
    }

    /** Returns a copy that goes on from this point on a model with another loss or penalty. */
    ActiveSet continuedFor(Model related) {
        return new ActiveSet(this, related);
    }

    /** Starts a run, which counts its steps against the budget. */
    Run run(Budget budget) {
        return new Run(budget, 0);
    }

    /** Continues the count of an earlier run. */
    Run run(Run earlier) {
        return new Run(earlier.budget, earlier.steps);
    }

    final class Run implements Iterate {
        private final Budget budget;
        private long steps;
        private int idleSteps;
        private Optional<Status> limit = Optional.empty();

        private Run(Budget budget, long steps) {
            this.budget = budget;
            this.steps = steps;
        }

        /** Fits what the penalty leaves free, and returns a rough λ below which more would enter. */
        double prime() {
            begin(Double.MAX_VALUE);
            minimise();
            pricing.priceAll();
            Layout layout = face.layout();
            double largest = 0;
            for (int j = 0; j < layout.design().size(); j++) {
                largest = Math.max(largest, Math.abs(pricing.correlations()[j]));
            }
            for (int i = layout.observations(); i < layout.firstEquality(); i++) {
                largest = Math.max(largest, Math.abs(face.w()[i]));
            }
            begin(largest);
            return largest;
        }

        /** Walks down to λ from the last one. A sudden drop would let in many coordinates only to drop them again. */
        void approach(double lambda) {
            face.costs().loosen();
            double from = face.costs().lambda();
            double last = Math.max(lambda, DEEPEST_STAGE * from);
            for (double stage = from / 2; lambda > 0 && stage > last && limit.isEmpty(); stage /= 2) {
                begin(stage);
                do {
                    minimise();
                } while (canProceed() && pricing.admitFromAll());
            }
        }

        Solution solve(double lambda) {
            begin(lambda);
            Status status = iterate();
            if (status != Status.CONVERGED) {
                tolerances.measureRows();
                pricing.priceAll();
            }
            return new Solution(face, tolerances, pricing, status, steps);
        }

        private void begin(double lambda) {
            face.restart(lambda);
            pricing.chooseWorkingSet();
            idleSteps = 0;
        }

        private Status iterate() {
            MultiplierRounds rounds = new MultiplierRounds(face, tolerances);
            while (true) {
                minimise();
                if (limit.isPresent()) {
                    return limit.get();
                }
                tolerances.measureRows();
                boolean closed = !face.correctDrift(tolerances::allowedDrift) && rounds.gapsAreClosed();
                if (canProceed() && (closed || rounds.mayStiffen()) && pricing.admitFromAll()) {
                    continue;
                }
                if (closed || rounds.areExhausted()) {
                    boolean met = closed && tolerances.areAttainable() && (canProceed() || isAcceptable());
                    return met ? Status.CONVERGED : Status.STALLED;
                }
                rounds.advance();
                idleSteps = 0;
                step(new Descent(face));
            }
        }

        /** Minimises the augmented Lagrangian over the working set. */
        private void minimise() {
            do {
                Descent descent = new Descent(face);
                while (!isStationary() && canProceed()) {
                    step(descent);
                }
            } while (canProceed() && pricing.admitFromWorkingSet());
        }

        private void step(Descent descent) {
            limit = budget.reasonToStop(this);
            if (index() % SEPARATION_PERIOD == 0
                    && Separation.holds(face.model(), face.costs().lambda(), x())) {
                limit = Optional.of(Status.DIVERGED);
            }
            if (limit.isEmpty()) {
                idleSteps = descent.step() ? 0 : idleSteps + 1;
                steps++;
            }
        }

        private boolean canProceed() {
            return limit.isEmpty() && idleSteps < MOST_IDLE_STEPS;
        }

        private boolean isStationary() {
            tolerances.measureSlopes();
            for (Member member : face.members()) {
                if (!(Math.abs(member.gradient) <= HYSTERESIS * tolerances.allowance(member))) {
                    return false;
                }
            }
            return true;
        }

        /** After a stall, asks only for the tolerance itself. */
        private boolean isAcceptable() {
            pricing.admitFromAll();
            return face.members().stream().allMatch(tolerances::isAcceptable);
        }

        @Override
        public long index() {
            return steps + 1;
        }

        @Override
        public double[] x() {
            return face.layout().design().toUnknowns(face.point());
        }

        @Override
        public double stationarity() {
            return Vectors.norm(face.gradient());
        }

        @Override
        public double gap() {
            return face.costs().gap(face.u());
        }
    }
}
