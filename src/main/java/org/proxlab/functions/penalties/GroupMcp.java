package org.proxlab.functions.penalties;

import org.proxlab.functions.GroupFunction;
import org.proxlab.functions.Groups;
import org.proxlab.functions.SeparableFunction;
import org.proxlab.linear.Require;

/** The sum of {@link Mcp} over the Euclidean norms of groups, whose prox is the firm threshold of each norm. */
public record GroupMcp(double lambda, double theta, Groups groups) implements GroupFunction {
    /** Requires λ ≥ 0 and θ &gt; 0. */
    public GroupMcp {
        Require.nonNegative("lambda", lambda);
        Require.positive("theta", theta);
    }

    @Override
    public SeparableFunction profile() {
        return new Mcp(lambda, theta);
    }
}
