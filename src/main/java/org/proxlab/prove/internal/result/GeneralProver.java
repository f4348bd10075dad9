package org.proxlab.prove.internal.result;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Polynomial;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.checker.Argument;
import org.proxlab.prove.internal.checker.ArgumentChecker;
import org.proxlab.prove.internal.checker.GeneralProof;
import org.proxlab.prove.internal.model.Obligation;
import org.proxlab.prove.internal.model.Plan;
import org.proxlab.prove.internal.signs.Region;
import org.proxlab.prove.internal.signs.SignSearch;
import org.proxlab.prove.internal.signs.Valuation;
import org.proxlab.prove.internal.syntax.Limits;
import org.proxlab.prove.internal.syntax.Statement;
import org.proxlab.prove.internal.translation.Script;
import org.proxlab.prove.internal.weights.WeightSearch;

/**
 * Looks for a proof of each line for all parameters. Where a line fails at a closed end, that end becomes a case of its own.
 * Where it fails for good, the search goes on without it.
 */
final class GeneralProver {
    private static final int MOST_ENDS_FOR_A_LINE = 5;
    private static final int MOST_VALUES_APART = 8;

    /**
     * Why a line was not proved.
     *
     * @param doubts values of the parameters and counters at which to look for a counterexample
     */
    record Obstacle(String text, List<Map<String, BigFraction>> doubts) {}

    /** The proof, which the checker has yet to accept, or null if the theorem is not shown to have a meaning. */
    record Finding(@Nullable GeneralProof proof, Map<Integer, Obstacle> obstacles) {}

    private final Script script;
    private final Consumer<String> progress;
    private final Instant deadline = Instant.now().plusSeconds(Limits.SECONDS_FOR_WEIGHTS);
    private final List<Argument> arguments = new ArrayList<>();
    private final Set<String> notEmpty = new HashSet<>();
    private final Map<Integer, Obstacle> obstacles = new TreeMap<>();
    private final Map<Integer, Integer> endsTried = new HashMap<>();
    private Plan plan;
    private @Nullable String endToSetApart;

    private GeneralProver(Script script, Plan start, Consumer<String> progress) {
        this.plan = start;
        this.script = script;
        this.progress = progress;
    }

    static Finding search(Script script, Plan start, Consumer<String> progress) {
        return new GeneralProver(script, start, progress).search();
    }

    private Finding search() {
        Plan beforeLine = plan;
        int line = 0;

        while (true) {
            Obligation failed = script.cover(plan, this::settle).failed();
            if (failed == null) {
                obstacles.keySet().retainAll(plan.unproved());
                return new Finding(new GeneralProof(plan, arguments), obstacles);
            }
            beforeLine = failed.place().line() == line ? beforeLine : plan;
            line = failed.place().line();
            if (endToSetApart != null) {
                endsTried.merge(line, 1, Integer::sum);
                plan = plan.withApart(endToSetApart);
            } else if (failed instanceof Obligation.Step) {
                plan = beforeLine.withUnproved(line);
            } else {
                obstacles.keySet().retainAll(plan.withUnproved(line).unproved());
                return new Finding(null, obstacles);
            }
        }
    }

    private boolean hasTime() {
        return Instant.now().isBefore(deadline);
    }

    private boolean settle(Obligation obligation) {
        Obligation.Place place = obligation.place();
        for (int i = arguments.size() - 1; i >= 0; i--) {
            if (arguments.get(i).line() == place.line()
                    && ArgumentChecker.fault(obligation, arguments.get(i)).isEmpty()) {
                return true;
            }
        }
        String facts = place.symbols().signs().facts().toString();
        if (obligation instanceof Obligation.Emptiness && notEmpty.contains(facts)) {
            return false;
        }
        SignSearch signs = new SignSearch(place.symbols(), this::hasTime);
        Supplier<Argument> lemmas = () ->
                new Argument(place.line(), String.join(", ", place.cases()), signs.lemmas(), List.of(), List.of());
        if (signs.refuteFacts() && accept(obligation, lemmas.get())) {
            return true;
        }
        if (obligation instanceof Obligation.SignOf required) {
            if (signs.settle(required.value(), required.sign()) && accept(obligation, lemmas.get())) {
                return true;
            }
            Optional<Valuation> against = signs.region()
                    .against(required.value(), required.sign())
                    .or(() -> required.sign() == Sign.NON_ZERO
                            ? Optional.empty()
                            : signs.region().negativeAt(required.value()));
            String text = "the text needs " + required.value() + " to be "
                    + required.sign().words() + ", which "
                    + against.map(at -> "fails at " + at)
                            .orElseGet(() -> "was not shown" + signChange(required.value(), signs.region()));
            fail(place, text, against.stream().toList(), signs, true);
        } else if (obligation instanceof Obligation.Step step) {
            progress.accept("looking for the weights of " + place);
            WeightSearch weights = new WeightSearch(step, signs, this::hasTime);
            Optional<Argument> found =
                    weights.find(() -> suspectEnd(place, signs).isPresent());
            if (found.isPresent() && accept(obligation, found.orElseThrow())) {
                return true;
            }
            String text = hasTime()
                    ? found.flatMap(argument -> ArgumentChecker.fault(obligation, argument))
                            .map(fault -> "the checker refused the weights that were found (" + fault + ")")
                            .orElse(weights.obstacle())
                    : "the search was stopped after " + Limits.SECONDS_FOR_WEIGHTS
                            + " s; add steps with have, or weights with by";
            fail(
                    place,
                    text + adviceOnLoops(place.line()),
                    weights.doubts(),
                    signs,
                    weights.witness().isEmpty());
        } else {
            notEmpty.add(facts);
        }
        return false;
    }

    private static String signChange(Coefficient value, Region region) {
        return value.numeratorFactors().keySet().stream()
                .map(Polynomial::value)
                .filter(factor -> Stream.of(factor, factor.negate())
                        .allMatch(
                                side -> region.against(side, Sign.NON_NEGATIVE).isPresent()))
                .map(factor -> ", and " + factor + " changes sign")
                .findFirst()
                .orElse("");
    }

    /** Returns advice if a loop before the line has no step, so that nothing is known after it. */
    private String adviceOnLoops(int line) {
        return script.statements().stream()
                .flatMap(statement -> statement instanceof Statement.Loop loop ? Stream.of(loop) : Stream.empty())
                .filter(loop -> loop.at().line() < line && !script.forAll().isEmpty())
                .filter(loop ->
                        Statement.all(loop.body()).noneMatch(inner -> inner.at().is("have")))
                .map(loop ->
                        ". The loop on line " + loop.at().line() + " has no have; if its length is open, only a have"
                                + " carries what is known from pass to pass, as a potential does")
                .findFirst()
                .orElse("");
    }

    private boolean accept(Obligation obligation, Argument argument) {
        return ArgumentChecker.fault(obligation, argument).isEmpty() && arguments.add(argument);
    }

    private void fail(Obligation.Place place, String text, List<Valuation> doubts, SignSearch signs, boolean mayHold) {
        obstacles.put(
                place.line(),
                new Obstacle(
                        "On " + place + ", " + text + ".",
                        doubts.stream().map(Valuation::chosen).toList()));
        endToSetApart = signs.region()
                .endOfShortRange(MOST_VALUES_APART)
                .filter(end -> mayBeSetApart(end, place, MOST_VALUES_APART, MOST_VALUES_APART))
                .or(() -> suspectEnd(place, signs).filter(end -> mayHold))
                .orElse(null);
    }

    private Optional<String> suspectEnd(Obligation.Place place, SignSearch signs) {
        return Stream.concat(signs.misses().stream(), signs.nearMisses().stream())
                .flatMap(miss -> endsAgainst(miss, signs.region()))
                .filter(end -> mayBeSetApart(end, place, 2, MOST_ENDS_FOR_A_LINE))
                .findFirst();
    }

    private List<String> openEnds() {
        return script.parameters().stream()
                .flatMap(parameter -> Stream.ofNullable(parameter.claimed())
                        .flatMap(range -> Stream.of(false, true)
                                .filter(high -> high ? range.highOpen() : range.lowOpen())
                                .map(high -> Plan.end(parameter.name(), high))))
                .toList();
    }

    private boolean mayBeSetApart(String end, Obligation.Place place, int mostThere, int mostForLine) {
        return hasTime()
                && !openEnds().contains(end)
                && plan.apart().getOrDefault(end, 0) < mostThere
                && endsTried.getOrDefault(place.line(), 0) < mostForLine;
    }

    /** Returns the closed ends at which a sign fails, if it fails nowhere else. */
    private static Stream<String> endsAgainst(SignSearch.Miss miss, Region region) {
        List<Valuation> against = region.probes().stream()
                .filter(probe -> probe.contradicts(miss.value(), miss.sign()))
                .toList();
        if (against.stream().anyMatch(probe -> probe.ends().isEmpty())) {
            return Stream.empty();
        }
        Map<String, Long> counts = against.stream()
                .flatMap(probe -> probe.ends().stream())
                .collect(Collectors.groupingBy(end -> end, TreeMap::new, Collectors.counting()));
        return counts.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey).stream();
    }
}
