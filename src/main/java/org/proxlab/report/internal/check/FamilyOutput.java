package org.proxlab.report.internal.check;

import static org.proxlab.report.Html.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proxlab.laws.Language;
import org.proxlab.laws.LawResult;
import org.proxlab.laws.LawResult.Status;
import org.proxlab.laws.internal.family.FamilyReport;
import org.proxlab.laws.internal.family.FamilyReport.Verdict;
import org.proxlab.report.Html;
import org.proxlab.report.HtmlPage;
import org.proxlab.report.Json;
import org.proxlab.report.LawReports;

/** One family's part of the output. */
public record FamilyOutput(FamilyReport family, Language language) {
    private static final String NO_LONGER_FAILS = "It is marked as a known failure, but no law failed.";

    /**
     * Returns all that a test runner shows: the report if the family fails, the reason if it was skipped, and else a remark,
     * which may be empty. Each is one string, so that base R can read it.
     */
    public Json forTestRunner() {
        String text = details(false) + findings().gaps() + findings().notes() + "Seed "
                + family.report().seed() + ".";
        Stream<String> known =
                family.knownFailure().map(reason -> causes(Status.FAILED) + "; known: " + reason).stream();
        Stream<String> warnings = family.report().warnings().stream().map(warning -> "warning: " + warning);
        return new Json()
                .put("name", name())
                .put("passed", family.passed())
                .put("text", text)
                .put(
                        "skipped",
                        family.verdict() == Verdict.SKIPPED
                                ? String.join(" ", family.report().gaps())
                                : "")
                .put("remark", Stream.concat(known, warnings).collect(Collectors.joining("\n")));
    }

    /** Returns the verdict on one line, to show as soon as it is known. */
    public String line() {
        String remark = remark();
        return name() + ": " + verdict() + (remark.isEmpty() ? "" : " (" + remark + ")");
    }

    String name() {
        return family.report().subject();
    }

    String verdict() {
        return family.verdict() == Verdict.FAILED
                ? "FAILED"
                : family.verdict().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** Returns the root causes and the warnings in a few words. */
    String remark() {
        List<String> parts = new ArrayList<>();
        if (isStaleKnownFailure()) {
            parts.add("no longer fails");
        } else if (!causes(Status.FAILED).isEmpty()) {
            parts.add(causes(Status.FAILED));
        }
        family.knownFailure().ifPresent(reason -> parts.add("known: " + reason));
        String warnings = Stream.of(
                        causes(Status.WARNING), family.report().gaps().isEmpty() ? "" : "see below")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        if (!warnings.isEmpty()) {
            parts.add("warning: " + warnings);
        }
        return String.join("; ", parts);
    }

    /** Returns the root causes, unless they are known. With the table, it returns everything. */
    String details(boolean withTable) {
        String text = family.knownFailure().isEmpty() || withTable ? findings().causes(name() + ": ") : "";

        if (isStaleKnownFailure()) {
            text += "FAILED " + name() + "\n" + Findings.wrapped(staleMessage(), "  ") + "\n";
        }
        return withTable
                ? text + "Laws of " + name() + ":\n" + findings().table().text()
                        + findings().notes() + "\n"
                : text;
    }

    Json json() {
        Json object = LawReports.addTo(new Json().put("name", name()), family.report())
                .put("passed", family.passed())
                .put("verdict", family.verdict())
                .put("members", family.members())
                .put("rho", family.rho());
        family.knownFailure().ifPresent(reason -> object.put("known_failure", reason));
        return isStaleKnownFailure() ? object.put("message", staleMessage()) : object;
    }

    Html htmlVerdict() {
        return tag("span", verdict()).styled(family.passed() ? "good" : "bad");
    }

    void addTo(HtmlPage page, String anchor) {
        page.add(tag("h2", name() + ": ", htmlVerdict()).with("id", anchor));
        if (isStaleKnownFailure()) {
            page.paragraph(staleMessage());
        } else {
            family.knownFailure().ifPresent(reason -> page.paragraph("The failure is known: " + reason));
        }
        findings().addCauses(page);
        List<Html> notes =
                family.report().notes().stream().map(note -> tag("p", note)).toList();
        page.add(tag(
                "details",
                tag("summary", "All laws, and what was tried"),
                findings().htmlTable().html(),
                notes));
    }

    private boolean isStaleKnownFailure() {
        return family.knownFailure().isPresent() && family.verdict() == Verdict.FAILED;
    }

    private String staleMessage() {
        return NO_LONGER_FAILS + " If the fault is mended, remove known_failure (\""
                + family.knownFailure().orElseThrow() + "\").";
    }

    private String causes(Status status) {
        return family.report().rootCauses().stream()
                .filter(law -> law.status() == status)
                .map(LawResult::name)
                .collect(Collectors.joining(", "));
    }

    private Findings findings() {
        return new Findings(family.report(), this::test);
    }

    /** Returns a whole test, to paste at the end of the family's file. */
    private String test(LawResult law) {
        String body = law.finding().orElseThrow().snippet();
        String name = (name() + "_" + law.name()).replaceAll("(?U)\\W", "_");
        return switch (language) {
            case PYTHON -> "def " + (name.startsWith("test") ? "" : "test_") + name + "():\n" + body.indent(4);
            case R -> "test_that(\"" + name + "\", {\n" + body.indent(2) + "})";
            case JAVA, PROTOCOL -> body;
        };
    }
}
