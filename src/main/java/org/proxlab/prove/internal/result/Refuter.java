package org.proxlab.prove.internal.result;

import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.ProofVerdict;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.model.Ranges;
import org.proxlab.prove.internal.model.TheoremParameter;
import org.proxlab.prove.internal.search.Scaling;
import org.proxlab.prove.internal.search.WorstCase;
import org.proxlab.prove.internal.syntax.Range;
import org.proxlab.prove.internal.syntax.Statement;
import org.proxlab.prove.internal.translation.Script;
import org.proxlab.prove.internal.translation.Translation;
import org.proxlab.prove.internal.translation.Translator;

/**
 * Looks for values of the {@code any} parameters at which a line is false, and simplifies them. Each verdict is that of the
 * prover at fixed parameters.
 */
final class Refuter {
    /** Above this many unknown vectors, the worst case alone guides the search. */
    private static final int FEW_VECTORS = 14;

    private static final int[] FIRST_WHOLE_STEPS = {1, 2, 4};
    private static final int[] DIGITS_FROM_AN_END = {1, 3, 8};
    private static final int MOST_PAIRS = 40;
    private static final int MOST_DIGITS = 15;
    private static final int CLIMBING_STEPS = 16;

    /** Where a parameter lies in its range, which may move with the parameters before it. */
    private interface Choice extends Function<Range<BigFraction>, BigFraction> {}

    private record Attempt(boolean fails, double ratio, Supplier<Optional<ProverResult>> refutation) {
        static final Attempt OUTSIDE = new Attempt(false, Double.NaN, Optional::empty);
    }

    private final TheoremFile file;
    private final Statement.Inequality line;
    private final long seed;
    private final Instant deadline;
    private final Consumer<String> progress;
    private final List<TheoremParameter> free;
    private final Map<Map<String, BigFraction>, Attempt> attempts = new HashMap<>();
    private Map<String, Choice> worst = Map.of();

    Refuter(TheoremFile file, Statement.Inequality line, long seed, Instant deadline, Consumer<String> progress) {
        this.file = file;
        this.line = line;
        this.seed = seed;
        this.deadline = deadline;
        this.progress = progress;
        Set<String> names = file.script().forAll().keySet();
        this.free = file.script().parameters().stream()
                .filter(parameter -> names.contains(parameter.name()))
                .toList();
    }

    /** Tries the simplest values, the doubtful ones, one change at a time, long runs, and then changes in pairs. */
    Optional<ProverResult> find(List<Map<String, BigFraction>> doubts) {
        List<Map<String, Choice>> singles = free.stream()
                .flatMap(parameter -> options(parameter).map(choice -> Map.of(parameter.name(), choice)))
                .toList();
        return first(Stream.of(Map.of()))
                .or(() -> first(doubts.stream().flatMap(this::near)))
                .or(() -> first(singles.stream()))
                .or(() -> late(Map.of()))
                .or(() -> first(singles.stream().map(single -> with(worst, single))))
                .or(this::climbed)
                .or(() -> late(worst))
                .or(() -> first(pairs(singles)))
                .flatMap(found -> attempt(simplified(found))
                        .refutation()
                        .get()
                        .or(attempt(found).refutation()));
    }

    private Optional<Map<String, Choice>> first(Stream<Map<String, Choice>> candidates) {
        return candidates.filter(this::fails).findFirst();
    }

    private static Stream<Choice> options(TheoremParameter parameter) {
        Range<BigFraction> stated = Objects.requireNonNull(parameter.claimed());
        if (stated.whole()) {
            return Stream.concat(
                    IntStream.of(FIRST_WHOLE_STEPS).mapToObj(step -> beyondSimplest(stated, step)),
                    Stream.of(range -> Objects.requireNonNullElse(range.high(), Ranges.simplest(range))));
        }
        return IntStream.concat(IntStream.of(Integer.MAX_VALUE), IntStream.of(DIGITS_FROM_AN_END))
                .boxed()
                .flatMap(digits -> Stream.of(true, false).map(high -> range -> nearEnd(range, high, digits)));
    }

    private static Choice beyondSimplest(Range<BigFraction> stated, long step) {
        boolean downwards = stated.low() == null && stated.high() != null;
        return range -> Ranges.simplest(range).add(downwards ? -step : step);
    }

    /** Returns a value that many digits from an end, or that many digits long if the end is infinite. */
    private static BigFraction nearEnd(Range<BigFraction> range, boolean high, int digits) {
        BigFraction end = high ? range.high() : range.low();
        if (digits == Integer.MAX_VALUE) {
            return end == null ? Ranges.simplest(range).add(high ? 1 : -1) : end;
        }
        BigFraction power = new BigFraction(BigInteger.TEN.pow(digits));
        BigFraction width = range.low() == null || range.high() == null
                ? BigFraction.ONE
                : range.high().subtract(range.low());
        return end == null
                ? Ranges.simplest(range).add(high ? power : power.negate())
                : end.add(width.divide(high ? power.negate() : power));
    }

    /** A step from pass k to the next needs a run of k + 1 passes, and may already fail in a short one. */
    private Stream<Map<String, Choice>> near(Map<String, BigFraction> doubt) {
        Map<String, Choice> all = new HashMap<>();
        doubt.forEach((name, value) -> all.put(name, range -> value));
        List<Map<String, Choice>> candidates = new ArrayList<>();
        for (int step = 0; step < 3; step++) {
            Map<String, Choice> shorter = new HashMap<>(all);
            for (TheoremParameter parameter : wholeParameters()) {
                shorter.put(parameter.name(), beyondSimplest(Objects.requireNonNull(parameter.claimed()), step));
            }
            candidates.add(shorter);
        }
        doubt.forEach((name, counter) -> {
            if (Fractions.isWhole(counter)
                    && free.stream().noneMatch(parameter -> parameter.name().equals(name))) {
                wholeParameters()
                        .forEach(parameter -> IntStream.of(1, 2)
                                .forEach(more -> candidates.add(
                                        with(all, Map.of(parameter.name(), range -> counter.add(more))))));
            }
        });
        candidates.add(all);
        return candidates.stream();
    }

    /** Doubles each whole number for as long as the worst case grows fast enough to pass the bound. */
    private Optional<Map<String, Choice>> late(Map<String, Choice> start) {
        for (TheoremParameter parameter : wholeParameters()) {
            double before = Double.NaN;
            for (long step = 3; step < 1 << 28 && hasTime(); step = 2 * step + 1) {
                Map<String, Choice> longer = with(
                        start,
                        Map.of(parameter.name(), beyondSimplest(Objects.requireNonNull(parameter.claimed()), step)));
                Attempt attempt = attempt(longer);
                if (attempt.fails()) {
                    return Optional.of(longer);
                }
                double ratio = attempt.ratio();
                boolean cheap = Statement.all(file.script().statements()).noneMatch(Statement.Loop.class::isInstance);
                if (attempt.equals(Attempt.OUTSIDE)
                        || (!cheap
                                && (ratio + 4 * (ratio - before) < 1 + 1e-6 || (Double.isNaN(ratio) && step >= 15)))) {
                    break;
                }
                before = ratio;
            }
        }
        return Optional.empty();
    }

    /** Moves each bounded real parameter towards the greatest ratio, by thirds. */
    private Optional<Map<String, Choice>> climbed() {
        for (TheoremParameter parameter : free) {
            Range<BigFraction> stated = Objects.requireNonNull(parameter.claimed());
            Map<String, Choice> start = worst;
            DoubleFunction<Map<String, Choice>> at = share ->
                    with(start, Map.of(parameter.name(), share(new BigFraction(Math.round(share * 1e6), 1_000_000))));
            double low = 0;
            double high = 1;
            for (int step = 0; step < CLIMBING_STEPS && isBounded(stated) && !stated.whole(); step++) {
                Map<String, Choice> left = at.apply(low + (high - low) / 3);
                Map<String, Choice> right = at.apply(high - (high - low) / 3);
                Optional<Map<String, Choice>> found = first(Stream.of(left, right));
                double rise = attempt(right).ratio() - attempt(left).ratio();
                if (found.isPresent()) {
                    return found;
                }
                if (!(Math.abs(rise) > 1e-7)) {
                    break;
                }
                double third = (high - low) / 3;
                low += rise > 0 ? third : 0;
                high -= rise > 0 ? 0 : third;
            }
        }
        return Optional.empty();
    }

    private Stream<Map<String, Choice>> pairs(List<Map<String, Choice>> singles) {
        Random random = new Random(seed);
        return Stream.generate(() ->
                        with(singles.get(random.nextInt(singles.size())), singles.get(random.nextInt(singles.size()))))
                .limit(singles.isEmpty() ? 0 : MOST_PAIRS);
    }

    /** Makes one parameter after another as simple as it can, while the later ones keep their places in their ranges. */
    private Map<String, Choice> simplified(Map<String, Choice> found) {
        Map<String, Choice> simplest = new HashMap<>();
        for (TheoremParameter parameter : instance(found).parameters()) {
            Range<BigFraction> range = parameter.claimed();
            if (range != null) {
                BigFraction low = range.low();
                BigFraction high = range.high();
                simplest.put(
                        parameter.name(),
                        !range.whole() && low != null && high != null && !low.equals(high)
                                ? share(parameter.value().subtract(low).divide(high.subtract(low)))
                                : same -> parameter.value());
            }
        }
        for (TheoremParameter parameter : free) {
            String name = parameter.name();
            TheoremParameter current = instance(simplest).parameters().stream()
                    .filter(other -> other.name().equals(name))
                    .findAny()
                    .orElseThrow();
            Predicate<BigFraction> stillFails = value -> fails(with(simplest, Map.of(name, range -> value)));
            Range<BigFraction> range = Objects.requireNonNull(current.claimed());
            BigFraction value = range.whole()
                    ? nearest(Ranges.simplest(range), current.value(), stillFails)
                    : Stream.concat(Stream.of(Ranges.simplest(range), BigFraction.ONE), approximations(current.value()))
                            .filter(stillFails)
                            .findFirst()
                            .orElse(current.value());
            simplest.put(name, same -> value);
        }
        return simplest;
    }

    /** Bisects between a whole number that holds and one that fails, after trying the first few. */
    private static BigFraction nearest(BigFraction simplest, BigFraction failing, Predicate<BigFraction> fails) {
        int direction = failing.compareTo(simplest);
        BigFraction holds = simplest.subtract(direction);
        BigFraction best = failing;
        for (int tries = 0; best.subtract(holds).abs().compareTo(BigFraction.ONE) > 0; tries++) {
            BigFraction next = tries < 4
                    ? holds.add(direction)
                    : Fractions.floor(holds.add(best).divide(2));
            if (fails.test(next)) {
                best = next;
            } else {
                holds = next;
            }
        }
        return best;
    }

    private static Stream<BigFraction> approximations(BigFraction value) {
        BigFraction size = Collections.max(List.of(value.abs(), BigFraction.ONE));
        return IntStream.rangeClosed(0, 3 * MOST_DIGITS)
                .mapToObj(halvings -> size.divide(BigInteger.TWO.pow(halvings)))
                .flatMap(radius -> Stream.of(
                        new Range<>(value.subtract(radius), false, value, false, false),
                        new Range<>(value, false, value.add(radius), false, false)))
                .map(Ranges::simplest)
                .distinct()
                .sorted(Comparator.comparing(BigFraction::getDenominator).thenComparing(BigFraction::abs));
    }

    private static Choice share(BigFraction share) {
        return range -> range.low() == null || range.high() == null
                ? Ranges.simplest(range)
                : range.low().add(range.high().subtract(range.low()).multiply(share));
    }

    private static boolean isBounded(Range<BigFraction> range) {
        return range.low() != null && range.high() != null;
    }

    private List<TheoremParameter> wholeParameters() {
        return free.stream()
                .filter(parameter -> Objects.requireNonNull(parameter.claimed()).whole())
                .toList();
    }

    private static Map<String, Choice> with(Map<String, Choice> choices, Map<String, Choice> changes) {
        Map<String, Choice> changed = new HashMap<>(choices);
        changed.putAll(changes);
        return changed;
    }

    private Script instance(Map<String, Choice> choices) {
        return file.script()
                .instance(parameter -> choices.getOrDefault(parameter.name(), Ranges::simplest)
                        .apply(Objects.requireNonNull(parameter.claimed())));
    }

    private boolean hasTime() {
        return Instant.now().isBefore(deadline);
    }

    private boolean fails(Map<String, Choice> choices) {
        Attempt attempt = attempt(choices);
        if (attempt.ratio() > 1e-7 + attempt(worst).ratio()) {
            worst = choices;
        }
        return attempt.fails();
    }

    private Attempt attempt(Map<String, Choice> choices) {
        try {
            Script instance = instance(choices);
            boolean outside = instance.parameters().stream()
                    .anyMatch(parameter -> parameter.isOutOfRange()
                            && !file.script().settings().containsKey(parameter.name()));
            return outside || (!hasTime() && !attempts.containsKey(instance.settings()))
                    ? Attempt.OUTSIDE
                    : attempts.computeIfAbsent(instance.settings(), first -> attempt(instance));
        } catch (IllegalArgumentException noMeaningOrTooLarge) {
            return Attempt.OUTSIDE;
        }
    }

    private Attempt attempt(Script instance) {
        progress.accept("looking for values at which line " + line.at().line() + " fails");
        Attempt attempt = Attempt.OUTSIDE;
        int last = line.at().is("show") ? 1 : instance.occurrences(line.at().line());
        for (int number : IntStream.of(Math.min(1, last), last)
                .filter(n -> n > 0)
                .distinct()
                .toArray()) {
            Translation translation = line.at().is("show")
                    ? instance.translation()
                    : instance.translation(new Translator.Occurrence(line.at().line(), number));
            attempt = attempt(file.with(instance), translation);
            if (attempt.fails()) {
                break;
            }
        }
        return attempt;
    }

    private Attempt attempt(TheoremFile instance, Translation translation) {
        Supplier<ProverResult> decided = () -> ProverResult.atFixedParameters(instance, translation, seed, stage -> {});
        Predicate<ProverResult> refuted = finding -> finding.verdict() == ProofVerdict.REFUTED;
        Implication theorem = translation.implication();
        Optional<WorstCase> guide = theorem.vectorCount() <= FEW_VECTORS
                ? Optional.empty()
                : new WorstCase.Search(theorem, new Scaling(theorem)).solve();
        if (guide.isPresent()) {
            translation.requireOneMeaning();
            double ratio = guide.orElseThrow().ratio();
            return new Attempt(
                    ratio > 1 + 1e-7, ratio, () -> Optional.of(decided.get()).filter(refuted));
        }
        ProverResult finding = decided.get();
        return new Attempt(
                refuted.test(finding),
                finding.tightness().orElse(Double.NaN),
                () -> Optional.of(finding).filter(refuted));
    }
}
