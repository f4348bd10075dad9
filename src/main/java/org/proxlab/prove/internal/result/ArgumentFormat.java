package org.proxlab.prove.internal.result;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.proxlab.internal.json.JsonTree;
import org.proxlab.prove.internal.checker.Argument;
import org.proxlab.prove.internal.checker.GeneralProof;
import org.proxlab.prove.internal.model.Plan;

/** The fields that format 2 adds to a certificate. docs/proving-for-all.md describes them, and every later release must read them. */
final class ArgumentFormat {
    private static final int DEEPEST_SPLIT = 20;

    private ArgumentFormat() {}

    static boolean isIn(JsonTree entry) {
        return entry.field("arguments").isPresent();
    }

    static GeneralProof read(JsonTree entry) {
        Plan plan = new Plan(
                entry.field("apart").fields(ArgumentFormat::count),
                entry.field("unproved").items().stream()
                        .map(ArgumentFormat::count)
                        .collect(Collectors.toSet()));
        return new GeneralProof(
                plan,
                entry.field("arguments").items().stream()
                        .map(ArgumentFormat::argument)
                        .toList());
    }

    static void write(GeneralProof proof, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("apart");
        for (Map.Entry<String, Integer> end : new TreeMap<>(proof.plan().apart()).entrySet()) {
            json.writeNumberField(end.getKey(), end.getValue());
        }
        json.writeEndObject();
        json.writeArrayFieldStart("unproved");
        for (int line : new TreeSet<>(proof.plan().unproved())) {
            json.writeNumber(line);
        }
        json.writeEndArray();
        write("arguments", proof.arguments(), json, argument -> {
            json.writeNumberField("line", argument.line());
            json.writeStringField("case", argument.cases());
            write("lemmas", argument.lemmas(), json);
            write("uses", argument.uses(), json, use -> {
                json.writeStringField("condition", use.condition());
                json.writeStringField("weight", use.weight());
                write("combination", use.combination(), json);
            });
            write("squares", argument.squares(), json, square -> {
                json.writeStringField("weight", square.weight());
                write("vector", square.vector(), json);
            });
        });
    }

    private static Argument argument(JsonTree tree) {
        return new Argument(
                count(tree.field("line")),
                tree.field("case").text(),
                lemmas(tree.field("lemmas"), 0),
                list(
                        tree.field("uses"),
                        use -> new Argument.Use(
                                use.field("condition").text(),
                                use.field("weight").text(),
                                vector(use.field("combination")))),
                list(
                        tree.field("squares"),
                        square -> new Argument.Square(square.field("weight").text(), vector(square.field("vector")))));
    }

    private static List<Argument.Lemma> lemmas(JsonTree list, int depth) {
        if (depth > DEEPEST_SPLIT) {
            throw list.damaged("is nested more than " + DEEPEST_SPLIT + " deep");
        }
        return list(
                list,
                lemma -> lemma.field("divider").isPresent()
                        ? new Argument.Split(
                                lemma.field("formula").text(),
                                lemma.field("divider").text(),
                                lemmas(lemma.field("above"), depth + 1),
                                lemmas(lemma.field("below"), depth + 1))
                        : new Argument.Identity(
                                lemma.field("formula").text(),
                                lemma.field("reason").text()));
    }

    private static Map<Integer, String> vector(JsonTree tree) {
        Map<Integer, String> vector = new TreeMap<>();
        (tree.isPresent() ? tree.fields(JsonTree::text) : Map.<String, String>of()).forEach((index, formula) -> {
            if (!index.matches("0|[1-9][0-9]{0,5}")) {
                throw tree.damaged("should have indices such as \"0\" as its keys");
            }
            vector.put(Integer.valueOf(index), formula);
        });
        return vector;
    }

    private static int count(JsonTree number) {
        if (!number.literal().matches("[0-9]{1,6}")) {
            throw number.damaged("should be a small whole number");
        }
        return Integer.parseInt(number.literal());
    }

    /** A list that is left out is empty. */
    private static <T> List<T> list(JsonTree tree, Function<JsonTree, T> item) {
        return tree.isPresent() ? tree.items().stream().map(item).toList() : List.of();
    }

    private interface Fields<T> {
        void write(T item) throws IOException;
    }

    private static void write(String field, List<Argument.Lemma> lemmas, JsonGenerator json) throws IOException {
        write(field, lemmas, json, lemma -> {
            if (lemma instanceof Argument.Identity identity) {
                json.writeStringField("formula", identity.formula());
                json.writeStringField("reason", identity.reason());
            } else if (lemma instanceof Argument.Split split) {
                json.writeStringField("formula", split.formula());
                json.writeStringField("divider", split.divider());
                write("above", split.above(), json);
                write("below", split.below(), json);
            }
        });
    }

    private static <T> void write(String field, List<T> items, JsonGenerator json, Fields<T> fields)
            throws IOException {
        if (!items.isEmpty() || field.equals("arguments")) {
            json.writeArrayFieldStart(field);
            for (T item : items) {
                json.writeStartObject();
                fields.write(item);
                json.writeEndObject();
            }
            json.writeEndArray();
        }
    }

    private static void write(String field, Map<Integer, String> vector, JsonGenerator json) throws IOException {
        if (!vector.isEmpty()) {
            json.writeObjectFieldStart(field);
            for (Map.Entry<Integer, String> entry : vector.entrySet()) {
                json.writeStringField(entry.getKey().toString(), entry.getValue());
            }
            json.writeEndObject();
        }
    }
}
