package org.proxlab.report.internal.solving;

import java.util.Optional;
import org.proxlab.report.AuditSummary;
import org.proxlab.report.History;
import org.proxlab.report.HtmlPage;
import org.proxlab.report.Json;
import org.proxlab.report.ResultTable;

/**
 * A solver's answer, followed by its status, its certificate and any audit.
 *
 * @param absolute whether the tolerance is absolute, as in the paper's algorithms
 */
public record CertifiedOutput(
        CommandOutput answer,
        RunSummary run,
        double tolerance,
        boolean absolute,
        Optional<AuditSummary> audit,
        History history,
        long seed)
        implements CommandOutput {
    @Override
    public String text() {
        return answer.text() + "\n" + run.text(tolerance, absolute) + "\nseed         " + seed + "\n"
                + audit.map(found ->
                                "\n" + found.verdict() + "\n" + found.table().text())
                        .orElse("");
    }

    @Override
    public void addTo(Json json) {
        run.addTo(json, tolerance);
        answer.addTo(json);
        audit.ifPresent(found -> json.put("audit", found.json()));
    }

    @Override
    public ResultTable table() {
        return answer.table();
    }

    @Override
    public HtmlPage page() {
        HtmlPage page = answer.page().heading("Convergence").code(run.text(tolerance, absolute));
        if (!history.isTrivial()) {
            page.chart(history.chart(), "The two residuals of the certificate. Both vanish at a critical point.");
        }
        audit.ifPresent(found -> page.paragraph(found.verdict()).table(found.table()));
        return page;
    }
}
