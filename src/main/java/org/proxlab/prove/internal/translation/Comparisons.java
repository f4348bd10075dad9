package org.proxlab.prove.internal.translation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.model.Condition;
import org.proxlab.prove.internal.model.Goal;
import org.proxlab.prove.internal.model.Universal;
import org.proxlab.prove.internal.model.Unknowns;
import org.proxlab.prove.internal.model.Variable;
import org.proxlab.prove.internal.model.VaryingPoint;
import org.proxlab.prove.internal.model.Wording;
import org.proxlab.prove.internal.syntax.Expression;
import org.proxlab.prove.internal.syntax.Expression.Name;
import org.proxlab.prove.internal.syntax.Statement;

/** What the lines that compare two sides state: as a goal, as a hypothesis, or for all points. */
record Comparisons(Evaluator evaluator, Unknowns unknowns, Hypotheses hypotheses) {
    /** Adds an {@code assume} or a {@code have} to the hypotheses. */
    Condition hypothesis(Statement.Inequality line, Goal goal) {
        Name label = line.label();
        String kind = line.at().is("have") ? "step" : "hypothesis";
        Wording wording = new Wording(
                "the " + kind + (label == null ? "" : " " + evaluator.key(label)) + " on line "
                        + line.at().line(),
                line.relation().is("=") && !goal.equation()
                        ? "0 >= " + Wording.square(distance(line))
                        : statement(line));
        Scalar slack = goal.right().minus(goal.left());
        return hypotheses.add(
                line.at().text(),
                key -> goal.equation()
                        ? Condition.equation(key, slack, () -> wording)
                        : Condition.inequality(key, slack, () -> wording));
    }

    /** Two points are equal if their squared distance is at most 0. */
    Goal goal(Statement.Inequality line) {
        if (line.relation().is("=")) {
            Value left = evaluator.value(line.smaller());
            Value right = evaluator.value(line.larger());
            return left.isPoint() || right.isPoint()
                    ? new Goal(
                            evaluator
                                    .squaredNorm(evaluator.difference(left, right))
                                    .scalar(),
                            Scalar.ZERO,
                            List.of())
                    : new Goal(left.scalar(), right.scalar(), List.of(), true);
        }
        if (!(line.at().is("show")
                && line.smaller() instanceof Expression.Reduction least
                && least.at().is("min"))) {
            return new Goal(evaluator.scalar(line.smaller()), evaluator.scalar(line.larger()), List.of());
        }
        Scalar left = unknowns.newValue("min");
        List<Scalar> minimands = new ArrayList<>();
        evaluator.repeat(least.counter(), () -> {
            Scalar term = evaluator.scalar(least.body());
            minimands.add(term);
            hypotheses.add(
                    "min",
                    term.minus(left),
                    new Wording(
                            "the minimum is at most its term " + minimands.size(),
                            evaluator.text(least.body()) + " >= min"));
        });
        if (minimands.isEmpty()) {
            throw least.at().error("this min has no terms; let its counter take at least one value");
        }
        return new Goal(left, evaluator.scalar(line.larger()), minimands);
    }

    private String statement(Statement.Inequality line) {
        return evaluator.text(line.larger())
                + (line.relation().is("=") ? " = " : " >= ")
                + evaluator.text(line.smaller());
    }

    String distance(Statement.Inequality line) {
        return evaluator.text(line.smaller()) + " - " + Wording.grouped(evaluator.text(line.larger()));
    }

    Universal universal(Statement.ForAll forAll) {
        Statement.Inequality line = forAll.claim();
        Map<Variable, String> variables = new LinkedHashMap<>();
        forAll.variables().forEach(name -> variables.put(new Variable(), name));
        List<Value> points = variables.keySet().stream()
                .<Value>map(u -> new Value.MovingPoint(VaryingPoint.of(u)))
                .toList();
        Value smaller = evaluator.call(evaluator.definition(forAll.variables(), line.smaller()), points);
        Value slack = evaluator.difference(
                evaluator.call(evaluator.definition(forAll.variables(), line.larger()), points), smaller);
        boolean equation = line.relation().is("=");
        return equation && slack.isPoint()
                ? new Universal(
                        line.at().line(),
                        variables,
                        evaluator.squaredNorm(slack).varyingScalar().negate(),
                        false,
                        "0 >= " + Wording.square(distance(line)))
                : new Universal(line.at().line(), variables, slack.varyingScalar(), equation, statement(line));
    }
}
