package org.proxlab.claims.proxbounds;

import java.util.List;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.calculus.Indicator;
import org.proxlab.functions.losses.GemanMcClure;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.functions.penalties.Mcp;
import org.proxlab.sets.Box;

/** The parts from which the test functions are made, each with a subgradient that is computed without its prox. */
enum BaseFunction {
    ABSOLUTE,
    MCP,
    GEMAN_MCCLURE,
    /** The indicator of [-1, 1], the only shape that takes the value +∞. */
    INTERVAL;

    static final List<BaseFunction> FINITE = List.of(ABSOLUTE, MCP, GEMAN_MCCLURE);

    ProxFunction function() {
        return switch (this) {
            case ABSOLUTE -> new L1Norm(1);
            case MCP -> new Mcp(1, 2);
            case GEMAN_MCCLURE -> new GemanMcClure(1);
            case INTERVAL -> new Indicator(new Box(-1, 1));
        };
    }

    /** Returns a subgradient of one entry's term, at a point of its domain. */
    double slope(double t) {
        return switch (this) {
            case ABSOLUTE -> Math.signum(t);
            case MCP -> Math.signum(t) * Math.max(0, 1 - Math.abs(t) / 2);
            case GEMAN_MCCLURE -> 2 * t / Math.pow(1 + t * t, 2);
            case INTERVAL -> 0;
        };
    }
}
