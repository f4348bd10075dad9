package org.proxlab.models.regression;

import org.proxlab.solver.Options;

/** Fits one model at one λ after another, on one thread. It may start each fit from the last. */
interface Fitter {
    MethodResult fit(double lambda, Options options);
}
