package org.proxlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LoosenessCommandTest {
    @Test
    void printsARowForEachStep() {
        Run run = Run.of("looseness", "--steps", "1");
        assertThat(run.exitCode()).isZero();
        assertThat(run.out())
                .contains("alpha = 1/3", "C = 0.5")
                .containsPattern("\n1 +[\\d.]+ +1.93 +[\\d.]+ +[\\d.]+\n\n");
    }

    @Test
    void refusesTooManySteps() {
        assertThat(Run.of("looseness", "--steps", "1000").err()).contains("--steps", "from 1 to 20");
    }
}
