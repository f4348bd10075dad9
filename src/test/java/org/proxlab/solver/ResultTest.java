package org.proxlab.solver;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ResultTest {
    @Test
    void printsTheFirstEntriesOfItsVectors() {
        Result result =
                new Result(Status.CONVERGED, new double[] {1, 2.5}, new double[25], new double[0], 3, 0, 0, 7, 1);
        assertThat(result.toString())
                .startsWith("Result[status=CONVERGED, x=[1.0, 2.5], z=[0.0, ")
                .contains("0.0, ... 15 more], multiplier=[], objective=3.0");
    }
}
