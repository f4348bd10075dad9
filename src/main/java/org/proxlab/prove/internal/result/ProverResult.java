package org.proxlab.prove.internal.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.ProofVerdict;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.checker.Example;
import org.proxlab.prove.internal.checker.GeneralJudgement;
import org.proxlab.prove.internal.checker.GeneralProof;
import org.proxlab.prove.internal.checker.Judgement;
import org.proxlab.prove.internal.checker.Proof;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.translation.Script;
import org.proxlab.prove.internal.translation.Translation;

/** A theorem with the proof and the example that were found for it, and the verdict that the checker gave them. */
public final class ProverResult {
    private final TheoremFile file;
    private final @Nullable Instance instance;
    private final @Nullable StepwiseFinding stepwise;
    private final @Nullable BigFraction scaledFactor;
    private final OptionalDouble ratio;

    /** Kept once they are asked for, since those of a proof for all parameters take a second check of it. */
    private volatile @Nullable List<String> warnings;

    /** What was found at one choice of parameters. */
    record Instance(Translation translation, Prover.Evidence evidence, Judgement judgement) {
        Instance(Translation translation, Prover.Evidence evidence) {
            this(translation, evidence, Judgement.of(translation.implication(), evidence.proof(), evidence.example()));
        }
    }

    ProverResult(TheoremFile file, @Nullable Instance instance, @Nullable StepwiseFinding stepwise) {
        this(
                file,
                instance,
                stepwise,
                null,
                instance == null ? OptionalDouble.empty() : instance.evidence().ratio());
    }

    private ProverResult(
            TheoremFile file,
            @Nullable Instance instance,
            @Nullable StepwiseFinding stepwise,
            @Nullable BigFraction scaledFactor,
            OptionalDouble ratio) {
        this.ratio = ratio;
        this.file = file;
        this.instance = instance;
        this.stepwise = stepwise;
        this.scaledFactor = scaledFactor;
    }

    /** Decides a theorem, and tells each stage of the work as it starts. */
    public static ProverResult of(TheoremFile file, long seed, Consumer<String> progress) {
        return Stepwise.isNeeded(file.script())
                ? Stepwise.decide(file, seed, progress)
                : Stepwise.unrounded(
                        atFixedParameters(file, file.script().translation(), seed, progress), seed, progress);
    }

    static ProverResult atFixedParameters(
            TheoremFile file, Translation translation, long seed, Consumer<String> progress) {
        return new ProverResult(file, new Instance(translation, Prover.search(translation, seed, progress)), null);
    }

    /** Adds what was found line by line. A proof from there replaces this finding, unless this has an exact one too. */
    ProverResult with(StepwiseFinding lines) {
        boolean replaced = lines.proof().isPresent()
                && (verdict() != ProofVerdict.PROVED || !roundings().isEmpty());
        return new ProverResult(file, replaced ? null : instance, lines, null, ratio);
    }

    /** Returns this finding with every inequality left out that a short proof can do without. */
    public ProverResult withShorterProof() {
        Proof proof = proof().orElse(null);
        if (instance == null || proof == null) {
            return this;
        }
        Prover.Evidence found = instance.evidence();
        Prover.Evidence shorter = new Prover.Evidence(
                found.ratio(), Prover.shortened(theorem(), proof), found.example(), found.vacuous());
        return new ProverResult(file, new Instance(instance.translation(), shorter), stepwise, scaledFactor, ratio);
    }

    /** Returns this finding after a search for a proof with its right side cut, or raised, to the worst case. */
    ProverResult withLeastFactor(long seed) {
        return LeastFactor.of(this, seed)
                .map(factor -> new ProverResult(file, instance, stepwise, factor, ratio))
                .orElse(this);
    }

    public String id() {
        return file.id();
    }

    /** Returns the id for a reader, marked if it is that of another theorem. */
    public String name() {
        return id() + (file.borrowsItsId() ? " [not the theorem that ships]" : "");
    }

    public String statement() {
        return file.text();
    }

    /** Returns the parameters that have a value. For a refutation, that is all of them. */
    public Map<String, ExactNumber> parameters() {
        Map<String, ExactNumber> parameters = new LinkedHashMap<>();
        if (instance != null) {
            instance.translation()
                    .parameters()
                    .forEach(parameter -> parameters.put(parameter.name(), ExactNumber.of(parameter.value())));
        } else {
            general()
                    .map(checked -> checked.outcome().fixed())
                    .orElse(settings())
                    .forEach((name, value) -> parameters.put(name, ExactNumber.of(value)));
        }
        return parameters;
    }

    /** Returns the range, as written, of each parameter for all of whose values the theorem was claimed. */
    public Map<String, String> forAll() {
        return stepwise == null ? Map.of() : stepwise.forAll();
    }

    /** Returns what became of each {@code have}. */
    public List<StepVerdict> steps() {
        return stepwise == null ? List.of() : stepwise.steps();
    }

    /** Returns whether the claim is proved or sharp, and no step on the way is false. */
    public boolean holds() {
        return verdict().holds() && !hasFalseStep();
    }

    public boolean hasFalseStep() {
        return steps().stream().anyMatch(step -> step.verdict() == ProofVerdict.REFUTED);
    }

    /** Returns those ranges of {@link #forAll} that the verdict is about. A refutation is about one value of each. */
    public Map<String, String> openRanges() {
        Map<String, String> open = new LinkedHashMap<>(forAll());
        open.keySet().removeAll(parameters().keySet());
        return open;
    }

    /** Returns the parameters as in "N = 5, L = 1", or "all N in 1..inf, L = 1". */
    public String parameterText() {

        return Stream.concat(
                        openRanges().entrySet().stream().map(open -> "all " + open.getKey() + " in " + open.getValue()),
                        parameters().entrySet().stream()
                                .map(parameter -> parameter.getKey() + " = "
                                        + parameter.getValue().brief()))
                .collect(Collectors.joining(", "));
    }

    public ProofVerdict verdict() {
        if (instance != null) {
            return instance.judgement().verdict();
        }
        return generalProof().isPresent() ? ProofVerdict.PROVED : ProofVerdict.UNDECIDED;
    }

    /** Returns why the checker rejected the proof or the example, which happens to an altered certificate. */
    public Optional<String> rejection() {
        return instance == null
                ? general().map(GeneralJudgement::fault)
                : Optional.ofNullable(instance.judgement().fault());
    }

    /** Returns the verdict's label, or "rejected". */
    public String verdictText() {
        return rejection().isPresent() ? "rejected" : verdict().label();
    }

    /** Returns the id, the parameters and the verdict. */
    public String headline() {
        return name() + (parameterText().isEmpty() ? "" : " (" + parameterText() + ")") + ": " + verdictText();
    }

    /** A false theorem with a ratio below 1 fails where its right side is not positive, so the ratio means nothing. */
    public OptionalDouble tightness() {
        return ratio.stream()
                .filter(worst -> verdict() != ProofVerdict.REFUTED || worst > 1 - 1e-6)
                .findAny();
    }

    public Optional<ExactNumber> provedFactor() {
        return factor().map(ExactNumber::of);
    }

    /** Returns the least factor for which a proof passed, be it this finding's own or one of a scaled theorem. */
    public Optional<ExactNumber> leastFactor() {
        return Stream.concat(Stream.ofNullable(scaledFactor), factor().stream())
                .min(BigFraction::compareTo)
                .map(ExactNumber::of);
    }

    /** Returns whether it was found that no instance meets the hypotheses. */
    boolean vacuous() {
        return instance != null && instance.evidence().vacuous();
    }

    public String explanation() {
        return Explanation.of(this);
    }

    public List<String> warnings() {
        List<String> known = warnings;
        if (known == null) {
            known = Warnings.of(this, instance == null ? null : instance.translation());
            warnings = known;
        }
        return known;
    }

    /** Returns each irrational constant with the fraction that stands for it. */
    public Map<String, String> roundings() {
        Map<String, String> roundings = new LinkedHashMap<>();
        Stream.concat(
                        file.script().roundedSettings().values().stream().map(Script.Rounded::roundings),
                        Stream.ofNullable(instance).map(at -> at.translation().roundings()))
                .forEach(some ->
                        some.forEach((constant, fraction) -> roundings.put(constant, Fractions.text(fraction))));
        return roundings;
    }

    public Optional<WrittenProof> writtenProof() {
        return generalProof()
                .map(proof -> GeneralProofText.of(file.script(), proof))
                .or(() -> proof().map(proof -> FixedProofText.of(file.script(), theorem(), proof)));
    }

    public Optional<ExplicitExample> counterexample() {
        return example()
                .filter(example -> verdict() == ProofVerdict.REFUTED)
                .map(example -> ExplicitExample.of(theorem(), example));
    }

    TheoremFile file() {
        return file;
    }

    /** Returns the parameters that were set from outside. The rest follow from the statement. */
    Map<String, BigFraction> settings() {
        return file.script().settings();
    }

    Implication theorem() {
        return Objects.requireNonNull(instance).translation().implication();
    }

    /** Returns whether the verdict is that of the prover at one choice of parameters. */
    boolean isAtFixedParameters() {
        return instance != null;
    }

    Optional<StepwiseFinding> stepwise() {
        return Optional.ofNullable(stepwise);
    }

    Optional<GeneralProof> generalProof() {
        return stepwise().flatMap(StepwiseFinding::proof);
    }

    private Optional<GeneralJudgement> general() {
        return stepwise().map(StepwiseFinding::judgement);
    }

    Optional<BigFraction> factor() {
        return proof().map(Proof::factor).or(() -> generalProof().map(proof -> BigFraction.ONE));
    }

    Optional<Proof> proof() {
        return Optional.ofNullable(instance)
                .map(at -> at.evidence().proof())
                .filter(proof -> rejection().isEmpty());
    }

    Optional<Example> example() {
        return Optional.ofNullable(instance)
                .map(at -> at.evidence().example())
                .filter(example -> rejection().isEmpty());
    }
}
