package org.proxlab.functions;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.proxlab.functions.calculus.Conjugate;
import org.proxlab.functions.calculus.Envelope;
import org.proxlab.functions.calculus.Indicator;
import org.proxlab.functions.calculus.PlusLinear;
import org.proxlab.functions.calculus.PlusQuadratic;
import org.proxlab.functions.calculus.Scaled;
import org.proxlab.functions.calculus.SeparableSum;
import org.proxlab.functions.calculus.SeparableSum.Block;
import org.proxlab.functions.calculus.TightFrameComposition;
import org.proxlab.functions.calculus.Translated;
import org.proxlab.functions.losses.Distance;
import org.proxlab.functions.norms.GroupL2Norm;
import org.proxlab.functions.norms.MaxEntry;
import org.proxlab.functions.norms.MaxNorm;
import org.proxlab.functions.norms.SortedL1Norm;
import org.proxlab.functions.norms.SumOfLargest;
import org.proxlab.functions.norms.TotalVariation;
import org.proxlab.linear.LinearMap;
import org.proxlab.sets.L1Ball;
import org.proxlab.sets.Simplex;

class AllocationTest {
    private static final int N = 1000;
    private static final double[] X = new SplittableRandom(1).doubles(N, -3, 3).toArray();

    static Stream<ProxFunction> operatorsWithScratchSpace() {
        ProxFunction inner = new TotalVariation(1);
        return Stream.of(
                inner,
                new MaxNorm(1),
                new MaxEntry(1),
                new SumOfLargest(7),
                new SortedL1Norm(new double[N]),
                new GroupL2Norm(1, Groups.ofLabels(IntStream.range(0, N).toArray())),
                new Distance(new L1Ball(1), 1),
                new Indicator(new L1Ball(1)),
                new Indicator(new Simplex()),
                new Scaled(inner, 2),
                new Translated(inner, X),
                new PlusLinear(inner, X),
                new PlusQuadratic(inner, 1),
                new SeparableSum(new Block(inner, N / 2), new Block(inner, N / 2)),
                new TightFrameComposition(inner, LinearMap.identity(N)),
                new Conjugate(inner),
                new Envelope(inner, 1));
    }

    @ParameterizedTest(name = "[{index}]")
    @MethodSource("operatorsWithScratchSpace")
    void aRunAllocatesNoVector(ProxFunction g) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        ProxFunction run = g.forRun(N);
        double[] out = new double[N];
        long allocated = 0;
        // The first round loads classes.
        for (int round = 0; round < 2; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            run.prox(X, 1, out);
            assertThat(Double.isFinite(run.value(out))).isTrue();
            allocated = threads.getCurrentThreadAllocatedBytes() - before;
        }
        assertThat(allocated).isLessThan(N * Double.BYTES / 4);
    }
}
