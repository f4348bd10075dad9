package org.proxlab.prove.internal.translation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.model.Domain;
import org.proxlab.prove.internal.syntax.Expression;

/**
 * What each name of a theorem stands for. An index may be a formula, and then it is not always known whether two are the
 * same. Such a name stands for an arbitrary value, which covers both possibilities.
 */
final class Scope {
    private static final Set<String> RESERVED = Set.of(
            "grad", "prox", "envelope", "resolvent", "adjoint", "project", "dot", "sqrt", "sum", "to", "in", "end");

    /** What was written to one family of names in a row. A later layer hides an earlier one. */
    private static final class Layer {
        /** The values by index. The indices differ by constants. */
        final Map<Coefficient, Value> written = new LinkedHashMap<>();

        final Map<Coefficient, Value> arbitrary = new HashMap<>();

        /** For passes that were skipped, whether they may have written at an index. */
        @Nullable
        Predicate<Coefficient> skipped;

        boolean isNear(Coefficient index) {
            return skipped == null
                    && written.keySet().stream()
                            .limit(1)
                            .allMatch(first -> first.subtract(index).isFraction());
        }
    }

    /**
     * The names without an index, as a definition sees them.
     *
     * @param bound its arguments and counters, which a reader knows only by their values
     */
    record Frame(Map<String, Value> meanings, Set<String> bound) {
        Frame with(String name, Value meaning) {
            Frame more = new Frame(new HashMap<>(meanings), new HashSet<>(bound));
            more.meanings.put(name, meaning);
            more.bound.add(name);
            return more;
        }
    }

    private final Map<String, Deque<Layer>> families = new LinkedHashMap<>();
    private final Set<String> fixed = new HashSet<>();
    private final Set<String> counters = new HashSet<>();
    private final Domain domain;
    private final Function<Key, Value> arbitrary;
    private @Nullable Function<Key, @Nullable Value> overlay;
    private @Nullable Frame frame;

    Scope(Domain domain, Function<Key, Value> arbitrary) {
        this.domain = domain;
        this.arbitrary = arbitrary;
    }

    /** Gives a new name its meaning. Unless it is assignable, it keeps that meaning. */
    void declare(Key key, Value meaning, boolean assignable) {
        if (layers(key).stream().anyMatch(layer -> layer.written.containsKey(key.position()))) {
            throw new IllegalArgumentException(key + " is already defined; choose another name");
        }
        assign(key, meaning);
        if (!assignable) {
            fixed.add(key.toString());
        }
    }

    void assign(Key key, Value meaning) {
        if (RESERVED.contains(key.toString())) {
            throw new IllegalArgumentException("'" + key + "' is a word of the language; choose another name");
        }
        if (fixed.contains(key.toString())) {
            throw new IllegalArgumentException(
                    key + " is a parameter, counter or declaration, and cannot change; choose another name");
        }
        Deque<Layer> layers = layers(key);
        if (layers.isEmpty() || !layers.getFirst().isNear(key.position())) {
            layers.push(new Layer());
        }
        layers.getFirst().written.put(key.position(), meaning);
        layers.getFirst().arbitrary.clear();
    }

    /** Records that passes which are not run may have written to a family, at the indices that pass the test. */
    void skip(Key family, Predicate<Coefficient> mayBeWritten) {
        Layer layer = new Layer();
        layer.skipped = mayBeWritten;
        layers(family).push(layer);
    }

    /** Does some work while a counter has a value. */
    void counting(String counter, Coefficient value, Runnable work) {
        if (frame != null) {
            within(frame.with(counter, new Value.Constant(value)), () -> {
                work.run();
                return value;
            });
            return;
        }
        declare(new Key(counter, null), new Value.Constant(value), false);
        counters.add(counter);
        work.run();
        families.remove(counter);
        fixed.remove(counter);
        counters.remove(counter);
    }

    /** Returns whether a name is a counter or an argument. */
    boolean isBound(Key key) {
        return (frame == null ? counters : frame.bound()).contains(key.toString());
    }

    /** Returns what these names mean now. Each must be defined, unless it passes the test. */
    Frame capture(Stream<Expression.Name> names, Predicate<String> mayBeMissing) {
        Frame captured = new Frame(new HashMap<>(), new HashSet<>(counters));
        names.forEach(name -> {
            Key key = new Key(name.at().text(), null);
            if (!mayBeMissing.test(key.stem()) || find(key) != null) {
                captured.meanings().put(key.stem(), Evaluator.at(name.at(), () -> meaning(key)));
            }
        });
        return captured;
    }

    /** Does some work with these meanings for the names without an index. */
    <T> T within(Frame inner, Supplier<T> work) {
        Frame outer = frame;
        frame = inner;
        T result = work.get();
        frame = outer;
        return result;
    }

    /** Reads the sum after {@code by}, in which labels come first. No function is asked there, since that can assume things. */
    <T> T overlaid(Function<Key, @Nullable Value> meanings, Supplier<T> work) {
        overlay = meanings;
        T result = work.get();
        overlay = null;
        return result;
    }

    Value meaning(Key key) {
        Value meaning = find(key);
        if (meaning != null) {
            return meaning;
        }
        List<String> similar = new ArrayList<>();
        families.forEach((family, layers) -> {
            String stem = family.replace("[]", "");
            if (stem.equalsIgnoreCase(key.stem())) {
                layers.descendingIterator()
                        .forEachRemaining(layer -> layer.written
                                .keySet()
                                .forEach(index ->
                                        similar.add(new Key(stem, stem.equals(family) ? null : index).toString())));
            }
        });
        String advice = similar.isEmpty()
                ? "define it on an earlier line, with let, point, function or " + key + " = ..."
                : "so far there " + (similar.size() == 1 ? "is " : "are " + similar.get(0) + " to ")
                        + similar.get(similar.size() - 1);
        throw new IllegalArgumentException(key + " is not defined; " + advice);
    }

    @Nullable
    Value find(Key key) {
        Value found = frame != null && key.index() == null ? frame.meanings().get(key.stem()) : latest(key);
        if (overlay != null && found instanceof Value.Declared) {
            throw new IllegalArgumentException("'by' takes labels and constants, and " + key + " is neither");
        }
        return found;
    }

    private @Nullable Value latest(Key key) {
        Value found = overlay == null ? null : overlay.apply(key);
        Coefficient index = key.position();
        for (Iterator<Layer> layers = layers(key).iterator(); found == null && layers.hasNext(); ) {
            Layer layer = layers.next();
            found = layer.written.get(index);
            if (found == null && mayHold(layer, index)) {
                requireNoVariable(layer, key);
                found = layer.arbitrary.computeIfAbsent(index, first -> arbitrary.apply(key));
            }
        }
        return found;
    }

    /** An arbitrary point is a fixed one, so it cannot stand for the unknown of an implicit step. */
    private void requireNoVariable(Layer layer, Key key) {
        layer.written.forEach((index, value) -> {
            if (value.moves() && !domain.isKnown(index.subtract(key.position()), Sign.NON_ZERO)) {
                throw new IllegalArgumentException(key + " may be " + new Key(key.stem(), index)
                        + ", which this line solves for; give the point that you mean a name of its own");
            }
        });
    }

    private boolean mayHold(Layer layer, Coefficient index) {
        if (layer.skipped != null) {
            return layer.skipped.test(index);
        }
        return !layer.isNear(index)
                && !layer.written.keySet().stream()
                        .allMatch(other -> domain.isKnown(other.subtract(index), Sign.NON_ZERO));
    }

    private Deque<Layer> layers(Key key) {
        return families.computeIfAbsent(key.family(), first -> new ArrayDeque<>());
    }
}
