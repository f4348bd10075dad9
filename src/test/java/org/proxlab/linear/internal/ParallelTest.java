package org.proxlab.linear.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ParallelTest {
    @Property(tries = 200)
    void everyIndexIsVisitedOnce(@ForAll @IntRange(max = 5_000) int size, @ForAll @IntRange(min = 1) int chunkLength) {
        int[] visits = new int[size];

        Parallel.forEach(size, chunkLength, (from, to) -> {
            for (int i = from; i < to; i++) {
                visits[i]++;
            }
        });

        assertThat(Arrays.stream(visits).filter(count -> count == 1).count()).isEqualTo(size);
    }

    @Property(tries = 200)
    void aSumHasTheRoundingOfOneThread(@ForAll double[] terms) {
        double inOrder = 0;
        for (double term : terms) {
            inOrder += term;
        }

        double sum = Parallel.sum(terms.length, 1, (from, to) -> from < to ? terms[from] : 0);

        assertThat(Double.valueOf(sum)).isEqualTo(Double.valueOf(inOrder));
    }

    @Example
    void loopsMayNest() {
        assertThat(Parallel.sum(50, 1, (i, next) -> Parallel.sum(1_000, 7, (from, to) -> to - from)))
                .isEqualTo(50_000);
    }

    @Example
    void theFirstFailureInOrderReachesTheCaller() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Parallel.forEach(1_000, 10, (from, to) -> {
                    if (from >= 500) {
                        throw new IllegalArgumentException("at " + from);
                    }
                }))
                .withMessage("at 500");
    }
}
