package org.proxlab.models.robust.internal;

import static org.proxlab.internal.DoubleDouble.dot;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.proxlab.internal.DoubleDouble;

/**
 * The constraint |f(y)| ≤ radius for affine f_j: the slack s = (radius, f(y)) lies in the second-order cone. Directions
 * are kept in Nesterov and Todd's scaling W, for which Wz = W⁻¹s = λ.
 */
public final class BallConstraint extends ConeConstraint {
    private final List<AffineFunction> functions;
    private final double radius;
    private final int size;
    private final DoubleDouble[] slack;
    private final DoubleDouble[] dual;
    private boolean dualVanishes;

    /** W is eta times the hyperbolic rotation that takes (1, 0) to the scaling point. */
    private DoubleDouble[] scalingPoint;

    private DoubleDouble eta = DoubleDouble.ONE;
    private DoubleDouble[] lambda;
    private DoubleDouble[] scaledResidual;

    /** The columns of W⁻¹ times the derivative of (radius, f). */
    private List<DoubleDouble[]> scaledColumns = List.of();

    private DoubleDouble[] sumOfChanges;
    private DoubleDouble[] dSlack;
    private DoubleDouble[] dDual;

    /** Starts at the centre of the cone, with s · z = mu. */
    public BallConstraint(List<AffineFunction> functions, double radius, double mu) {
        this.functions = functions;
        this.radius = radius;
        size = functions.size() + 1;
        slack = DoubleDouble.zeros(size);
        dual = DoubleDouble.zeros(size);
        slack[0] = DoubleDouble.of(radius);
        dual[0] = DoubleDouble.of(mu / radius);
        scalingPoint = lambda = scaledResidual = sumOfChanges = dSlack = dDual = DoubleDouble.zeros(size);
    }

    /** Returns the multiplier of f_j, or 0 if the ball seems not to bind. */
    public DoubleDouble multiplier(int j) {
        return dualVanishes ? DoubleDouble.ZERO : dual[j + 1].negate();
    }

    @Override
    int degree() {
        return 1;
    }

    @Override
    double linearise(DoubleDouble[] y, DoubleDouble[] gradient, NormalEquations system) {
        updateScaling();
        DoubleDouble[] residual = vector(
                i -> (i == 0 ? DoubleDouble.of(radius) : functions.get(i - 1).at(y)).minus(slack[i]));
        scaledResidual = scaled(residual, -1);
        scaledColumns = IntStream.range(0, functions.get(0).slope().length)
                .mapToObj(j -> scaled(
                        vector(i -> i == 0
                                ? DoubleDouble.ZERO
                                : functions.get(i - 1).slope()[j]),
                        -1))
                .toList();
        for (int i = 0; i < size; i++) {
            int row = i;
            system.add(
                    DoubleDouble.ONE,
                    scaledColumns.stream().map(column -> column[row]).toArray(DoubleDouble[]::new));
            if (i > 0) {
                DoubleDouble.addScaled(dual[i].negate(), functions.get(i - 1).slope(), gradient);
            }
        }
        return dot(residual, residual).high();
    }

    private void updateScaling() {
        DoubleDouble slackNorm = lorentz(slack, slack).sqrt();
        DoubleDouble dualNorm = lorentz(dual, dual).sqrt();
        DoubleDouble twoGamma = dot(slack, dual)
                .over(slackNorm.times(dualNorm))
                .plus(1)
                .times(2)
                .sqrt();
        scalingPoint = vector(i -> slack[i].over(slackNorm)
                .plus(dual[i].over(dualNorm).times(i == 0 ? 1 : -1))
                .over(twoGamma));
        eta = slackNorm.over(dualNorm).sqrt();
        lambda = scaled(dual, 1);
    }

    /** Returns Wv for a power of 1, and W⁻¹v for -1. */
    private DoubleDouble[] scaled(DoubleDouble[] v, int power) {
        DoubleDouble factor = power > 0 ? eta : DoubleDouble.ONE.over(eta);
        DoubleDouble head = power > 0 ? dot(scalingPoint, v) : lorentz(scalingPoint, v);
        DoubleDouble along = head.plus(v[0]).over(scalingPoint[0].plus(1)).times(power);
        return vector(i -> factor.times(i == 0 ? head : v[i].plus(along.times(scalingPoint[i]))));
    }

    /** Solves λ ∘ (λ + dSlack + dDual) = target - correction · dSlack ∘ dDual, where ∘ is the cone's Jordan product. */
    @Override
    void aim(double target, double correction, DoubleDouble[] rhs) {
        DoubleDouble[] wanted = vector(i -> i == 0
                ? dot(dSlack, dDual).times(-correction).plus(target)
                : dSlack[0].times(dDual[i]).plus(dDual[0].times(dSlack[i])).times(-correction));
        DoubleDouble head = lorentz(lambda, wanted).over(lorentz(lambda, lambda));
        sumOfChanges = vector(
                i -> (i == 0 ? head : wanted[i].minus(head.times(lambda[i])).over(lambda[0])).minus(lambda[i]));
        DoubleDouble[] shift = vector(i -> sumOfChanges[i].minus(scaledResidual[i]));
        for (int j = 0; j < scaledColumns.size(); j++) {
            rhs[j] = rhs[j].plus(dot(scaledColumns.get(j), shift));
        }
    }

    @Override
    double direct(DoubleDouble[] dy) {
        dSlack = scaledResidual.clone();
        for (int j = 0; j < scaledColumns.size(); j++) {
            DoubleDouble.addScaled(dy[j], scaledColumns.get(j), dSlack);
        }
        dDual = vector(i -> sumOfChanges[i].minus(dSlack[i]));
        return Math.min(stepToBoundary(dSlack), stepToBoundary(dDual));
    }

    /** The least positive root of the quadratic lorentz(λ + t d, λ + t d), found as the largest root in 1 / t. */
    private double stepToBoundary(DoubleDouble[] d) {
        DoubleDouble constant = lorentz(lambda, lambda);
        DoubleDouble linear = lorentz(lambda, d).over(constant);
        double discriminant =
                linear.times(linear).minus(lorentz(d, d).over(constant)).high();
        return 1 / Math.max(0, Math.sqrt(Math.max(0, discriminant)) - linear.high());
    }

    @Override
    double complementarity(double step) {
        return dot(moved(dSlack, step), moved(dDual, step)).high();
    }

    /** The two eigenvalues of the product have the mean s · z, and multiply to the product of the determinants. */
    @Override
    double leastProduct(double step) {
        DoubleDouble[] s = moved(dSlack, step);
        DoubleDouble[] z = moved(dDual, step);
        return lorentz(s, s).high() / dot(s, z).high() * lorentz(z, z).high() / 2;
    }

    private DoubleDouble[] moved(DoubleDouble[] change, double step) {
        return vector(i -> lambda[i].plus(change[i].times(step)));
    }

    @Override
    void move(double step) {
        double before = dual[0].high();
        DoubleDouble.addScaled(DoubleDouble.of(step), scaled(dSlack, 1), slack);
        DoubleDouble.addScaled(DoubleDouble.of(step), scaled(dDual, -1), dual);
        dualVanishes = vanishes(before, dual[0].high());
    }

    /** Returns u_0 v_0 minus the inner product of the other entries. */
    private static DoubleDouble lorentz(DoubleDouble[] u, DoubleDouble[] v) {
        return u[0].times(v[0]).times(2).minus(dot(u, v));
    }

    private DoubleDouble[] vector(IntFunction<DoubleDouble> entry) {
        DoubleDouble[] vector = new DoubleDouble[size];
        Arrays.setAll(vector, entry);
        return vector;
    }
}
