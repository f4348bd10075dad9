package org.proxlab.models.regression.internal.activeset;

/**
 * The matrix M of the active-set method, in coordinates that the penalty treats one by one or not at all. Its rows are
 * the observations, and after them the {@link SideRows}. It is never formed: columns are made as they are needed.
 */
interface Design {
    /** Returns the number of coordinates. */
    int size();

    boolean isPenalised(int j);

    /** Returns a column as a new vector. */
    double[] column(int j);

    /** Returns a positive scale for the length of a column within the observations. */
    double norm(int j);

    /** Writes these entries of Mᵀw to their places in {@code out}, and may write others. They are in rising order. */
    void correlate(int[] coordinates, double[] w, double[] out);

    /** Returns the model's unknowns at this point. */
    double[] toUnknowns(double[] point);

    /** Returns a gradient in the model's unknowns, given it in these coordinates. */
    double[] toUnknownsGradient(double[] gradient);
}
