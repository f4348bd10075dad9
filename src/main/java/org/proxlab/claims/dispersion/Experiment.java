package org.proxlab.claims.dispersion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.proxlab.claims.internal.fixtures.dispersion.DispersionFormulas;
import org.proxlab.claims.internal.fixtures.dispersion.DispersionSetting;
import org.proxlab.claims.internal.fixtures.dispersion.FlatEnumeration;
import org.proxlab.claims.internal.fixtures.dispersion.VariantRun;
import org.proxlab.internal.Records;
import org.proxlab.linear.Require;
import org.proxlab.models.dispersion.DispersionResult;
import org.proxlab.models.dispersion.MultiStart;
import org.proxlab.solver.Options;

/**
 * The experiment of Section 7 on many seeded instances: Algorithms 3 and 4 from x_1 = 0, and the default search, against
 * the exact optimum. Everything but the times follows from the seed.
 *
 * @param rounds the paper's algorithms, at lambda = 100 and at 200
 * @param defaultSearch the default search, which has no lambda
 */
public record Experiment(List<Round> rounds, Measurements defaultSearch) {
    private static final List<Double> WEIGHTS = List.of(100.0, 200.0);

    /** Values this close are tied: the paper gives its own to four decimals. */
    private static final double TIE = 1e-4;

    /** Instances that are run and thrown away first, so that the times are those of compiled code. */
    private static final int WARM_UP_INSTANCES = 3;

    /** F_lambda against the time since the start, on the first instance. */
    public record Trace(double[] seconds, double[] objective) {
        @Override
        public String toString() {
            return Records.toString(this);
        }
    }

    /** The runs at one penalty weight. */
    public record Round(double lambda, Map<Variant, Measurements> runs, Map<Variant, Trace> traces) {
        /** Tests the paper's first conclusion against a variant of Algorithm 3. */
        public Tally fourIsFaster(Variant three) {
            return Tally.ofLower(of(Variant.FOUR).seconds(), of(three).seconds(), 0);
        }

        /** Tests its second conclusion by its own measure, the last F_lambda. */
        public Tally threeEndsLower(Variant three) {
            return Tally.ofLower(of(three).objective(), of(Variant.FOUR).objective(), TIE);
        }

        /** Tests the second conclusion on the feasible points nearest to the answers. */
        public Tally threeEndsNearerTheOptimum(Variant three) {
            return Tally.ofLower(of(three).shortfall(), of(Variant.FOUR).shortfall(), TIE);
        }

        /** Returns one variant's runs. */
        public Measurements of(Variant variant) {
            return Objects.requireNonNull(runs.get(variant));
        }
    }

    /** Takes the instances one at a time, and tells {@code progress} how many instances are done. */
    public static Experiment run(int instances, long seed, IntConsumer progress) {
        List<DispersionSetting> settings = new SplittableRandom(seed)
                .longs(Require.positive("the number of instances", instances))
                .mapToObj(DispersionSetting::ofSectionSeven)
                .toList();
        measure(settings.subList(0, Math.min(instances, WARM_UP_INSTANCES)), seed, done -> {});
        return measure(settings, seed, progress);
    }

    private static Experiment measure(List<DispersionSetting> settings, long seed, IntConsumer progress) {
        List<Round> rounds = WEIGHTS.stream()
                .map(lambda -> new Round(lambda, byVariant(variant -> new Measurements(settings.size())), Map.of()))
                .toList();
        Measurements defaultSearch = new Measurements(settings.size());
        for (int i = 0; i < settings.size(); i++) {
            DispersionSetting setting = settings.get(i);
            double optimum = FlatEnumeration.optimum(setting.points(), setting.region());
            for (Round round : rounds) {
                for (Variant variant : Variant.values()) {
                    round.of(variant)
                            .enter(
                                    i,
                                    setting,
                                    round.lambda,
                                    VariantRun.of(variant, setting, round.lambda, at -> true),
                                    optimum);
                }
            }
            DispersionResult found =
                    setting.dispersion().solve(MultiStart.defaults().withSeed(seed), Options.defaults());
            defaultSearch.enter(
                    i, setting, 0, new VariantRun(found.point(), found.iterations(), found.seconds()), optimum);
            progress.accept(i + 1);
        }
        return new Experiment(
                rounds.stream().map(round -> traced(round, settings.get(0))).toList(), defaultSearch);
    }

    private static Round traced(Round round, DispersionSetting setting) {
        return new Round(round.lambda, round.runs, byVariant(variant -> trace(variant, setting, round.lambda)));
    }

    private static <T> Map<Variant, T> byVariant(Function<Variant, T> make) {
        Map<Variant, T> made = new EnumMap<>(Variant.class);
        Stream.of(Variant.values()).forEach(variant -> made.put(variant, make.apply(variant)));
        return made;
    }

    /** The objective is worked out afterwards, so that it is not timed. */
    private static Trace trace(Variant variant, DispersionSetting setting, double lambda) {
        record TimedPoint(long nanos, double[] x) {}
        List<TimedPoint> samples = new ArrayList<>();
        long start = System.nanoTime();
        VariantRun.of(
                variant,
                setting,
                lambda,
                at -> samples.add(new TimedPoint(System.nanoTime(), Arrays.copyOf(at.x(), setting.n()))));
        return new Trace(
                samples.stream()
                        .mapToDouble(sample -> (sample.nanos - start) / 1e9)
                        .toArray(),
                samples.stream()
                        .mapToDouble(sample -> DispersionFormulas.objective(setting, lambda, sample.x))
                        .toArray());
    }
}
