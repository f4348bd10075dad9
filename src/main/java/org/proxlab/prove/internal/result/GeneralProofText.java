package org.proxlab.prove.internal.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.algebra.Symbols;
import org.proxlab.prove.internal.checker.Argument;
import org.proxlab.prove.internal.checker.GeneralJudgement;
import org.proxlab.prove.internal.checker.GeneralProof;
import org.proxlab.prove.internal.checker.Reasons;
import org.proxlab.prove.internal.model.Obligation;
import org.proxlab.prove.internal.syntax.Expression;
import org.proxlab.prove.internal.syntax.Statement;
import org.proxlab.prove.internal.translation.Script;

/** Writes out a proof for all parameters line by line. Cases that have the same argument share it. */
final class GeneralProofText {
    private static final String FIRST_PASS = "the first pass";

    /** An argument in one case, with the constants that it has there. */
    private record Written(List<String> cases, Argument argument, Symbols symbols, WrittenProof.Step text) {
        boolean isPass() {
            return cases.contains(FIRST_PASS) || cases.stream().anyMatch(label -> label.startsWith("pass "));
        }
    }

    private final Script script;
    private final Map<Integer, List<Written>> lines = new TreeMap<>();

    private GeneralProofText(Script script) {
        this.script = script;
    }

    static WrittenProof of(Script script, GeneralProof proof) {
        GeneralProofText text = new GeneralProofText(script);
        GeneralJudgement.of(script, proof, text::add);
        List<WrittenProof.Step> steps = new ArrayList<>();
        text.lines.forEach((line, written) -> steps.addAll(text.steps(line, written)));
        return new WrittenProof(text.outline(), steps);
    }

    private void add(Obligation obligation, Argument argument) {
        if (obligation instanceof Obligation.Step step) {
            StepText text = new StepText(step, argument, this::freeName);
            Obligation.Place place = step.place();
            if (!text.isOfAnEmptyCase()) {
                lines.computeIfAbsent(place.line(), first -> new ArrayList<>())
                        .add(new Written(
                                place.cases(), argument, place.symbols().copy(), text.written()));
            }
        }
    }

    private String freeName(String name) {
        boolean taken = Pattern.compile("(?<![\\p{L}0-9_])" + name + "(?![\\p{L}0-9_'])")
                .matcher(script.text().replaceAll("#.*", ""))
                .find();
        return taken ? freeName(name + "'") : name;
    }

    private List<WrittenProof.Step> steps(int line, List<Written> all) {
        Optional<Statement.Loop> loop = loopOfAnyLength(line);
        if (all.size() == 2 && loop.isPresent() && isFirstOf(all.get(0), all.get(1), loop.orElseThrow())) {
            String next = all.get(1).cases().get(0);
            return List.of(all.get(1).text().titled("Line " + line + ": " + next + ", and likewise " + FIRST_PASS));
        }
        Map<WrittenProof.Step, Set<String>> cases = new LinkedHashMap<>();
        all.forEach(written -> cases.computeIfAbsent(written.text(), first -> new LinkedHashSet<>())
                .add(String.join(", ", written.cases())));
        return cases.entrySet().stream()
                .map(shared -> shared.getKey()
                        .titled("Line " + line
                                + (cases.size() == 1 || shared.getValue().contains("")
                                        ? ""
                                        : ": " + String.join("; or ", shared.getValue()))))
                .toList();
    }

    /** Returns whether the first pass has the weights of pass k + 1 at the k before the first, on the same kinds of lines. */
    private static boolean isFirstOf(Written first, Written next, Statement.Loop loop) {
        if (!first.cases().equals(List.of(FIRST_PASS))
                || next.cases().size() != 1
                || !(loop.counter().from() instanceof Expression.Literal from)
                || !kinds(first.argument()).equals(kinds(next.argument()))) {
            return false;
        }
        String counter =
                "(?<![\\p{L}0-9_])" + Pattern.quote(loop.counter().name().text()) + "(?![\\p{L}0-9_'])";
        String before = Matcher.quoteReplacement("(" + Fractions.text(from.value()) + " - 1)");
        try {
            Reasons reasons = new Reasons(first.symbols());
            first.argument().lemmas().forEach(reasons::learn);
            List<String> own = weights(first.argument());
            List<String> general = weights(next.argument());
            return own.size() == general.size()
                    && IntStream.range(0, own.size())
                            .allMatch(i -> reasons.value(own.get(i))
                                    .subtract(reasons.value(general.get(i).replaceAll(counter, before)))
                                    .isZero());
        } catch (IllegalArgumentException noValueInTheFirstPass) {
            return false;
        }
    }

    private static List<String> kinds(Argument argument) {
        return argument.uses().stream()
                .map(use -> use.condition().replaceAll("\\(.*", ""))
                .toList();
    }

    private static List<String> weights(Argument argument) {
        return Stream.concat(
                        argument.uses().stream().map(Argument.Use::weight),
                        argument.squares().stream().map(Argument.Square::weight))
                .toList();
    }

    /** Returns the outermost loop round a line that is proved by induction. */
    private Optional<Statement.Loop> loopOfAnyLength(int line) {
        return Statement.all(script.statements())
                .filter(Statement.Loop.class::isInstance)
                .map(Statement.Loop.class::cast)
                .filter(loop ->
                        Statement.all(loop.body()).anyMatch(inner -> inner.at().line() == line))
                .filter(loop -> lines.getOrDefault(line, List.of()).stream().anyMatch(Written::isPass))
                .findFirst();
    }

    private String outline() {
        String inductions = lines.keySet().stream()
                .flatMap(line -> loopOfAnyLength(line).stream())
                .map(loop ->
                        "The steps in the loop on line " + loop.at().line() + " are proved by induction: for the first"
                                + " pass, and then for each later pass from the steps of the pass before. The lines after the loop"
                                + " use the steps of its last pass. ")
                .distinct()
                .collect(Collectors.joining());
        boolean split = lines.values().stream()
                .flatMap(List::stream)
                .anyMatch(written -> written.cases().size() > (written.isPass() ? 1 : 0));
        return (inductions + (split ? "The cases of each line together cover all values of the parameters." : ""))
                .strip();
    }
}
