package org.proxlab.claims.beyond;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.claims.internal.fixtures.runs.RandomSubspace;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.functions.calculus.Indicator;
import org.proxlab.functions.calculus.Translated;
import org.proxlab.functions.losses.Huber;
import org.proxlab.functions.losses.LeastSquares;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.functions.norms.L2Norm;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.Box;
import org.proxlab.solver.Problem;
import org.proxlab.solver.internal.PrimalDualStep;

/**
 * On a convex problem, a primal-dual step from s to s⁺ with the relaxation r brings the state closer to a solution s*:
 * (2 - tau L / 2 - r) / r · |s⁺ - s|² ≤ |s - s*|² - |s⁺ - s*|², in the norm |p|² / tau + mu |y|² - tau |Aᵀy|².
 */
final class PrimalDualContraction extends Claim<PrimalDualContraction.Instance> {
    private static final int LARGEST_DIMENSION = 3;
    private static final List<ProxFunction> PENALTIES =
            List.of(new L1Norm(1), new L2Norm(1), new Huber(1), new Indicator(new Box(-1, 1)));

    record State(double[] p, double[] y) {}

    record Instance(Problem problem, double tau, double mu, double relaxation, State solution, State start) {}

    PrimalDualContraction() {
        super("Beyond the paper, the primal-dual method");
    }

    /** Shifts g and tilts h so that a drawn x and w meet the optimality conditions. */
    @Override
    protected Instance instance(Draw draw) {
        int n = draw.integer("n", 1, LARGEST_DIMENSION);
        int m = draw.integer("m", 1, LARGEST_DIMENSION);
        Subspace v = RandomSubspace.draw(draw, n).v();
        LinearMap a = nonZeroMap(draw, "A", m, n);
        SmoothFunction bowl = new LeastSquares(nonZeroMap(draw, "B", n, n), new double[n]);
        ProxFunction penalty = draw.oneOf("g", PENALTIES);

        double[] x = v.project(draw.vector("x*", n, 2));
        double[] u = draw.vector("z* + w*", m, 2);
        double[] z = penalty.prox(u, 1);
        double[] w = Vectors.minus(u, z);
        double[] gradient = Vectors.combine(1, bowl.gradient(x), 1, a.applyAdjoint(w));
        double[] tilt = v.projectDirection(gradient);
        SmoothFunction h = SmoothFunction.of(
                point -> bowl.value(point) - Vectors.dot(tilt, point),
                (point, out) -> Vectors.copy(Vectors.minus(bowl.gradient(point), tilt), out),
                bowl.smoothness());
        Problem problem = new Problem(h, new Translated(penalty, Vectors.minus(a.apply(x), z)), a, v);

        double tauL = draw.between("tau L", 0.01, 1.99);
        double tau = tauL / h.smoothness();
        double mu = tau * a.normBound() * a.normBound() * draw.logBetween("mu / (tau |A|²)", 1, 10);
        double relaxation = draw.between("r / (2 - tau L / 2)", 0.05, 1) * (2 - tauL / 2);
        State solution = new State(Vectors.combine(1, x, -tau, Vectors.minus(gradient, tilt)), w);
        State start = new State(draw.vector("p", n, 3), draw.vector("y", m, 3));
        return new Instance(problem, tau, mu, relaxation, solution, start);
    }

    private static LinearMap nonZeroMap(Draw draw, String name, int rows, int columns) {
        double corner = draw.logBetween(name + "[0][0]", 0.1, 3);
        double[][] entries = draw.matrix(name, rows, columns, 2);
        entries[0][0] = corner;
        return LinearMap.dense(draw.given(name, entries));
    }

    @Override
    protected Comparison check(Instance instance) {
        return contracts(
                instance, instance.mu, instance.tau * instance.problem.h().smoothness());
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(
                new Control<>("without the term tau L / 2", instance -> contracts(instance, instance.mu, 0)),
                new Control<>(
                        "a tenth of mu",
                        instance -> contracts(
                                instance,
                                instance.mu / 10,
                                instance.tau * instance.problem.h().smoothness())));
    }

    private static Comparison contracts(Instance instance, double mu, double tauL) {
        Problem problem = instance.problem;
        PrimalDualStep step = new PrimalDualStep(problem.h(), problem.g(), problem.a(), problem.v());
        step.setSteps(instance.tau, mu, instance.relaxation);
        step.setState(instance.start.p, instance.start.y);
        step.evaluate();
        step.advance();
        State next = new State(step.p, step.y);

        double share = (2 - tauL / 2 - instance.relaxation) / instance.relaxation;
        double moved = squaredDistance(instance, mu, next, instance.start);
        double before = squaredDistance(instance, mu, instance.start, instance.solution);
        double after = squaredDistance(instance, mu, next, instance.solution);
        double size = squaredSize(instance, instance.start)
                + squaredSize(instance, next)
                + squaredSize(instance, instance.solution);
        return Comparison.atMost(share * moved, before - after).summedFrom(size, share * size);
    }

    private static double squaredDistance(Instance instance, double mu, State first, State second) {
        double[] dual = Vectors.minus(first.y, second.y);
        return Vectors.squaredDistance(first.p, second.p) / instance.tau
                + mu * Vectors.squaredNorm(dual)
                - instance.tau * Vectors.squaredNorm(instance.problem.a().applyAdjoint(dual));
    }

    private static double squaredSize(Instance instance, State state) {
        return Vectors.squaredNorm(state.p) / instance.tau + instance.mu * Vectors.squaredNorm(state.y);
    }
}
