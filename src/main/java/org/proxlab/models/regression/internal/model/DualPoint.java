package org.proxlab.models.regression.internal.model;

import java.util.List;
import org.proxlab.linear.Vectors;

/**
 * Multipliers for a convex model.
 *
 * @param observations for each, its weight times a slope of the loss
 * @param terms one for each of the model's {@link Model#linearTerms}. They may cancel in a column that is far smaller than
 *     they are, so they need more digits than a double has.
 */
public record DualPoint(double[] observations, List<DoubleDouble> terms) {
    /** Returns the gradient in β of the Lagrangian without its terms on single coefficients, for centred columns. */
    public DoubleDouble[] gradient(Model model, List<LinearTerm> linearTerms) {
        double[] products = model.data().correlate(observations);
        double total = total();
        DoubleDouble[] gradient = new DoubleDouble[products.length];
        for (int j = 0; j < gradient.length; j++) {
            gradient[j] = DoubleDouble.of(model.spread(j) > 0 ? products[j] - model.centre(j) * total : 0);
        }
        for (int i = 0; i < terms.size(); i++) {
            SparseRow row = linearTerms.get(i).row();
            DoubleDouble multiplier = terms.get(i);
            for (int k = 0; k < row.columns().length; k++) {
                int j = row.columns()[k];
                gradient[j] = gradient[j].plusProduct(row.entries()[k], multiplier);
            }
        }
        return gradient;
    }

    /** Returns the derivative of the Lagrangian in the intercept. */
    public double total() {
        return Vectors.sum(observations);
    }
}
