package org.proxlab.claims.suprema;

import java.util.Arrays;
import org.proxlab.check.Draw;
import org.proxlab.sets.AmbiguitySet;
import org.proxlab.sets.Box;

/** The weights need not be distributions: here they range over a box about 0. */
final class FixedPointIterationOverBox extends FixedPointClaim {
    private record SignedWeights(double bound) implements AmbiguitySet {
        @Override
        public void project(double[] x, double[] out) {
            new Box(-bound, bound).project(x, out);
        }

        @Override
        public void worstCase(double[] costs, double[] out) {
            Arrays.setAll(out, i -> bound * Math.signum(costs[i]));
        }
    }

    @Override
    protected Instance instance(Draw draw) {
        return draw(draw, AffineInstance.draw(draw, new SignedWeights(draw.between("bound", 0.1, 1)), 4), 0.99, 0.99);
    }
}
