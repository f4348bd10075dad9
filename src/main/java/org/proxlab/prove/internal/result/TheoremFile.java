package org.proxlab.prove.internal.result;

import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.model.TheoremParameter;
import org.proxlab.prove.internal.syntax.Limits;
import org.proxlab.prove.internal.syntax.TextFile;
import org.proxlab.prove.internal.translation.Script;

/**
 * A theorem's text under its id, with what its comments say of it and the parameters that were set from outside.
 *
 * @param group the collection, such as "paper" or "classics", of a theorem that ships, and otherwise empty
 * @param borrowsItsId whether a certificate gave it the id of a theorem that ships, with another statement
 */
public record TheoremFile(String id, String group, Script script, boolean borrowsItsId) {
    static final String EXTENSION = ".theorem";

    TheoremFile(String id, String group, Script script) {
        this(id, group, script, false);
    }

    /** Returns a statement from a certificate, whose author was free to choose its id. */
    static TheoremFile stored(String id, Script script) {
        String plainId = Normalizer.normalize(id, Normalizer.Form.NFKD).replaceAll("[^\\p{L}\\p{N}]", "");
        boolean borrowed = ShippedTheorems.ids()
                .filter(shipped -> shipped.replace("-", "").equalsIgnoreCase(plainId))
                .flatMap(shipped -> ShippedTheorems.withId(shipped).stream())
                .anyMatch(shipped -> !code(shipped.text()).equals(code(script.text())));
        return new TheoremFile(id, "", script, borrowed);
    }

    public static TheoremFile parse(String id, String text) {
        return new TheoremFile(id, "", Script.parse(id, text));
    }

    public static TheoremFile read(Path file) throws IOException {
        String name = String.valueOf(file.getFileName());
        String id = name.endsWith(EXTENSION) ? name.substring(0, name.length() - EXTENSION.length()) : name;
        return new TheoremFile(id, "", Script.parse(file.toString(), TextFile.read(file, 4 * Limits.CHARACTERS)));
    }

    public String text() {
        return script.text();
    }

    public String title() {
        return comment("\\A\\s*#(?!\\s*(?:source|expect):)");
    }

    public String source() {
        return comment("(?m)^#\\s*source:");
    }

    public boolean expectedToHold() {
        return !comment("(?m)^#\\s*expect:").equals("refuted");
    }

    public Map<String, String> parameters() {
        return describe(parameter -> Fractions.text(parameter.value()));
    }

    public Map<String, String> ranges() {
        return describe(TheoremParameter::rangeText);
    }

    /** Returns the range, as written, of each {@code any} parameter that was not set. */
    public Map<String, String> forAll() {
        return script.forAll();
    }

    /** Returns the parameters that have a range and were not set. */
    public List<String> parametersToDraw() {
        return ranges().keySet().stream()
                .filter(name -> !script.settings().containsKey(name))
                .toList();
    }

    public TheoremFile with(String parameter, String value) {
        return with(script.with(parameter, value));
    }

    public TheoremFile with(Script changed) {
        return new TheoremFile(id, group, changed, borrowsItsId);
    }

    /** Returns the lines without comments and layout. */
    private static List<String> code(String text) {
        return text.lines()
                .map(line -> line.replaceFirst("(?s)#.*", "").strip().replaceAll("\\s+", " "))
                .filter(line -> !line.isEmpty())
                .toList();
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
}
