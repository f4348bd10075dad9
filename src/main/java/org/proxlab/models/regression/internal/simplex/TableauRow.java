package org.proxlab.models.regression.internal.simplex;

import org.jspecify.annotations.Nullable;
import org.proxlab.models.regression.internal.model.LinearTerm;

/** An affine function of the unknowns, with its cost and its place in a {@link ConvexSimplex}. */
final class TableauRow {
    final PiecewiseQuadratic cost;

    /** The derivatives of this row in the basic rows. They mean nothing while it is basic itself. */
    BigFloat[] entries;

    BigFloat value;

    /** The piece of the cost that applies. At a breakpoint it says which side the row counts as being on. */
    int piece;

    /** Whether this is a basic row that is held at a breakpoint. */
    boolean fixed;

    /** The row's position among all rows, which breaks ties. */
    int index;

    TableauRow(PiecewiseQuadratic cost, BigFloat[] entries, BigFloat value) {
        this.cost = cost;
        this.entries = entries;
        this.value = value;
        this.piece = cost.pieceFrom(value, -1);
        leaveInfeasiblePiece();
    }

    /** Returns the row entries · x + constant. */
    static TableauRow at(double[] x, PiecewiseQuadratic cost, BigFloat[] entries, BigFloat constant) {
        BigFloat value = constant;
        for (int j = 0; j < x.length; j++) {
            value = x[j] == 0 ? value : value.plus(entries[j].times(BigFloat.of(x[j])));
        }
        return new TableauRow(cost, entries, value);
    }

    static TableauRow at(double[] x, LinearTerm term) {
        BigFloat[] entries = BigFloat.zeros(x.length);
        for (int k = 0; k < term.row().columns().length; k++) {
            entries[term.row().columns()[k]] = BigFloat.of(term.row().entries()[k]);
        }
        return at(x, PiecewiseQuadratic.of(term), entries, BigFloat.of(-term.level()));
    }

    /** Returns the row of one unknown, which is held if it is at a breakpoint. */
    static TableauRow unknown(PiecewiseQuadratic cost, double value) {
        TableauRow row = new TableauRow(cost, new BigFloat[0], BigFloat.of(value));
        row.fixed = cost.pieceFrom(row.value, -1) != cost.pieceFrom(row.value, 1);
        return row;
    }

    int violation() {
        return cost.pieces().get(piece).violation();
    }

    /** Returns the breakpoint at which the present piece ends in this direction, if it ends. */
    @Nullable
    BigFloat end(int direction) {
        int breakpoint = direction > 0 ? piece : piece - 1;
        return breakpoint >= 0 && breakpoint < cost.breakpoints().size()
                ? cost.breakpoints().get(breakpoint)
                : null;
    }

    /** Counts the row as feasible from now on, if it has reached its interval. */
    void leaveInfeasiblePiece() {
        BigFloat edge = violation() == 0 ? null : end(-violation());
        if (edge != null && value.compare(edge) == 0) {
            piece -= violation();
        }
    }

    /** Shifts the row's constant so that it is feasible. */
    void forgiveViolation() {
        BigFloat edge = violation() == 0 ? null : end(-violation());
        if (edge != null) {
            value = edge;
            piece -= violation();
        }
    }
}
