package org.proxlab.laws.internal.family;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.proxlab.laws.CheckOptions;
import org.proxlab.laws.LawReport;
import org.proxlab.laws.catalogue.Catalogue;
import org.proxlab.laws.catalogue.Entry;

/**
 * Checks built-in operators, each with a few random sets of parameters.
 *
 * @param onStart is told the name of each operator as its check starts
 */
public record CatalogueCheck(CheckOptions options, Consumer<String> onStart) {
    public static final int DRAWS = 3;

    /** Returns each operator's report by its name, in the order of the catalogue. */
    public Map<String, LawReport> all() {
        List<Entry> entries = Catalogue.entries();
        List<LawReport> results = entries.parallelStream().map(this::of).toList();
        Map<String, LawReport> reports = new LinkedHashMap<>();
        for (int i = 0; i < entries.size(); i++) {
            reports.put(entries.get(i).name(), results.get(i));
        }
        return reports;
    }

    /** Returns the report of the first draw that fails, or else of the first with the most warnings. */
    public LawReport of(Entry entry) {
        onStart.accept(entry.name());
        List<LawReport> reports = LongStream.range(0, DRAWS)
                .mapToObj(k -> entry.check(options.seed() + k, options))
                .toList();
        return reports.stream()
                .filter(report -> !report.passed())
                .findFirst()
                .orElseGet(() -> Collections.max(
                        reports,
                        Comparator.comparingInt(report -> report.warnings().size())));
    }
}
