package org.proxlab.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import org.proxlab.internal.json.JsonTree;
import org.proxlab.prove.internal.result.ProverRun;
import org.proxlab.prove.internal.result.TheoremSelection;
import org.proxlab.report.Json;
import org.proxlab.report.internal.prove.PythonAnswer;

/**
 * Answers each line of standard input with one JSON object, until the input ends. Only {@code proxlab.prove} in the same
 * wheel uses this, so the format may change.
 */
final class ProveRequests {
    private ProveRequests() {}

    static void serve(Terminal terminal, long seed) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(terminal.in(), UTF_8));
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            answer(line, seed).print(terminal.out());
            terminal.out().flush();
        }
    }

    private static Json answer(String line, long seed) {
        try {
            JsonTree request = JsonTree.parse(line, (fault, number) -> new IllegalArgumentException(fault));
            TheoremSelection theorem = TheoremSelection.ofTextOrId(
                    request.field("id").text(),
                    request.field("theorem").text(),
                    request.field("parameters").fields(JsonTree::text));
            ProverRun run = ProverRun.of(theorem, null, seed, stage -> {});
            return request.field("written").truth()
                    ? PythonAnswer.written(run.withShorterProof())
                    : PythonAnswer.verdict(run);
        } catch (IllegalArgumentException e) {
            return new Json().put("error", e.getMessage());
        }
    }
}
