package org.proxlab.prove;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.model.TheoremParameter;
import org.proxlab.prove.internal.result.Certificates;
import org.proxlab.prove.internal.result.ProverResult;
import org.proxlab.prove.internal.result.Sweep;
import org.proxlab.prove.internal.syntax.Limits;
import org.proxlab.prove.internal.syntax.TextFile;
import org.proxlab.prove.internal.translation.Script;

/**
 * An inequality about a first-order method, in the language of docs/proving.md, at chosen values of its parameters.
 *
 * <pre>{@code
 * Theorem.read(Path.of("my-method.theorem")).with("N", 8).assertHolds();
 * }</pre>
 *
 * <p>A theorem is immutable. A fault in its text is an {@link IllegalArgumentException} that gives the line and column.
 */
public final class Theorem {
    private static final String FOLDER = "theorems/";
    private static final String EXTENSION = ".theorem";
    private static final long DEFAULT_SEED = 1;

    private final String id;
    private final String group;
    private final Script script;

    private Theorem(String id, String group, Script script) {
        this.id = id;
        this.group = group;
        this.script = script;
    }

    /** Returns the theorem with this text. */
    public static Theorem parse(String id, String text) {
        return new Theorem(id, "", Script.parse(id, text));
    }

    /** Reads a file in UTF-8, or as Windows saves it. The id is the file's name without {@code .theorem}. */
    public static Theorem read(Path file) throws IOException {
        String name = String.valueOf(file.getFileName());
        String id = name.endsWith(EXTENSION) ? name.substring(0, name.length() - EXTENSION.length()) : name;
        return new Theorem(id, "", Script.parse(file.toString(), TextFile.read(file, 4 * Limits.CHARACTERS)));
    }

    /** Returns the theorems that come with proxlab. */
    public static List<Theorem> shipped() {
        return index().map(Theorem::load).toList();
    }

    /** Returns the theorem with this id that comes with proxlab. */
    public static Theorem shipped(String id) {
        return index().filter(entry -> entry.endsWith("/" + id))
                .findFirst()
                .map(Theorem::load)
                .orElseThrow(() -> new IllegalArgumentException("no theorem that ships has the id " + id));
    }

    /** Returns the name by which commands and reports know it. */
    public String id() {
        return id;
    }

    /** Returns "paper" or "classics" for a theorem that ships, and otherwise the empty string. */
    public String group() {
        return group;
    }

    /** Returns the text, in which each parameter has its default value. */
    public String text() {
        return script.text();
    }

    /** Returns the comment on the first line, or the empty string. */
    public String title() {
        return comment("\\A\\s*#(?!\\s*(?:source|expect):)");
    }

    /** Returns what a comment {@code # source: ...} says, or the empty string. */
    public String source() {
        return comment("(?m)^#\\s*source:");
    }

    /** Returns false if a comment {@code # expect: refuted} marks the theorem as a known false one. */
    public boolean expectedToHold() {
        return !comment("(?m)^#\\s*expect:").equals(ProofVerdict.REFUTED.label());
    }

    /** Returns the exact value of each parameter, such as "0.25" or "1/3". */
    public Map<String, String> parameters() {
        return describe(parameter -> Fractions.text(parameter.value()));
    }

    /** Returns the range of each parameter that has one, such as "1..8" or "[0.1, 10]". */
    public Map<String, String> ranges() {
        return describe(parameter -> Objects.toString(parameter.range(), null));
    }

    /** Returns the theorem with a parameter set to a constant of the language, such as "1/3". */
    public Theorem with(String parameter, String value) {
        return new Theorem(id, group, script.with(parameter, value));
    }

    /** Returns the theorem with a parameter set to a number as it prints, so that 0.1 is exactly a tenth. */
    public Theorem with(String parameter, Number value) {
        return with(parameter, value.toString());
    }

    /** Returns the theorem with its right side multiplied by a constant, such as "0.99". */
    public Theorem withRightSideTimes(String factor) {
        return new Theorem(id, group, script.withRightSideTimes(factor));
    }

    /** Proves or refutes the theorem at its present parameters. */
    public Conclusion prove() {
        return new Conclusion(ProverResult.of(id, script, DEFAULT_SEED, stage -> {}));
    }

    /** Proves the theorem, and throws an {@link AssertionError} with the reason unless it is proved or sharp. */
    public Conclusion assertHolds() {
        Conclusion conclusion = prove();
        if (!conclusion.verdict().holds()) {
            throw new AssertionError(conclusion.toString());
        }
        return conclusion;
    }

    /**
     * Lets jqwik draw the parameters that have a range and were not set, and proves each different draw. It stops at a draw
     * that does not hold, shrinks it, and returns that one last.
     */
    public List<Conclusion> sweep(int draws, long seed) {
        return Sweep.of(id, script, draws, seed, stage -> {}).stream()
                .map(Conclusion::new)
                .toList();
    }

    /**
     * Checks a stored certificate against this theorem, in exact arithmetic and without the solver. If it is not valid for
     * this statement and these parameters, the verdict is undecided and the explanation says why.
     */
    public Conclusion verify(String certificate) {
        return new Conclusion(Certificates.verify(certificate, id, script));
    }

    @Override
    public String toString() {
        return id;
    }

    private String comment(String start) {
        Matcher matcher = Pattern.compile(start + "(.*)").matcher(text());
        return matcher.find() ? matcher.group(1).strip() : "";
    }

    private Map<String, String> describe(Function<TheoremParameter, @Nullable String> description) {
        Map<String, String> described = new LinkedHashMap<>();
        script.parameters()
                .forEach(parameter -> described.compute(parameter.name(), (name, old) -> description.apply(parameter)));
        return Collections.unmodifiableMap(described);
    }

    private static Stream<String> index() {
        return resource("index.txt")
                .lines()
                .map(String::strip)
                .filter(entry -> !entry.isEmpty() && !entry.startsWith("#"));
    }

    private static Theorem load(String entry) {
        String id = entry.substring(entry.indexOf('/') + 1);
        return new Theorem(id, entry.substring(0, entry.indexOf('/')), Script.parse(id, resource(entry + EXTENSION)));
    }

    private static String resource(String name) {
        try (InputStream in = Theorem.class.getResourceAsStream(FOLDER + name)) {
            return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
