package org.proxlab.prove;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.proxlab.prove.internal.result.Certificates;
import org.proxlab.prove.internal.result.ExactNumber;
import org.proxlab.prove.internal.result.ProverResult;
import org.proxlab.prove.internal.result.StepVerdict;

/** What became of a {@link Theorem} at one choice of its parameters, or for all values of its {@code any} parameters. */
public final class Conclusion {
    private final ProverResult finding;

    Conclusion(ProverResult finding) {
        this.finding = finding;
    }

    /** Returns the theorem's id. */
    public String id() {
        return finding.id();
    }

    /** Returns the exact value of each parameter that has one. For a refutation, that is all of them. */
    public Map<String, String> parameters() {
        Map<String, String> parameters = new LinkedHashMap<>();
        finding.parameters().forEach((name, value) -> parameters.put(name, value.text()));
        return Collections.unmodifiableMap(parameters);
    }

    /** Returns the range, as written, of each {@code any} parameter that was not set. */
    public Map<String, String> forAll() {
        return Collections.unmodifiableMap(finding.forAll());
    }

    /** Returns the verdict of each {@code have}, by its line. */
    public Map<Integer, ProofVerdict> steps() {
        Map<Integer, ProofVerdict> steps = new LinkedHashMap<>();
        finding.steps().forEach(step -> steps.put(step.line(), step.verdict()));
        return Collections.unmodifiableMap(steps);
    }

    /** Returns the verdict. */
    public ProofVerdict verdict() {
        return finding.verdict();
    }

    /** Returns the worst ratio of left side to right side in floating point, unless it is unbounded or has no meaning. */
    public OptionalDouble tightness() {
        return finding.tightness();
    }

    /** Returns the factor on the right side for which a certificate passed the exact check, if one did. */
    public OptionalDouble provedFactor() {
        return finding.provedFactor().stream().mapToDouble(ExactNumber::value).findAny();
    }

    /** Returns a few sentences on what was shown, or on why nothing was. */
    public String explanation() {
        return finding.explanation();
    }

    /** Returns the reasons, such as contradictory hypotheses, why the verdict may mean less than it seems to. */
    public List<String> warnings() {
        return List.copyOf(finding.warnings());
    }

    /** Returns the certificate as JSON, which {@link Theorem#verify} and {@code prove --verify} check, if there is one. */
    public Optional<String> certificate() {
        return Certificates.write(List.of(finding));
    }

    /** Returns the verdict with its explanation, its warnings and any counterexample. */
    @Override
    public String toString() {
        return finding.headline() + ". " + explanation()
                + finding.steps().stream()
                        .map(StepVerdict::explanation)
                        .filter(text -> !text.isEmpty())
                        .map(text -> "\n" + text)
                        .collect(Collectors.joining())
                + warnings().stream().map(warning -> "\nwarning: " + warning).collect(Collectors.joining())
                + finding.counterexample().map(example -> "\n" + example.text()).orElse("");
    }
}
