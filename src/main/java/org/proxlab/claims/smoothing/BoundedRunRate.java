package org.proxlab.claims.smoothing;

import java.util.List;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;

/** The first bound of Theorem 3.2, with ℓ the steepest envelope that the run meets. */
final class BoundedRunRate extends BoundedRunClaim {
    BoundedRunRate() {
        super("Theorem 3.2");
    }

    @Override
    Comparison promise(Step step) {
        return Promises.rate(step);
    }

    @Override
    protected List<Control<Run>> controls() {
        return List.of(boundTimes(0.7));
    }
}
