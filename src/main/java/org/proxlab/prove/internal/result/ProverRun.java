package org.proxlab.prove.internal.result;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.ProofVerdict;

/**
 * The findings of one command.
 *
 * @param unexpected tells the findings that make the command fail
 */
public record ProverRun(Kind kind, List<ProverResult> findings, Predicate<ProverResult> unexpected) {
    /** Where the findings came from. */
    public enum Kind {
        SEARCH,
        CERTIFICATE
    }

    /** Decides each theorem, or that many draws of each, and tells each stage of the work as it starts. */
    public static ProverRun of(
            TheoremSelection selection, @Nullable Integer draws, long seed, Consumer<String> progress) {
        List<ProverResult> findings = new ArrayList<>();
        for (TheoremFile theorem : selection.theorems()) {
            Consumer<String> news = stage -> progress.accept(theorem.id() + ": " + stage);
            findings.addAll(
                    draws == null
                            ? List.of(ProverResult.of(theorem, seed, news))
                            : failureOrAll(Sweep.of(theorem, draws, seed, news)));
        }
        return new ProverRun(
                Kind.SEARCH,
                findings,
                finding -> selection.isCollection(finding.file())
                                && !finding.file().expectedToHold()
                        ? finding.verdict() != ProofVerdict.REFUTED
                        : !finding.verdict().holds());
    }

    /** Checks each proof in a certificate. */
    public static ProverRun verify(Path certificate) throws IOException {
        return new ProverRun(
                Kind.CERTIFICATE,
                Certificates.verify(certificate),
                finding -> !finding.verdict().holds());
    }

    /** Shortens the proof of a single theorem. For several, that would take too long. */
    public ProverRun withShorterProof() {
        return findings.size() == 1 && !unexpected.test(findings.get(0))
                ? new ProverRun(kind, List.of(findings.get(0).withShorterProof()), unexpected)
                : this;
    }

    public boolean asExpected() {
        return findings.stream().noneMatch(unexpected);
    }

    /** Returns whether some finding is the opposite of what was expected, and not merely open. */
    public boolean failed() {
        return findings.stream()
                .filter(unexpected)
                .anyMatch(finding -> finding.verdict() != ProofVerdict.UNDECIDED
                        || finding.rejection().isPresent());
    }

    /** Of a sweep that fails, only the shrunk draw is of interest. */
    private static List<ProverResult> failureOrAll(List<ProverResult> swept) {
        ProverResult last = swept.get(swept.size() - 1);
        return last.verdict().holds() ? swept : List.of(last);
    }
}
