package org.proxlab.report.internal.solving;

import org.proxlab.report.Json;
import org.proxlab.report.Numbers;
import org.proxlab.solver.Status;

/**
 * How a solve ended, as every solving command reports it.
 *
 * @param method the method that was used, never "auto"
 * @param objective the true objective at the printed answer
 */
public record RunSummary(
        String method,
        Status status,
        double objective,
        double stationarity,
        double gap,
        long iterations,
        double seconds) {
    public boolean converged() {
        return status == Status.CONVERGED;
    }

    void addTo(Json json, double tolerance) {
        json.put("status", status)
                .put("method", method)
                .put("objective", objective)
                .put("stationarity", stationarity)
                .put("gap", gap)
                .put("tolerance", tolerance)
                .put("iterations", iterations)
                .put("seconds", seconds);
    }

    String text(double tolerance, boolean absolute) {
        return "objective    " + Numbers.precise(objective)
                + "\nstatus       " + outcome()
                + "\ncertificate  stationarity " + Numbers.brief(stationarity) + ", gap " + Numbers.brief(gap)
                + shortfall(tolerance, absolute)
                + "\nmethod       " + method + ", " + Numbers.count(iterations, "iteration") + " in "
                + Numbers.significant(seconds, 2) + " s";
    }

    public String outcome() {
        return switch (status) {
            case CONVERGED -> "converged";
            case ITERATION_LIMIT -> "NOT converged: stopped short at the iteration limit (--max-iterations)";
            case TIME_LIMIT -> "NOT converged: stopped short at the time limit (--time-limit)";
            case CANCELLED -> "NOT converged: interrupted, so this is the best point so far";
            case DIVERGED -> "NOT converged: the iterates diverged, so this is the best point before they did";
            case STALLED -> "NOT converged: the method made no more progress, short of the tolerance (--tolerance)";
            case INFEASIBLE -> "NOT converged: no point meets all the constraints";
        };
    }

    private String shortfall(double tolerance, boolean absolute) {
        if (converged()) {
            return "";
        }
        if (!absolute) {
            return "; short of the relative tolerance " + Numbers.brief(tolerance);
        }
        double factor = Math.max(stationarity, gap) / tolerance;
        if (status == Status.STALLED && factor <= 1) {
            return "; within the absolute tolerance, which is too loose for the units of these data";
        }
        return factor > 1 && Double.isFinite(factor)
                ? "; the larger is " + Numbers.significant(factor, 2) + " times the tolerance "
                        + Numbers.brief(tolerance)
                : "; the tolerance is " + Numbers.brief(tolerance);
    }
}
