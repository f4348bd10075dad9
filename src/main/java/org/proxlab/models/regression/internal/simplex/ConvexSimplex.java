package org.proxlab.models.regression.internal.simplex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Minimises a sum of convex piecewise quadratic costs of affine rows, by the convex simplex method with superbasic
 * variables (Wolfe's reduced gradient). As many rows as there are unknowns form the basis and serve as coordinates. Each of
 * them is either fixed at a breakpoint or free, and a tableau expresses the other rows in them.
 *
 * <p>A step is a Newton step in the free coordinates, cut short where a row reaches a breakpoint; that row is then fixed
 * in the basis. At a minimum over the free coordinates, a fixed one is freed if that lowers the cost. Bland's rule takes
 * over after a step of length 0. Phase 1 minimises the violation of the rows' intervals in the same way.
 */
final class ConvexSimplex {
    private record Block(TableauRow row, BigFloat length, BigFloat breakpoint) {}

    private final TableauRow[] basis;
    private final List<TableauRow> others;
    private final double[] scales;
    private final LongPredicate proceed;
    private boolean phaseOne;
    private boolean degenerate;

    /**
     * Takes over the rows, whose values it changes.
     *
     * @param scales how much a unit of each unknown disturbs the fit; of two that gain as much, the lesser is moved
     * @param proceed is asked before each step, with about the number of multiplications that the step will take
     */
    ConvexSimplex(List<TableauRow> unknowns, List<TableauRow> rows, double[] scales, LongPredicate proceed) {
        this.basis = unknowns.toArray(TableauRow[]::new);
        this.others = new ArrayList<>(rows);
        this.scales = scales;
        this.proceed = proceed;
        for (int k = 0; k < basis.length + rows.size(); k++) {
            (k < basis.length ? basis[k] : rows.get(k - basis.length)).index = k;
        }
    }

    /** Meets the intervals as nearly as they can be met, and returns whether it was allowed to finish. */
    boolean findFeasiblePoint() {
        phaseOne = true;
        return iterate();
    }

    /** Goes on to a minimum, and returns whether it reached one. Violations that are left count as rounding. */
    boolean minimise() {
        others.forEach(TableauRow::forgiveViolation);
        phaseOne = false;
        return iterate();
    }

    /** Returns a subgradient of each row's cost, such that together they prove the minimum. */
    Function<TableauRow, BigFloat> multipliers() {
        BigFloat[] multipliers = new BigFloat[basis.length + others.size()];
        BigFloat[] gradient = gradientOfOthers();
        others.forEach(row -> multipliers[row.index] = slope(row, row.piece));
        for (int k = 0; k < basis.length; k++) {
            multipliers[basis[k].index] = basis[k].fixed ? gradient[k].negate() : slope(basis[k], basis[k].piece);
        }
        return row -> multipliers[row.index];
    }

    private boolean iterate() {
        boolean stationary = false;
        while (!phaseOne || others.stream().anyMatch(row -> row.violation() != 0)) {
            BigFloat[] gradient = gradientOfOthers();
            if (stationary && !freeOne(gradient)) {
                return true;
            }
            int[] free = IntStream.range(0, basis.length)
                    .filter(k -> !basis[k].fixed)
                    .toArray();
            long curved =
                    others.stream().filter(row -> !curvature(row).isZero()).count();
            long newtonWork = curved == 0 ? 0 : (3 * curved + free.length) * free.length * free.length / 6;
            if (!proceed.test(2L * others.size() * basis.length + newtonWork)) {
                return false;
            }
            SearchDirection direction = direction(free, gradient);
            BigFloat[] changes = new BigFloat[others.size()];
            Arrays.setAll(changes, i -> direction.changeOf(others.get(i).entries));
            Block block = ratioTest(direction, changes);
            if (block == null && direction.isRay()) {
                return false;
            }
            move(block == null ? BigFloat.ONE : block.length, direction, changes);
            stationary = block == null;
            if (block != null) {
                degenerate = block.length.isZero();
                fix(block, direction);
            }
            others.forEach(TableauRow::leaveInfeasiblePiece);
        }
        return true;
    }

    private BigFloat slope(TableauRow row, int piece) {
        PiecewiseQuadratic.Piece on = row.cost.pieces().get(piece);
        return phaseOne
                ? BigFloat.of(on.violation())
                : on.slope().plus(on.curvature().times(row.value));
    }

    private BigFloat curvature(TableauRow row) {
        return phaseOne ? BigFloat.ZERO : row.cost.pieces().get(row.piece).curvature();
    }

    private BigFloat[] gradientOfOthers() {
        BigFloat[] gradient = BigFloat.zeros(basis.length);
        others.forEach(row -> BigFloat.addScaled(slope(row, row.piece), row.entries, gradient));
        return gradient;
    }

    /** Frees a fixed coordinate along which the cost falls, and returns whether there was one. */
    private boolean freeOne(BigFloat[] gradient) {
        TableauRow best = null;
        int bestPiece = 0;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < basis.length; k++) {
            TableauRow row = basis[k];
            for (int side = -1; row.fixed && side <= 1; side += 2) {
                int piece = row.cost.pieceFrom(row.value, side);
                BigFloat slope = gradient[k].plus(slope(row, piece));
                double score = degenerate ? -row.index : Math.abs(slope.doubleValue()) / scales[k];
                if (side * slope.signum() < 0 && row.cost.pieces().get(piece).violation() == 0 && score > bestScore) {
                    best = row;
                    bestPiece = piece;
                    bestScore = score;
                }
            }
        }
        if (best != null) {
            best.fixed = false;
            best.piece = bestPiece;
        }
        return best != null;
    }

    private SearchDirection direction(int[] free, BigFloat[] gradientOfOthers) {
        BigFloat[] gradient = new BigFloat[free.length];
        Arrays.setAll(gradient, a -> gradientOfOthers[free[a]].plus(slope(basis[free[a]], basis[free[a]].piece)));
        if (Stream.concat(others.stream(), Arrays.stream(free).mapToObj(k -> basis[k]))
                .allMatch(row -> curvature(row).isZero())) {
            return SearchDirection.steepestCoordinate(free, gradient, scales);
        }
        BigFloat[][] hessian = new BigFloat[free.length][];
        for (int a = 0; a < free.length; a++) {
            hessian[a] = BigFloat.zeros(a + 1);
            hessian[a][a] = curvature(basis[free[a]]);
            for (TableauRow row : others) {
                BigFloat factor = curvature(row).times(row.entries[free[a]]);
                for (int b = 0; b <= a && !factor.isZero(); b++) {
                    hessian[a][b] = hessian[a][b].plus(factor.times(row.entries[free[b]]));
                }
            }
        }
        return SearchDirection.newton(free, gradient, hessian);
    }

    /** Returns the first row to reach a breakpoint, unless a whole Newton step comes before it. */
    private @Nullable Block ratioTest(SearchDirection direction, BigFloat[] changes) {
        Block first = null;
        for (int i = 0; i < changes.length; i++) {
            first = earlier(first, others.get(i), changes[i]);
        }
        for (int a = 0; a < direction.coordinates().length; a++) {
            first = earlier(first, basis[direction.coordinates()[a]], direction.changes()[a]);
        }
        return first == null || direction.isRay() || first.length.compare(BigFloat.ONE) < 0 ? first : null;
    }

    private static @Nullable Block earlier(@Nullable Block first, TableauRow row, BigFloat change) {
        BigFloat end = change.isZero() ? null : row.end(change.signum());
        if (end == null) {
            return first;
        }
        BigFloat length = end.minus(row.value).over(change);
        if (first == null) {
            return new Block(row, length, end);
        }
        int order = length.compare(first.length);
        return order < 0 || (order == 0 && row.index < first.row.index) ? new Block(row, length, end) : first;
    }

    private void move(BigFloat length, SearchDirection direction, BigFloat[] changes) {
        for (int i = 0; i < changes.length; i++) {
            others.get(i).value = others.get(i).value.plus(length.times(changes[i]));
        }
        for (int a = 0; a < direction.coordinates().length; a++) {
            TableauRow row = basis[direction.coordinates()[a]];
            row.value = row.value.plus(length.times(direction.changes()[a]));
        }
    }

    /** Fixes a row at its breakpoint. If it is not basic, it takes the place of a coordinate that moved it. */
    private void fix(Block block, SearchDirection direction) {
        TableauRow entering = block.row;
        entering.value = block.breakpoint;
        entering.leaveInfeasiblePiece();
        entering.fixed = true;
        if (!others.remove(entering)) {
            return;
        }
        int k = direction.largestContributor(entering.entries);
        TableauRow leaving = basis[k];
        BigFloat inverse = BigFloat.ONE.over(entering.entries[k]);
        leaving.entries = BigFloat.zeros(basis.length);
        BigFloat.addScaled(inverse.negate(), entering.entries, leaving.entries);
        leaving.entries[k] = inverse;
        for (TableauRow row : others) {
            BigFloat factor = row.entries[k];
            row.entries[k] = BigFloat.ZERO;
            BigFloat.addScaled(factor, leaving.entries, row.entries);
        }
        basis[k] = entering;
        others.add(leaving);
    }
}
