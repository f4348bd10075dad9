package org.proxlab.claims.dispersion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.proxlab.check.Draw;
import org.proxlab.functions.MoreauEnvelope;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.models.Region;
import org.proxlab.models.dispersion.Dispersion;
import org.proxlab.models.dispersion.Formulation;
import org.proxlab.solver.Options;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Schedule;
import org.proxlab.solver.VariableSmoothing;

/** The data of Section 7: points u_i, the subspace ker R, and the ball of this radius about 0. */
record DispersionSetting(double[][] points, double[][] constraints, double radius) {
    static DispersionSetting draw(Draw draw) {
        int n = draw.integer("n", 1, 4);
        double[][] points = draw.matrix("u", draw.integer("N", 1, 5), n, 2);
        return new DispersionSetting(points, drawConstraints(draw, n), draw.between("r", 0.25, 2));
    }

    /** Whole entries make rows that vanish or depend on each other. There are fewer than n, so ker R is not {0}. */
    static double[][] drawConstraints(Draw draw, int n) {
        double[][] rows = new double[n == 1 ? 1 : draw.integer("rows of R", 1, n - 1)][n];
        for (int i = 0; i < rows.length && n > 1; i++) {
            rows[i] = Arrays.stream(draw.vectorBetween("R row " + i + ", to be rounded", n, -2, 2))
                    .map(Math::rint)
                    .toArray();
        }
        return rows;
    }

    /** The paper's own sizes: ten points uniform in [0, 2]³, the plane x + y + z = 0 and the unit ball. */
    static DispersionSetting ofSectionSeven(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] points = new double[10][];
        Arrays.setAll(points, i -> random.doubles(3, 0, 2).toArray());
        return new DispersionSetting(points, new double[][] {{1, 1, 1}}, 1);
    }

    int n() {
        return points[0].length;
    }

    Subspace v() {
        return Subspace.kernel(constraints);
    }

    Region region() {
        return Region.ball(radius, v());
    }

    /** Draws a point of ker R. */
    double[] drawPoint(Draw draw, String name, double bound) {
        return v().project(draw.vector(name + ", to be projected", n(), bound));
    }

    Dispersion dispersion() {
        return new Dispersion(points, region());
    }

    Problem problem(Formulation formulation, double lambda) {
        return dispersion().penalised(formulation, lambda);
    }

    int copies(Formulation formulation) {
        return formulation == Formulation.COPIES ? points.length : 1;
    }

    /** Returns the formulation's unknown that stands for x. */
    double[] unknown(Formulation formulation, double[] x) {
        return IntStream.range(0, copies(formulation) * x.length)
                .mapToDouble(j -> x[j % x.length])
                .toArray();
    }

    /** Returns F_k at the unknown that stands for x. */
    double smoothed(Formulation formulation, double lambda, double mu, double[] x) {
        Problem problem = problem(formulation, lambda);
        double[] unknown = unknown(formulation, x);
        return problem.h().value(unknown) + new MoreauEnvelope(problem.g(), mu).value(unknown);
    }

    /** Returns the largest |u_i|. */
    double reach() {
        return Arrays.stream(points).mapToDouble(Vectors::norm).max().orElseThrow();
    }

    /** Returns the size of the terms in a squared distance from x. */
    double termSize(double[] x) {
        return Math.pow(Vectors.norm(x) + reach() + radius, 2);
    }

    /** Returns the first iterates of Algorithm 1, from x_1 on. */
    List<double[]> iterates(Formulation formulation, double lambda, Schedule schedule, double[] start, int steps) {
        List<double[]> iterates = new ArrayList<>();
        Options options = Options.defaults()
                .withStart(unknown(formulation, start))
                .withTolerance(0)
                .withMaxIterations(steps)
                .withListener(at -> iterates.add(at.x().clone()));
        new VariableSmoothing(schedule).solve(problem(formulation, lambda), options);
        // A run that stops early has a gradient of 0, and a further step would leave it where it is.
        if (iterates.size() <= steps) {
            iterates.add(iterates.get(iterates.size() - 1));
        }
        return iterates;
    }
}
