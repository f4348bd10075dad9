package org.proxlab.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.proxlab.functions.calculus.Conjugate;
import org.proxlab.functions.calculus.Envelope;
import org.proxlab.functions.calculus.PlusLinear;
import org.proxlab.functions.calculus.PlusQuadratic;
import org.proxlab.functions.calculus.Scaled;
import org.proxlab.functions.calculus.SeparableSum;
import org.proxlab.functions.calculus.SeparableSum.Block;
import org.proxlab.functions.calculus.TightFrameComposition;
import org.proxlab.functions.calculus.Translated;
import org.proxlab.functions.losses.Distance;
import org.proxlab.functions.losses.Huber;
import org.proxlab.functions.losses.Pinball;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.functions.norms.SortedL1Norm;
import org.proxlab.functions.norms.TotalVariation;
import org.proxlab.functions.norms.WeightedL1;
import org.proxlab.functions.penalties.L0Penalty;
import org.proxlab.functions.penalties.Mcp;
import org.proxlab.linear.LinearMap;
import org.proxlab.sets.HalfSpace;

class BadParametersTest {
    private static final ProxFunction L1 = new L1Norm(1);
    private static final ProxFunction PAIR = new WeightedL1(new double[] {1, 2});

    private static void assertRefused(ThrowingCallable call, String message) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
    }

    @Test
    void numbersOutOfRangeAreNamed() {
        assertRefused(() -> new Huber(0), "delta must be positive and finite, but is 0.0");
        assertRefused(() -> new TotalVariation(-1), "lambda must be finite and not negative, but is -1.0");
        assertRefused(() -> new Pinball(Double.NaN), "tau must lie from 0 to 1, but is NaN");
        assertRefused(() -> new WeightedL1(new double[] {1, -2}), "weights[1]");
        assertRefused(() -> new SortedL1Norm(new double[] {1, 2}), "weights[1] = 2.0 follows 1.0");
        assertRefused(() -> new HalfSpace(new double[2], 1), "normal");
        assertRefused(() -> Groups.ofSizes(2, 0), "sizes[1] must be at least 1");
        assertRefused(() -> new Scaled(L1, -1), "factor");
    }

    @Test
    void partsThatDoNotFitAreNamed() {
        assertRefused(() -> new Translated(PAIR, new double[3]), "shift has length 3, but its function needs 2");
        assertRefused(() -> new Block(PAIR, 1), "the block has length 1, but its function needs 2");
        assertRefused(() -> new TightFrameComposition(PAIR, LinearMap.identity(3)), "Ax has length 3");
        assertRefused(() -> new Translated(L1, new double[3]).forRun(2), "length 2, but the function needs 3");
        assertRefused(() -> new TotalVariation(1).forRun(2).value(new double[3]), "x has length 3, but needs 2");
    }

    @Test
    void rulesRefuseWhatTheyDoNotHoldFor() {
        assertRefused(() -> new Conjugate(new Mcp(1, 2)), "has rho = 0.5");
        assertRefused(() -> new Envelope(new Mcp(1, 2), 2), "must be below 1/rho = 2.0");
        assertRefused(
                () -> new SeparableSum(new Block(new L0Penalty(1), 1), new Block(new Mcp(1, 2), 1)), "[Infinity, 0.5]");
        assertRefused(() -> new TightFrameComposition(new L0Penalty(1), LinearMap.identity(2)), "needs a finite rho");
        assertRefused(() -> new Envelope(new L0Penalty(1), 1), "1/rho = 0.0");
        assertRefused(() -> new PlusQuadratic(new L0Penalty(1), -1), "needs a finite rho");
        assertRefused(() -> new TightFrameComposition(L1, LinearMap.differences(4)), "orthogonal rows");
        assertRefused(() -> new TightFrameComposition(L1, LinearMap.dense(new double[1][2])), "orthogonal rows");
    }

    @Test
    void arraysAreCopied() {
        double[] ones = {1, 1};
        List<ProxFunction> functions = List.of(
                new WeightedL1(ones),
                new SortedL1Norm(ones),
                new Translated(L1, ones),
                new PlusLinear(new L1Norm(0), ones),
                new Distance(new HalfSpace(ones, 0), 1));
        double[] x = {3, 4};
        List<Double> before = functions.stream().map(g -> g.value(x)).toList();
        Arrays.fill(ones, 9);
        assertThat(functions.stream().map(g -> g.value(x))).containsExactlyElementsOf(before);
    }
}
