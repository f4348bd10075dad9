package org.proxlab.laws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proxlab.laws.Specimen.map;
import static org.proxlab.laws.Specimen.sum;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.proxlab.FixedSeed;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.laws.LawResult.Status;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.ConvexSet;

/** The laws of sets, smooth functions and linear maps, each shown one subject that breaks it. */
class OtherLawsTest {
    private static final CheckOptions OPTIONS = CheckOptions.defaults().withSeed(FixedSeed.VALUE);
    private static final LinearMap MATRIX = LinearMap.dense(new double[][] {{1, 2, 0}, {0, -1, 3}});

    private static void assertOnlyCause(LawReport report, String law, String words) {
        assertThat(report.rootCauses())
                .filteredOn(result -> result.status() == Status.FAILED)
                .as("%s", report)
                .extracting(LawResult::name)
                .containsExactly(law);
        assertThat(report.law(law).finding().orElseThrow().message()).contains(words);
    }

    private static LawReport set(UnaryOperator<double[]> projection) {
        ConvexSet set = (x, out) -> Vectors.copy(projection.apply(x), out);
        return SetLaws.check(set, OPTIONS);
    }

    private static LawReport smooth(DoubleUnaryOperator value, DoubleUnaryOperator slope, double smoothness) {
        return SmoothLaws.check(
                SmoothFunction.of(x -> sum(x, value), (x, out) -> Vectors.copy(map(x, slope), out), smoothness),
                OPTIONS);
    }

    private static LawReport linear(BiConsumer<double[], double[]> apply, BiConsumer<double[], double[]> adjoint) {
        return LinearMapLaws.check(LinearMap.matrixFree(2, 3, apply, adjoint, MATRIX.normBound()), OPTIONS);
    }

    @Test
    void soundSubjectsPass() {
        set(x -> Formulas.simplex(x, 1, x.length)).assertPassed();
        smooth(t -> 1e9 + Math.log(1 + t * t), t -> 2 * t / (1 + t * t), 2).assertPassed();
        smooth(t -> t * t / 2 - 1e4 * t + 5e7, t -> t - 1e4, 1).assertPassed();
        smooth(Math::sin, Math::cos, 1).assertPassed();
        LinearMapLaws.check(MATRIX, OPTIONS).assertPassed();
    }

    @Test
    void aProjectionMustBeIdempotentNearestAndOntoAConvexSet() {
        assertOnlyCause(set(x -> map(x, t -> t / 2)), "in-domain", "projecting it again moves it");
        assertOnlyCause(
                set(x -> map(x, t -> t / Math.max(1, Vectors.maxNorm(x)))),
                "minimises",
                "is in the set too, at distance");
        assertOnlyCause(set(x -> map(x, t -> t < 0 ? -1 : 1)), "subgradient", "or the set is not convex");
    }

    @Test
    void aGradientMustMatchItsValuesAndItsSmoothness() {
        assertOnlyCause(smooth(t -> t * t, t -> 1.98 * t, 2), "gradient", "but the values there have the slope");
        assertOnlyCause(
                smooth(Math::sin, Math::cos, 0.98), "declared-smoothness", "above the declared smoothness 0.98");
        assertOnlyCause(smooth(t -> t * t / 2, t -> t * t / t, 1), "finite", "gradient(x = [0]) returned [NaN]");
        assertOnlyCause(smooth(t -> t * t * t / t / 2, t -> t, 1), "value-defined", "value(x = [0]) returned NaN");
    }

    @Test
    void valueAndGradientMustAgreeWithBoth() {
        record Forgetful() implements SmoothFunction {
            @Override
            public double value(double[] x) {
                return Vectors.squaredNorm(x) / 2;
            }

            @Override
            public void gradient(double[] x, double[] out) {
                Vectors.copy(x, out);
            }

            @Override
            public double valueAndGradient(double[] x, double[] out) {
                gradient(x, out);
                return Vectors.squaredNorm(x);
            }

            @Override
            public double smoothness() {
                return 1;
            }
        }

        assertOnlyCause(
                SmoothLaws.check(new Forgetful(), OPTIONS), "value-and-gradient", "value and gradient give 0.5");
    }

    @Test
    void aMapMustBeLinearWithItsOwnAdjointAndASafeBound() {
        assertOnlyCause(
                linear((x, out) -> MATRIX.apply(map(x, Math::abs), out), MATRIX::applyAdjoint),
                "linear",
                "A(x + 2y) is");
        assertOnlyCause(
                linear(MATRIX::apply, (y, out) -> MATRIX.applyAdjoint(new double[] {y[0], -y[1]}, out)),
                "adjoint",
                "<x, applyAdjoint(y)> is");
        assertOnlyCause(
                linear(
                        MATRIX::apply,
                        (y, out) -> Arrays.setAll(
                                out, i -> out[i] + MATRIX.adjoint().apply(y)[i])),
                "adjoint-overwrites-output",
                "reads out before writing it");
        LinearMap tooSmall =
                LinearMap.matrixFree(2, 3, MATRIX::apply, MATRIX::applyAdjoint, 0.999 * MATRIX.normBound());
        assertOnlyCause(LinearMapLaws.check(tooSmall, OPTIONS), "norm-bound", "above its norm bound");
    }
}
