package org.proxlab.laws.internal.family;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Decides which members of a family are checked: first ordinary ones, then the special values, then mixtures. */
final class MemberPlan {
    private static final int ORDINARY = 2;
    private static final int LEAST_MIXTURES = 6;
    private static final int LEAST_MEMBERS = 15;
    private static final int LONGEST_OTHER_AXIS = 5;

    /** With fewer tries than this for each member, the less likely special values are left out. */
    private static final int TRIES_PER_MEMBER = 14;

    private static final int TRIES_PER_FRACTION = 40;

    private final List<ParameterRange> ranges;
    private final SplittableRandom random;

    MemberPlan(List<ParameterRange> ranges, long seed) {
        this.ranges = ranges;
        this.random = new SplittableRandom(seed);
    }

    /** Returns, for each member, the parameters that are fixed by their index. The others are left to {@link #draw}. */
    List<Map<Integer, Double>> fixedParameters(int tries) {
        Set<Map<Integer, Double>> special = new LinkedHashSet<>();
        indices()
                .boxed()
                .sorted(Comparator.comparing(i -> !ranges.get(i).isChoice()))
                .forEach(i -> ranges.get(i).special().forEach(code -> special.add(Map.of(i, code))));
        int required = Math.min(special.size(), tries / 2);
        special.addAll(coincidences());
        special.add(each(i -> ranges.get(i).first()));
        special.add(each(i -> ranges.get(i).last()));
        special.addAll(specialValuesOfEachChoice());
        indices().forEach(i -> ranges.get(i).codesOf(2, 0.5, -1).forEach(code -> special.add(Map.of(i, code))));

        List<Map<Integer, Double>> plan = new ArrayList<>(Collections.nCopies(ORDINARY, Map.of()));
        special.stream().limit(Math.max(required, tries / TRIES_PER_MEMBER)).forEach(plan::add);
        int members = Math.max(plan.size() + LEAST_MIXTURES, Math.max(LEAST_MEMBERS, tries / 100));
        while (plan.size() < Math.min(members, tries / 5)) {
            plan.add(mixture());
        }
        return plan;
    }

    /**
     * Returns members whose real parameters are simple fractions, at which code commonly takes a shortcut. Each member
     * serves all parameters, and they start at different places in their lists, so that they seldom coincide.
     */
    List<Map<Integer, Double>> fractions(int tries) {
        List<Map<Integer, Double>> members = new ArrayList<>();
        for (int i = 0; i < ranges.size(); i++) {
            double[] fractions =
                    ranges.get(i).fractions().limit(tries / TRIES_PER_FRACTION).toArray();
            for (int k = 0; k < fractions.length; k++) {
                if (k == members.size()) {
                    members.add(new HashMap<>());
                }
                members.get(k).put(i, fractions[(k + i) % fractions.length]);
            }
        }
        return members;
    }

    /** Draws what is not fixed. Real and complex arrays take turns, and so do the axes. */
    MemberChoice draw(Map<Integer, Double> fixed, int index) {
        List<Double> codes = indices()
                .mapToObj(i -> fixed.getOrDefault(i, ranges.get(i).draw(random)))
                .toList();
        List<Integer> otherLengths =
                List.of(index < ORDINARY ? 3 : random.nextInt(1, LONGEST_OTHER_AXIS + 1), random.nextInt(1, 4));
        return new MemberChoice(
                codes, index < ORDINARY ? index == 1 : random.nextBoolean(), index + index / 6, otherLengths);
    }

    private List<Map<Integer, Double>> coincidences() {
        List<Map<Integer, Double>> pairs = new ArrayList<>();
        indices()
                .forEach(i -> indices().filter(j -> j > i).forEach(j -> {
                    ParameterRange a = ranges.get(i);
                    ParameterRange b = ranges.get(j);
                    DoubleStream.concat(
                                    DoubleStream.generate(() -> random.nextBoolean()
                                                    ? a.number(a.draw(random))
                                                    : b.number(b.draw(random)))
                                            .limit(20),
                                    a.special().map(a::number))
                            .boxed()
                            .flatMap(number -> a.codesOf(number)
                                    .boxed()
                                    .flatMap(
                                            first -> b.codesOf(number).mapToObj(second -> Map.of(i, first, j, second))))
                            .findFirst()
                            .ifPresent(pairs::add);
                }));
        return pairs;
    }

    /** A choice commonly selects other code, which has special cases of its own. */
    private List<Map<Integer, Double>> specialValuesOfEachChoice() {
        List<Map<Integer, Double>> pairs = new ArrayList<>();
        indices()
                .filter(i -> ranges.get(i).isChoice())
                .forEach(i -> indices()
                        .filter(j -> j > i || !ranges.get(j).isChoice())
                        .forEach(j -> ranges.get(j)
                                .special()
                                .forEach(code -> ranges.get(i)
                                        .special()
                                        .forEach(option -> pairs.add(Map.of(i, option, j, code))))));
        return pairs;
    }

    private Map<Integer, Double> mixture() {
        Map<Integer, Double> fixed = new HashMap<>();
        indices().filter(i -> random.nextInt(4) == 0).forEach(i -> {
            double[] special = ranges.get(i).special().toArray();
            fixed.put(i, special[random.nextInt(special.length)]);
        });
        return fixed;
    }

    private Map<Integer, Double> each(IntToDoubleFunction code) {
        return indices().boxed().collect(Collectors.toMap(i -> i, code::applyAsDouble));
    }

    private IntStream indices() {
        return IntStream.range(0, ranges.size());
    }
}
