package org.proxlab.prove.internal.translation;

import java.util.Optional;
import java.util.Set;
import org.proxlab.prove.internal.model.Sampled;
import org.proxlab.prove.internal.model.UnknownFunction;
import org.proxlab.prove.internal.model.Unknowns;
import org.proxlab.prove.internal.syntax.Statement;

/** Watches for a {@code grad}, or an operator's output, that means something other than a reader may think. */
record Subgradients(Unknowns unknowns, Hypotheses hypotheses) {
    /** Returns how many points lie in an indicator's set only because {@code grad} was asked there. */
    long assumedInSets() {
        long count = 0;
        for (Sampled member : unknowns.sampled()) {
            if (member instanceof UnknownFunction f && f.traits().indicator()) {
                count += f.assumedInSet().stream()
                        .filter(x -> !hypotheses.bounds(f.value(x)))
                        .count();
            }
        }
        return count;
    }

    /** Adds the warnings that are due after a statement. */
    void warn(Statement statement, long assumedBefore, Set<String> warnings) {
        if (!(statement instanceof Statement.Loop) && assumedInSets() > assumedBefore) {
            warnings.add(
                    "line " + statement.at().line() + " takes grad of an indicator, which assumes that the point lies"
                            + " in its set; if you mean that, first write, for example, assume C(x) = 0");
        }
        for (Sampled member : unknowns.sampled()) {
            Optional<String> call = member.askedAtSolution();
            if (call.isPresent()) {
                warnings.add(call.get() + " is any one of several values there, and need not be the one that makes the"
                        + " point a solution; to say that it is, declare the point and assume an equation");
            }
            if (member instanceof UnknownFunction f && f.choseSubgradient()) {
                warnings.add("at a point that minimises an expression, grad(" + f.name() + ", ...) is the subgradient"
                        + " that makes it a minimiser, and the verdict says nothing about others");
            }
        }
    }
}
