package org.proxlab.prove.internal.translation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.model.Minimiser;
import org.proxlab.prove.internal.model.Objective;
import org.proxlab.prove.internal.model.Sample.Origin;
import org.proxlab.prove.internal.model.StationaryPoint;
import org.proxlab.prove.internal.model.UnknownOperator;
import org.proxlab.prove.internal.model.Unknowns;
import org.proxlab.prove.internal.model.Variable;
import org.proxlab.prove.internal.model.VaryingPoint;
import org.proxlab.prove.internal.model.VaryingScalar;
import org.proxlab.prove.internal.syntax.Expression.Name;
import org.proxlab.prove.internal.syntax.Statement;

/** The points that a theorem declares by what they solve: minimisers, zeros and fixed points. */
final class Solutions {
    private final Interpreter<?> interpreter;
    private final Evaluator evaluator;
    private final Unknowns unknowns;

    Solutions(Interpreter<?> interpreter) {
        this.interpreter = interpreter;
        this.evaluator = interpreter.evaluator;
        this.unknowns = interpreter.unknowns;
    }

    /** Runs {@code point p minimises f + g}, and likewise zeroes and fixes. A function stands for its subdifferential. */
    void run(Statement.Solution solution) {
        Key key = evaluator.key(solution.name());
        boolean minimises = solution.relation().text().startsWith("minimi");
        Variable variable = new Variable();
        VaryingScalar sum = VaryingScalar.ZERO;
        List<UnknownOperator> operators = new ArrayList<>();
        Set<Key> named = new HashSet<>();
        for (Name name : solution.terms()) {
            if (!named.add(evaluator.key(name))) {
                throw name.at().error(evaluator.key(name) + " is in this sum twice; name it once");
            }
            if (minimises || (!solution.relation().is("fixes") && evaluator.isFunction(name))) {
                sum = sum.plus(evaluator.objective(name, variable).sum());
            } else {
                operators.add(evaluator.sampled(
                        name,
                        UnknownOperator.class,
                        solution.relation().is("fixes") ? "an operator" : "an operator or a function"));
            }
        }
        Objective objective = Objective.of(variable, sum, unknowns);
        if (!operators.isEmpty()) {
            Vector point = interpreter.newPoint(key);
            Vector total = solution.relation().is("fixes")
                    ? point
                    : StationaryPoint.at(point, objective).residual().negate();
            UnknownOperator.solve(point, operators, total);
            return;
        }
        StationaryPoint found = StationaryPoint.of(
                objective,
                key.toString(),
                point -> interpreter.define(key, new Value.Point(point), true),
                Origin.SOLUTION);
        if (minimises) {
            unknowns.add(new Minimiser(found, objective));
        } else {
            interpreter.hypotheses.add("stationary", name -> found.condition(name, unknowns));
        }
    }

    /** Runs {@code point y minimises E}, where y occurs in E. */
    void run(Statement.ImplicitStep step) {
        Key key = evaluator.key(step.name());
        Variable variable = new Variable();
        interpreter.scope.declare(key, new Value.MovingPoint(VaryingPoint.of(variable)), true);
        Objective objective = Evaluator.at(
                step.objective().at(),
                () -> Objective.of(variable, evaluator.value(step.objective()).varyingScalar(), unknowns));
        if (objective.sum().arguments().findAny().isEmpty()) {
            throw step.objective()
                    .at()
                    .error("this does not depend on " + key
                            + "; write, for example, point y minimises f(y) + |y - x|^2");
        }
        boolean alone = objective.sum().arguments().allMatch(VaryingPoint.of(variable)::equals);
        StationaryPoint found = StationaryPoint.of(
                objective,
                key.toString(),
                point -> interpreter.assign(key, new Value.Point(point)),
                alone ? Origin.SOLUTION : Origin.STEP);
        found.answerGrad();
        unknowns.add(new Minimiser(found, objective));
    }
}
