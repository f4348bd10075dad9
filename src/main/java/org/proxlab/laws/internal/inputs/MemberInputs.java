package org.proxlab.laws.internal.inputs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proxlab.check.internal.Digits;
import org.proxlab.laws.internal.calls.ArrayLayout;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.linear.Vectors;

/**
 * The inputs for one member of a family: those of any prox, and with them entries and steps that coincide with the
 * parameters, steps on and far beyond the limit 1/rho, and long vectors.
 */
public final class MemberInputs {
    private static final int[] LONG_LENGTHS = {130, 1100, 300, 2100, 515};
    private static final int MOST_LONG_ENTRIES = 2400;

    /** Once a call takes this long, longer vectors would make the check crawl, or look like a hang. */
    private static final long SLOW_NANOS = 25_000_000;

    private final ProxContext context;
    private final Scales scales;
    private final SplittableRandom random;
    private final Steps steps;
    private final double[] parameters;

    private MemberInputs(ProxContext context, double[] parameters, long seed) {
        this.context = context;
        this.scales = context.scales();
        this.random = new SplittableRandom(seed);
        this.steps = new Steps(scales, random);
        this.parameters = DoubleStream.concat(Arrays.stream(parameters).map(Math::abs), DoubleStream.of(1))
                .filter(number -> number >= 1e-6 && number <= 1e6)
                .distinct()
                .toArray();
    }

    /** Returns about so many inputs for the member with this index, whose numeric parameters have these values. */
    public static Iterator<Input> of(ProxContext context, double[] parameters, int index, int count) {
        long seed = new SplittableRandom(context.options().seed()).nextLong() + index;
        MemberInputs own = new MemberInputs(context, parameters, seed);
        Iterator<Input> common = new ProxInputs(context, own.random.nextLong(), count - count / 4, 2 * index);
        // Each group is drawn only when its turn comes, since a found rho can rise on the way.
        return Stream.<Supplier<Stream<Input>>>of(
                        () -> Stream.of(own.fair(new double[own.length()], own.steps.plain())),
                        () -> Stream.generate(own::coincidence).limit(count / 4),
                        () -> Stream.generate(common::next).limit(count - count / 4),
                        () -> own.longSteps(count / 4),
                        () -> index % 3 == 0
                                ? own.longVectors(LONG_LENGTHS[index / 3 % LONG_LENGTHS.length])
                                : Stream.of())
                .reduce(Collections.<Input>emptyIterator(), MemberInputs::followedBy, (first, second) -> second);
    }

    private static Iterator<Input> followedBy(Iterator<Input> first, Supplier<Stream<Input>> rest) {
        return new Iterator<>() {
            private @Nullable Iterator<Input> second;

            private Iterator<Input> current() {
                if (second == null && !first.hasNext()) {
                    second = rest.get().iterator();
                }
                return second == null ? first : second;
            }

            @Override
            public boolean hasNext() {
                return current().hasNext();
            }

            @Override
            public Input next() {
                return current().next();
            }
        };
    }

    private Input coincidence() {
        double[] special = specialSteps().toArray();
        double mu = random.nextBoolean() ? steps.plain() : special[random.nextInt(special.length)];
        return fair(entries(length(), mu), Math.min(mu, 1e6 * scales.naturalStep()));
    }

    /** Returns the steps at which formulas in these parameters commonly switch, or divide by zero. */
    private DoubleStream specialSteps() {
        return Arrays.stream(parameters)
                .flatMap(a -> Arrays.stream(parameters)
                        .flatMap(b -> DoubleStream.of(a / b, (a - 1) / b, a * a / b, a * b, 1 / (a * b), a / (2 * b))))
                .filter(mu -> mu >= 1e-6 && mu <= 1e6)
                .distinct();
    }

    /** Draws entries on the thresholds that the parameters and the step commonly make, or of their size. */
    private double[] entries(int n, double mu) {
        double a = parameter();
        double b = parameter();
        double[] thresholds = {a, a, mu, mu * a, a * b, mu * a * b, a * (1 + mu * b), Math.sqrt(2 * mu * a)};
        DoubleSupplier threshold =
                () -> (random.nextBoolean() ? 1 : -1) * Math.min(1e6, thresholds[random.nextInt(thresholds.length)]);
        return switch (random.nextInt(4)) {
            case 0 -> Points.withEntry(new double[n], random.nextInt(n), threshold.getAsDouble());
            case 1 -> DoubleStream.generate(threshold).limit(n).toArray();
            default ->
                DoubleStream.generate(() -> threshold.getAsDouble() * Points.decades(random, -0.5, 0.5))
                        .limit(n)
                        .toArray();
        };
    }

    private Stream<Input> longSteps(int count) {
        double limit = 1 / context.modulus().estimate();
        if (!(limit > 0 && limit < 1e12)) {
            return Stream.of();
        }
        List<Input> inputs = new ArrayList<>();
        double nearness = context.modulus().isFound() ? 0.02 : 1e-12;
        DoubleStream.concat(DoubleStream.of(Digits.round(limit, 2), Digits.round(limit, 12), limit), specialSteps())
                .filter(mu -> Math.abs(mu / limit - 1) <= nearness)
                .distinct()
                .limit(6)
                .forEach(mu -> inputs.add(fair(entries(scales.typicalLength(), mu), mu)));
        for (int k = 0; k < count; k++) {
            double mu = Digits.round(limit * Points.decades(random, 0.03, k % 2 == 0 ? 1 : 3.5), 2);
            int n = length();
            double[] x = entries(n, mu);
            inputs.add(fair(x, mu));
            if (k % 4 == 0) {
                inputs.addAll(new KnotSearch(
                                context.operator(),
                                context.accuracy(),
                                scales.centre(n),
                                Points.direction(random, n),
                                mu)
                        .inputs(3 * Points.size(x), random));
            }
        }
        return inputs.stream();
    }

    /**
     * Returns three long vectors: nearly equal entries, which a projection keeps active; large ones, which a threshold
     * cuts; and small ones, which lie inside most sets.
     */
    private Stream<Input> longVectors(int wanted) {
        ArrayLayout layout = context.operator().layout();
        int slices = affordable(Math.min(wanted, MOST_LONG_ENTRIES / layout.stride()));
        return IntStream.of(slices, slices + 1)
                .map(count -> count * layout.stride())
                .filter(n -> layout.hasFreeAxis() && n > Collections.max(scales.lengths()) && scales.accepts(n))
                .limit(1)
                .boxed()
                .flatMap(n -> {
                    double mu = steps.plain();
                    double[] level = Arrays.stream(Points.gaussian(random, n, 0.01 / n))
                            .map(entry -> 1 + entry)
                            .toArray();
                    return Stream.of(
                                    level,
                                    Points.gaussian(random, n, 3),
                                    Points.gaussian(random, n, parameter() * 2 / n))
                            .map(x -> fair(x, mu));
                });
    }

    /** Doubles the number of slices up to the wanted one, for as long as the operator stays quick. */
    private int affordable(int wanted) {
        int stride = context.operator().layout().stride();
        int slices = Collections.max(scales.lengths()) / stride;
        while (slices < wanted && context.operator().layout().hasFreeAxis() && isQuickAt(slices * stride)) {
            slices = Math.min(wanted, 2 * slices);
        }
        return slices;
    }

    /** One quick call in three suffices, so that a busy machine does not change the inputs. */
    private boolean isQuickAt(int n) {
        Input input = new Input(Points.gaussian(new SplittableRandom(n), n, 1), scales.capped(1));
        return IntStream.range(0, 3).anyMatch(attempt -> context.operator().nanosFor(input) < SLOW_NANOS);
    }

    private double parameter() {
        return parameters[random.nextInt(parameters.length)];
    }

    private int length() {
        return Points.length(random, scales.lengths());
    }

    private Input fair(double[] x, double mu) {
        return new Input(
                x, steps.longEnough(mu, Math.max(Vectors.maxNorm(x), Vectors.maxNorm(scales.centre(x.length)))));
    }
}
