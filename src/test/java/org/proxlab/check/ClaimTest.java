package org.proxlab.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder.request;
import static org.proxlab.check.PreciseComparison.precise;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.proxlab.FixedSeed;
import org.proxlab.linear.Vectors;

/** The checker is itself checked, with one broken claim for each way in which a run can surprise. */
class ClaimTest {
    /** A claim about one vector of up to three entries from -10 to 10. */
    private static class AboutVector extends Claim<double[]> {
        private final Function<double[], Comparison> statement;

        AboutVector(Function<double[], Comparison> statement) {
            super("a test");
            this.statement = statement;
        }

        @Override
        protected double[] instance(Draw draw) {
            return draw.vector("x", draw.integer("n", 1, 3), 10);
        }

        @Override
        protected Comparison check(double[] x) {
            return statement.apply(x);
        }
    }

    private static class Doubtful extends Refutation<Double> {
        private final double bound;
        private final double preciseBound;

        Doubtful(double bound, double preciseBound) {
            super("a test");
            this.bound = bound;
            this.preciseBound = preciseBound;
        }

        @Override
        protected Double instance(Draw draw) {
            return draw.between("t", 0, 2);
        }

        @Override
        protected Comparison check(Double t) {
            return Comparison.atMost(t, bound);
        }

        @Override
        protected PreciseComparison confirm(Double t) {
            return PreciseComparison.atMost(precise(t), precise(preciseBound));
        }
    }

    private static Comparison sumWithin(double factor, double[] x) {
        return Comparison.atMost(Vectors.sum(x), factor * Vectors.norm(x));
    }

    @Test
    void theSearchClimbsToTheSharpConstant() {
        Outcome outcome = new AboutVector(x -> sumWithin(Math.sqrt(3), x)).examine(FixedSeed.VALUE, 60);
        assertThat(outcome.surprises()).isEmpty();
        assertThat(outcome.verdict()).isEqualTo(Verdict.HOLDS);
        assertThat(outcome.tries()).isEqualTo(60);
        assertThat(outcome.tightness().orElseThrow()).isBetween(0.999, 1.00001);
    }

    @Test
    void theSearchFindsAViolationTooNarrowForRandomInstances() {
        Claim<double[]> claim = new AboutVector(x -> Comparison.atMost(100 - Math.abs(x[0] - Math.PI), 99.999));
        assertThat(claim.examine(FixedSeed.VALUE, 60).verdict()).isEqualTo(Verdict.REFUTED);
    }

    @Test
    void aCounterexampleShrinksToSomethingSimpleAndClearlyWrong() {
        Outcome outcome = new AboutVector(x -> Comparison.atMost(x[0] * x[0], Math.abs(x[0]))).examine(FixedSeed.VALUE);
        Witness witness = outcome.counterexample().orElseThrow();
        assertThat(witness.describeInstance()).matches("n = 1, x = \\[-?\\d+]");
        assertThat(witness.comparison().violation()).isGreaterThan(0.01);
        assertThat(outcome.surprises()).singleElement().asString().startsWith("it should hold, but n = 1");
    }

    @Test
    void theSameSeedGivesTheSameRunAndAnotherSeedAnother() {
        Claim<double[]> claim = new AboutVector(x -> sumWithin(2, x));
        assertThat(claim.examine(5).ratios())
                .isEqualTo(claim.examine(5).ratios())
                .isNotEqualTo(claim.examine(6).ratios());
    }

    @Test
    void aBluntCheckIsReportedInEveryWay() {
        Claim<double[]> claim = new AboutVector(x -> sumWithin(4, x)) {

            @Override
            protected boolean sharp() {
                return true;
            }

            @Override
            protected List<Control<double[]>> controls() {
                return List.of(boundTimes(0.1), new Control<>("a NaN", x -> Comparison.atMost(Double.NaN, 0)));
            }

            @Override
            protected Map<String, Predicate<double[]>> branches() {
                return Map.of("long", x -> x.length > 3, "short", x -> x.length == 1);
            }
        };
        Outcome outcome = claim.examine(FixedSeed.VALUE);
        assertThat(outcome.controlsCaught()).isEqualTo(1);
        assertThat(outcome.surprises())
                .containsExactly(
                        "it should be sharp, but lhs/rhs stayed below 0.95",
                        "no instance refuted the control 'the bound cut by 10%'",
                        "no instance refuted the control 'a NaN'",
                        "no instance reached the branch 'long'");
    }

    @Test
    void anExceptionOrANaNIsNeverAnExpectedRefutation() {
        assertThat(new AboutVector(x -> Comparison.atMost(x[2], 10))
                        .examine(FixedSeed.VALUE)
                        .surprises())
                .singleElement()
                .asString()
                .contains("could not be evaluated", "n = 1, x = [0]", "ArrayIndexOutOfBounds");
        assertThat(new Doubtful(Double.NaN, 1).examine(FixedSeed.VALUE).surprises())
                .singleElement()
                .asString()
                .contains("could not be evaluated");
    }

    @Test
    void aRefutationMustFailInBothArithmetics() {
        assertThat(new Doubtful(1, 1).examine(FixedSeed.VALUE).surprises()).isEmpty();
        assertThat(new Doubtful(3, 3).examine(FixedSeed.VALUE, 50).surprises())
                .containsExactly("it should be refuted, but held on 50 instances");
        assertThat(new Doubtful(1, 3).examine(FixedSeed.VALUE).surprises())
                .singleElement()
                .asString()
                .contains("does not confirm");
    }

    /** True unless a test lowers the factor, so that it passes where an IDE finds it by itself. */
    static class SumIsBounded extends AboutVector {
        static double factor = 2;

        SumIsBounded() {
            super(x -> sumWithin(factor, x));
        }
    }

    @Test
    void aClaimIsAPropertyInAnyTestSuite() {
        assertThat(runAsTest(2).getTestsSucceededCount()).isOne();
        assertThat(runAsTest(1).getFailures())
                .singleElement()
                .satisfies(failure ->
                        assertThat(failure.getException()).hasMessageContainingAll("sum-is-bounded", "it should hold"));
    }

    private static TestExecutionSummary runAsTest(double factor) {
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        double before = SumIsBounded.factor;
        SumIsBounded.factor = factor;
        LauncherFactory.create()
                .execute(
                        request()
                                .selectors(selectClass(SumIsBounded.class))
                                .configurationParameter("jqwik.reporting.usejunitplatform", "true")
                                .build(),
                        listener);
        SumIsBounded.factor = before;
        return listener.getSummary();
    }

    @Test
    void progressIsToldOfEachInstance() {
        @Effort(tries = 7, searchSteps = 0)
        class Seven extends Claim<Double> {
            Seven() {
                super("a test");
            }

            @Override
            protected Double instance(Draw draw) {
                return draw.between("t", 0, 1);
            }

            @Override
            protected Comparison check(Double t) {
                return Comparison.atMost(t, 1);
            }
        }
        List<Integer> done = new ArrayList<>();
        new Seven().examine(1, OptionalInt.empty(), done::add);
        assertThat(done).containsExactly(1, 2, 3, 4, 5, 6, 7);
    }
}
