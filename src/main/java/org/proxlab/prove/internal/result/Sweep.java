package org.proxlab.prove.internal.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.JqwikException;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.sessions.JqwikSession;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.internal.DoubleDouble;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.model.TheoremParameter;
import org.proxlab.prove.internal.translation.Script;

/** Proves a theorem at parameters that jqwik draws from their ranges, and then at the ends of those ranges. */
public final class Sweep {
    public static final int MOST_DRAWS = 10_000;

    /** jqwik draws a position in each range, from 0 at its lower end to this at its upper end. */
    private static final int POSITIONS = 1_000;

    private static final int MOST_PROOFS_TO_SHRINK = 60;
    private static final int DIGITS = 3;

    private final TheoremFile file;
    private final long seed;
    private final Consumer<String> progress;
    private final Map<Map<String, BigFraction>, ProverResult> findings = new LinkedHashMap<>();

    private Sweep(TheoremFile file, long seed, Consumer<String> progress) {
        this.file = file;
        this.seed = seed;
        this.progress = progress;
    }

    /** Returns a finding for each different draw. If one does not hold, it ends the sweep, and comes last. */
    public static List<ProverResult> of(TheoremFile file, int draws, long seed, Consumer<String> progress) {
        if (draws < 1 || draws > MOST_DRAWS) {
            throw new IllegalArgumentException("a sweep takes from 1 to " + MOST_DRAWS + " draws, not " + draws);
        }
        boolean ownSession = startSession();
        try {
            return new Sweep(file, seed, progress).run(draws);
        } finally {
            if (ownSession) {
                JqwikSession.finish();
            }
        }
    }

    /** jqwik's generators need a session. It refuses to start one inside a running property, which serves as well. */
    private static boolean startSession() {
        try {
            JqwikSession.start();
            return true;
        } catch (JqwikException alreadyRunning) {
            return false;
        }
    }

    private List<ProverResult> run(int draws) {
        RandomGenerator<List<Integer>> generator = Arbitraries.oneOf(
                        Arbitraries.integers().between(0, POSITIONS).withDistribution(RandomDistribution.uniform()),
                        Arbitraries.integers().between(0, POSITIONS).withDistribution(RandomDistribution.biased()))
                .list()
                .ofSize(file.script().parameters().size())
                .generator(draws);
        Random random = new Random(seed);
        List<List<Integer>> corners = corners(Math.max(2, draws / 2), new Random(seed));
        for (int draw = 1; draw <= draws - corners.size(); draw++) {
            Shrinkable<List<Integer>> positions = generator.next(random);
            List<ProverResult> held = new ArrayList<>(findings.values());
            if (!at(positions.value(), "draw " + draw + " of " + draws).holds()) {
                held.add(shrunk(positions));
                return held;
            }
        }
        for (List<Integer> corner : corners) {
            if (!at(corner, "the ends of the ranges").holds()) {
                break;
            }
        }
        return List.copyOf(findings.values());
    }

    /** Returns all the lower ends, all the upper ends, and as many mixtures of them as there are or as fit. */
    private List<List<Integer>> corners(int most, Random random) {
        int ranges = file.parametersToDraw().size();
        Set<List<Integer>> corners = new LinkedHashSet<>();
        corners.add(Collections.nCopies(ranges, 0));
        corners.add(Collections.nCopies(ranges, POSITIONS));
        while (corners.size() < Math.min(most, Math.pow(2, ranges))) {
            corners.add(
                    random.ints(ranges, 0, 2).mapToObj(end -> end * POSITIONS).toList());
        }
        return List.copyOf(corners);
    }

    /** Takes jqwik's first smaller draw with the same verdict, for as long as there is one. */
    private ProverResult shrunk(Shrinkable<List<Integer>> failing) {
        ProverResult first = at(failing.value(), "shrinking");
        int mostFindings = findings.size() + MOST_PROOFS_TO_SHRINK;
        Shrinkable<List<Integer>> least = failing;
        while (true) {
            Shrinkable<List<Integer>> current = least;
            Optional<Shrinkable<List<Integer>>> smaller = least.shrink()
                    .filter(candidate -> candidate.distance().compareTo(current.distance()) < 0)
                    .takeWhile(candidate -> findings.size() < mostFindings)
                    .filter(candidate -> failAlike(first, at(candidate.value(), "shrinking")))
                    .findFirst();
            if (smaller.isEmpty()) {
                return at(least.value(), "shrinking");
            }
            least = smaller.get();
        }
    }

    private static boolean failAlike(ProverResult a, ProverResult b) {
        return a.verdict() == b.verdict() && !b.holds();
    }

    private ProverResult at(List<Integer> positions, String stage) {
        Iterator<Integer> next = positions.iterator();
        Script drawn = file.script().drawn(range -> value(range, next.next()));
        return findings.computeIfAbsent(
                drawn.settings(),
                unused -> ProverResult.of(file.with(drawn), seed, work -> progress.accept(stage + ", " + work)));
    }

    /** A range that spans decades is covered evenly in the logarithm. */
    private static BigFraction value(TheoremParameter.Interval range, int position) {
        BigFraction width = range.high().subtract(range.low());
        if (range.whole()) {
            return range.low().add((width.longValue() + 1) * position / (POSITIONS + 1));
        }
        BigFraction value = range.low().add(width.multiply(new BigFraction(position, POSITIONS)));
        double low = DoubleDouble.of(range.low()).high();
        double decades = Math.log10(DoubleDouble.of(range.high()).high() / low);
        if (position == 0 || position == POSITIONS || width.signum() == 0) {
            return value;
        }
        if (low > 0 && decades > 1.5 && Double.isFinite(decades)) {
            value = new BigFraction(low * StrictMath.pow(10, decades * position / POSITIONS));
        }
        int digits = DIGITS
                + (int) Math.max(
                        0, Math.log10(DoubleDouble.of(value.abs().divide(width)).high()));
        BigFraction rounded = Fractions.of(Fractions.decimal(value, digits));
        return Collections.max(List.of(range.low(), Collections.min(List.of(rounded, range.high()))));
    }
}
