package org.proxlab.prove.internal.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.ProofVerdict;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.algebra.Term;
import org.proxlab.prove.internal.checker.Example;
import org.proxlab.prove.internal.checker.Judgement;
import org.proxlab.prove.internal.checker.Proof;
import org.proxlab.prove.internal.example.ExampleSearch;
import org.proxlab.prove.internal.model.Condition;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.search.ProofSearch;
import org.proxlab.prove.internal.search.Scaling;
import org.proxlab.prove.internal.search.WorstCase;
import org.proxlab.prove.internal.syntax.Limits;

/** Decides a theorem: it computes the worst case, and then looks for the exact proof or example that this suggests. */
final class Prover {
    /** A computed ratio this close to 1 may be exactly 1. */
    private static final double NEAR_ONE = 5e-8;

    /** An exact proof of a tight bound takes many precise solves, so it is first tried only with this few conditions. */
    private static final int FEW_CONDITIONS = 60;

    private static final int MOST_TO_SHORTEN = 40;

    private static final BigFraction SMALL_EXCESS = new BigFraction(1, 10_000_000);

    /** What was found, before it is judged. A vacuous theorem has hypotheses that nothing meets. */
    record Evidence(
            OptionalDouble ratio,
            @Nullable Proof proof,
            @Nullable Example example,
            boolean vacuous) {}

    private final Implication theorem;
    private final Scaling scaling;
    private final ExampleSearch examples;
    private final Consumer<String> progress;
    private final Optional<WorstCase> worst;

    private Prover(Implication theorem, long seed, Consumer<String> progress) {
        this.theorem = theorem;
        this.scaling = new Scaling(theorem);
        this.examples = new ExampleSearch(theorem, scaling, seed);
        this.progress = progress;
        progress.accept("computing the worst case");
        this.worst = new WorstCase.Search(theorem, scaling).solve();
    }

    static Evidence search(Implication theorem, long seed, Consumer<String> progress) {
        Evidence evidence = new Prover(theorem, seed, progress).search();
        Implication stronger = theorem.withReserve();
        boolean worthTrying = !theorem.reserve().isEmpty()
                && theorem.conditions().size() + 3 * theorem.reserve().size() <= Limits.MULTIPLIERS
                && Judgement.of(theorem, evidence.proof(), evidence.example()).verdict() == ProofVerdict.UNDECIDED;
        return worthTrying ? new Prover(stronger, seed, progress).search() : evidence;
    }

    /** Returns whether the hypotheses provably exclude every instance. Unless one excludes all zeros, they cannot. */
    static boolean contradictory(Implication theorem) {
        Implication absurd = theorem.contradiction();
        return theorem.conditions().stream()
                        .anyMatch(condition ->
                                condition.expression().fraction(Term.ONE).signum() < 0)
                && ProofSearch.find(absurd, absurd.conditions(), new Scaling(absurd), BigFraction.ONE)
                        .isPresent();
    }

    private Evidence search() {
        double ratio = worst.map(WorstCase::ratio).orElse(Double.NaN);
        double tolerance = Judgement.TOLERANCE.doubleValue();
        if (Math.abs(ratio - 1) < tolerance) {
            return tight(ratio);
        }
        Optional<Proof> proof = ratio > 1 ? Optional.empty() : prove(BigFraction.ONE, support -> true);
        if (proof.isPresent()) {
            return evidence(proof, Optional.empty());
        }
        progress.accept("looking for a counterexample");
        Optional<Example> counterexample = examples.counterexample();
        if (counterexample.isEmpty() && ratio > 0) {
            BigDecimal above = new BigDecimal(ratio * (1 + tolerance), new MathContext(7, RoundingMode.UP));
            proof = prove(Fractions.of(above), support -> true);
        } else if (counterexample.isEmpty()
                && worst.isEmpty()
                && !theorem.right().isZero()) {
            // The ratio may have been lost to rounding, and the bound be sharp all the same.
            Optional<Example> example = examples.nearlyTight();
            proof = example.flatMap(found -> prove(BigFraction.ONE.add(Judgement.TOLERANCE), support -> true));
            return evidence(proof, proof.isPresent() ? example : Optional.empty());
        }
        return evidence(proof, counterexample);
    }

    /** Leaves out each condition of a short proof in turn, and keeps it out if a proof remains. */
    static Proof shortened(Implication theorem, Proof proof) {
        Scaling scaling = new Scaling(theorem);
        Proof shortest = proof;
        for (String key : proof.multipliers().size() > MOST_TO_SHORTEN
                ? Set.<String>of()
                : proof.multipliers().keySet()) {
            Set<String> used = shortest.multipliers().keySet();
            if (used.contains(key)) {
                List<Condition> rest = theorem.withReserve().conditions().stream()
                        .filter(condition -> used.contains(condition.key())
                                && !condition.key().equals(key))
                        .toList();
                shortest =
                        ProofSearch.find(theorem, rest, scaling, proof.factor()).orElse(shortest);
            }
        }
        return shortest;
    }

    private Evidence tight(double ratio) {
        boolean mayHold = ratio < 1 + NEAR_ONE;
        Optional<Proof> proof = mayHold
                ? prove(BigFraction.ONE, support -> ratio < 1 - NEAR_ONE || support.size() <= FEW_CONDITIONS)
                : Optional.empty();
        if (proof.isPresent()) {
            return evidence(proof, Optional.empty());
        }
        progress.accept("looking for a worst example");
        Optional<Example> example =
                (mayHold ? Optional.<Example>empty() : examples.counterexample()).or(examples::nearlyTight);
        if (example.isEmpty() && mayHold) {
            proof = prove(BigFraction.ONE, support -> support.size() > FEW_CONDITIONS);
        }
        BigFraction factor = BigFraction.ONE.add(mayHold ? SMALL_EXCESS : Judgement.TOLERANCE);
        return evidence(proof.or(() -> prove(factor, support -> true)), example);
    }

    /** Tries ever more of the conditions, so that the proof is short if a short one is easy to find. */
    private Optional<Proof> prove(BigFraction factor, Predicate<List<Condition>> allowed) {
        progress.accept("looking for an exact proof");
        Predicate<Condition> active = condition ->
                worst.map(found -> found.active().contains(condition.key())).orElse(true);
        return Stream.<Predicate<Condition>>of(
                        active.and(Condition::neighbouring), Condition::neighbouring, condition -> true)
                .map(used -> theorem.conditions().stream().filter(used).toList())
                .distinct()
                .filter(allowed)
                .flatMap(support -> ProofSearch.find(theorem, support, scaling, factor).stream())
                .findFirst();
    }

    private Evidence evidence(Optional<Proof> proof, Optional<Example> example) {
        return new Evidence(
                worst.stream().mapToDouble(WorstCase::ratio).findAny(),
                proof.orElse(null),
                example.orElse(null),
                proof.isPresent() && example.isEmpty() && contradictory(theorem));
    }
}
