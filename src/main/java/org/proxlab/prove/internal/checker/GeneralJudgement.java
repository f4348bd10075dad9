package org.proxlab.prove.internal.checker;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.model.Obligation;
import org.proxlab.prove.internal.syntax.Statement;
import org.proxlab.prove.internal.translation.Cases;
import org.proxlab.prove.internal.translation.Script;

/**
 * Which lines a proof for all parameters proves. This is the only place where that is decided.
 *
 * @param proof the arguments that were needed
 * @param fault why the proof was rejected, if it was; it then proves nothing
 */
public record GeneralJudgement(
        GeneralProof proof, Cases.Outcome outcome, @Nullable String fault) {
    /** Runs every case, and tells each obligation that is settled with its argument. */
    public static GeneralJudgement of(Script script, GeneralProof proof, BiConsumer<Obligation, Argument> settled) {
        Set<Argument> needed = new LinkedHashSet<>();
        List<String> faults = new ArrayList<>();
        Cases.Outcome outcome = script.cover(proof.plan(), obligation -> {
            faults.clear();
            for (Argument argument : candidates(proof, obligation.place())) {
                Optional<String> fault = ArgumentChecker.fault(obligation, argument);
                if (fault.isEmpty()) {
                    needed.add(argument);
                    settled.accept(obligation, argument);
                    return true;
                }
                faults.add(fault.orElseThrow());
            }
            return false;
        });
        Obligation failed = outcome.failed();
        return new GeneralJudgement(
                new GeneralProof(proof.plan(), List.copyOf(needed)),
                outcome,
                failed == null
                        ? null
                        : "on " + failed.place() + ", " + (faults.isEmpty() ? "no argument is given" : faults.get(0)));
    }

    public boolean proves(Statement.Inequality line) {
        return fault == null && !proof.plan().unproved().contains(line.at().line());
    }

    /** Any argument for the line may serve. The one for this very case is the likeliest. */
    private static List<Argument> candidates(GeneralProof proof, Obligation.Place place) {
        String cases = String.join(", ", place.cases());
        return proof.arguments().stream()
                .filter(argument -> argument.line() == place.line())
                .sorted(Comparator.comparing(argument -> !argument.cases().equals(cases)))
                .toList();
    }
}
