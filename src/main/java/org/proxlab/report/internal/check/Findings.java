package org.proxlab.report.internal.check;

import static org.proxlab.report.Html.tag;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.proxlab.io.Names;
import org.proxlab.laws.Finding;
import org.proxlab.laws.LawReport;
import org.proxlab.laws.LawResult;
import org.proxlab.laws.LawResult.Status;
import org.proxlab.report.Html;
import org.proxlab.report.HtmlPage;
import org.proxlab.report.Numbers;
import org.proxlab.report.ResultTable;

/**
 * What a check found in one operator or family: the root causes, and the table of all laws.
 *
 * @param test gives the code to show for a law that has a snippet
 */
public record Findings(LawReport report, Function<LawResult, String> test) {
    private static final int WIDTH = 110;

    /** Shows each snippet as it is. */
    public Findings(LawReport report) {
        this(report, law -> law.finding().orElseThrow().snippet());
    }

    /** Returns the whole text for a single operator. */
    public String text(boolean withTable) {
        return report.summary() + "\n\n" + causes("") + gaps() + (withTable ? table().text() + "\n" : "") + notes();
    }

    /** Adds each root cause with its parameters and its test. */
    public void addCauses(HtmlPage page) {
        for (LawResult law : report.rootCauses()) {
            Finding finding = law.finding().orElseThrow();
            page.add(tag("h3", status(law), " " + law.name()));
            parameters(finding).ifPresent(values -> page.paragraph("With ", tag("code", values), ":"));
            page.paragraph(finding.message());
            if (!finding.snippet().isEmpty()) {
                page.code(test.apply(law));
            }
        }
    }

    /** Returns a row for each law, for a page. */
    public ResultTable htmlTable() {
        return table(Findings::status);
    }

    /** Returns each root cause as paragraphs, with this before the name of its law. */
    String causes(String prefix) {
        StringBuilder text = new StringBuilder();
        for (LawResult law : report.rootCauses()) {
            Finding finding = law.finding().orElseThrow();
            text.append(law.status() + " " + prefix + law.name() + "\n");
            parameters(finding).ifPresent(values -> text.append(wrapped("With " + values + ":", "  ")));
            text.append(wrapped(finding.message(), "  "));
            List<String> explained = report.laws().stream()
                    .filter(other -> other.cause().equals(Optional.of(law.name())))
                    .map(LawResult::name)
                    .toList();
            if (!explained.isEmpty()) {
                text.append(wrapped("The same fault breaks " + String.join(", ", explained) + ".", "  "));
            }
            if (law.status() == Status.FAILED && !finding.snippet().isEmpty()) {
                text.append('\n').append(test.apply(law).indent(6));
            }
            text.append('\n');
        }
        return text.toString();
    }

    /** Returns each gap as a paragraph. */
    String gaps() {
        return report.gaps().stream().map(gap -> warning("", gap)).collect(Collectors.joining());
    }

    static String warning(String subjects, String gap) {
        return wrapped(("WARNING " + subjects).strip(), "") + wrapped(gap, "  ") + "\n";
    }

    ResultTable table() {
        return table(law -> law.status() == Status.FAILED ? "FAILED" : lowerCase(law.status()));
    }

    String notes() {
        return report.notes().stream().map(note -> wrapped(note, "")).collect(Collectors.joining());
    }

    /** Breaks the text into indented lines, and keeps a short array on one. */
    static String wrapped(String text, String indent) {
        StringBuilder lines = new StringBuilder(indent);
        int start = 0;
        String gap = "";
        for (String word : text.split("(?<!=) (?!=|[^\\[\\]]{0,60}])", -1)) {
            if (!gap.isEmpty() && lines.length() - start + word.length() >= WIDTH) {
                start = lines.length() + 1;
                gap = "\n" + indent;
            }
            lines.append(gap).append(word);
            gap = " ";
        }
        return lines.append('\n').toString();
    }

    private ResultTable table(Function<LawResult, Object> status) {
        ResultTable table = new ResultTable("law", "status", "inputs", "demand");
        for (LawResult law : report.laws()) {
            String cause =
                    law.cause().map(name -> " (explained by " + name + ")").orElse("");
            table.row(law.name(), status.apply(law), law.inputs(), law.statement() + cause);
        }
        return table;
    }

    private static Optional<String> parameters(Finding finding) {
        if (finding.counterexample().get("parameters") instanceof Map<?, ?> values && !values.isEmpty()) {
            return Optional.of(values.entrySet().stream()
                    .map(entry -> entry.getKey() + " = " + shown(entry.getValue()))
                    .collect(Collectors.joining(", ")));
        }
        return Optional.empty();
    }

    private static String shown(Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(Findings::shown).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Double number) {
            return Numbers.exact(number);
        }
        if (value instanceof String text) {
            return Names.quoted(text);
        }
        return value instanceof Optional ? "null" : Names.printable(value.toString());
    }

    private static Html status(LawResult law) {
        String style = switch (law.status()) {
            case PASSED -> "good";
            case FAILED, WARNING -> "bad";
            case SKIPPED -> "muted";
        };
        return tag("span", lowerCase(law.status())).styled(style);
    }

    private static String lowerCase(Status status) {
        return status.name().toLowerCase(Locale.ROOT);
    }
}
