package org.proxlab.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;
import org.jspecify.annotations.Nullable;
import org.proxlab.check.internal.Digits;

/** Offers jqwik simpler versions of a trial: smaller sizes first, then numbers that are easier to read. */
final class ShrinkableTrial implements Shrinkable<Trial<?>> {
    private final Map<String, Choice> choices;
    private final Supplier<Trial<?>> builder;
    private final int cursor;
    private @Nullable Trial<?> trial;
    private @Nullable ShrinkingDistance distance;

    ShrinkableTrial(Trial<?> trial) {
        this(trial.choices(), () -> trial, 0);
    }

    private ShrinkableTrial(Map<String, Choice> choices, Supplier<Trial<?>> builder, int cursor) {
        this.choices = choices;
        this.builder = builder;
        this.cursor = cursor;
    }

    @Override
    public Trial<?> value() {
        if (trial == null) {
            trial = builder.get();
        }
        return trial;
    }

    /** Resumes at the choice that last shrank, so that earlier ones are not retried after every success. */
    @Override
    public Stream<Shrinkable<Trial<?>>> shrink() {
        Trial<?> current = value();
        List<Map.Entry<String, Choice>> entries =
                new ArrayList<>(current.choices().entrySet());
        List<Shrinkable<Trial<?>>> candidates = new ArrayList<>();
        for (int offset = 0; offset < entries.size(); offset++) {
            int position = (cursor + offset) % entries.size();
            simplerThan(entries.get(position).getValue()).forEach(simpler -> {
                Map<String, Choice> changed = new LinkedHashMap<>(current.choices());
                changed.put(entries.get(position).getKey(), simpler);
                candidates.add(new ShrinkableTrial(changed, () -> current.replay(changed), position));
            });
        }
        // A replay clamps values to their new ranges, which can undo a simplification; the distance must still fall.
        return candidates.stream().filter(candidate -> candidate.distance().compareTo(distance()) < 0);
    }

    private static Stream<Choice> simplerThan(Choice choice) {
        Range range = choice.range();
        double[] values = choice.values();
        Stream<Choice> wholesale = Stream.<DoubleUnaryOperator>of(
                        value -> range.simplest(), Math::rint, value -> Digits.round(value, 1))
                .filter(rule -> values.length > 1)
                .map(rule -> choice.with(
                        Arrays.stream(values).map(rule).map(range::clamp).toArray()));
        Stream<Choice> oneEntry = IntStream.range(0, values.length)
                .boxed()
                .flatMap(i -> range.simplerThan(values[i]).mapToObj(value -> choice.with(i, value)));
        return Stream.concat(wholesale, oneEntry);
    }

    @Override
    public ShrinkingDistance distance() {
        if (distance == null) {
            long[] wholeAndReal = new long[2];
            choices.values().forEach(choice -> wholeAndReal[choice.isWhole() ? 0 : 1] += choice.complexity());
            distance = ShrinkingDistance.of(wholeAndReal);
        }
        return distance;
    }
}
