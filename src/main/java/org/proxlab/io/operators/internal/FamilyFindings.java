package org.proxlab.io.operators.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.proxlab.laws.Finding;
import org.proxlab.laws.Language;
import org.proxlab.laws.LawReport;
import org.proxlab.laws.LawResult;
import org.proxlab.laws.internal.family.FamilyReport;

/** Completes the findings of a family: each snippet builds its own operator, and the parameters become plain data. */
record FamilyFindings(FamilyListing family, String memberCode, Language language) {
    private static final Pattern CALL =
            Pattern.compile("(?<![\\w.$])(value|prox|gradient|prox_conjugate|prox_backward)\\(");
    private static final Pattern REQUEST = Pattern.compile("(?m)^\\S+");

    FamilyReport complete(FamilyReport outcome) {
        LawReport report = outcome.report();
        List<LawResult> laws = report.laws().stream()
                .map(law -> new LawResult(
                        law.name(),
                        law.statement(),
                        law.status(),
                        law.inputs(),
                        law.finding().map(this::complete),
                        law.cause()))
                .toList();
        return outcome.with(new LawReport(report.subject(), report.seed(), laws, report.notes(), report.gaps()));
    }

    private Finding complete(Finding finding) {
        if (!(finding.counterexample().get("parameters") instanceof Map<?, ?> values)) {
            return finding;
        }
        Map<Object, Object> plain = new LinkedHashMap<>();
        values.forEach((name, value) -> plain.put(
                name, ListedValue.behind(value).map(ListedValue::value).orElse(value)));
        Map<String, Object> counterexample = new LinkedHashMap<>(finding.counterexample());
        counterexample.put("parameters", plain);
        // Without an x it was building that failed. With one but no code, a few lines cannot show the fault.
        boolean hasTest = !finding.snippet().isEmpty() || !counterexample.containsKey("x");
        return new Finding(
                finding.message(),
                counterexample,
                hasTest ? snippet(finding, values).strip() : "");
    }

    private String snippet(Finding finding, Map<?, ?> values) {
        String body = finding.snippet();
        return switch (language) {
            case PYTHON ->
                (body.contains("np.") ? "import numpy as np\n" : "") + "op = " + call(values, "=", "") + memberCode
                        + "\n" + CALL.matcher(body).replaceAll("op.$1(");
            case R ->
                "op <- " + call(values, " = ", "L") + "\n" + CALL.matcher(body).replaceAll("op\\$$1(");
            case PROTOCOL, JAVA ->
                RemoteFamily.request(0, family, values) + "\n"
                        + REQUEST.matcher(body).replaceAll("$0 0 " + arrayType(finding.counterexample()));
        };
    }

    private String call(Map<?, ?> values, String equals, String integerSuffix) {
        String arguments = values.entrySet().stream()
                .map(entry -> entry.getKey()
                        + equals
                        + entry.getValue()
                        + (entry.getValue() instanceof Long ? integerSuffix : ""))
                .collect(Collectors.joining(", ", "(", ")"));
        if (family.code().isPresent()) {
            return family.code().get() + arguments;
        }
        if (family.name().matches("(?U)[\\w" + (language == Language.R ? "." : "") + "]+")) {
            return family.name() + arguments;
        }
        String quoted = '"' + family.name().replace("\\", "\\\\").replace("\"", "\\\"") + '"';
        return (language == Language.R ? "get(" + quoted + ")" : "globals()[" + quoted + "]") + arguments;
    }

    private static String arrayType(Map<String, Object> counterexample) {
        int length = counterexample.get("x") instanceof double[] x ? x.length : 0;
        String shape = counterexample.get("shape") instanceof List<?> lengths
                ? lengths.stream().map(String::valueOf).collect(Collectors.joining("x"))
                : String.valueOf(length);
        return counterexample.getOrDefault("dtype", "float64") + " " + shape;
    }
}
