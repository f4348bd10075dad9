package org.proxlab.prove.internal.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The theorems that the arguments of {@code prove} name, once for each combination of the values of {@code --set}. */
public final class TheoremSelection {
    private final List<TheoremFile> theorems = new ArrayList<>();
    private final List<Path> files = new ArrayList<>();
    private final Set<String> collected = new HashSet<>();
    private final Map<String, Setting> settings = new LinkedHashMap<>();

    /** Selects theorems to prove, or only to list. */
    public TheoremSelection(List<String> selectors, List<String> assignments, boolean listing) throws IOException {
        for (String assignment : assignments) {
            Setting setting = Setting.parse(assignment);
            settings.put(setting.name(), setting);
        }
        if (selectors.isEmpty()) {
            // The searches for all parameters take minutes together, so they run only when they are named.
            collect(ShippedTheorems.all().stream()
                    .filter(theorem -> listing || !theorem.group().endsWith("-for-all"))
                    .toList());
        }
        for (String selector : selectors) {
            select(selector);
        }
        settings.values().forEach(this::set);
    }

    private TheoremSelection(TheoremFile theorem) {
        theorems.add(theorem);
    }

    /** Returns the theorem with this text, or the one that ships if the text is a single word. */
    public static TheoremSelection ofTextOrId(String id, String text, Map<String, String> values) {
        TheoremFile theorem = text.matches("\\S+")
                ? ShippedTheorems.withId(text)
                        .orElseThrow(() -> new IllegalArgumentException(
                                "no theorem that ships has the id " + text + "; give a file as a Path"))
                : TheoremFile.parse(id, text);
        for (Map.Entry<String, String> value : values.entrySet()) {
            theorem = theorem.with(value.getKey(), value.getValue());
        }
        return new TheoremSelection(theorem);
    }

    public List<TheoremFile> theorems() {
        return theorems;
    }

    /** Returns the parameters that take several values, starting with the one that takes most. */
    List<String> varied() {
        return settings.values().stream()
                .filter(setting -> setting.values().size() > 1)
                .sorted(Comparator.comparingInt(setting -> -setting.values().size()))
                .map(Setting::name)
                .toList();
    }

    public List<Path> files() {
        return files;
    }

    /** Returns whether a theorem came with a whole collection, in which one that is known to be false is no failure. */
    public boolean isCollection(TheoremFile theorem) {
        return !theorem.group().isEmpty() && collected.contains(theorem.id());
    }

    private void select(String selector) throws IOException {
        if (selector.endsWith(".theorem")
                || selector.contains("/")
                || selector.contains("\\")
                || Files.isRegularFile(Path.of(selector))) {
            files.add(Path.of(selector));
            theorems.add(TheoremFile.read(Path.of(selector)));
            return;
        }
        List<TheoremFile> shipped = ShippedTheorems.all();
        List<TheoremFile> exact = shipped.stream()
                .filter(theorem -> theorem.id().equals(selector))
                .toList();
        List<TheoremFile> group = shipped.stream()
                .filter(theorem -> theorem.group().equals(selector))
                .toList();
        List<TheoremFile> started = shipped.stream()
                .filter(theorem ->
                        theorem.id().startsWith(selector) || theorem.source().startsWith(selector))
                .toList();
        if (!group.isEmpty()) {
            collect(group);
        } else if (started.isEmpty()) {
            throw new IllegalArgumentException(
                    "there is no file \"" + selector + "\", and no theorem that ships starts so; see prove --list");
        } else {
            add(exact.isEmpty() ? started : exact);
        }
    }

    private void collect(List<TheoremFile> collection) {
        collection.forEach(theorem -> collected.add(theorem.id()));
        add(collection);
    }

    private void add(List<TheoremFile> shipped) {
        shipped.stream()
                .filter(theorem -> theorems.stream()
                        .noneMatch(known -> known.id().equals(theorem.id())
                                && !known.group().isEmpty()))
                .forEach(theorems::add);
    }

    /** With several theorems, a setting applies to those that have the parameter. */
    private void set(Setting setting) {
        String name = setting.name();
        boolean alone = theorems.stream().map(TheoremFile::text).distinct().count() == 1;
        Predicate<TheoremFile> applies =
                theorem -> alone || theorem.parameters().containsKey(name);
        long count = theorems.stream().filter(applies).count();
        if (count == 0) {
            throw new IllegalArgumentException("none of the theorems has a parameter \"" + name + "\"");
        }
        if (count * setting.values().size() > Setting.MOST_COMBINATIONS) {
            throw new IllegalArgumentException(
                    "--set may give at most " + Setting.MOST_COMBINATIONS + " combinations of values");
        }
        List<TheoremFile> combinations = theorems.stream()
                .flatMap(theorem -> applies.test(theorem)
                        ? setting.values().stream().map(value -> theorem.with(name, value))
                        : Stream.of(theorem))
                .toList();
        theorems.clear();
        theorems.addAll(combinations);
    }
}
