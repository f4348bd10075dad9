package org.proxlab.report.internal.prove;

import java.util.List;
import java.util.Optional;
import org.proxlab.prove.internal.result.Certificates;
import org.proxlab.prove.internal.result.ProverResult;
import org.proxlab.prove.internal.result.ProverRun;
import org.proxlab.prove.internal.result.WrittenProof;
import org.proxlab.report.Json;

/** What {@code proxlab.prove} in Python is told about one theorem. */
public final class PythonAnswer {
    private PythonAnswer() {}

    public static Json verdict(ProverRun run) {
        return ProofSummary.json(run.findings().get(0)).put("summary", ProofSummary.text(run));
    }

    /** Returns the forms that take longer to make, which Python asks for only when they are read. */
    public static Json written(ProverRun run) {
        ProverResult finding = run.findings().get(0);
        Optional<WrittenProof> proof = finding.writtenProof();
        List<Json> weights = proof.stream()
                .flatMap(written -> written.steps().stream())
                .flatMap(step -> step.inequalities().stream())
                .map(line -> new Json()
                        .put("inequality", line.statement())
                        .put("reason", line.reason())
                        .put("weight", line.weight()))
                .toList();
        return new Json()
                .put("weights", weights)
                .put("proof", proof.map(TextProof::of))
                .put("latex", LatexProof.document(run.findings()))
                .put("certificate", Certificates.write(run.findings()))
                .put("page", ProofReport.page(run).render());
    }
}
