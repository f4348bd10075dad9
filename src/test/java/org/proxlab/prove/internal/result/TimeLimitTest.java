package org.proxlab.prove.internal.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Symbols;

class TimeLimitTest {
    @Test
    void endlessWorkOnFormulasIsStoppedAndNotLeftRunning() throws InterruptedException {
        CountDownLatch ended = new CountDownLatch(1);
        Coefficient t = new Symbols().free("t", false);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TimeLimit.within(Duration.ofMillis(300), () -> {
                    try {
                        return Stream.iterate(t, sum -> sum.add(t)).anyMatch(Coefficient::isZero);
                    } finally {
                        ended.countDown();
                    }
                }))
                .withMessageContaining("was stopped after");
        assertThat(ended.await(1, TimeUnit.MINUTES)).isTrue();
    }
}
