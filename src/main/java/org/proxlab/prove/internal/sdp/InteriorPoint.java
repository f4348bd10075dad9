package org.proxlab.prove.internal.sdp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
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

    /** With more variables, one step in 32 digits would take minutes. */
    private static final int MOST_PRECISE_VARIABLES = 3_000;

    /** A step is idle unless it brings the gap or a residual below this share of its least value so far. */
    private static final double PROGRESS = 0.7;

    /** No step is longer than 1, so room beyond this changes nothing. */
    private static final double ENOUGH_ROOM = 1.03;

    /** A point of the path. */
    record Iterate(Row z, Matrix[] slack, Matrix[] x, double gap) {}

    private record Direction(Row z, Matrix[] slack, Matrix[] x) {}

    /** The change in X that a step aims at, and the gap that the residuals are to keep pace with. */
    private record Aim(Matrix[] x, double gap) {}

    private final int variables;
    private final Row costs;

    /** The program's blocks of size 1 come first, as one. */
    private final List<SolverBlock> blocks = new ArrayList<>();

    /** For each block of the program, its index here, or the complement of its place in the first. */
    private final int[] places;

    private final int order;
    private Row z;
    private Matrix[] slack;
    private Matrix[] x;
    private Matrix[] slackResidual = {};
    private Row costResidual;
    private double gap;
    private boolean precise;
    private int steps;
    private int idleSteps;
    private final double[] leastErrors = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};

    public InteriorPoint(Program program) {
        variables = program.variables();
        costs = Row.of(program.costs());
        places = new int[program.blocks().size()];
        List<Block> scalars = new ArrayList<>();
        for (int k = 0; k < places.length; k++) {
            Block block = program.blocks().get(k);
            if (block.size() == 1) {
                places[k] = ~scalars.size();
                scalars.add(block);
            } else {
                blocks.add(new DenseBlock(block));
                places[k] = blocks.size();
            }
        }
        blocks.add(0, new DiagonalBlock(scalars));
        order = blocks.stream().mapToInt(SolverBlock::order).sum();
        z = zeros();
        z.set(variables, DoubleDouble.ONE);
        slack = blocks(k -> blocks.get(k).identity().times(START));
        x = slack;
        costResidual = costs;
        measure();
    }

    Iterate iterate() {
        return new Iterate(z, slack, x, gap);
    }

    /** Goes back to an earlier iterate. */
    void resume(Iterate iterate) {
        z = iterate.z();
        slack = iterate.slack();
        x = iterate.x();
        measure();
    }

    /** Starts from this point, which has a definite slack and X for each block of the program. */
    void start(DoubleDouble[] variables, IntFunction<Matrix> slacks, IntFunction<Matrix> xs) {
        resume(new Iterate(Row.of(variables), gathered(slacks), gathered(xs), 0));
    }

    private Matrix[] gathered(IntFunction<Matrix> block) {
        Matrix[] all = blocks(k -> blocks.get(k).identity());
        for (int k = 0; k < places.length; k++) {
            if (places[k] >= 0) {
                all[places[k]] = block.apply(k);
            } else {
                all[0].rows[0].set(~places[k], block.apply(k).at(0, 0));
            }
        }
        return all;
    }

    /** Returns the mean product of X and the slack. */
    double meanGap() {
        return gap / order;
    }

    /** Returns the variables, and then the constant 1. */
    public DoubleDouble[] z() {
        return z.entries();
    }

    /** Returns a block of the dual variable. */
    public Matrix x(int block) {
        return block(x, places[block]);
    }

    /** Returns a block of the definite matrix that stands for F(z), and equals it once z is feasible. */
    public Matrix slack(int block) {
        return block(slack, places[block]);
    }

    private static Matrix block(Matrix[] all, int place) {
        return place >= 0 ? all[place] : Matrix.of(1, 1, (i, j) -> all[0].at(0, ~place));
    }

    /** Returns costs · z, which is above the optimum if z is feasible. */
    public double upperBound() {
        return costs.dot(z).high();
    }

    /** Returns the dual objective, which is below the optimum if X is feasible. */
    public double lowerBound() {
        return costResidual.high()[variables];
    }

    /** Returns ⟨X, slack⟩. */
    public double gap() {
        return gap;
    }

    /** Returns by how much z's being infeasible could change the objective. */
    public double slackError() {
        return largest(slackResidual) * largest(x);
    }

    /** Returns by how much X's being infeasible could change the objective. */
    public double costError() {
        return largestCostResidual() * largestVariable();
    }

    double largestVariable() {
        return z.largest(z.length());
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
        Matrix[] inverse = blocks(k -> blocks.get(k).inverse(slackFactor[k]));
        Direction direction = direction(forward, inverse, slackFactor, xFactor);
        if (direction == null) {
            if (variables > MOST_PRECISE_VARIABLES) {
                return false;
            }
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

        z = z.plus(slackStep, direction.z());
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
        UnaryOperator<Row> solver = precise ? preciseSolver(inverse) : fastSolver(inverse);
        Aim aim =
                forward ? mehrotra(solver, inverse, slackFactor, xFactor) : new Aim(towards(gap() / order, inverse), 0);
        double slackShare = shareToRemove(largest(slackResidual), aim.gap());
        Row costChange = zeros().plus(shareToRemove(largestCostResidual(), aim.gap()), costResidual);
        double allowed = 1e-3 * Math.max(costError(), gap() / order) / largestVariable();
        Direction corrector = solved(unsolved(aim.x(), slackShare, inverse), costChange, solver, inverse);
        for (int refinements = 0; !(error(corrector, costChange).largest(variables) <= allowed); refinements++) {
            if (refinements == MOST_REFINEMENTS) {
                return precise ? corrector : null;
            }
            corrector = solved(corrector, costChange, solver, inverse);
        }
        return corrector;
    }

    /** Returns what solves M y = r for the matrix of the Newton step, M[i][j] = trace(F_i X F_j Z⁻¹), in doubles. */
    private UnaryOperator<Row> fastSolver(Matrix[] inverse) {
        double[][] schur = new double[variables][variables];
        for (int k = 0; k < x.length; k++) {
            blocks.get(k).addSchur(x[k], inverse[k], schur);
        }
        FastCholesky factor = new FastCholesky(schur);
        return right -> new Row(factor.solve(right.high()), new double[variables]);
    }

    private UnaryOperator<Row> preciseSolver(Matrix[] inverse) {
        Matrix schur = Matrix.zeros(variables, variables);
        for (int k = 0; k < x.length; k++) {
            blocks.get(k).addSchur(x[k], inverse[k], schur);
        }
        return new Cholesky(schur)::solve;
    }

    /** Returns the change in X that Mehrotra's rule asks for, after a trial step that aims at a gap of zero. */
    private Aim mehrotra(UnaryOperator<Row> solver, Matrix[] inverse, Matrix[] slackFactor, Matrix[] xFactor) {
        Direction predictor = solved(unsolved(towards(0, inverse), 1, inverse), costResidual, solver, inverse);
        double slackStep = Math.min(1, room(slackFactor, predictor.slack()));
        double xStep = Math.min(1, room(xFactor, predictor.x()));
        double predicted = product(plus(x, xStep, predictor.x()), plus(slack, slackStep, predictor.slack()));
        double power = Math.max(1, 3 * Math.pow(Math.min(slackStep, xStep), 2));
        double share = Math.min(1, Math.max(0.01, Math.pow(Math.max(0, predicted) / gap, power)));
        Matrix[] secondOrder = blocks(
                k -> blocks.get(k).symmetricProduct(predictor.x()[k], predictor.slack()[k], inverse[k]));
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
                zeros(),
                removed,
                blocks(k -> aim[k].plus(-1, blocks.get(k).symmetricProduct(x[k], removed[k], inverse[k]))));
    }

    /** Changes z so as to remove the error in the equations on ⟨F_j, X⟩, and keeps the other equations. */
    private Direction solved(Direction direction, Row costChange, UnaryOperator<Row> solver, Matrix[] inverse) {
        Row change = solver.apply(error(direction, costChange)).withLength(variables + 1);
        Matrix[] slackChange = blocks(k -> blocks.get(k).at(change));
        return new Direction(
                direction.z().plus(1, change),
                plus(direction.slack(), 1, slackChange),
                blocks(k ->
                        direction.x()[k].plus(-1, blocks.get(k).symmetricProduct(x[k], slackChange[k], inverse[k]))));
    }

    private Row error(Direction direction, Row costChange) {
        return products(direction.x()).plus(-1, costChange).withLength(variables);
    }

    /** Returns each ⟨F_j, X⟩. */
    private Row products(Matrix[] matrices) {
        Row sums = zeros();
        for (int k = 0; k < matrices.length; k++) {
            blocks.get(k).addProducts(matrices[k], sums);
        }
        return sums.normalised();
    }

    private void measure() {
        slackResidual = blocks(k -> blocks.get(k).at(z).plus(-1, slack[k]));
        costResidual = costs.plus(-1, products(x));
        gap = product(x, slack);
    }

    /** Returns the longest step along the change that keeps each block definite, given the inverses of their factors. */
    private double room(Matrix[] inverseFactors, Matrix[] change) {
        double room = ENOUGH_ROOM;
        for (int k = 0; k < change.length && room > 0; k++) {
            room = blocks.get(k).room(inverseFactors[k], change[k], room);
        }
        return room;
    }

    private Matrix @Nullable [] inverseFactors(Matrix[] matrices) {
        Matrix[] factors = new Matrix[matrices.length];
        for (int k = 0; k < matrices.length; k++) {
            Optional<Matrix> factor = blocks.get(k).inverseFactor(matrices[k]);
            if (factor.isEmpty()) {
                return null;
            }
            factors[k] = factor.get();
        }
        return factors;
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

    private Matrix[] blocks(IntFunction<Matrix> block) {
        Matrix[] matrices = new Matrix[blocks.size()];
        Arrays.setAll(matrices, block);
        return matrices;
    }

    private double largestCostResidual() {
        return costResidual.largest(variables);
    }

    private static double largest(Matrix[] matrices) {
        double largest = 0;
        for (Matrix matrix : matrices) {
            largest = Math.max(largest, matrix.largestEntry());
        }
        return largest;
    }

    private Row zeros() {
        return Row.zeros(variables + 1);
    }
}
