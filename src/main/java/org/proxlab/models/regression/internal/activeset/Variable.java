package org.proxlab.models.regression.internal.activeset;

/** A coordinate that is free to move, or rests on a bound other than 0, with its column of the design. */
final class Variable {
    final int coordinate;
    final double[] column;
    final double norm;
    final boolean penalised;

    double value;

    /** The side of 0 that a penalised value keeps to. */
    double sign;

    /** The derivative of the objective along this coordinate. */
    double gradient;

    Variable(Design design, int coordinate) {
        this(coordinate, design.column(coordinate), design.norm(coordinate), design.isPenalised(coordinate));
    }

    private Variable(int coordinate, double[] column, double norm, boolean penalised) {
        this.coordinate = coordinate;
        this.column = column;
        this.norm = norm;
        this.penalised = penalised;
    }

    Variable copy() {
        Variable copy = new Variable(coordinate, column, norm, penalised);
        copy.value = value;
        copy.sign = sign;
        return copy;
    }
}
