package org.proxlab.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;

/**
 * Climbs lhs / rhs with a (1+1) evolution strategy on the drawn numbers. Hipparchus's derivative-free optimisers need a
 * fixed number of real variables; here sizes and kinds change too, and the best instances sit at zeros and range ends.
 */
final class TightnessSearch {
    /** Moves range from the whole interval down to this many decades below it. */
    private static final double DECADES_OF_REACH = 3;

    /** A violation of this relative size is plain, and climbing on would only make the instance extreme. */
    private static final double PLAIN_VIOLATION = 0.05;

    /** A gain below this may be rounding, and says nothing of how far to move. */
    private static final double NOISE = 1e-9;

    private TightnessSearch() {}

    static <I> Trial<I> climb(Trial<I> start, Function<Trial<I>, Comparison> statement, int steps, Random random) {
        Trial<I> best = start;
        Comparison reached = statement.apply(start);
        double lastUsefulReach = 1;
        for (int step = 0; step < steps && reached.violation() < PLAIN_VIOLATION; step++) {
            // Half the moves are about as long as the last that helped; the others keep looking further afield.
            double reach = random.nextBoolean()
                    ? Math.min(1, lastUsefulReach * Math.exp(random.nextGaussian() - 1))
                    : Math.pow(10, -DECADES_OF_REACH * random.nextDouble() * random.nextDouble());
            Trial<I> candidate = best.replay(mutate(best.choices(), reach, random));
            if (candidate.instance().isEmpty()) {
                return candidate;
            }
            Comparison next = statement.apply(candidate);
            if (height(next) > height(reached) + NOISE) {
                lastUsefulReach = Math.max(reach, NOISE);
            }
            if (height(next) >= height(reached)) {
                best = candidate;
                reached = next;
            }
        }
        return best;
    }

    /** Orders comparisons by their ratio, with every violation above every bound that holds. */
    static double height(Comparison comparison) {
        double violation = comparison.violation();
        return violation > 0 ? 2 + violation : comparison.ratio().orElse(Double.NEGATIVE_INFINITY);
    }

    private static Map<String, Choice> mutate(Map<String, Choice> choices, double reach, Random random) {
        Map<String, Choice> mutated = new LinkedHashMap<>(choices);
        List<String> names = List.copyOf(choices.keySet());
        for (int count = 1 + random.nextInt(2); count > 0 && !names.isEmpty(); count--) {
            mutated.computeIfPresent(
                    names.get(random.nextInt(names.size())), (name, choice) -> mutate(choice, reach, random));
        }
        return mutated;
    }

    private static Choice mutate(Choice choice, double reach, Random random) {
        double[] values = choice.values().clone();
        if (values.length > 1 && random.nextInt(4) == 0) {
            double factor = random.nextInt(4) == 0 ? 0 : Math.exp(2 * reach * random.nextGaussian());
            for (int i = 0; i < values.length; i++) {
                values[i] = choice.range().clamp(factor * values[i]);
            }
        } else if (values.length > 0) {
            int i = random.nextInt(values.length);
            values[i] = choice.range().perturb(values[i], reach, random);
        }
        return choice.with(values);
    }
}
