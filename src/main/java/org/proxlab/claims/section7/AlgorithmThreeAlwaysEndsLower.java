package org.proxlab.claims.section7;

import static org.proxlab.check.PreciseComparison.precise;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.dfp.Dfp;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.check.PreciseComparison;
import org.proxlab.check.Refutation;
import org.proxlab.claims.dispersion.Variant;
import org.proxlab.claims.internal.fixtures.dispersion.DispersionFormulas;
import org.proxlab.claims.internal.fixtures.dispersion.DispersionSetting;
import org.proxlab.claims.internal.fixtures.dispersion.VariantRun;

/** Section 7 finds that Algorithm 3 ends at a lower F_lambda than Algorithm 4. That is not so on every instance. */
@Effort(tries = 200, searchSteps = 0) // Neighbouring seeds have nothing in common, so a local search cannot help.
final class AlgorithmThreeAlwaysEndsLower extends Refutation<AlgorithmThreeAlwaysEndsLower.Instance> {
    private static final double LAMBDA = 100;

    record Instance(DispersionSetting setting, double[] three, double[] four) {}

    AlgorithmThreeAlwaysEndsLower() {
        super("Section 7");
    }

    @Override
    protected Instance instance(Draw draw) {
        DispersionSetting setting = DispersionSetting.ofSectionSeven(draw.integer("seed of the points", 1, 20));
        // Two decimals keep the counterexample short enough to type in.
        Stream.of(setting.points()).forEach(u -> Arrays.setAll(u, j -> Math.rint(100 * u[j]) / 100));
        draw.given("u", setting.points());
        draw.given("lambda", LAMBDA);
        return new Instance(
                setting,
                draw.given(
                        "end of Algorithm 3",
                        VariantRun.of(Variant.THREE_FAST, setting, LAMBDA, at -> true)
                                .x()),
                draw.given(
                        "end of Algorithm 4",
                        VariantRun.of(Variant.FOUR, setting, LAMBDA, at -> true).x()));
    }

    @Override
    protected Comparison check(Instance at) {
        return Comparison.atMost(
                DispersionFormulas.objective(at.setting, LAMBDA, at.three),
                DispersionFormulas.objective(at.setting, LAMBDA, at.four));
    }

    @Override
    protected PreciseComparison confirm(Instance at) {
        return PreciseComparison.atMost(objective(at.setting, at.three), objective(at.setting, at.four));
    }

    private static Dfp objective(DispersionSetting setting, double[] x) {
        Dfp outside = squaredDistance(x, new double[x.length]).sqrt().subtract(precise(setting.radius()));
        Dfp penalty = outside.strictlyPositive() ? outside.square().multiply(precise(LAMBDA / 2)) : precise(0);
        return penalty.subtract(Stream.of(setting.points())
                .map(u -> squaredDistance(x, u))
                .reduce((first, second) -> first.lessThan(second) ? first : second)
                .orElseThrow());
    }

    private static Dfp squaredDistance(double[] x, double[] u) {
        return IntStream.range(0, x.length)
                .mapToObj(j -> precise(x[j]).subtract(precise(u[j])).square())
                .reduce(precise(0), Dfp::add);
    }
}
