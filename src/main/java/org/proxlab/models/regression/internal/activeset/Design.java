package org.proxlab.models.regression.internal.activeset;

import java.util.List;
import org.proxlab.models.regression.internal.model.CompensatedSum;

/**
 * The matrix M of the active-set method, in coordinates that the penalty and the bounds treat one by one or not at all.
 * There is one coordinate for each feature and then, if the model has an intercept, the prediction at the column means. The
 * rows are the observations, and after them the side rows: those of D, where no change of coordinates removes it, and the
 * constraints. M is never formed: columns are made as they are needed.
 */
interface Design {
    /** Returns the number of coordinates. */
    int size();

    boolean isPenalised(int j);

    /** Returns a column as a new vector. */
    double[] column(int j);

    /** Returns a positive measure of the length of a column within the observations. */
    double norm(int j);

    /** Writes these entries of Mᵀw to their places in {@code out}, and may write others. They are in rising order. */
    void correlate(int[] coordinates, double[] w, double[] out);

    /** Writes all of Mᵀw. An entry that is certainly less than its limit in size may be approximate. */
    void correlateAll(double[] w, double[] limits, double[] out);

    /** Returns the model's unknowns but for the intercept, given a point's entries for the features. */
    double[] toUnknowns(double[] point);

    /** Returns a gradient in the model's unknowns, given it in these coordinates. */
    double[] toUnknownsGradient(double[] gradient);

    /** Overwrites a gradient in the model's unknowns, but for the intercept, with that in these coordinates. */
    void fromUnknownsGradient(CompensatedSum[] gradient);

    /** Returns the multipliers of the rows of D that these coordinates remove, given the rest of such a gradient. */
    List<CompensatedSum> operatorMultipliers(CompensatedSum[] gradient);
}
