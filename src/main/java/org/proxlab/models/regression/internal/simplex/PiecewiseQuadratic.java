package org.proxlab.models.regression.internal.simplex;

import java.util.ArrayList;
import java.util.List;
import org.proxlab.models.regression.internal.model.LinearTerm;

/**
 * A convex function of one number on an interval, known by its derivative.
 *
 * @param breakpoints in rising order; piece k lies between breakpoints k - 1 and k
 * @param pieces one more than the breakpoints; the first and the last may lie outside the interval
 */
record PiecewiseQuadratic(List<BigFloat> breakpoints, List<Piece> pieces) {
    /**
     * A piece whose derivative is slope + curvature · t.
     *
     * @param violation -1 below the function's interval, 1 above it, and 0 within
     */
    record Piece(BigFloat slope, BigFloat curvature, int violation) {
        static final Piece BELOW = new Piece(BigFloat.ZERO, BigFloat.ZERO, -1);
        static final Piece ABOVE = new Piece(BigFloat.ZERO, BigFloat.ZERO, 1);

        static Piece linear(BigFloat slope) {
            return new Piece(slope, BigFloat.ZERO, 0);
        }
    }

    /** Returns the function with these slopes below and above 0, on the interval from low to high. */
    static PiecewiseQuadratic kink(double lowSlope, double highSlope, double low, double high) {
        List<BigFloat> breakpoints = new ArrayList<>();
        List<Piece> pieces = new ArrayList<>();
        if (low > Double.NEGATIVE_INFINITY) {
            pieces.add(Piece.BELOW);
            breakpoints.add(BigFloat.of(low));
        }
        if (low < 0 && high > 0) {
            pieces.add(Piece.linear(BigFloat.of(lowSlope)));
            breakpoints.add(BigFloat.ZERO);
        }
        pieces.add(Piece.linear(BigFloat.of(high > 0 ? highSlope : lowSlope)));
        if (high < Double.POSITIVE_INFINITY) {
            breakpoints.add(BigFloat.of(high));
            pieces.add(Piece.ABOVE);
        }
        return new PiecewiseQuadratic(breakpoints, pieces);
    }

    static PiecewiseQuadratic of(LinearTerm term) {
        double infinity = Double.POSITIVE_INFINITY;
        return term.isConstraint()
                ? kink(0, 0, term.lowSlope() < 0 ? 0 : -infinity, 0)
                : kink(term.lowSlope(), term.highSlope(), -infinity, infinity);
    }

    static PiecewiseQuadratic parabola(BigFloat slope, BigFloat curvature) {
        return new PiecewiseQuadratic(List.of(), List.of(new Piece(slope, curvature, 0)));
    }

    /** Returns the function whose derivative is slope + curvature · t, cut off at low and high, for a curvature above 0. */
    static PiecewiseQuadratic huber(BigFloat slope, BigFloat curvature, double low, double high) {
        BigFloat least = BigFloat.of(low);
        BigFloat most = BigFloat.of(high);
        return new PiecewiseQuadratic(
                List.of(least.minus(slope).over(curvature), most.minus(slope).over(curvature)),
                List.of(Piece.linear(least), new Piece(slope, curvature, 0), Piece.linear(most)));
    }

    /** Returns the piece that one enters from t in this direction, which is 1 or -1. */
    int pieceFrom(BigFloat t, int direction) {
        int piece = 0;
        while (piece < breakpoints.size() && 2 * t.compare(breakpoints.get(piece)) + direction > 0) {
            piece++;
        }
        return piece;
    }
}
