package org.proxlab.report.internal.prove;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.proxlab.prove.internal.result.TheoremFile;
import org.proxlab.report.Json;
import org.proxlab.report.ResultTable;

/** The output of {@code prove --list}. */
public final class TheoremList {
    private TheoremList() {}

    public static String text(List<TheoremFile> theorems) {
        ResultTable table = new ResultTable("theorem", "expected", "source");
        theorems.forEach(theorem -> table.row(theorem.id(), expected(theorem), theorem.source()));
        return table.text();
    }

    public static Json json(List<TheoremFile> theorems) {
        return new Json()
                .put("theorems", theorems.stream().map(TheoremList::json).toList());
    }

    private static Json json(TheoremFile theorem) {
        Map<String, String> fixed = new LinkedHashMap<>(theorem.parameters());
        fixed.keySet().removeAll(theorem.forAll().keySet());
        return new Json()
                .put("id", theorem.id())
                .put("title", theorem.title())
                .put("source", theorem.source())
                .put("expected", expected(theorem))
                .put("exact_parameters", fixed)
                .put("for_all", theorem.forAll())
                .put("ranges", theorem.ranges());
    }

    private static String expected(TheoremFile theorem) {
        return theorem.expectedToHold() ? "holds" : "refuted";
    }
}
