package org.proxlab.prove.internal.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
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
import org.proxlab.prove.internal.search.Equalities;
import org.proxlab.prove.internal.search.ProofSearch;
import org.proxlab.prove.internal.search.Scaling;
import org.proxlab.prove.internal.search.WorstCase;
import org.proxlab.prove.internal.syntax.Limits;
import org.proxlab.prove.internal.translation.Translation;

/** Decides a theorem: it computes the worst case, and then looks for the exact proof or example that this suggests. */
final class Prover {
    /** A computed ratio this close to 1 may be exactly 1. */
    private static final double NEAR_ONE = 5e-8;

    /** An exact proof of a tight bound takes many precise solves, so it is first tried only with this few conditions. */
    private static final int FEW_CONDITIONS = 200;

    /** It is tried with up to this many if the worst case's own proof uses them all. */
    private static final int FEW_ACTIVE_CONDITIONS = 1_000;

    /** Rounded constants leave a bound tight only by chance, and make each solve slow. */
    private static final int FEW_WITH_ROUNDED_CONSTANTS = 60;

    /** Where constants were rounded, a counterexample must exceed the bound by this share. */
    private static final BigFraction ROUNDING_MARGIN = new BigFraction(1, 1_000_000_000_000L);

    private static final int MOST_TO_SHORTEN = 40;

    private static final BigFraction SMALL_EXCESS = new BigFraction(1, 10_000_000);

    /** What was found, before it is judged. A vacuous theorem has hypotheses that nothing meets. */
    record Evidence(
            OptionalDouble ratio,
            @Nullable Proof proof,
            @Nullable Example example,
            boolean vacuous) {}

    private final Implication theorem;
    private final Equalities equalities;
    private final Scaling scaling;
    private final ExampleSearch examples;
    private final RoundingGuard guard;
    private final boolean rounded;
    private final Consumer<String> progress;
    private final Optional<WorstCase> worst;

    private Prover(Implication theorem, RoundingGuard guard, long seed, Consumer<String> progress) {
        this.theorem = theorem;
        this.equalities = new Equalities(theorem);
        this.scaling = new Scaling(theorem);
        this.examples = new ExampleSearch(theorem, scaling, seed, guard::accepts);
        this.guard = guard;
        this.rounded = !guard.others().isEmpty();
        this.progress = progress;
        progress.accept("computing the worst case");
        this.worst = new WorstCase.Search(equalities.reduced(), scaling).solve();
    }

    static Evidence search(Implication theorem, long seed, Consumer<String> progress) {
        return search(new RoundingGuard(theorem, List.of()), seed, progress);
    }

    static Evidence search(Translation translation, long seed, Consumer<String> progress) {
        return search(
                new RoundingGuard(
                        translation.implication(), translation.rerounded().get()),
                seed,
                progress);
    }

    private static Evidence search(RoundingGuard guard, long seed, Consumer<String> progress) {
        Implication theorem = guard.theorem();
        if (theorem.goal().equation()) {
            return ofEquation(guard, seed, progress);
        }
        Prover prover = new Prover(theorem, guard, seed, progress);
        Evidence evidence = prover.search();
        List<Condition> reserve = prover.equalities.reduced().reserve();
        boolean worthTrying = !reserve.isEmpty()
                && theorem.conditions().size() + 3 * reserve.size() <= Limits.MULTIPLIERS
                && Judgement.of(theorem, evidence.proof(), evidence.example()).verdict() == ProofVerdict.UNDECIDED;
        return worthTrying ? new Prover(theorem.withReserve(), guard, seed, progress).search() : evidence;
    }

    /** An equation has no ratio, and no use for a proof with another factor. */
    private static Evidence ofEquation(RoundingGuard guard, long seed, Consumer<String> progress) {
        List<Proof> proofs = new ArrayList<>();
        boolean vacuous = false;
        for (RoundingGuard direction : List.of(guard.direction(0), guard.direction(1))) {
            Evidence found = search(direction, seed, progress);
            ProofVerdict verdict = Judgement.of(direction.theorem(), found.proof(), found.example())
                    .verdict();
            if (verdict == ProofVerdict.REFUTED) {
                return new Evidence(OptionalDouble.empty(), null, found.example(), false);
            }
            if (verdict == ProofVerdict.PROVED) {
                proofs.add(Objects.requireNonNull(found.proof()));
                vacuous |= found.vacuous();
            }
        }
        return new Evidence(
                OptionalDouble.empty(),
                proofs.size() == 2 ? Proof.ofEquation(proofs.get(0), proofs.get(1)) : null,
                null,
                vacuous);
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
        if (isTight()) {
            return tight(ratio);
        }
        Optional<Proof> proof = ratio > 1 ? Optional.empty() : prove(BigFraction.ONE, support -> true);
        if (proof.isPresent()) {
            return evidence(proof, Optional.empty());
        }
        Optional<Example> counterexample = counterexample();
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
        if (theorem.goal().equation()) {
            return Proof.ofEquation(
                    shortened(theorem.directions().get(0), proof.direction(false)),
                    shortened(theorem.directions().get(1), proof.direction(true)));
        }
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

    private boolean isTight() {
        return worst.isPresent() && Math.abs(worst.get().ratio() - 1) < Judgement.TOLERANCE.doubleValue();
    }

    private Evidence tight(double ratio) {
        boolean mayHold = ratio < 1 + NEAR_ONE;
        Predicate<List<Condition>> few = support -> support.size()
                <= (rounded
                        ? FEW_WITH_ROUNDED_CONSTANTS
                        : support.stream().allMatch(this::isActive) ? FEW_ACTIVE_CONDITIONS : FEW_CONDITIONS);
        Optional<Proof> proof = mayHold
                ? prove(BigFraction.ONE, support -> ratio < 1 - NEAR_ONE || few.test(support))
                : Optional.empty();
        if (proof.isPresent()) {
            return evidence(proof, Optional.empty());
        }
        Optional<Example> example = counterexample().or(() -> {
            progress.accept("looking for a worst example");
            return examples.nearlyTight();
        });
        if (example.isEmpty() && mayHold) {
            proof = prove(BigFraction.ONE, few.negate());
        }
        BigFraction factor = BigFraction.ONE.add(mayHold ? SMALL_EXCESS : Judgement.TOLERANCE);
        return evidence(proof.or(() -> prove(factor, support -> true)), example);
    }

    private Optional<Example> counterexample() {
        progress.accept("looking for a counterexample");
        return examples.counterexample(rounded ? BigFraction.ONE.add(ROUNDING_MARGIN) : BigFraction.ONE);
    }

    /** Tries ever more of the conditions, so that the proof is short if a short one is easy to find. */
    private Optional<Proof> prove(BigFraction factor, Predicate<List<Condition>> allowed) {
        progress.accept("looking for an exact proof");
        Implication reduced = equalities.reduced();
        BiFunction<Implication, List<Condition>, Optional<Proof>> search = (reading, support) -> rounded && isTight()
                ? ProofSearch.findNarrow(reading, support, scaling, factor)
                : ProofSearch.find(reading, support, scaling, factor);
        Predicate<Condition> active = this::isActive;
        return Stream.<Predicate<Condition>>of(
                        active.and(Condition::neighbouring), Condition::neighbouring, active, condition -> true)
                .map(used -> reduced.conditions().stream().filter(used).toList())
                .distinct()
                .filter(allowed)
                .flatMap(support -> search
                        .apply(reduced, support)
                        .map(equalities::lifted)
                        .filter(proof ->
                                factor.compareTo(BigFraction.ONE) > 0 || guard.confirms(proof, support, search))
                        .stream())
                .findFirst();
    }

    private boolean isActive(Condition condition) {
        return worst.isEmpty() || worst.get().active().contains(condition.key());
    }

    private Evidence evidence(Optional<Proof> proof, Optional<Example> example) {
        return new Evidence(
                worst.stream().mapToDouble(WorstCase::ratio).findAny(),
                proof.orElse(null),
                example.orElse(null),
                proof.isPresent() && example.isEmpty() && contradictory(theorem));
    }
}
