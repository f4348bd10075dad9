package org.proxlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.proxlab.io.operators.OperatorCheck;
import org.proxlab.io.operators.Programs;

/** Replays the command lines of earlier releases, which must keep their exit codes and JSON fields. */
class ReleasedCommandsTest {
    private static final Path RECORD = Path.of("src/test/compatibility/commands.txt");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");
    private static final Pattern COMMAND_IN_HELP = Pattern.compile("(?m)^  ([a-z]+) ");
    private static final Pattern FLAG_IN_HELP = Pattern.compile("(?m)^ {2,6}(?:-[\\w-]+, )?(--[a-z][\\w-]*)");

    /** Scripts compare these fields with fixed words, so their values are promised too. */
    private static final Set<String> KEYWORD_FIELDS =
            Set.of("format", "id", "name", "status", "verdict", "expected", "method", "passed");

    /** The keys of these objects are the names that a claim gave to its draws. */
    private static final Set<String> FREE_FORM_FIELDS = Set.of("instance");

    @TempDir
    Path output;

    private record Released(String line, Set<String> facts) {
        List<String> words() {
            return WORD.matcher(line)
                    .results()
                    .map(word -> Objects.requireNonNullElse(word.group(1), word.group()))
                    .toList();
        }
    }

    @TestFactory
    Stream<DynamicTest> exitCodesAndFieldsAreKept() throws IOException {
        return released().stream()
                .map(command -> dynamicTest(command.line(), () -> {
                    Run run = run(command);
                    assertThat(command.facts())
                            .as("run src/test/compatibility/record")
                            .isNotEmpty();
                    assertThat(facts(command, run)).as(run.err()).containsAll(command.facts());
                }));
    }

    @Test
    void everyFlagIsInSomeCommandLine() throws IOException {
        List<String> commands = firstGroups(COMMAND_IN_HELP, Run.of("--help").out());
        assertThat(commands).contains("fit");
        List<Released> released = released();
        List<String> untried = new ArrayList<>();
        for (String name : commands) {
            List<String> used = released.stream()
                    .map(Released::words)
                    .filter(words -> words.get(0).equals(name))
                    .flatMap(List::stream)
                    .map(word -> word.equals("-h") ? "--help" : word.replaceFirst("=.*", ""))
                    .toList();
            firstGroups(FLAG_IN_HELP, Run.of(name, "--help").out()).stream()
                    .filter(flag -> !used.contains(flag))
                    .forEach(flag -> untried.add(name + " " + flag));
        }
        assertThat(untried).as("flags that %s lacks", RECORD).isEmpty();
    }

    /** Adds today's facts to the record. It removes none. */
    @Test
    @EnabledIfSystemProperty(named = "proxlab.record", matches = "true")
    void recordRelease() throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(RECORD).stream()
                .takeWhile(line -> !line.startsWith("$"))
                .toList());
        for (Released command : released()) {
            Set<String> facts = facts(command, run(command));
            assertThat(facts).as(command.line()).containsAll(command.facts());
            lines.add("$ " + command.line());
            facts.stream()
                    .filter(fact -> facts.stream().noneMatch(stronger -> stronger.startsWith(fact + " is ")))
                    .forEach(fact -> lines.add("  " + fact));
        }
        Files.write(RECORD, lines);
    }

    private static List<Released> released() throws IOException {
        List<Released> commands = new ArrayList<>();
        for (String line : Files.readAllLines(RECORD)) {
            if (line.startsWith("$ ")) {
                commands.add(new Released(line.substring(2), new LinkedHashSet<>()));
            } else if (line.startsWith("  ")) {
                commands.get(commands.size() - 1).facts().add(line.strip());
            }
        }
        return commands;
    }

    private Run run(Released command) {
        if (command.line().contains("IN/families.py")) {
            Programs.require(OperatorCheck.DEFAULT_PYTHON, "-c", "import numpy");
        }
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return Run.of(command.words().stream()
                .map(word -> word.replace("IN/", "src/test/compatibility/inputs/")
                        .replace("OUT/", output + "/")
                        .replace("JAVA", java))
                .toArray());
    }

    private static Set<String> facts(Released command, Run run) {
        Set<String> facts = new LinkedHashSet<>(List.of("exit " + run.exitCode()));
        if (command.words().contains("--json") && !run.out().isEmpty()) {
            addFields("", run.json(), facts);
        }
        return facts;
    }

    private static void addFields(String path, JsonNode node, Set<String> facts) {
        if (node.isArray()) {
            node.forEach(element -> addFields(path + "[]", element, facts));
        }
        node.properties().forEach(field -> {
            String name = path + "." + field.getKey();
            JsonNode value = field.getValue();
            // A field that was null may gain a value, so only its presence is promised.
            facts.add(name);
            if (!value.isNull()) {
                facts.add(name + " is " + value.getNodeType().name().toLowerCase(Locale.ROOT));
            }
            if (KEYWORD_FIELDS.contains(field.getKey())) {
                facts.add(name + " = " + value);
            }
            if (!FREE_FORM_FIELDS.contains(field.getKey())) {
                addFields(name, value, facts);
            }
        });
    }

    private static List<String> firstGroups(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).toList();
    }
}
