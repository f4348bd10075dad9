package org.proxlab.prove.internal.example;

import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.checker.Evaluation;
import org.proxlab.prove.internal.checker.Example;
import org.proxlab.prove.internal.checker.Judgement;
import org.proxlab.prove.internal.checker.Realisation;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.search.GramSearch;
import org.proxlab.prove.internal.search.Scaling;

/** Finds real examples, which the checker has accepted. */
public final class ExampleSearch {
    private static final int MOST_SEARCHED_DIMENSIONS = 4;
    private static final int MOST_REFINEMENTS = 3;

    private final Implication theorem;
    private final Scaling scaling;
    private final Random random;

    public ExampleSearch(Implication theorem, Scaling scaling, long seed) {
        this.theorem = theorem;
        this.scaling = scaling;
        this.random = new Random(seed);
    }

    /** Returns an example with left &gt; right, in the lowest dimension in which one is found. */
    public Optional<Example> counterexample() {
        return find(BigFraction.ONE, true, at -> at.left(theorem).compareTo(at.of(theorem.right())) > 0);
    }

    /** Returns an example whose left side is above a positive right side, or within the tolerance of it. */
    public Optional<Example> nearlyTight() {
        BigFraction factor = BigFraction.ONE.subtract(Judgement.TOLERANCE);
        return find(factor, false, at -> {
            BigFraction right = at.of(theorem.right());
            return right.signum() > 0 && at.left(theorem).compareTo(right.multiply(factor)) >= 0;
        });
    }

    private Optional<Example> find(BigFraction factor, boolean lowestFirst, Predicate<Evaluation> wanted) {
        GramSearch search = new GramSearch(theorem, Realisation.inequalities(theorem), scaling, factor);
        Supplier<Optional<Draft>> drafts = () -> search.next().map(instance -> Draft.of(theorem, scaling, instance));
        Optional<Draft> first = drafts.get();
        if (first.isEmpty()) {
            return Optional.empty();
        }
        Draft guide = first.get();
        Rounding rounding = new Rounding(theorem, scaling, example -> wanted.test(new Evaluation(example)));
        Supplier<Optional<Example>> low = () -> lowDimensional(guide, factor, rounding);
        Supplier<Optional<Example>> full = () -> {
            Optional<Example> example = rounding.exact(guide);
            for (int refinements = 0; example.isEmpty() && refinements < MOST_REFINEMENTS; refinements++) {
                example = drafts.get().flatMap(rounding::exact);
            }
            return example;
        };
        return lowestFirst ? low.get().or(full) : full.get().or(low);
    }

    private Optional<Example> lowDimensional(Draft guide, BigFraction factor, Rounding rounding) {
        LowDimensionalSearch search = new LowDimensionalSearch(theorem, scaling, guide, factor, rounding);
        Optional<Example> example = Optional.empty();
        for (int dimension = 1;
                example.isEmpty() && dimension <= Math.min(MOST_SEARCHED_DIMENSIONS, guide.dimension());
                dimension++) {
            example = search.in(dimension, random);
            if (example.isEmpty()
                    && dimension == 1
                    && Link.of(theorem, Set.of()).isEmpty()) {
                example = new RandomLineSearch(theorem, scaling).best(random).flatMap(rounding::exact);
            }
        }
        return example;
    }
}
