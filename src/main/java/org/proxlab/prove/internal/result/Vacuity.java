package org.proxlab.prove.internal.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.checker.GeneralJudgement;
import org.proxlab.prove.internal.checker.GeneralProof;
import org.proxlab.prove.internal.model.Obligation;
import org.proxlab.prove.internal.model.TheoremParameter;
import org.proxlab.prove.internal.signs.SignSearch;
import org.proxlab.prove.internal.translation.Script;

/** Finds out whether a theorem that is proved for all parameters says anything. No verdict rests on it. */
final class Vacuity {
    private static final int VALUES_TRIED = 3;
    private static final int LONGEST_RUN = 6;

    private Vacuity() {}

    /** Returns a warning if no values seem to meet the hypotheses, or the text fails at some that do. */
    static Optional<String> of(Script script, GeneralProof proof) {
        int show = script.lines("show").get(0).at().line();
        List<Map<String, BigFraction>> values = new ArrayList<>();
        GeneralJudgement.of(script, proof, (obligation, argument) -> {
            if (obligation instanceof Obligation.Step && obligation.place().line() == show) {
                new SignSearch(obligation.place().symbols()).region().probes().forEach(at -> values.add(at.chosen()));
            }
        });
        if (values.isEmpty()) {
            return Optional.of("no values of the parameters were found that meet their ranges and the hypotheses,"
                    + " and without any, every claim would follow");
        }
        List<String> wholeNames = script.parameters().stream()
                .filter(parameter ->
                        parameter.claimed() != null && parameter.claimed().whole())
                .map(TheoremParameter::name)
                .toList();
        TreeMap<Double, Map<String, BigFraction>> byLength = new TreeMap<>();
        values.forEach(at -> byLength.putIfAbsent(
                wholeNames.stream()
                        .mapToDouble(name ->
                                Math.abs(at.getOrDefault(name, BigFraction.ZERO).doubleValue()))
                        .sum(),
                at));
        return byLength.headMap((double) LONGEST_RUN, true).values().stream()
                .limit(VALUES_TRIED)
                .flatMap(at -> atValues(script, at).stream())
                .findFirst();
    }

    private static Optional<String> atValues(Script script, Map<String, BigFraction> values) {
        try {
            Script instance = script.instance(parameter -> values.getOrDefault(parameter.name(), parameter.value()));
            String where = instance.settings().entrySet().stream()
                    .map(value -> value.getKey() + " = " + Fractions.brief(value.getValue()))
                    .collect(Collectors.joining(", "));
            return Prover.contradictory(instance.implication())
                    ? Optional.of("the hypotheses contradict each other" + (where.isEmpty() ? "" : " at " + where)
                            + ", so any claim would follow there")
                    : Optional.empty();
        } catch (IllegalArgumentException error) {
            // The induction takes an entry such as x[2] as arbitrary, without asking whether every run has it.
            return Optional.of(String.valueOf(error.getMessage())
                            .lines()
                            .findFirst()
                            .orElse(""))
                    .filter(message -> message.contains(" is not defined"))
                    .map(message -> "the text has no meaning at some of its values: " + message);
        }
    }
}
