package org.proxlab.prove.internal.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The theorems that the arguments of {@code prove} name, with the parameters of {@code --set} applied. */
public final class TheoremSelection {
    private final List<TheoremFile> theorems = new ArrayList<>();
    private final List<Path> files = new ArrayList<>();
    private final Set<String> collected = new HashSet<>();
    private final Map<String, String> settings = new LinkedHashMap<>();

    public TheoremSelection(List<String> selectors, List<String> assignments) throws IOException {
        for (String assignment : assignments) {
            String[] parts = assignment.split("=", 2);
            if (parts.length < 2 || parts[0].isBlank()) {
                throw new IllegalArgumentException(
                        "--set takes NAME=VALUE, as in --set N=8, not " + quoted(assignment));
            }
            settings.put(Normalizer.normalize(parts[0].strip(), Normalizer.Form.NFKC), parts[1]);
        }
        if (selectors.isEmpty()) {
            collect(ShippedTheorems.all());
        }
        for (String selector : selectors) {
            select(selector);
        }
        settings.forEach(this::set);
    }

    public List<TheoremFile> theorems() {
        return theorems;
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
                    "there is no file " + quoted(selector) + ", and no theorem that ships starts so; see prove --list");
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
    private void set(String name, String value) {
        if (theorems.size() > 1
                && theorems.stream().noneMatch(theorem -> theorem.parameters().containsKey(name))) {
            throw new IllegalArgumentException("none of the theorems has a parameter " + quoted(name));
        }
        theorems.replaceAll(theorem ->
                theorems.size() == 1 || theorem.parameters().containsKey(name) ? theorem.with(name, value) : theorem);
    }

    private static String quoted(String text) {
        return '"' + text + '"';
    }
}
