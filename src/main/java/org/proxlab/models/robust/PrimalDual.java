package org.proxlab.models.robust;

import org.proxlab.solver.Result;

/**
 * A decision with multipliers that may certify it.
 *
 * @param run the run that found it, whose status is only that method's own opinion
 * @param method that method's name
 */
record PrimalDual(double[] x, Dual dual, Result run, String method) {
    /** A distribution, and a multiplier for each equality and each inequality; the latter are not negative. */
    record Dual(double[] distribution, double[] equalities, double[] inequalities) {}

    PrimalDual withDual(Dual other) {
        return new PrimalDual(x, other, run, method);
    }
}
