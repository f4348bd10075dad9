package org.proxlab.prove.internal.translation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.model.Obligation;
import org.proxlab.prove.internal.model.Plan;
import org.proxlab.prove.internal.syntax.Limits;
import org.proxlab.prove.internal.syntax.Statement;

/**
 * Runs a theorem once for each of its cases, which together cover all values of its parameters. Each time that a run has
 * alternatives it asks here which to take, and every sequence of answers gets its run.
 */
public final class Cases {
    /**
     * How the runs ended.
     *
     * @param failed the first obligation that was needed and not proved; if there is none, all is proved
     * @param fixed the parameters that have one value in all cases
     */
    public record Outcome(@Nullable Obligation failed, Map<String, BigFraction> fixed, List<String> warnings) {}

    /** Ends one run. */
    static final class Stop extends RuntimeException {
        private final transient @Nullable Obligation failed;

        Stop(@Nullable Obligation failed) {
            super(null, null, false, false);
            this.failed = failed;
        }
    }

    /** Starts all runs again, since what they took for granted has changed. */
    private static final class Restart extends RuntimeException {}

    /** What a name may stand for. The constant 0 is also the origin. */
    enum Kind {
        ZERO,
        CONSTANT,
        QUANTITY,
        POINT,
        MIXED;

        static Kind of(Value value) {
            if (value instanceof Value.Constant constant) {
                return constant.value().isZero() ? ZERO : CONSTANT;
            }
            return value instanceof Value.Quantity ? QUANTITY : value instanceof Value.Point ? POINT : MIXED;
        }

        Kind or(Kind other) {
            Kind wider = compareTo(other) > 0 ? this : other;
            return wider == POINT && this != other && this != ZERO && other != ZERO ? MIXED : wider;
        }
    }

    private static final int HIGHEST_ROOT_OF_A_PARAMETER = 6;

    final Plan plan;
    final Predicate<Obligation> referee;

    /** For each choice of the current run, how many alternatives are still to come. */
    private final List<Integer> remaining = new ArrayList<>();

    private final Map<String, Kind> kinds = new HashMap<>();
    private final Set<String> kindsReliedOn = new HashSet<>();
    private final Map<String, Integer> roots = new HashMap<>();
    private int choicesMade;

    private Cases(Plan plan, Predicate<Obligation> referee) {
        this.plan = plan;
        this.referee = referee;
    }

    /** Puts each obligation of each case to the referee, until one that is needed is not accepted. */
    static Outcome cover(
            List<Statement> statements, Map<String, BigFraction> settings, Plan plan, Predicate<Obligation> referee) {
        Cases cases = new Cases(plan, referee);
        Set<String> warnings = new LinkedHashSet<>();
        Map<String, Set<Coefficient>> values = new LinkedHashMap<>();
        for (int runs = 0; runs < Limits.CASES; runs++) {
            CaseTranslator translator = new CaseTranslator(new Case(cases), statements, settings);
            cases.choicesMade = 0;
            Obligation failed = null;
            try {
                translator.translate();
            } catch (Stop stop) {
                failed = stop.failed;
            } catch (Restart restart) {
                cases.remaining.clear();
                continue;
            }
            warnings.addAll(translator.warnings);
            translator.parameters.forEach((name, value) ->
                    values.computeIfAbsent(name, first -> new HashSet<>()).add(value));
            if (failed != null || !cases.advance()) {
                return new Outcome(failed, fixed(values), List.copyOf(warnings));
            }
        }
        throw statements
                .get(0)
                .at()
                .error("the loops, ends, min and max of this theorem make more than " + Limits.CASES
                        + " cases; fix some parameters with --set, or split the theorem");
    }

    private static Map<String, BigFraction> fixed(Map<String, Set<Coefficient>> values) {
        Map<String, BigFraction> fixed = new LinkedHashMap<>();
        values.forEach((name, taken) -> taken.stream()
                .filter(value -> taken.size() == 1 && value.isFraction())
                .forEach(value -> fixed.put(name, value.fraction())));
        return fixed;
    }

    /** Returns which of some alternatives this run takes, counted from 0. */
    int choose(int alternatives) {
        if (choicesMade == remaining.size()) {
            remaining.add(alternatives - 1);
        }
        return alternatives - 1 - remaining.get(choicesMade++);
    }

    private boolean advance() {
        remaining.subList(choicesMade, remaining.size()).clear();
        for (int last = remaining.size() - 1; last >= 0; last--) {
            int left = remaining.remove(last);
            if (left > 0) {
                remaining.add(left - 1);
                return true;
            }
        }
        return false;
    }

    /** Returns a kind that covers every value that any run gives to these names. */
    Kind kindOf(Key key) {
        kindsReliedOn.add(key.family());
        return kinds.getOrDefault(key.family(), Kind.MIXED);
    }

    void written(Key key, Value value) {
        Kind before = kinds.get(key.family());
        if (kinds.merge(key.family(), Kind.of(value), Kind::or) != before && kindsReliedOn.contains(key.family())) {
            throw new Restart();
        }
    }

    /** Returns the root of a parameter that is to be the variable in its place, or 1. */
    int rootOf(String parameter) {
        return roots.getOrDefault(parameter, 1);
    }

    void rootTaken(String parameter, int degree) {
        if (degree <= HIGHEST_ROOT_OF_A_PARAMETER && degree % rootOf(parameter) == 0 && degree > rootOf(parameter)) {
            roots.put(parameter, degree);
            throw new Restart();
        }
    }
}
