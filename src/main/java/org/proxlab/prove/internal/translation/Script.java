package org.proxlab.prove.internal.translation;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.model.GivenTraits;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.model.Obligation;
import org.proxlab.prove.internal.model.Plan;
import org.proxlab.prove.internal.model.TheoremParameter;
import org.proxlab.prove.internal.syntax.Parser;
import org.proxlab.prove.internal.syntax.Statement;
import org.proxlab.prove.internal.syntax.TheoremError;
import org.proxlab.prove.internal.syntax.Token;

/**
 * The parsed text of a theorem, with the parameters that were set from outside.
 *
 * @param name what errors call it, such as its path
 * @param roundedSettings the settings that have irrational constants in them
 */
public record Script(
        String name,
        String text,
        List<Statement> statements,
        Map<String, BigFraction> settings,
        Map<String, Rounded> roundedSettings) {
    /**
     * The value of a constant.
     *
     * @param roundings the irrational constants in it, with the fractions that stand for them
     * @param others its values when those are rounded in other ways
     */
    public record Rounded(BigFraction value, Map<String, BigFraction> roundings, List<BigFraction> others) {}

    public static Script parse(String name, String text) {
        try {
            return new Script(name, text, Parser.statements(text, GivenTraits.FORMS), Map.of(), Map.of());
        } catch (TheoremError error) {
            throw error.in(name, text);
        }
    }

    public Implication implication() {
        return translation().implication();
    }

    public Translation translation() {
        return placed(() -> Translator.translate(this, null));
    }

    /** Returns what a {@code have} states at fixed parameters, under the hypotheses before it. */
    public Translation translation(Translator.Occurrence have) {
        return placed(() -> Translator.translate(this, have));
    }

    /** Returns how often the {@code have} on a line is reached at fixed parameters. */
    public int occurrences(int line) {
        return placed(() -> Translator.occurrences(statements, this::setOrDefault, line));
    }

    /** Runs every case of the theorem with exact constants, and puts each obligation to the referee. */
    public Cases.Outcome cover(Plan plan, Predicate<Obligation> referee) {
        return placed(() -> Cases.cover(statements, settings, plan, referee));
    }

    /** Returns each {@code any} parameter that is not set, with its range as written. */
    public Map<String, String> forAll() {
        Map<String, String> ranges = new LinkedHashMap<>();
        Iterator<TheoremParameter> parameters = parameters().iterator();
        for (Statement statement : statements) {
            if (statement instanceof Statement.Let) {
                parameters.next();
            } else if (statement instanceof Statement.Any any) {
                any.names().forEach(name -> ranges.put(parameters.next().name(), any.rangeText()));
            }
        }
        ranges.keySet().removeAll(settings.keySet());
        return ranges;
    }

    /** Returns the lines with this first word, which is "have" or "show". */
    public List<Statement.Inequality> lines(String word) {
        return Statement.all(statements)
                .flatMap(statement -> statement instanceof Statement.Inequality line
                                && line.at().is(word)
                        ? Stream.of(line)
                        : Stream.empty())
                .toList();
    }

    public List<TheoremParameter> parameters() {
        return placed(() -> Translator.parameters(statements, this::setOrDefault));
    }

    public Script with(String parameter, String value) {
        try {
            return with(Normalizer.normalize(parameter.strip(), Normalizer.Form.NFKC), Translator.constant(value));
        } catch (TheoremError error) {
            throw new IllegalArgumentException(
                    "cannot set " + parameter + " to '" + value + "': " + error.problem(), error);
        }
    }

    public Script with(String parameter, BigFraction value) {
        return with(parameter, new Rounded(value, Map.of(), List.of()));
    }

    private Script with(String parameter, Rounded value) {
        // This does not run the theorem, which may be in error until all its parameters have been set.
        String stem = parameter.replaceFirst("\\[-?[0-9]+]$", "");
        List<String> names = statements.stream()
                .filter(statement -> statement instanceof Statement.Let || statement instanceof Statement.Any)
                .flatMap(statement -> statement.defined().stream())
                .map(defined -> defined.at().text())
                .toList();
        if (!names.contains(stem)) {
            throw noSuchParameter(parameter, names);
        }
        Map<String, BigFraction> changed = new LinkedHashMap<>(settings);
        changed.put(parameter, value.value());
        Map<String, Rounded> rounded = new LinkedHashMap<>(roundedSettings);
        rounded.compute(parameter, (same, old) -> value.roundings().isEmpty() ? null : value);
        return new Script(name, text, statements, changed, rounded);
    }

    /** Returns the theorem with each ranged parameter that is not yet set chosen from its range, in order. */
    public Script drawn(Function<TheoremParameter.Interval, BigFraction> draw) {
        Map<String, BigFraction> changed = new LinkedHashMap<>(settings);
        placed(() -> Translator.parameters(statements, parameter -> {
            TheoremParameter.Interval range = parameter.range();
            return range == null
                    ? setOrDefault(parameter)
                    : changed.computeIfAbsent(parameter.name(), unset -> draw.apply(range));
        }));
        return new Script(name, text, statements, changed, roundedSettings);
    }

    /** Returns the theorem with each {@code any} parameter that is not yet set chosen, in order. */
    public Script instance(Function<TheoremParameter, BigFraction> choice) {
        Map<String, BigFraction> changed = new LinkedHashMap<>(settings);
        placed(() -> Translator.parameters(
                statements,
                parameter -> parameter.claimed() == null
                        ? setOrDefault(parameter)
                        : changed.computeIfAbsent(parameter.name(), unset -> choice.apply(parameter))));
        return new Script(name, text, statements, changed, roundedSettings);
    }

    /** Changes the text itself, so that a certificate states what it proves. */
    public Script withRightSideTimes(String factor) {
        Token relation = lines("show").get(0).relation();
        List<String> lines = new ArrayList<>(text.lines().toList());
        String line = lines.get(relation.line() - 1).replaceFirst("#.*", "");
        String before = line.substring(line.indexOf("show") + "show".length(), relation.column() - 1)
                .replaceFirst(".*:", "")
                .strip();
        String after = line.substring(relation.column()).replaceFirst("^=", "").strip();
        if (lines("show").get(0).by() != null) {
            after = after.replaceFirst("(.*)\\bby\\b.*", "$1").strip();
        }
        boolean turned = relation.is(">=");
        lines.set(
                relation.line() - 1,
                "show " + (turned ? after : before) + (relation.is("=") ? " = (" : " <= (") + factor + ") * ("
                        + (turned ? before : after) + ")");
        String changed = String.join("\n", lines) + "\n";
        return new Script(name, changed, parse(name, changed).statements(), settings, roundedSettings);
    }

    BigFraction rerounded(TheoremParameter parameter, int run) {
        Rounded set = roundedSettings.get(parameter.name());
        return set == null ? setOrDefault(parameter) : set.others().get(run);
    }

    BigFraction setOrDefault(TheoremParameter parameter) {
        return settings.getOrDefault(parameter.name(), parameter.value());
    }

    <T> T placed(Supplier<T> work) {
        try {
            List<String> names = Translator.parameters(statements, this::setOrDefault).stream()
                    .map(TheoremParameter::name)
                    .toList();
            for (String parameter : settings.keySet()) {
                if (!names.contains(parameter)) {
                    throw noSuchParameter(parameter, names);
                }
            }
            return work.get();
        } catch (TheoremError error) {
            String values = settings.entrySet().stream()
                    .map(setting -> setting.getKey() + " = " + Fractions.brief(setting.getValue()))
                    .collect(Collectors.joining(", "));
            String notices = statements.stream()
                    .map(statement ->
                            statement instanceof Statement.Notice notice ? ". Note that " + notice.text() : "")
                    .collect(Collectors.joining());
            throw error.restated(error.problem() + notices)
                    .in(values.isEmpty() ? name : name + " with " + values, text);
        }
    }

    private IllegalArgumentException noSuchParameter(String parameter, List<String> names) {
        return new IllegalArgumentException(name + " has no parameter " + parameter + "; "
                + (names.isEmpty() ? "declare one with let or any" : "it has " + String.join(", ", names)));
    }
}
