package org.proxlab.prove.internal.weights;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Expansion;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Term;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.checker.Argument;
import org.proxlab.prove.internal.model.Condition;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.model.Obligation;
import org.proxlab.prove.internal.search.ProofSearch;
import org.proxlab.prove.internal.search.Scaling;
import org.proxlab.prove.internal.signs.SignSearch;
import org.proxlab.prove.internal.signs.Valuation;

/**
 * Finds the argument for a step. It keeps the possible weights as formulas, and narrows them by one guessed equation after
 * another. A guess is kept if weights remain at a few values of the parameters, which a semidefinite program decides.
 */
public final class WeightSearch {

    private static final int ROUNDS = 4;
    private static final int GUESSES_IN_A_ROUND = 250;
    private static final int BRANCHES = 4;

    private final Obligation.Step step;
    private final SignSearch signs;
    private final BooleanSupplier timeLeft;
    private final Scalar slack;
    private final Samples samples;
    private final List<Coefficient> hints = new ArrayList<>();
    private List<Candidate> support = List.of();
    private int guessesLeft;
    private String obstacle = "no weights were found";
    private @Nullable Valuation witness;

    public WeightSearch(Obligation.Step step, SignSearch signs, BooleanSupplier timeLeft) {
        this.step = step;
        this.signs = signs;
        this.timeLeft = timeLeft;
        this.slack = Expansion.of(step.theorem().slack(BigFraction.ONE));
        this.samples = new Samples(signs.region());
        hints.addAll(slack.terms().values());
        hints.addAll(step.theorem().slack(BigFraction.ONE).terms().values());
        step.place().symbols().signs().facts().forEach(fact -> hints.add(fact.value()));
    }

    /** Returns what stood in the way, if no argument was found. */
    public String obstacle() {
        return obstacle;
    }

    /** Returns the values at which some weights failed, the most telling first. A counterexample may lie there. */
    public List<Valuation> doubts() {
        return Stream.concat(witness().stream(), samples.added().stream())
                .distinct()
                .toList();
    }

    /** Returns values at which the step has no weights at all, or its given weights fail. */
    public Optional<Valuation> witness() {
        return Optional.ofNullable(witness);
    }

    /**
     * Returns an argument, which the checker has yet to accept.
     *
     * @param betterSplit tells whether the signs that were missed so far call for a case of their own
     */
    public Optional<Argument> find(BooleanSupplier betterSplit) {
        Map<String, Coefficient> by = step.by();
        if (by != null) {
            return given(by);
        }
        Optional<Argument> plain = completed(List.of());
        if (plain.isPresent() || samples.typical().isEmpty()) {
            return plain;
        }
        String plainObstacle = obstacle;
        List<Set<Candidate>> tried = new ArrayList<>();
        for (Supplier<List<Candidate>> next : Supports.of(step, slack)) {
            List<Candidate> candidates = next.get();
            if (!Supports.isSmall(candidates)) {
                obstacle = "no weights were found among the nearest conditions, and all " + candidates.size()
                        + " are too many; add steps with have";
            } else if (timeLeft.getAsBoolean() && tried.stream().noneMatch(more -> more.containsAll(candidates))) {
                tried.add(Set.copyOf(candidates));
                support = candidates;
                Optional<Argument> found = fromSupport();
                if (found.isPresent() || (witness == null && betterSplit.getAsBoolean())) {
                    return found;
                }
            }
        }
        if (support.isEmpty()) {
            obstacle = plainObstacle;
        }
        return atFixedParameters();
    }

    private Optional<Argument> given(Map<String, Coefficient> by) {
        Map<String, Condition> conditions = new HashMap<>();
        step.theorem().conditions().forEach(condition -> conditions.put(condition.key(), condition));
        Optional<String> unproved =
                by.keySet().stream().filter(key -> key.startsWith("line ")).findFirst();
        if (unproved.isPresent()) {
            obstacle = "it uses " + unproved.orElseThrow();
            return Optional.empty();
        }
        List<String> keys = by.keySet().stream().filter(conditions::containsKey).toList();
        support = keys.stream().map(conditions::get).map(Candidate::whole).toList();
        Optional<Argument> found = completed(keys.stream()
                .map(key -> new Coefficient[][] {{by.get(key)}})
                .toList());
        obstacle = "with the weights after 'by', " + obstacle;
        witness = samples.added().stream().findFirst().orElse(null);
        return found;
    }

    private Optional<Argument> fromSupport() {
        Optional<Pencil> all = Samples.unlessTooLarge(
                () -> Pencil.of(slack, support, step.theorem().vectorCount()));

        Set<List<Boolean>> tried = new HashSet<>();
        for (int round = 0; round < ROUNDS && timeLeft.getAsBoolean(); round++) {
            witness = all.isEmpty()
                    ? samples.typical().get(0)
                    : samples.against(all.orElseThrow()).orElse(null);
            if (witness != null) {
                obstacle = "the claim does not follow from the lines before it"
                        + (witness.chosen().isEmpty() ? "" : " at " + witness);
                return Optional.empty();
            }
            int known = samples.added().size();
            Pencil few = new Thinning(support, samples, timeLeft).of(all.orElseThrow(), round);
            if (!tried.add(few.weights().stream()
                    .flatMap(Pencil::entries)
                    .map(Vector::isZero)
                    .toList())) {
                continue;
            }
            guessesLeft = GUESSES_IN_A_ROUND;
            Optional<Argument> found = narrowed(few);
            if (found.isPresent()) {
                return found;
            }
            obstacle = "weights exist at the values tried, but no formula for them was proved. " + weightsAtSample(few);
            if (samples.added().size() > known) {
                tried.clear();
            }
        }
        return Optional.empty();
    }

    private Optional<Argument> narrowed(Pencil pencil) {
        if (pencil.variables().isEmpty()) {
            return completed(pencil.weights().stream()
                    .map(weight -> Stream.of(weight)
                            .map(row -> Stream.of(row)
                                    .map(entry -> entry.coefficient(Pencil.CONSTANT))
                                    .toArray(Coefficient[]::new))
                            .toArray(Coefficient[][]::new))
                    .toList());
        }
        Set<List<Vector>> tried = new HashSet<>();
        int branches = 0;
        int known = samples.added().size();
        for (Supplier<List<List<Vector>>> kind : new Guesses(pencil, samples.typical(), hints).kinds()) {
            for (List<Vector> guess :
                    Samples.unlessTooLarge(() -> Optional.of(kind.get())).orElse(List.of())) {
                if (guessesLeft <= 0 || !timeLeft.getAsBoolean()) {
                    return Optional.empty();
                }
                if (!tried.add(guess)) {
                    continue;
                }
                guessesLeft--;
                Optional<Pencil> next = samples.narrowed(pencil, guess);
                Optional<Argument> found = next.flatMap(this::narrowed);
                if (found.isPresent()
                        || (next.isPresent() && ++branches == BRANCHES)
                        || (samples.added().size() > known
                                && samples.against(pencil).isPresent())) {
                    return found;
                }
                known = samples.added().size();
            }
        }
        return Optional.empty();
    }

    private Optional<Argument> completed(List<Coefficient[][]> weights) {
        try {
            return Samples.unlessTooLarge(() -> Optional.of(new Completion(step, signs).of(slack, support, weights)));
        } catch (Completion.Failed failed) {
            obstacle = String.valueOf(failed.getMessage());
            // That a claim with unknowns fails without any weights says nothing about where it is hard.
            if (failed.witness != null
                    && (!weights.isEmpty() || slack.terms().keySet().stream().allMatch(Term.ONE::equals))) {
                samples.add(failed.witness);
            }
            return Optional.empty();
        }
    }

    /** Without symbols, the search for fractions can take on larger programs. */
    private Optional<Argument> atFixedParameters() {
        Implication theorem = step.theorem();
        if (!step.place().symbols().all().isEmpty() || !timeLeft.getAsBoolean()) {
            return Optional.empty();
        }
        return ProofSearch.find(theorem, theorem.conditions(), new Scaling(theorem), BigFraction.ONE)
                .flatMap(proof -> {
                    support = theorem.conditions().stream()
                            .filter(condition -> proof.multipliers().containsKey(condition.key()))
                            .map(Candidate::whole)
                            .toList();
                    return completed(support.stream()
                            .map(used -> Stream.of(proof.multipliers()
                                            .get(used.condition().key()))
                                    .map(row ->
                                            Stream.of(row).map(Coefficient::of).toArray(Coefficient[]::new))
                                    .toArray(Coefficient[][]::new))
                            .toList());
                });
    }

    private String weightsAtSample(Pencil pencil) {
        Valuation at = samples.typical().get(0);
        Trial trial = samples.atFirstTypical(pencil);
        return "They are" + (at.chosen().isEmpty() ? "" : ", at " + at) + ": "
                + IntStream.range(0, support.size())
                        .filter(k -> !pencil.weights().get(k)[0][0].isZero())
                        .mapToObj(k -> String.format(
                                Locale.ROOT,
                                "%.6g on %s",
                                trial.value(pencil.weights().get(k)[0][0]),
                                support.get(k).condition().wording().get().description()))
                        .collect(Collectors.joining("; "));
    }
}
