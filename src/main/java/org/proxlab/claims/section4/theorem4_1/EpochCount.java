package org.proxlab.claims.section4.theorem4_1;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.claims.internal.fixtures.runs.EpochInstance;

/** With the projected test, Algorithm 2 stops within max(2, 4M) steps, for the M of {@link PrintedEpochCount}. */
@Effort(tries = 200, searchSteps = 100)
final class EpochCount extends Claim<EpochInstance> {
    EpochCount() {
        super("Theorem 4.1, proof");
    }

    @Override
    protected EpochInstance instance(Draw draw) {
        return EpochInstance.randomOrTrapezoid(draw, 0.197);
    }

    @Override
    protected Comparison check(EpochInstance at) {
        return Comparison.atMost((double) at.solve().iterations(), Math.max(2, 4 * at.count()));
    }

    @Override
    protected List<Control<EpochInstance>> controls() {
        return List.of(new Control<>(
                "the printed count 2M",
                at -> Comparison.atMost((double) at.solve().iterations(), Math.max(2, 2 * at.count()))));
    }
}
