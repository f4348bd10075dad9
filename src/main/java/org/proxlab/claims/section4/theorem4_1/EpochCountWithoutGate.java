package org.proxlab.claims.section4.theorem4_1;

import java.util.List;
import java.util.stream.IntStream;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.claims.internal.fixtures.runs.EpochInstance;
import org.proxlab.claims.internal.fixtures.runs.SmoothedObjective;

/**
 * If every iterate is tested, and not only those with the least gradient of their epoch so far, the printed count 2M is
 * right for M ≥ 1.
 */
@Effort(tries = 200, searchSteps = 100)
final class EpochCountWithoutGate extends Claim<EpochInstance> {
    EpochCountWithoutGate() {
        super("Theorem 4.1, proof");
    }

    @Override
    protected EpochInstance instance(Draw draw) {
        return EpochInstance.randomOrTrapezoid(draw, 0.197);
    }

    @Override
    protected Comparison check(EpochInstance at) {
        int steps = at.steps().size();
        int stop = IntStream.rangeClosed(1, steps)
                .filter(k -> at.accepts(at.after(k).stationarity(), k))
                .findFirst()
                .orElse(steps + 1);
        return stopsWithin(at, stop);
    }

    @Override
    protected List<Control<EpochInstance>> controls() {
        return List.of(new Control<>(
                "only the least gradients of an epoch tested",
                at -> stopsWithin(at, at.stop(SmoothedObjective.Point::stationarity))));
    }

    private static Comparison stopsWithin(EpochInstance at, int stop) {
        return Comparison.atMost(stop, Math.max(2, 2 * at.count()));
    }
}
