package org.proxlab.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proxlab.linear.Require;

/**
 * One run of a claim. It supplies the property's trials, random at first and climbed at the end, so that jqwik shrinks
 * a violation found by the search like any other.
 */
final class Examination<I> {
    private static final double SHARP = 0.95;

    /** Climbs that every inequality gets, each from another random instance. */
    private static final int USUAL_CLIMBS = 3;

    /** Tries set aside for climbs; those beyond the usual are spent only while something is still unmet. */
    private static final int MOST_CLIMBS = 24;

    /** Shrinking keeps a violation this clear, or half as clear as the first, so that it cannot pass for rounding. */
    private static final double CLEAR_VIOLATION = 0.01;

    /** The ratios are kept for a histogram, which more of them would not change. */
    private static final int MOST_RATIOS = 100_000;

    private static final int CURVES_TRIED = 4;

    private final Claim<I> claim;
    private final long seed;
    private final int tries;
    private final IntConsumer progress;
    private final Evidence<I> evidence;
    private final DoubleStream.Builder ratios = DoubleStream.builder();
    private final List<Trial<I>> starts = new ArrayList<>();
    private int made;
    private int climbs;
    private @Nullable Trial<I> firstFailure;

    Examination(Claim<I> claim, long seed, int tries, IntConsumer progress) {
        this.claim = claim;
        this.progress = progress;
        this.seed = seed;
        Require.positive("the number of tries", tries);
        this.tries = new Trial<>(claim, Map.of(), null).choices().isEmpty() ? 1 : tries;
        this.evidence = new Evidence<>(claim);
    }

    /** Mixes in the claim's name, since neighbouring seeds start alike and claims should not share instances. */
    long propertySeed() {
        return new SplittableRandom(31 * seed + claim.id().hashCode()).nextLong();
    }

    int tries() {
        return tries;
    }

    Trial<I> nextTrial(Random random) {
        boolean climbing = tries - made <= Math.min(MOST_CLIMBS, tries / 2);
        Trial<I> trial = (climbing ? climb(random) : Optional.<Trial<I>>empty()).orElseGet(() -> randomTrial(random));
        if (trial.comparison().violation() > 0) {
            // A barely false instance would shrink to another that looks like rounding.
            Trial<I> clearer = climb(trial, evidence.leaders(), random);
            trial = clearer.instance().isPresent() ? clearer : trial;
        }
        progress.accept(++made);
        evidence.add(trial);
        if (!trial.comparison().holds()) {
            firstFailure = trial;
        }
        return trial;
    }

    private Trial<I> randomTrial(Random random) {
        Trial<I> trial = new Trial<>(claim, Map.of(), random);
        if (made < MOST_RATIOS) {
            trial.comparison().ratio().ifPresent(ratios);
        }
        return trial;
    }

    private Optional<Trial<I>> climb(Random random) {
        int round = climbs++;
        Evidence.Leaders<I> leaders = evidence.leaders();
        if (round == 0) {
            for (int rank = 0; rank < USUAL_CLIMBS; rank++) {
                leaders.ranked(rank).ifPresent(starts::add);
            }
        }
        if (round < starts.size()) {
            return Optional.of(climb(starts.get(round), leaders, random));
        }
        if (claim.expected() == Verdict.REFUTED || fallsShortOfSharp()) {
            // Every other climb starts afresh, in case the best instance so far is a local peak.
            return leaders.ranked(0).map(best -> climb(round % 2 == 0 ? best : randomTrial(random), leaders, random));
        }
        List<Evidence.Leaders<I>> uncaught = evidence.uncaughtControls().toList();
        if (uncaught.isEmpty()) {
            return Optional.empty();
        }
        Evidence.Leaders<I> control = uncaught.get(round % uncaught.size());
        return control.ranked(0).map(best -> climb(random.nextBoolean() ? best : randomTrial(random), control, random));
    }

    private Trial<I> climb(Trial<I> start, Evidence.Leaders<I> target, Random random) {
        return TightnessSearch.climb(start, target.statement(), claim.searchSteps(), random);
    }

    private boolean fallsShortOfSharp() {
        return claim.sharp()
                && evidence.leaders()
                        .ranked(0)
                        .filter(best -> best.comparison().ratio().orElse(0) >= SHARP)
                        .isEmpty();
    }

    /** The property itself. After a failure it passes every trial that fails less clearly, or in another way. */
    boolean passes(Trial<?> trial) {
        Comparison comparison = trial.comparison();
        if (firstFailure == null || comparison.holds()) {
            return comparison.holds();
        }
        Comparison first = firstFailure.comparison();
        if (first.isUndefined() || comparison.isUndefined()) {
            return first.isUndefined() != comparison.isUndefined();
        }
        return comparison.violation() < Math.min(CLEAR_VIOLATION, first.violation() / 2);
    }

    /** Sums up the run, given the choices of the shrunk failure if there was one. */
    Outcome conclude(Optional<Map<String, Choice>> shrunk) {
        Optional<Trial<I>> failure = shrunk.map(choices -> new Trial<>(claim, choices, null));
        Optional<PreciseComparison> confirmation = claim instanceof Refutation<I> refutation
                ? failure.flatMap(Trial::instance).map(refutation::confirm)
                : Optional.empty();

        return new Outcome(
                claim.id(),
                claim.source(),
                claim.expected(),
                failure.isPresent() ? Verdict.REFUTED : Verdict.HOLDS,
                seed,
                made,
                ratios.build().toArray(),
                failure.or(() -> evidence.leaders().ranked(0)).map(Trial::witness),
                evidence.controls(),
                failure.map(Trial::witness),
                confirmation,
                claim instanceof Erratum<?> erratum ? Optional.of(erratum.correction()) : Optional.empty(),
                longestCurve(),
                failure.map(trial -> surprisesIn(trial, confirmation)).orElseGet(this::surprisesWithoutFailure));
    }

    /** Plots an ordinary instance, since the tightest ones reach their solution in a step or two. */
    private Optional<Convergence> longestCurve() {
        Random random = new Random(propertySeed());
        return Stream.generate(() -> new Trial<>(claim, Map.of(), random))
                .limit(CURVES_TRIED)
                .flatMap(trial -> trial.instance().flatMap(claim::convergence).stream())
                .max(Comparator.comparingInt(curve -> curve.steps().length));
    }

    private List<String> surprisesIn(Trial<I> failure, Optional<PreciseComparison> confirmation) {
        if (failure.instance().isEmpty()) {
            return List.of("it could not be evaluated: " + failure);
        }
        if (claim.expected() == Verdict.HOLDS) {
            return List.of("it should hold, but " + failure + ", which is false");
        }
        return confirmation.stream()
                .filter(precise -> !precise.fails())
                .map(precise -> "50-digit arithmetic does not confirm the counterexample: " + precise)
                .toList();
    }

    private List<String> surprisesWithoutFailure() {
        List<String> surprises = new ArrayList<>();
        if (claim.expected() == Verdict.REFUTED) {
            surprises.add("it should be refuted, but held on " + made + " instances");
        }
        if (fallsShortOfSharp()) {
            surprises.add("it should be sharp, but lhs/rhs stayed below " + SHARP);
        }
        evidence.controls().stream()
                .filter(control -> !control.caught())
                .forEach(control -> surprises.add("no instance refuted the control '" + control.name() + "'"));
        evidence.unmetBranches().forEach(branch -> surprises.add("no instance reached the branch '" + branch + "'"));
        return List.copyOf(surprises);
    }
}
