package org.proxlab.models.regression.internal.model;

import java.util.Arrays;
import java.util.List;
import org.proxlab.internal.DoubleDouble;
import org.proxlab.linear.Vectors;

/**
 * Multipliers for a convex model.
 *
 * @param observations for each, its weight times a slope of the loss
 * @param terms one for each of the model's {@link Model#linearTerms}. They may cancel in a column that is far smaller than
 *     they are, so they need more digits than a double has.
 */
public record DualPoint(double[] observations, List<CompensatedSum> terms) {
    /** Returns the gradient in β of the Lagrangian without its terms on single coefficients, for centred columns. */
    public CompensatedSum[] gradient(Model model, List<LinearTerm> linearTerms) {
        double[] products = model.data().correlations().all(observations);
        double[][] sums = termGradient(linearTerms, products.length);
        double total = total();
        CompensatedSum[] gradient = new CompensatedSum[products.length];
        Arrays.setAll(
                gradient,
                j -> new CompensatedSum(sums[0][j], sums[1][j])
                        .plus(model.spread(j) > 0 ? products[j] - model.centre(j) * total : 0));
        return gradient;
    }

    /** Returns that gradient in doubles. An entry that is certainly less than its limit in size may be approximate. */
    public double[] gradient(Model model, List<LinearTerm> linearTerms, double[] limits) {
        double[][] sums = termGradient(linearTerms, limits.length);
        Vectors.addScaled(1, sums[1], sums[0]);
        return model.correlate(observations, sums[0], limits);
    }

    /** Returns the high and the low parts of what the linear terms add to the gradient. */
    private double[][] termGradient(List<LinearTerm> linearTerms, int features) {
        double[][] sums = new double[2][features];
        for (int i = 0; i < terms.size(); i++) {
            add(linearTerms.get(i).row(), terms.get(i), sums[0], sums[1]);
        }
        return sums;
    }

    /** This is {@link CompensatedSum#plusProduct} on arrays, which spares an object for each entry. */
    private static void add(SparseRow row, CompensatedSum multiplier, double[] high, double[] low) {
        for (int k = 0; k < row.columns().length; k++) {
            int j = row.columns()[k];
            double entry = row.entries()[k];
            double product = entry * multiplier.high();
            low[j] += Math.fma(entry, multiplier.high(), -product)
                    + entry * multiplier.low()
                    + DoubleDouble.roundingOfSum(high[j], product, high[j] + product);
            high[j] += product;
        }
    }

    /** Returns the derivative of the Lagrangian in the intercept. */
    public double total() {
        return Vectors.sum(observations);
    }
}
