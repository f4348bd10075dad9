package org.proxlab.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.proxlab.solver.Iterate;

class HistoryTest {
    private record Step(long index, double[] x, double stationarity, double gap) implements Iterate {}

    private static String drawing(int runs, int stepsEach) {
        History history = new History();
        double[] x = {};
        for (int run = 0; run < runs; run++) {
            for (long k = 1; k <= stepsEach; k++) {
                history.proceed(new Step(k, x, 1, 2));
            }
        }
        return history.chart().svg().toString();
    }

    @Test
    void aMillionStepsMakeASmallDrawingThatReachesTheLast() {
        assertThat(drawing(1, 1_000_000)).contains(">1e6<").hasSizeLessThan(20_000);
    }

    @Test
    void laysRunsEndToEnd() {
        assertThat(drawing(10, 100)).isEqualTo(drawing(1, 1000));
        assertThat(drawing(5, 1)).isEqualTo(drawing(1, 5));
    }
}
