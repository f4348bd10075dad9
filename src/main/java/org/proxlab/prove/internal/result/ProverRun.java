package org.proxlab.prove.internal.result;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.ProofVerdict;
import org.proxlab.prove.internal.translation.Script;

/**
 * The findings of one command.
 *
 * @param stored whether they come from a certificate
 * @param varied the parameters that were set to several values, starting with the one that has most
 * @param expectedFalse tells the findings that should be refutations
 * @param strict whether a sharp theorem falls short
 */
public record ProverRun(
        boolean stored,
        List<String> varied,
        List<ProverResult> findings,
        Predicate<ProverResult> expectedFalse,
        boolean strict) {
    private static final int MOST_PLACES_NAMED = 3;

    /** Decides each theorem, or that many draws of each, and tells each stage of the work as it starts. */
    public static ProverRun of(
            TheoremSelection selection, @Nullable Integer draws, long seed, Consumer<String> progress) {
        List<String> varied = draws == null ? selection.varied() : List.of();
        if (!varied.isEmpty()) {
            // A value that the text refuses should stop the run before the work, and not after it.
            selection.theorems().stream()
                    .map(TheoremFile::script)
                    .filter(script -> script.forAll().isEmpty())
                    .forEach(Script::translation);
        }
        List<ProverResult> findings = new ArrayList<>();
        for (TheoremFile theorem : selection.theorems()) {
            String place = varied.isEmpty()
                    ? ""
                    : ", " + (findings.size() + 1) + " of "
                            + selection.theorems().size();
            Consumer<String> news = stage -> progress.accept(theorem.id() + place + ": " + stage);
            if (draws != null) {
                findings.addAll(failureOrAll(Sweep.of(theorem, draws, seed, news)));
            } else {
                ProverResult finding = ProverResult.of(theorem, seed, news);
                findings.add(varied.isEmpty() ? finding : finding.withLeastFactor(seed));
            }
        }
        return new ProverRun(
                false,
                varied,
                findings,
                finding -> selection.isCollection(finding.file())
                        && !finding.file().expectedToHold(),
                false);
    }

    /** Checks each proof in a certificate. */
    public static ProverRun verify(Path certificate) throws IOException {
        return new ProverRun(true, List.of(), Certificates.verify(certificate), finding -> false, false);
    }

    /** Shortens the proof of a single theorem. For several, that would take too long. */
    public ProverRun withShorterProof() {
        return findings.size() == 1 && findings.get(0).verdict().holds()
                ? new ProverRun(stored, varied, List.of(findings.get(0).withShorterProof()), expectedFalse, strict)
                : this;
    }

    public ProverRun withStrict(boolean value) {
        return new ProverRun(stored, varied, findings, expectedFalse, value);
    }

    public boolean hasOneTheorem() {
        return findings.stream().map(ProverResult::id).distinct().count() == 1;
    }

    /** Returns each warning once, after the theorem and the parameters that it is about. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        findings.stream()
                .collect(Collectors.groupingBy(ProverResult::id, LinkedHashMap::new, Collectors.toList()))
                .forEach((id, ofTheorem) -> {
                    Map<String, List<ProverResult>> warned = new LinkedHashMap<>();
                    ofTheorem.forEach(finding -> finding.warnings()
                            .forEach(warning -> warned.computeIfAbsent(warning, unused -> new ArrayList<>())
                                    .add(finding)));
                    warned.forEach((warning, some) ->
                            warnings.add(id + (some.size() == ofTheorem.size() ? "" : where(some)) + ": " + warning));
                });
        return warnings;
    }

    /** Returns whether a finding is the opposite of what was expected, or its certificate was rejected. */
    public boolean fails(ProverResult finding) {
        return finding.rejection().isPresent()
                || (!expectedFalse.test(finding) && finding.hasFalseStep())
                || (expectedFalse.test(finding)
                        ? finding.verdict().holds()
                        : finding.verdict() == ProofVerdict.REFUTED);
    }

    /** Returns whether a finding leaves its question open. */
    public boolean fallsShort(ProverResult finding) {
        return finding.verdict() == ProofVerdict.UNDECIDED || (strict && finding.verdict() == ProofVerdict.SHARP);
    }

    private static String where(List<ProverResult> some) {
        return some.stream()
                        .limit(MOST_PLACES_NAMED)
                        .map(finding -> "(" + finding.parameterText() + ")")
                        .collect(Collectors.joining(", ", " ", ""))
                + (some.size() > MOST_PLACES_NAMED ? " and " + (some.size() - MOST_PLACES_NAMED) + " more" : "");
    }

    /** Of a sweep that fails, only the shrunk draw is of interest. */
    private static List<ProverResult> failureOrAll(List<ProverResult> swept) {
        ProverResult last = swept.get(swept.size() - 1);
        return last.holds() ? swept : List.of(last);
    }
}
