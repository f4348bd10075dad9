package org.proxlab.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.proxlab.check.Comparison;
import org.proxlab.claims.smoothing.Audit;
import org.proxlab.claims.smoothing.Audit.Check;

/** The audits of all a command's runs: each inequality at its worst step in any of them. Any thread may add to it. */
public final class AuditSummary {
    private final Map<String, Check> worstById = new LinkedHashMap<>();

    /** Takes in a run that has ended. */
    public synchronized void add(Audit audit) {
        for (Check check : audit.checks()) {
            worstById.merge(check.id(), check, (old, added) -> added.worst().isWorseThan(old.worst()) ? added : old);
        }
    }

    /** Returns whether every inequality held at every step. */
    public boolean held() {
        return checks().stream().allMatch(Check::held);
    }

    /** Returns the verdict as a sentence. */
    public String verdict() {
        if (checks().isEmpty()) {
            return "Audit: no step was taken, so nothing was checked.";
        }
        return held()
                ? "Audit: every inequality held at every step. Each is shown where it came closest to failing."
                : "Audit: FAILED. Each inequality is shown at its worst step.";
    }

    /** Returns what was measured beside what the paper promises. */
    public ResultTable table() {
        ResultTable table =
                new ResultTable("claim", "source", "measured", "", "promised", "tightness", "step", "verdict");
        for (Check check : checks()) {
            Comparison sides = check.worst();
            table.row(
                    check.id(),
                    check.source(),
                    Numbers.significant(sides.lhs(), 4),
                    sides.relation().symbol(),
                    Numbers.significant(sides.rhs(), 4),
                    sides.ratio().isPresent() ? Numbers.brief(sides.ratio().getAsDouble()) : "-",
                    sides.where(),
                    check.held() ? "held" : "FAILED");
        }
        return table;
    }

    /** Returns the value of the field {@code audit}. */
    public Json json() {
        return new Json()
                .put("held", held())
                .put("checks", checks().stream().map(AuditSummary::json).toList());
    }

    private static Json json(Check check) {
        return new Json()
                .put("id", check.id())
                .put("source", check.source())
                .put("held", check.held())
                .put("measured", check.worst().lhs())
                .put("promised", check.worst().rhs())
                .put("tightness", check.worst().ratio())
                .put("where", check.worst().where());
    }

    private synchronized List<Check> checks() {
        return List.copyOf(worstById.values());
    }
}
