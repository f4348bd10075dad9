package org.proxlab.models.robust.internal;

import org.proxlab.internal.DoubleDouble;

/**
 * The constraint f(y) ≤ 0 for an affine f. With a finite cap it is the cost cap · max(0, f(y)) instead: then
 * f(y) + s - u = 0 for an excess u ≥ 0, whose multiplier is w = cap - z.
 */
public final class LinearConstraint extends ConeConstraint {
    private final AffineFunction function;
    private final double cap;
    private final Pair slack;
    private final Pair excess;
    private DoubleDouble primalResidual = DoubleDouble.ZERO;
    private DoubleDouble capResidual = DoubleDouble.ZERO;
    private DoubleDouble weight = DoubleDouble.ZERO;
    private DoubleDouble shift = DoubleDouble.ZERO;

    /** Starts with this slack, and a multiplier that makes their product {@code mu}. */
    public LinearConstraint(AffineFunction function, double cap, double firstSlack, double mu) {
        this.function = function;
        this.cap = cap;
        slack = new Pair(firstSlack, mu / firstSlack);
        excess = new Pair(firstSlack, mu / firstSlack);
    }

    /** Returns the multiplier, or its limit 0 or cap if it seems to tend there. */
    public DoubleDouble multiplier() {
        if (slack.dualVanishes) {
            return DoubleDouble.ZERO;
        }
        return excess.dualVanishes ? DoubleDouble.of(cap) : slack.dual;
    }

    private boolean isCapped() {
        return Double.isFinite(cap);
    }

    @Override
    int degree() {
        return isCapped() ? 2 : 1;
    }

    @Override
    double linearise(DoubleDouble[] y, DoubleDouble[] gradient, NormalEquations system) {
        primalResidual = function.at(y).plus(slack.primal);
        DoubleDouble ratio = slack.primal.over(slack.dual);
        if (isCapped()) {
            primalResidual = primalResidual.minus(excess.primal);
            capResidual = slack.dual.plus(excess.dual).plus(-cap);
            ratio = ratio.plus(excess.primal.over(excess.dual));
        }
        weight = DoubleDouble.ONE.over(ratio);
        DoubleDouble.addScaled(slack.dual, function.slope(), gradient);
        system.add(weight, function.slope());
        return primalResidual.high() * primalResidual.high();
    }

    @Override
    void aim(double target, double correction, DoubleDouble[] rhs) {
        slack.aim(target, correction);
        shift = primalResidual.plus(slack.primalChange(DoubleDouble.ZERO));
        if (isCapped()) {
            excess.aim(target, correction);
            shift = shift.minus(excess.primalChange(capResidual.negate()));
        }
        DoubleDouble.addScaled(weight.times(shift).negate(), function.slope(), rhs);
    }

    @Override
    double direct(DoubleDouble[] dy) {
        DoubleDouble dz = weight.times(DoubleDouble.dot(function.slope(), dy).plus(shift));
        double step = slack.direct(dz);
        return isCapped() ? Math.min(step, excess.direct(dz.plus(capResidual).negate())) : step;
    }

    @Override
    double complementarity(double step) {
        return slack.product(step) + (isCapped() ? excess.product(step) : 0);
    }

    @Override
    double leastProduct(double step) {
        return isCapped() ? Math.min(slack.product(step), excess.product(step)) : slack.product(step);
    }

    @Override
    void move(double step) {
        slack.move(step);
        if (isCapped()) {
            excess.move(step);
        }
    }

    /** A positive variable and its positive multiplier. */
    private static final class Pair {
        private DoubleDouble primal;
        private DoubleDouble dual;
        private DoubleDouble dPrimal = DoubleDouble.ZERO;
        private DoubleDouble dDual = DoubleDouble.ZERO;
        private DoubleDouble productChange = DoubleDouble.ZERO;
        private boolean dualVanishes;

        Pair(double primal, double dual) {
            this.primal = DoubleDouble.of(primal);
            this.dual = DoubleDouble.of(dual);
        }

        void aim(double target, double correction) {
            productChange = primal.times(dual).negate().plus(target - correction * dPrimal.high() * dDual.high());
        }

        DoubleDouble primalChange(DoubleDouble dualChange) {
            return productChange.minus(primal.times(dualChange)).over(dual);
        }

        double direct(DoubleDouble dualChange) {
            dDual = dualChange;
            dPrimal = primalChange(dualChange);
            return 1 / Math.max(0, Math.max(-dPrimal.high() / primal.high(), -dDual.high() / dual.high()));
        }

        double product(double step) {
            return (primal.high() + step * dPrimal.high()) * (dual.high() + step * dDual.high());
        }

        void move(double step) {
            double before = dual.high();
            primal = primal.plus(dPrimal.times(step));
            dual = dual.plus(dDual.times(step));
            dualVanishes = vanishes(before, dual.high());
        }
    }
}
