package org.proxlab.claims.section6.lasso;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.proxlab.check.Chord;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.check.Oracles;
import org.proxlab.check.Sharp;
import org.proxlab.functions.losses.LeastSquares;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.solver.Problem;

/** The lasso (35) is problem (2) with h = |Bx - b|², whose gradient is 2|B|²-Lipschitz, g the l1 norm and A = I. */
@Sharp
@Effort(tries = 200, searchSteps = 100)
final class LassoFitsTheModel extends Claim<LassoFitsTheModel.Instance> {
    record Instance(double[][] design, double[] b, double[][] constraints, Chord chord) {
        Problem problem(double weight) {
            return new Problem(
                    new LeastSquares(LinearMap.dense(design), b, weight),
                    new L1Norm(1),
                    LinearMap.identity(design[0].length),
                    Subspace.kernel(constraints));
        }

        double printedObjective(double[] x) {
            double misfit = IntStream.range(0, b.length)
                    .mapToDouble(i -> Math.pow(Vectors.dot(design[i], x) - b[i], 2))
                    .sum();
            return misfit + Arrays.stream(x).map(Math::abs).sum();
        }

        double residualSize() {
            return Oracles.spectralNorm(design) * chord.size() + Vectors.norm(b);
        }
    }

    LassoFitsTheModel() {
        super("Section 6.2, (35)");
    }

    @Override
    protected Instance instance(Draw draw) {
        int n = draw.integer("n", 1, 5);
        int m = draw.integer("m", 1, 5);
        double[][] constraints = {draw.vector("R", n, 3)};
        return new Instance(draw.matrix("B", m, n, 3), draw.vector("b", m, 5), constraints, Chord.draw(draw, n, 5));
    }

    @Override
    protected Comparison check(Instance at) {
        Problem problem = at.problem(2);
        return Comparison.all(
                sameObjective(problem, at).at("objective"),
                sameConstraint(problem, at).at("constraint"),
                at.chord
                        .weaklyConvex(problem::objective, 0)
                        .summedFrom(Math.pow(at.residualSize(), 2))
                        .at("convexity"),
                lipschitzGradient(problem, at).at("gradient"));
    }

    private static Comparison sameObjective(Problem problem, Instance at) {
        return Comparison.equal(problem.objective(at.chord.x()), at.printedObjective(at.chord.x()))
                .summedFrom(Math.pow(at.residualSize(), 2));
    }

    private static Comparison sameConstraint(Problem problem, Instance at) {
        double[] x = at.chord.x();
        return Comparison.equal(problem.v().project(x), Oracles.nearestSolution(at.constraints, new double[1], x))
                .summedFrom(at.chord.size());
    }

    private static Comparison lipschitzGradient(Problem problem, Instance at) {
        double norm = Oracles.spectralNorm(at.design);
        return Comparison.atMost(
                        Vectors.distance(
                                problem.h().gradient(at.chord.x()), problem.h().gradient(at.chord.y())),
                        2 * norm * norm * Vectors.distance(at.chord.x(), at.chord.y()))
                .summedFrom(norm * at.residualSize());
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(new Control<>("h with the customary factor 1/2", at -> sameObjective(at.problem(1), at)));
    }
}
