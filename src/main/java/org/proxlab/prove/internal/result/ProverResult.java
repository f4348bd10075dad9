package org.proxlab.prove.internal.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
import org.proxlab.prove.internal.checker.Judgement;
import org.proxlab.prove.internal.checker.Proof;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.translation.Translation;

/** A theorem with the proof and the example that were found for it, and the verdict that the checker gave them. */
public final class ProverResult {
    private final TheoremFile file;
    private final Translation translation;
    private final Implication theorem;
    private final Prover.Evidence evidence;
    private final Judgement judgement;
    private final @Nullable BigFraction scaledFactor;

    ProverResult(TheoremFile file, Translation translation, Prover.Evidence evidence) {
        this.file = file;
        this.translation = translation;
        this.theorem = translation.implication();
        this.evidence = evidence;
        this.judgement = Judgement.of(theorem, evidence.proof(), evidence.example());
        this.scaledFactor = null;
    }

    private ProverResult(ProverResult finding, BigFraction scaledFactor) {
        this.file = finding.file;
        this.translation = finding.translation;
        this.theorem = finding.theorem;
        this.evidence = finding.evidence;
        this.judgement = finding.judgement;
        this.scaledFactor = scaledFactor;
    }

    /** Decides a theorem, and tells each stage of the work as it starts. */
    public static ProverResult of(TheoremFile file, long seed, Consumer<String> progress) {
        if (!file.script().forAll().isEmpty()) {
            throw new IllegalArgumentException("fix each 'any' parameter with --set");
        }
        Translation translation = file.script().translation();
        return new ProverResult(file, translation, Prover.search(translation, seed, progress));
    }

    /** Returns this finding with every inequality left out that a short proof can do without. */
    public ProverResult withShorterProof() {
        Proof proof = evidence.proof();
        return proof == null
                ? this
                : new ProverResult(
                        file,
                        translation,
                        new Prover.Evidence(
                                evidence.ratio(),
                                Prover.shortened(theorem, proof),
                                evidence.example(),
                                evidence.vacuous()));
    }

    /** Returns this finding after a search for a proof with its right side cut, or raised, to the worst case. */
    ProverResult withLeastFactor(long seed) {
        return LeastFactor.of(this, seed)
                .map(factor -> new ProverResult(this, factor))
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

    public Map<String, ExactNumber> parameters() {
        Map<String, ExactNumber> parameters = new LinkedHashMap<>();
        translation
                .parameters()
                .forEach(parameter -> parameters.put(parameter.name(), ExactNumber.of(parameter.value())));
        return parameters;
    }

    /** Returns the parameters as in "N = 5, L = 1". */
    public String parameterText() {
        return parameters().entrySet().stream()
                .map(parameter ->
                        parameter.getKey() + " = " + parameter.getValue().brief())
                .collect(Collectors.joining(", "));
    }

    public ProofVerdict verdict() {
        return judgement.verdict();
    }

    /** Returns why the checker rejected the proof or the example, which happens to an altered certificate. */
    public Optional<String> rejection() {
        return Optional.ofNullable(judgement.fault());
    }

    /** Returns the verdict's label, or "rejected". */
    public String verdictText() {
        return rejection().isPresent() ? "rejected" : verdict().label();
    }

    /** Returns the id, the parameters and the verdict. */
    public String headline() {
        return name() + (translation.parameters().isEmpty() ? "" : " (" + parameterText() + ")") + ": " + verdictText();
    }

    /** A false theorem with a ratio below 1 fails where its right side is not positive, so the ratio means nothing. */
    public OptionalDouble tightness() {
        return evidence.ratio().stream()
                .filter(ratio -> verdict() != ProofVerdict.REFUTED || ratio > 1 - 1e-6)
                .findAny();
    }

    public Optional<ExactNumber> provedFactor() {
        return proof().map(proof -> ExactNumber.of(proof.factor()));
    }

    /** Returns the least factor for which a proof passed, be it this finding's own or one of a scaled theorem. */
    public Optional<ExactNumber> leastFactor() {
        return Stream.concat(Stream.ofNullable(scaledFactor), proof().map(Proof::factor).stream())
                .min(BigFraction::compareTo)
                .map(ExactNumber::of);
    }

    /** Returns whether it was found that no instance meets the hypotheses. */
    boolean vacuous() {
        return evidence.vacuous();
    }

    public String explanation() {
        return Explanation.of(this);
    }

    public List<String> warnings() {
        return Warnings.of(this, translation);
    }

    /** Returns each irrational constant with the fraction that stands for it. */
    public Map<String, String> roundings() {
        Map<String, String> roundings = new LinkedHashMap<>();
        Stream.concat(file.script().roundedSettings().values().stream(), Stream.of(translation.roundings()))
                .forEach(some ->
                        some.forEach((constant, fraction) -> roundings.put(constant, Fractions.text(fraction))));
        return roundings;
    }

    public Optional<WrittenProof> writtenProof() {
        return proof().map(proof -> FixedProofText.of(file.script(), theorem, proof));
    }

    public Optional<ExplicitExample> counterexample() {
        return example()
                .filter(example -> verdict() == ProofVerdict.REFUTED)
                .map(example -> ExplicitExample.of(theorem, example));
    }

    TheoremFile file() {
        return file;
    }

    /** Returns the parameters that were set from outside. The rest follow from the statement. */
    Map<String, BigFraction> settings() {
        return file.script().settings();
    }

    Implication theorem() {
        return theorem;
    }

    Optional<Proof> proof() {
        return Optional.ofNullable(evidence.proof()).filter(proof -> rejection().isEmpty());
    }

    Optional<Example> example() {
        return Optional.ofNullable(evidence.example())
                .filter(example -> rejection().isEmpty());
    }
}
