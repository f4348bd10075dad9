package org.proxlab.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.proxlab.solver.Iterate;
import org.proxlab.solver.Listener;

/**
 * The residuals of a run, sampled ever more thinly, so that a billion steps leave about a thousand points. Runs that
 * follow each other are laid end to end. For one thread at a time.
 */
public final class History implements Listener {
    private static final double SPACING = 1.02;

    private record Residuals(double step, double stationarity, double gap) {}

    private final List<Residuals> samples = new ArrayList<>();
    private long earlierSteps;
    private long index;
    private double stationarity;
    private double gap;
    private double nextSample;

    @Override
    public boolean proceed(Iterate iterate) {
        if (iterate.index() <= index) {
            earlierSteps += index;
        }
        index = iterate.index();
        stationarity = iterate.stationarity();
        gap = iterate.gap();
        if (earlierSteps + index >= nextSample) {
            samples.add(latest());
            nextSample = SPACING * (double) (earlierSteps + index);
        }
        return true;
    }

    /** Returns whether there is too little to draw a line. */
    public boolean isTrivial() {
        return samples.size() < 2;
    }

    /** Returns both residuals against the iterate's number, on logarithmic axes. */
    public Chart chart() {
        double[] steps = series(Residuals::step);
        return new Chart("iterate", "residual")
                .logX()
                .logY()
                .line("stationarity", steps, series(Residuals::stationarity))
                .line("gap |Ax − z|", steps, series(Residuals::gap));
    }

    private Residuals latest() {
        return new Residuals((double) (earlierSteps + index), stationarity, gap);
    }

    private double[] series(ToDoubleFunction<Residuals> part) {
        List<Residuals> all = new ArrayList<>(samples);
        all.add(latest());
        return all.stream().mapToDouble(part).toArray();
    }
}
