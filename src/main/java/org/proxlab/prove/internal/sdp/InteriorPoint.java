package org.proxlab.prove.internal.sdp;

import java.util.Arrays;
import java.util.Collections;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.jspecify.annotations.Nullable;
import org.proxlab.internal.DoubleDouble;

/**
 * Follows the central path of a {@link Program} from an infeasible start, by Mehrotra's predictor and corrector along
 * the HKM direction. The caller takes steps until it has what it needs.
 *
 * <p>Iterates and residuals have 32 digits. The Newton system is factored in doubles and its solution refined, until
 * refinement fails; from then on it is factored in 32 digits too.
 */
public final class InteriorPoint {
    private static final double START = 100;
    private static final double LARGEST_ITERATE = 1e4;
    private static final int MOST_STEPS = 150;
    private static final int MOST_REFINEMENTS = 4;
    private static final int CENTRING_STEPS = 5;
    private static final int MOST_IDLE_STEPS = 15;

    /** A step is idle unless it brings the gap or a residual below this share of its least value so far. */
    private static final double PROGRESS = 0.7;

    private record Direction(DoubleDouble[] z, Matrix[] slack, Matrix[] x) {}

    /** The change in X that a step aims at, and the gap that the residuals are to keep pace with. */
    private record Aim(Matrix[] x, double gap) {}

    private final Program program;
    private final int order;
    private DoubleDouble[] z;
    private Matrix[] slack;
    private Matrix[] x;
    private Matrix[] slackResidual = {};
    private DoubleDouble[] costResidual = {};
    private boolean precise;
    private int steps;
    private int idleSteps;
    private final double[] leastErrors = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};

    public InteriorPoint(Program program) {
        this.program = program;
        this.order = program.blocks().stream().mapToInt(Block::size).sum();
        this.z = zeros();
        z[program.variables()] = DoubleDouble.ONE;
        this.slack = blocks(k -> Matrix.diagonal(program.blocks().get(k).size(), START));
        this.x = slack;
        measure();
    }

    /** Returns the variables, and then the constant 1. */
    public DoubleDouble[] z() {
        return z.clone();
    }

    /** Returns a block of the dual variable. */
    public Matrix x(int block) {
        return x[block];
    }

    /** Returns a block of the definite matrix that stands for F(z), and equals it once z is feasible. */
    public Matrix slack(int block) {
        return slack[block];
    }

    /** Returns costs · z, which is above the optimum if z is feasible. */
    public double upperBound() {
        return DoubleDouble.dot(program.costs(), z).high();
    }

    /** Returns the dual objective, which is below the optimum if X is feasible. */
    public double lowerBound() {
        return costResidual[program.variables()].high();
    }

    /** Returns ⟨X, slack⟩. */
    public double gap() {
        return product(x, slack);
    }

    /** Returns by how much z's being infeasible could change the objective. */
    public double slackError() {
        return largest(slackResidual) * largest(x);
    }

    /** Returns by how much X's being infeasible could change the objective. */
    public double costError() {
        return largestCostResidual() * Matrix.largest(z);
    }

    /** Takes one step, or returns false if no more progress can be made. */
    public boolean step() {
        return steps++ < MOST_STEPS && idleSteps < MOST_IDLE_STEPS && move(true);
    }

    /** Moves onto the central path, at the same gap. */
    public void centre() {
        for (int step = 0; step < CENTRING_STEPS; step++) {
            move(false);
        }
        idleSteps = 0;
    }

    private boolean move(boolean forward) {
        if (order == 0 || !Double.isFinite(gap())) {
            return false;
        }
        Matrix[] slackFactor = inverseFactors(slack);
        Matrix[] xFactor = inverseFactors(x);
        if (slackFactor == null || xFactor == null) {
            return false;
        }
        Matrix[] inverse = blocks(k -> slackFactor[k].transpose().times(slackFactor[k]));
        Direction direction = direction(forward, inverse, slackFactor, xFactor);
        if (direction == null) {
            precise = true;
            direction = Objects.requireNonNull(direction(forward, inverse, slackFactor, xFactor));
        }
        double slackRoom = room(slackFactor, direction.slack());
        double xRoom = room(xFactor, direction.x());
        double caution = 0.9 + 0.08 * Math.min(1, Math.min(slackRoom, xRoom));
        double slackStep = Math.min(1, caution * slackRoom);
        double xStep = Math.min(1, caution * xRoom);
        if (!(slackStep > 0 && xStep > 0)) {
            return false;
        }

        z = plus(z, slackStep, direction.z());
        slack = plus(slack, slackStep, direction.slack());
        x = plus(x, xStep, direction.x());
        measure();
        double[] errors = {gap(), largest(slackResidual), largestCostResidual()};
        idleSteps++;
        for (int i = 0; i < errors.length; i++) {
            if (errors[i] < leastErrors[i] * PROGRESS) {
                leastErrors[i] = errors[i];
                idleSteps = 0;
            }
        }
        return true;
    }

    /** Returns the corrected direction, or null if doubles cannot give it accurately enough. */
    private @Nullable Direction direction(boolean forward, Matrix[] inverse, Matrix[] slackFactor, Matrix[] xFactor) {
        UnaryOperator<DoubleDouble[]> solver =
                precise ? SchurComplement.precise(program, x, inverse) : SchurComplement.fast(program, x, inverse);
        Aim aim =
                forward ? mehrotra(solver, inverse, slackFactor, xFactor) : new Aim(towards(gap() / order, inverse), 0);
        double slackShare = shareToRemove(largest(slackResidual), aim.gap());
        DoubleDouble[] costChange = plus(zeros(), shareToRemove(largestCostResidual(), aim.gap()), costResidual);
        double allowed = 1e-3 * Math.max(costError(), gap() / order) / Matrix.largest(z);
        Direction corrector = solved(unsolved(aim.x(), slackShare, inverse), costChange, solver, inverse);
        for (int refinements = 0; !(Matrix.largest(error(corrector, costChange)) <= allowed); refinements++) {
            if (refinements == MOST_REFINEMENTS) {
                return precise ? corrector : null;
            }
            corrector = solved(corrector, costChange, solver, inverse);
        }
        return corrector;
    }

    /** Returns the change in X that Mehrotra's rule asks for, after a trial step that aims at a gap of zero. */
    private Aim mehrotra(
            UnaryOperator<DoubleDouble[]> solver, Matrix[] inverse, Matrix[] slackFactor, Matrix[] xFactor) {
        Direction predictor = solved(unsolved(towards(0, inverse), 1, inverse), costResidual, solver, inverse);
        double slackStep = Math.min(1, room(slackFactor, predictor.slack()));
        double xStep = Math.min(1, room(xFactor, predictor.x()));
        double gap = gap();
        double predicted = product(plus(x, xStep, predictor.x()), plus(slack, slackStep, predictor.slack()));
        double power = Math.max(1, 3 * Math.pow(Math.min(slackStep, xStep), 2));
        double share = Math.min(1, Math.max(0.01, Math.pow(Math.max(0, predicted) / gap, power)));
        Matrix[] secondOrder =
                blocks(k -> symmetricProduct(predictor.x()[k], predictor.slack()[k], inverse[k]));
        return new Aim(plus(towards(share * gap / order, inverse), -1, secondOrder), share * gap);
    }

    /**
     * Returns how much of a residual a full step should remove. Where one program has no interior, the other's iterates
     * grow like the gap over the residual, so the residual must not fall much faster than the gap.
     */
    private double shareToRemove(double residual, double aimedGap) {
        double kept = Math.min(1, aimedGap / order) / LARGEST_ITERATE;
        return residual > kept ? 1 - kept / residual : 0;
    }

    /** Returns the change in X that would make X Z the target times the identity. */
    private Matrix[] towards(double target, Matrix[] inverse) {
        return blocks(k -> inverse[k].times(target).plus(-1, x[k]));
    }

    /** Returns the direction that leaves z alone, and meets all of Newton's equations but those on ⟨F_j, X⟩. */
    private Direction unsolved(Matrix[] aim, double slackShare, Matrix[] inverse) {
        Matrix[] removed = blocks(k -> slackResidual[k].times(slackShare));
        return new Direction(
                zeros(), removed, blocks(k -> aim[k].plus(-1, symmetricProduct(x[k], removed[k], inverse[k]))));
    }

    /** Changes z so as to remove the error in the equations on ⟨F_j, X⟩, and keeps the other equations. */
    private Direction solved(
            Direction direction, DoubleDouble[] costChange, UnaryOperator<DoubleDouble[]> solver, Matrix[] inverse) {
        DoubleDouble[] change = Arrays.copyOf(solver.apply(error(direction, costChange)), z.length);
        change[program.variables()] = DoubleDouble.ZERO;
        Matrix[] slackChange = blocks(k -> program.blocks().get(k).at(change));
        return new Direction(
                plus(direction.z(), 1, change),
                plus(direction.slack(), 1, slackChange),
                blocks(k -> direction.x()[k].plus(-1, symmetricProduct(x[k], slackChange[k], inverse[k]))));
    }

    private DoubleDouble[] error(Direction direction, DoubleDouble[] costChange) {
        return Arrays.copyOf(plus(program.products(direction.x()), -1, costChange), program.variables());
    }

    private void measure() {
        slackResidual = blocks(k -> program.blocks().get(k).at(z).plus(-1, slack[k]));
        costResidual = plus(program.costs(), -1, program.products(x));
    }

    /** Returns the longest step along the change that keeps a matrix semidefinite, given the inverse of its factor. */
    private static double room(Matrix[] inverseFactors, Matrix[] change) {
        double least = 0;
        for (int k = 0; k < change.length; k++) {
            Matrix scaled = inverseFactors[k].congruence(change[k]);
            if (!Double.isFinite(scaled.largestEntry())) {
                return 0;
            }
            least = Math.min(least, leastEigenvalue(scaled.doubles()));
        }
        return 1 / Math.abs(least);
    }

    private static double leastEigenvalue(double[][] matrix) {
        return matrix.length == 1
                ? matrix[0][0]
                : Arrays.stream(new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(matrix)).getEigenvalues())
                        .min()
                        .orElseThrow();
    }

    private static Matrix @Nullable [] inverseFactors(Matrix[] matrices) {
        Matrix[] factors = new Matrix[matrices.length];
        for (int k = 0; k < matrices.length; k++) {
            Cholesky cholesky = new Cholesky(matrices[k]);
            if (!cholesky.isPositiveDefinite()) {
                return null;
            }
            factors[k] = cholesky.inverseFactor();
        }
        return factors;
    }

    private static Matrix symmetricProduct(Matrix a, Matrix b, Matrix c) {
        return a.timesTransposed(b).timesTransposed(c).symmetricPart();
    }

    private static double product(Matrix[] a, Matrix[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k].dot(b[k]).high();
        }
        return sum;
    }

    private Matrix[] plus(Matrix[] a, double factor, Matrix[] b) {
        return blocks(k -> a[k].plus(factor, b[k]));
    }

    private static DoubleDouble[] plus(DoubleDouble[] a, double factor, DoubleDouble[] b) {
        DoubleDouble[] sum = new DoubleDouble[a.length];
        Arrays.setAll(sum, j -> a[j].plus(b[j].times(factor)));
        return sum;
    }

    private Matrix[] blocks(IntFunction<Matrix> block) {
        Matrix[] blocks = new Matrix[program.blocks().size()];
        Arrays.setAll(blocks, block);
        return blocks;
    }

    private double largestCostResidual() {
        return Matrix.largest(Arrays.copyOf(costResidual, program.variables()));
    }

    private static double largest(Matrix[] matrices) {
        return Arrays.stream(matrices).mapToDouble(Matrix::largestEntry).max().orElse(0);
    }

    private DoubleDouble[] zeros() {
        return Collections.nCopies(program.costs().length, DoubleDouble.ZERO).toArray(DoubleDouble[]::new);
    }
}
