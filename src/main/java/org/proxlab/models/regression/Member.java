package org.proxlab.models.regression;

/** A coordinate that is free to move, with its column of the design. */
final class Member {
    final int coordinate;
    final double[] column;
    final double norm;
    final boolean penalised;

    double value;

    /** The side of 0 that a penalised value keeps to. */
    double sign;

    /** The derivative of the objective along this coordinate. */
    double gradient;

    Member(Design design, int coordinate) {
        this(coordinate, design.column(coordinate), design.norm(coordinate), design.isPenalised(coordinate));
    }

    private Member(int coordinate, double[] column, double norm, boolean penalised) {
        this.coordinate = coordinate;
        this.column = column;
        this.norm = norm;
        this.penalised = penalised;
    }

    Member copy() {
        Member copy = new Member(coordinate, column, norm, penalised);
        copy.value = value;
        copy.sign = sign;
        return copy;
    }
}
