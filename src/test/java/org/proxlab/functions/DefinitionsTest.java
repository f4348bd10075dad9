package org.proxlab.functions;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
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
import org.proxlab.functions.losses.Cauchy;
import org.proxlab.functions.losses.Distance;
import org.proxlab.functions.losses.GemanMcClure;
import org.proxlab.functions.losses.Hinge;
import org.proxlab.functions.losses.Huber;
import org.proxlab.functions.losses.Pinball;
import org.proxlab.functions.losses.TukeyBiweight;
import org.proxlab.functions.norms.ElasticNet;
import org.proxlab.functions.norms.GroupL2Norm;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.functions.norms.L2Norm;
import org.proxlab.functions.norms.MaxEntry;
import org.proxlab.functions.norms.MaxNorm;
import org.proxlab.functions.norms.NuclearNorm;
import org.proxlab.functions.norms.SortedL1Norm;
import org.proxlab.functions.norms.SquaredL2Norm;
import org.proxlab.functions.norms.SumOfLargest;
import org.proxlab.functions.norms.TotalVariation;
import org.proxlab.functions.norms.WeightedL1;
import org.proxlab.functions.penalties.GroupMcp;
import org.proxlab.functions.penalties.L0Penalty;
import org.proxlab.functions.penalties.LogBarrier;
import org.proxlab.functions.penalties.LogSum;
import org.proxlab.functions.penalties.Mcp;
import org.proxlab.functions.penalties.Scad;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Subspace;
import org.proxlab.sets.AffineSet;
import org.proxlab.sets.Ball;
import org.proxlab.sets.ConvexSet;
import org.proxlab.sets.HalfSpace;
import org.proxlab.sets.L1Ball;
import org.proxlab.sets.SecondOrderCone;
import org.proxlab.sets.SemidefiniteCone;
import org.proxlab.sets.Simplex;

/** The laws tie a prox to its value. These cases, small enough to work out on paper, tie the value to its name. */
class DefinitionsTest {
    private static double[] at(double... x) {
        return x;
    }

    static Stream<Arguments> norms() {
        return Stream.of(
                arguments(new L1Norm(2), at(1, -3), 8),
                arguments(new WeightedL1(at(2, 0, 3)), at(-1, 7, 2), 8),
                arguments(new ElasticNet(2, 3), at(1, -3), 8 + 15),
                arguments(new L2Norm(2), at(3, -4), 10),
                arguments(new SquaredL2Norm(2), at(3, -4), 25),
                arguments(new MaxNorm(2), at(3, -4), 8),
                arguments(new GroupL2Norm(2, Groups.ofSizes(2, 1)), at(3, -4, -1), 12),
                arguments(new GroupL2Norm(1, Groups.ofLabels(7, -2, 7)), at(3, -1, 4), 6),
                arguments(new SortedL1Norm(at(3, 2, 1)), at(1, -5, 2), 15 + 4 + 1),
                arguments(new TotalVariation(2), at(1, 4, 2), 10),
                arguments(new TotalVariation(2), at(5), 0),
                arguments(new NuclearNorm(2, 2, 2), at(0, 3, -4, 0), 14),
                arguments(new NuclearNorm(1, 2, 3), at(3, 6, 6, 4, 8, 8), 5 * 3),
                arguments(new MaxEntry(2), at(3, -4), 6),
                arguments(new MaxEntry(1), at(-3, -4), -3),
                arguments(new SumOfLargest(2), at(1, 5, -9, 3), 8),
                arguments(new SumOfLargest(3), at(1, -5), -4));
    }

    static Stream<Arguments> losses() {
        return Stream.of(
                arguments(new Huber(2), at(1), 0.5),
                arguments(new Huber(2), at(-5), 8),
                arguments(new Hinge(2), at(-1, 0.5, 3), 5),
                arguments(new Pinball(0.75), at(4), 3),
                arguments(new Pinball(0.75), at(-4), 1),
                arguments(new Cauchy(2), at(-2), 2 * Math.log(2)),
                arguments(new Cauchy(1), at(1e200), 200 * Math.log(10)),
                arguments(new GemanMcClure(2), at(4), 0.8),
                arguments(new TukeyBiweight(2), at(1), 4.0 / 6 * (1 - 27.0 / 64)),
                arguments(new TukeyBiweight(2), at(-9), 4.0 / 6),
                arguments(new TukeyBiweight(1), at(1e-9), 5e-19),
                arguments(new Distance(new Ball(1), 2), at(3, 4), 8));
    }

    static Stream<Arguments> penalties() {
        return Stream.of(
                arguments(new Mcp(2, 4), at(-2), 3.5),
                arguments(new Mcp(2, 4), at(9), 8),
                arguments(new Scad(1, 3), at(0.5, -2), 0.5 + 1.75),
                arguments(new Scad(1, 3), at(4), 2),
                arguments(new GroupMcp(2, 4, Groups.ofSizes(2, 1)), at(3, 4, 9), 10 - 25.0 / 8 + 8),
                arguments(new LogSum(2, 0.5), at(-1), 2 * Math.log(3)),
                arguments(new L0Penalty(2), at(1e-300, 0, -5), 4),
                arguments(new LogBarrier(2), at(Math.E, 1), -2),
                arguments(new LogBarrier(2), at(1, 0), POSITIVE_INFINITY));
    }

    static Stream<Arguments> rules() {
        L1Norm l1 = new L1Norm(1);
        return Stream.of(
                arguments(new Indicator(new Ball(5)), at(3, 4), 0),
                arguments(new Indicator(new Ball(5)), at(3, 4.0000001), POSITIVE_INFINITY),
                arguments(new Indicator(new Ball(5e-20)), at(3e-20, 5e-20), POSITIVE_INFINITY),
                arguments(new Indicator(new Ball(5), 1e-6), at(3, 4.0000001), 0),
                arguments(new Translated(new Indicator(new Simplex(0.001)), at(-800)), at(-799.999), 0),
                arguments(new Translated(new Indicator(new Simplex(0.001)), at(-800)), at(-799.9), POSITIVE_INFINITY),
                arguments(new Scaled(l1, 3), at(1, -2), 9),
                arguments(new Translated(l1, at(1, 1)), at(1, -2), 3),
                arguments(new PlusLinear(l1, at(2, 5)), at(1, -2), 3 - 8),
                arguments(new PlusQuadratic(l1, -4), at(1, -2), 3 - 10),
                arguments(new SeparableSum(new Block(l1, 1), new Block(new L2Norm(1), 2)), at(-1, 3, 4), 6),
                arguments(
                        new TightFrameComposition(l1, LinearMap.dense(new double[][] {{1, 1}, {1, -1}})), at(1, 3), 6),
                arguments(new Envelope(l1, 2), at(1, -5), 0.25 + 4),
                arguments(new Conjugate(l1), at(1, -0.5), 0),
                arguments(new Conjugate(l1), at(1.000001, 0), POSITIVE_INFINITY),
                arguments(new Conjugate(new SquaredL2Norm(2)), at(3, 4), 6.25),
                arguments(new Conjugate(new Indicator(new Ball(2))), at(3, 4), 10),
                arguments(new Conjugate(new Hinge(1)), at(-0.25), -0.25),
                arguments(new Conjugate(new Translated(new SquaredL2Norm(1), at(3))), at(2), 2 + 6),
                arguments(new Conjugate(new Conjugate(new L2Norm(2))), at(3, 4), 10),
                arguments(new Conjugate(new Hinge(1)), at(0), 0),
                arguments(new Conjugate(new LogBarrier(1)), at(-2), -1 - Math.log(2)),
                arguments(new Conjugate(new LogBarrier(1)), at(0), POSITIVE_INFINITY));
    }

    @ParameterizedTest
    @MethodSource({"norms", "losses", "penalties", "rules"})
    void valueIsTheTextbooks(ProxFunction g, double[] x, double expected) {
        assertThat(g.value(x)).isCloseTo(expected, withinPercentage(1e-11));
    }

    static Stream<Arguments> projections() {
        return Stream.of(
                arguments(new L1Ball(2), at(3, -2, 0.5), at(1.5, -0.5, 0)),
                arguments(new L1Ball(1), at(0.5), at(0.5)),
                arguments(new HalfSpace(at(1, 1), 2), at(3, 1), at(2, 0)),
                arguments(new HalfSpace(at(1, 1), 2), at(-3, 1), at(-3, 1)),
                arguments(new AffineSet(Subspace.sumTo(2, 2)), at(-3, 1), at(-1, 3)),
                arguments(new SecondOrderCone(), at(6, 3, 4), at(6, 3, 4)),
                arguments(new SecondOrderCone(), at(1, 3, 4), at(3, 1.8, 2.4)),
                arguments(new SecondOrderCone(), at(-6, 3, 4), at(0, 0, 0)),
                arguments(new SemidefiniteCone(2), at(1, 3, 1, 1), at(1.5, 1.5, 1.5, 1.5)),
                arguments(new SemidefiniteCone(2), at(2, -1, -1, 2), at(2, -1, -1, 2)));
    }

    @ParameterizedTest
    @MethodSource("projections")
    void setIsTheTextbooks(ConvexSet set, double[] x, double[] nearest) {
        assertThat(set.project(x)).containsExactly(nearest, within(1e-14));
    }

    static Stream<Arguments> constants() {
        Mcp mcp = new Mcp(3, 2);
        return Stream.of(
                arguments(new TotalVariation(1), 0, Math.sqrt(1 + 4 + 4 + 1)),
                arguments(new SumOfLargest(2), 0, Math.sqrt(2)),
                arguments(new NuclearNorm(3, 1, 4), 0, 3),
                arguments(new Cauchy(3), 0.125, 3),
                arguments(new LogSum(3, 2), 0.75, 3),
                arguments(new GroupMcp(3, 2, Groups.ofSizes(4)), 0.5, 3),
                arguments(new Scaled(mcp, 4), 2, 24),
                arguments(new Translated(mcp, at(1, 2, 3, 4)), 0.5, 6),
                arguments(new PlusLinear(mcp, at(1, 1, 1, 1)), 0.5, 8),
                arguments(new PlusQuadratic(mcp, 0.125), 0.375, POSITIVE_INFINITY),
                arguments(new PlusQuadratic(mcp, 7), 0, POSITIVE_INFINITY),
                arguments(new SeparableSum(new Block(mcp, 1), new Block(new L2Norm(4), 3)), 0.5, 5),
                arguments(new TightFrameComposition(mcp, LinearMap.dense(new double[][] {{1, 1, 1, 1}})), 2, 6),
                arguments(new Envelope(mcp, 1), 1, 6));
    }

    /** The laws catch a constant that is too small; one that is too large only slows a solver, unseen. */
    @ParameterizedTest
    @MethodSource("constants")
    void constantsAreNoLargerThanTheyMustBe(ProxFunction g, double rho, double lipschitz) {
        assertThat(g.rho()).isCloseTo(rho, within(1e-14));
        assertThat(g.lipschitz(4).orElse(POSITIVE_INFINITY)).isCloseTo(lipschitz, within(1e-14));
    }
}
