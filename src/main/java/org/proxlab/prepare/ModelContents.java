package org.proxlab.prepare;

import java.util.List;

/**
 * All that a saved model holds.
 *
 * @param coefficients one for each term of the predictors, in their order
 */
record ModelContents(
        ResponseColumn response,
        List<Predictor> predictors,
        double intercept,
        double[] coefficients,
        double lambda,
        boolean converged) {}
