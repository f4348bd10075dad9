package org.proxlab.prove.internal.example;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.checker.Evaluation;
import org.proxlab.prove.internal.checker.Example;
import org.proxlab.prove.internal.checker.Judgement;
import org.proxlab.prove.internal.checker.Realisation;
import org.proxlab.prove.internal.model.Condition;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.model.Wording;
import org.proxlab.prove.internal.search.Equalities;
import org.proxlab.prove.internal.search.GramSearch;
import org.proxlab.prove.internal.search.Scaling;

/** Finds real examples, which the checker has accepted. */
public final class ExampleSearch {
    private static final int MOST_SEARCHED_DIMENSIONS = 4;
    private static final int MOST_REFINEMENTS = 3;

    private final Implication theorem;
    private final Scaling scaling;
    private final Random random;
    private final Predicate<Example> acceptable;

    public ExampleSearch(Implication theorem, Scaling scaling, long seed, Predicate<Example> acceptable) {
        this.acceptable = acceptable;
        this.theorem = theorem;
        this.scaling = scaling;
        this.random = new Random(seed);
    }

    /** Returns an example with left &gt; right, and aims above factor right, in the lowest dimension in which one is found. */
    public Optional<Example> counterexample(BigFraction factor) {
        return find(factor, true, at -> at.left(theorem).compareTo(at.of(theorem.right())) > 0);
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
        if (Realisation.obstacle(theorem).isPresent()) {
            return Optional.empty();
        }
        List<Condition> conditions = new ArrayList<>(theorem.conditions());
        for (Scalar gap : Realisation.inequalities(theorem)) {
            conditions.add(Condition.inequality("real(" + conditions.size() + ")", gap, () -> new Wording("", "")));
        }
        Optional<Equalities> known = Optional.of(
                new Equalities(new Implication(theorem.unknowns(), conditions, theorem.reserve(), theorem.goal())));
        while (known.isPresent()) {
            Equalities equalities = known.get();
            GramSearch search = new GramSearch(equalities.reduced(), scaling, factor);
            Supplier<Optional<Draft>> drafts =
                    () -> search.next().map(instance -> Draft.of(theorem, scaling, equalities.elimination(), instance));
            Optional<Draft> guide = drafts.get();
            if (guide.isEmpty()) {
                break;
            }
            Rounding rounding = new Rounding(
                    theorem,
                    equalities,
                    scaling,
                    example -> wanted.test(new Evaluation(example)) && acceptable.test(example));
            Supplier<Optional<Example>> low = () -> lowDimensional(
                    guide.get(),
                    new Violations(theorem, equalities, rounding.equations(), guide.get(), factor),
                    rounding);
            Supplier<Optional<Example>> full = () -> fullDimensional(guide.get(), drafts, rounding);
            Optional<Example> example =
                    lowestFirst ? low.get().or(full) : full.get().or(low);
            if (example.isPresent()) {
                return example;
            }
            known = equalities.withHidden(scaling);
        }
        return Optional.empty();
    }

    private static Optional<Example> fullDimensional(Draft guide, Supplier<Optional<Draft>> better, Rounding rounding) {
        Optional<Example> example = rounding.exact(guide);
        for (int refinements = 0; example.isEmpty() && refinements < MOST_REFINEMENTS; refinements++) {
            example = better.get().flatMap(rounding::exact);
        }
        return example;
    }

    private Optional<Example> lowDimensional(Draft guide, Violations violations, Rounding rounding) {
        LowDimensionalSearch search = new LowDimensionalSearch(theorem, scaling, guide, violations, rounding);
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
