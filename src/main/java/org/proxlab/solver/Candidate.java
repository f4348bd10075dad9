package org.proxlab.solver;

import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Vectors;

/** A point x of V and a subgradient w of g at z, with the products that say how nearly they solve the problem. */
class Candidate {
    /** Entries beyond this count as divergence; products of two are still finite. */
    private static final double DIVERGENCE = 1e100;

    final double[] x;
    final double[] ax;
    final double[] z;
    final double[] multiplier;
    final double[] smoothGradient;
    /** ∇h(x) + Aᵀw, apart from a vector that is normal to V. */
    final double[] gradient;

    Candidate(LinearMap a) {
        this(new double[a.columns()], new double[a.rows()], new double[a.rows()], new double[a.columns()]);
    }

    /** Shares these arrays with the caller. */
    Candidate(double[] x, double[] z, double[] multiplier, double[] smoothGradient) {
        this.x = x;
        this.z = z;
        this.multiplier = multiplier;
        this.smoothGradient = smoothGradient;
        ax = new double[z.length];
        gradient = new double[x.length];
    }

    static boolean isBounded(double[] vector) {
        return Vectors.norm(vector) < DIVERGENCE;
    }

    final void copyVectorsFrom(Candidate other) {
        Vectors.copy(other.x, x);
        Vectors.copy(other.ax, ax);
        Vectors.copy(other.z, z);
        Vectors.copy(other.multiplier, multiplier);
        Vectors.copy(other.smoothGradient, smoothGradient);
        Vectors.copy(other.gradient, gradient);
    }

    /** Returns |Ax - z|. */
    final double gap() {
        return Vectors.distance(ax, z);
    }

    /** Returns |P_V(∇h(x) + Aᵀw)|. */
    final double stationarity(Problem problem, double[] scratch) {
        problem.v().projectDirection(gradient, scratch);
        return Vectors.norm(scratch);
    }

    /** Returns this as the answer of a run. Ax may miss the domain of g by the gap, and then g(z) stands in. */
    final Result toResult(Problem problem, Status status, long iterations, Budget budget) {
        double rough = problem.g().value(ax);
        if (status == Status.CONVERGED && Double.isInfinite(rough)) {
            rough = problem.g().value(z);
        }
        double objective = problem.h().value(x) + rough;
        double stationarity = stationarity(problem, new double[x.length]);
        return new Result(status, x, z, multiplier, objective, stationarity, gap(), iterations, budget.seconds());
    }
}
