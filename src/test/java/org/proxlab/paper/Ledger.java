package org.proxlab.paper;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.proxlab.claims.internal.Parts;
import org.proxlab.claims.internal.Standing;

/** What the tests found of each part of the paper, in the paper's order. */
final class Ledger {
    private static final int WIDTH = 118;
    private static final String ROW = "  %-22s%s";

    private static final String KEY = """
            holds: no random instance contradicted it, which is evidence and not proof.
            proved for all: in exact arithmetic, for all functions, dimensions and parameters. 'proxlab claims' lists the ranges.
            proved in part: the same for a part of the claim, or with something given. 'proxlab claims' says what.
            proved at one choice: for all functions and dimensions, in exact arithmetic, but at one choice of parameters.
            refuted, as expected: it drops a hypothesis or strengthens a conclusion, which is no fault of the paper.
            false as printed: proofs-notes/errata.md has the counterexample and the repair.
            """;

    /**
     * One test: a claim under its id, or a property under the name of its method.
     *
     * @param source its place in the paper, such as "Theorem 4.1, proof"
     */
    record Entry(String source, String name, boolean isClaim, Standing standing) {}

    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, String> titles = new TreeMap<>();

    void add(Entry entry) {
        entries.add(entry);
    }

    void setTitle(String part, String title) {
        titles.put(part, title);
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    /** Returns the ledger, which says how many of the paper's claims it covers. */
    String text(int claimsOfPaper, long seed) {
        List<String> lines = new ArrayList<>(List.of("", "THE PAPER, arXiv:2502.00525, with seed " + seed, ""));
        Map<String, List<Entry>> parts = entries.stream()
                .collect(groupingBy(
                        entry -> Parts.of(entry.source()),
                        () -> new TreeMap<>(Comparator.comparingInt(Parts::position)),
                        toList()));
        parts.forEach((part, ofPart) -> {
            lines.add(titles.getOrDefault(part, part));
            ofPart.stream()
                    .sorted(Comparator.comparing(Entry::isClaim))
                    .collect(groupingBy(Entry::standing, TreeMap::new, mapping(Ledger::name, toList())))
                    .forEach((standing, names) -> lines.addAll(rows(standing, names)));
        });
        Map<Boolean, List<Entry>> isClaim = entries.stream().collect(partitioningBy(Entry::isClaim));
        lines.addAll(List.of(
                "",
                KEY,
                totals("of the properties, which are marked ()", isClaim.get(false)),
                totals("of the " + claimsOfPaper + " claims", isClaim.get(true)),
                ""));
        Stream.of(Standing.ERRATUM, Standing.UNEXPECTED)
                .filter(standing -> !sources(standing).isEmpty())
                .forEach(standing -> lines.add(label(standing) + ": " + sources(standing) + "."));
        return String.join("\n", lines) + "\n";
    }

    private static String name(Entry entry) {
        return entry.isClaim() ? entry.name() : entry.name() + "()";
    }

    private static List<String> rows(Standing standing, List<String> names) {
        List<String> rows = new ArrayList<>(List.of(ROW.formatted(label(standing), names.get(0))));
        for (String name : names.subList(1, names.size())) {
            String last = rows.remove(rows.size() - 1) + ",";
            boolean fits = last.length() + 1 + name.length() < WIDTH;
            rows.addAll(fits ? List.of(last + " " + name) : List.of(last, ROW.formatted("", name)));
        }
        return rows;
    }

    private static String label(Standing standing) {
        boolean loud = standing == Standing.ERRATUM || standing == Standing.UNEXPECTED;
        return loud ? standing.label().toUpperCase(Locale.ROOT) : standing.label();
    }

    private static String totals(String what, List<Entry> tests) {
        return tests.stream().collect(groupingBy(Entry::standing, TreeMap::new, counting())).entrySet().stream()
                .map(total ->
                        "\n%5d  %s".formatted(total.getValue(), total.getKey().label()))
                .collect(joining("", "Ran " + tests.size() + " " + what, ""));
    }

    private String sources(Standing standing) {
        return entries.stream()
                .filter(entry -> entry.standing() == standing)
                .map(Entry::source)
                .distinct()
                .sorted(Comparator.comparingInt(Parts::position))
                .collect(joining("; "));
    }
}
