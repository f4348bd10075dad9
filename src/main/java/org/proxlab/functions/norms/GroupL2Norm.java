package org.proxlab.functions.norms;

import org.proxlab.functions.GroupFunction;
import org.proxlab.functions.Groups;
import org.proxlab.functions.SeparableFunction;
import org.proxlab.linear.Require;

/** The group lasso penalty λ Σ |x_G|, whose prox shortens each group by mu λ. */
public record GroupL2Norm(double lambda, Groups groups) implements GroupFunction {
    /** Requires λ ≥ 0. */
    public GroupL2Norm {
        Require.nonNegative("lambda", lambda);
    }

    @Override
    public SeparableFunction profile() {
        return new L1Norm(lambda);
    }
}
