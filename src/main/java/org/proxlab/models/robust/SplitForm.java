package org.proxlab.models.robust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.functions.calculus.Indicator;
import org.proxlab.functions.calculus.SeparableSum;
import org.proxlab.functions.calculus.SeparableSum.Block;
import org.proxlab.functions.calculus.Translated;
import org.proxlab.functions.suprema.WorstExpectation;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.UpdatedQr;
import org.proxlab.linear.Vectors;
import org.proxlab.models.robust.PrimalDual.Dual;
import org.proxlab.sets.Box;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Result;

/**
 * A {@link RobustProblem} as h(x) + g(Ax), and the way back from a solver's result. The rows of A are the slopes, the
 * inequalities and the identity, so that a prox is one projection on the ambiguity set. It serves one thread.
 */
final class SplitForm {
    /** A move of x by this share of the region's radius is beneath the default tolerance. */
    private static final double NOISE = 1e-11;

    /** A unit row with less than this outside the span of the others depends on them. */
    private static final double DEPENDENT = 1e-11;

    private final RobustProblem robust;
    private final int scenarios;
    private final LinearRows inequalities;
    private final double reach;

    /** The factor that puts the constraints' rows in the units of the costs. */
    private final double scale;

    SplitForm(RobustProblem robust) {
        this.robust = robust;
        scenarios = robust.slopes().length;
        inequalities = robust.feasible().inequalities();
        reach = Vectors.norm(robust.region().centre()) + robust.region().radius();
        double steepness = Vectors.norm(robust.columns().sizes()) + robust.sigma() * reach;
        scale = steepness > 0 ? steepness : 1;
    }

    Problem problem() {
        // Only differences of offsets matter, and a large common part would round the slopes away.
        double baseline = robust.baseline();
        double[] shift =
                Arrays.stream(robust.offsets()).map(offset -> baseline - offset).toArray();
        ProxFunction g = new Translated(new WorstExpectation(robust.ambiguity()), shift);
        LinearMap a = robust.columns().map();
        if (inequalities.size() > 0) {
            double[] unbounded = new double[inequalities.size()];
            Arrays.fill(unbounded, Double.NEGATIVE_INFINITY);
            Indicator below = new Indicator(new Box(unbounded, Vectors.scaled(scale, inequalities.rhs())));
            g = new SeparableSum(new Block(g, scenarios), new Block(below, inequalities.size()));
            a = LinearMap.dense(Stream.concat(
                            Stream.of(robust.slopes()),
                            Stream.of(inequalities.rows()).map(row -> Vectors.scaled(scale, row)))
                    .toArray(double[][]::new));
        }
        Problem split = new SetConstraint(robust.region().bounds(), scale)
                .of(g, a, robust.sigma(), robust.region().subspace());
        double[] tilt = robust.tilt();
        SmoothFunction h = SmoothFunction.of(x -> Vectors.dot(tilt, x), (x, out) -> Vectors.copy(tilt, out), 0);
        return new Problem(h, split.g(), split.a(), split.v());
    }

    /** Reads a run on {@link #problem}. */
    PrimalDual read(Result run, String method) {
        double[] w = run.multiplier();
        double[] forInequalities = Arrays.stream(w, scenarios, scenarios + inequalities.size())
                .map(entry -> Math.max(0, scale * entry))
                .toArray();
        double[] forBounds = Vectors.scaled(scale, Arrays.copyOfRange(w, w.length - robust.unknowns(), w.length));
        return read(run, method, Arrays.copyOf(w, scenarios), forInequalities, forBounds);
    }

    /** Reads a run with these multipliers. Those for the ball or box include the gradient of -sigma |x|². */
    PrimalDual read(Result run, String method, double[] weights, double[] forInequalities, double[] forBounds) {
        double[] x = feasiblePoint(run.x());
        double[] p = distribution(weights, x);
        double[] gradient = Vectors.combine(1, robust.columns().map().applyAdjoint(p), 1, forBounds);
        Vectors.addScaled(1, robust.tilt(), gradient);
        for (int k = 0; k < inequalities.size(); k++) {
            Vectors.addScaled(forInequalities[k], inequalities.rows()[k], gradient);
        }
        return new PrimalDual(x, new Dual(p, forEqualities(gradient), forInequalities), run, method);
    }

    private double[] feasiblePoint(double[] x) {
        double[] point = robust.feasible().pointNear(x);
        double[] snapped =
                robust.feasible().snapped(point, NOISE * robust.region().radius());
        double objective = robust.objective(point);
        return robust.objective(snapped) - objective <= FeasibleSet.TOLERANCE * Math.abs(objective - robust.baseline())
                ? snapped
                : point;
    }

    /** A short ascent step clears the solver's noise from the scenarios that do not tie for the worst case. */
    private double[] distribution(double[] weights, double[] x) {
        double[] costs = robust.costs(x);
        double worst = robust.ambiguity().worstExpectation(costs);
        double step = 1e-3 / (scale * reach * scenarios);
        double[] near = new double[scenarios];
        Arrays.setAll(near, i -> weights[i] + step * (costs[i] - worst));
        return robust.ambiguity().project(Double.isFinite(Vectors.norm(near)) ? near : weights);
    }

    /** Returns the multipliers λ that make |gradient + Eᵀλ| least. */
    private double[] forEqualities(double[] gradient) {
        double[][] rows = robust.feasible().equalities().rows();
        UpdatedQr factors = new UpdatedQr(gradient.length, rows.length);
        List<Integer> independent = new ArrayList<>();
        for (int k = 0; k < rows.length; k++) {
            if (factors.resolve(rows[k]) > DEPENDENT * Vectors.norm(rows[k])) {
                factors.appendResolved();
                independent.add(k);
            }
        }
        double[] weights = new double[rows.length];
        factors.resolve(gradient);
        factors.expressResolved(weights);
        double[] multipliers = new double[rows.length];
        for (int position = 0; position < independent.size(); position++) {
            multipliers[independent.get(position)] = -weights[position];
        }
        return multipliers;
    }
}
