package org.proxlab.prove.internal.translation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.algebra.Rational;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.algebra.Signs;
import org.proxlab.prove.internal.algebra.Term;
import org.proxlab.prove.internal.model.Goal;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.model.Obligation;
import org.proxlab.prove.internal.model.Wording;
import org.proxlab.prove.internal.syntax.Expression;
import org.proxlab.prove.internal.syntax.Expression.Name;
import org.proxlab.prove.internal.syntax.Limits;
import org.proxlab.prove.internal.syntax.Range;
import org.proxlab.prove.internal.syntax.Statement;

/** Runs one case of a theorem with its {@code any} parameters as symbols, and has each claim proved where it stands. */
final class CaseTranslator extends Interpreter<Case> {
    /** A line with its goal, and the weight of each condition if it gives them. */
    private record Claim(
            int line,
            List<String> sides,
            Goal goal,
            @Nullable Map<String, Coefficient> by) {}

    /** The parameters that were set, or declared with {@code let}. */
    final Map<String, Coefficient> parameters = new LinkedHashMap<>();

    private final List<Statement> statements;
    private final Map<String, BigFraction> settings;

    /** The key of the condition that each label stands for. */
    private final Map<Key, String> labelled = new HashMap<>();

    private @Nullable Claim shown;
    private Statement.@Nullable Loop induction;
    private int freeParameters;

    CaseTranslator(Case current, List<Statement> statements, Map<String, BigFraction> settings) {
        super(current);
        this.statements = statements;
        this.settings = settings;
    }

    void translate() {
        run(statements);
        // The show comes last, since hypotheses that follow it count too.
        Evaluator.at(statements.get(statements.size() - 1).at(), () -> prove(Objects.requireNonNull(shown)));
    }

    @Override
    void run(Statement statement) {
        constants.line = statement.at().line();
        super.run(statement);
    }

    @Override
    Coefficient let(Statement.Let let, String name) {
        BigFraction set = settings.get(name);
        return parameters.computeIfAbsent(
                name, first -> set == null ? evaluator.constant(let.value()) : Coefficient.of(set));
    }

    @Override
    Coefficient any(String name, Range<Coefficient> range) {
        BigFraction set = settings.get(name);
        if (set == null) {
            if (++freeParameters > Limits.FREE_PARAMETERS) {
                throw new IllegalArgumentException("a theorem may have at most " + Limits.FREE_PARAMETERS
                        + " 'any' parameters; fix some with let");
            }
            return constants.anyOf(name, range);
        }
        if (range.whole()) {
            requireWhole(name, set);
        }
        for (Signs.Fact fact : Case.membership(Coefficient.of(set), range)) {
            if (!constants.isKnown(fact.value(), fact.sign())) {
                boolean outside = fact.value().isFraction();
                warnings.add(
                        outside
                                ? name + " is outside its declared range " + range
                                        + ", so the verdict is not about the theorem as stated"
                                : "the theorem is claimed only where " + name + " = " + Fractions.brief(set)
                                        + " lies in " + range);
                if (!outside) {
                    constants.suppose(fact.value(), fact.sign());
                }
            }
        }
        return parameters.computeIfAbsent(name, first -> Coefficient.of(set));
    }

    @Override
    void loop(Statement.Loop loop) {
        Coefficient from = evaluator.index(loop.counter().from());
        Coefficient to = evaluator.index(loop.counter().to());
        if (to.subtract(from).isFraction()) {
            Name counter = new Name(loop.counter().name(), null);
            evaluator.repeat(loop.counter(), () -> {
                String label = counter.at().text() + " = " + evaluator.constant(counter);
                constants.labels.add(label);
                run(loop.body());
                constants.labels.remove(label);
            });
            return;
        }
        if (induction != null) {
            throw loop.at()
                    .error("a loop of any length cannot stand in another; prove the inner loop as a theorem of its own,"
                            + " and assume its result here");
        }
        induction = loop;
        new Induction(this, loop, from, to).run();
        induction = null;
    }

    @Override
    void inequality(Statement.Inequality line) {
        long membersBefore = subgradients.assumedInSets();
        long qualifiedBefore = assumedQualified();
        Goal goal = comparisons.goal(line);
        if (line.at().is("have") && assumedQualified() > qualifiedBefore) {
            throw new IllegalArgumentException(
                    "this prox assumes that the sum rule holds, and a have may assume nothing;"
                            + " give that prox a name on an earlier line");
        }
        if (line.at().is("have") && subgradients.assumedInSets() > membersBefore) {
            throw new IllegalArgumentException(
                    "grad of an indicator assumes that the point is in its set, and a have may"
                            + " assume nothing; give that gradient a name on an earlier line");
        }
        if (line.at().is("show")) {
            shown = claim(line, goal);
            return;
        }
        boolean usable = line.at().is("assume")
                || (constants.assumed ? isPlanned(line.at().line()) : prove(claim(line, goal)));
        String key = usable
                ? comparisons.hypothesis(line, goal).key()
                : "line " + line.at().line() + ", which is not proved";
        Scalar slack = goal.right().minus(goal.left());
        if (usable && slack.terms().keySet().stream().allMatch(Term.ONE::equals)) {
            goal.directions()
                    .forEach(part -> constants
                            .symbols
                            .signs()
                            .suppose(part.right().minus(part.left()).coefficient(Term.ONE), Sign.NON_NEGATIVE));
        }
        if (line.label() != null) {
            labelled.put(evaluator.key(line.label()), key);
        }
    }

    @Override
    void written(Key key, Value value) {
        super.written(key, value);
        constants.cases.written(key, value);
        if (value instanceof Value.Constant constant) {
            unknowns.name(constant.value(), key.toString());
        }
    }

    @Override
    Value arbitrary(Key key) {
        String name = key.toString();
        Value value = switch (constants.cases.kindOf(key)) {
            case ZERO, CONSTANT -> new Value.Constant(constants.symbols.free(name, false));
            case QUANTITY -> new Value.Quantity(unknowns.newValue(name));
            case POINT -> new Value.Point(unknowns.newVector(unknowns.newSpace(), name));
            case MIXED ->
                throw new IllegalArgumentException("the induction cannot tell what " + key + " is; give"
                        + " functions and operators fixed indices, and keep each name for points or for numbers");
        };
        super.written(key, value);
        return value;
    }

    /** Returns how many minimisers take for granted that the sum rule holds, and that the domains meet. */
    private long assumedQualified() {
        return unknowns.minimisers().stream()
                .filter(best -> !best.objective().isAlwaysQualified())
                .count();
    }

    private boolean isPlanned(int line) {
        return !constants.cases.plan.unproved().contains(line);
    }

    /** Returns false if the plan leaves the line unproved. If its proof fails, the run ends. */
    private boolean prove(Claim claim) {
        if (isPlanned(claim.line())) {
            constants.line = claim.line();
            List<Goal> directions = claim.goal().directions();
            for (int i = 0; i < directions.size(); i++) {
                Implication theorem = hypotheses.implying(directions.get(i));
                String statement = claim.sides().get(i) + " <= " + claim.sides().get(1 - i);
                constants.prove(new Obligation.Step(
                        constants.place(), statement, theorem, i == 0 ? claim.by() : negated(claim.by())));
            }
        }
        return isPlanned(claim.line());
    }

    private static @Nullable Map<String, Coefficient> negated(@Nullable Map<String, Coefficient> weights) {
        if (weights == null) {
            return null;
        }
        Map<String, Coefficient> negated = new LinkedHashMap<>(weights);
        negated.replaceAll((key, weight) -> weight.negate());
        return negated;
    }

    private Claim claim(Statement.Inequality line, Goal goal) {
        return new Claim(
                line.at().line(),
                line.relation().is("=") && !goal.equation()
                        ? List.of(Wording.square(comparisons.distance(line)), "0")
                        : List.of(evaluator.text(line.smaller()), evaluator.text(line.larger())),
                goal,
                line.by() == null ? null : weights(line.by()));
    }

    /** Evaluates the sum after {@code by}, with each label as a number of its own that no theorem has. */
    private Map<String, Coefficient> weights(Expression by) {
        List<String> keys = new ArrayList<>();
        Scalar sum = scope.overlaid(
                label -> {
                    String key = labelled.get(label);
                    if (key == null) {
                        return isOfMissingPass(label) ? new Value.Constant(Rational.ZERO) : null;
                    }
                    keys.add(key);
                    return new Value.Quantity(Scalar.of(new Term.Value(-keys.size())));
                },
                () -> evaluator.scalar(by));
        Map<String, Coefficient> weights = new LinkedHashMap<>();
        sum.terms().forEach((term, weight) -> {
            if (!(term instanceof Term.Value label && label.index() < 0)) {
                throw by.at()
                        .error("'by' takes a weighted sum of labelled lines; label a line as in: have descent: A <= B");
            }
            weights.merge(keys.get(-label.index() - 1), weight, Coefficient::add);
        });
        return weights;
    }

    /** The first pass of a loop has no pass before it, so a line of that pass adds nothing. */
    private boolean isOfMissingPass(Key label) {
        return labelled.keySet().stream().noneMatch(known -> known.stem().equals(label.stem()))
                && Statement.all(statements)
                        .anyMatch(statement -> statement instanceof Statement.Loop loop
                                && Statement.all(loop.body())
                                        .anyMatch(inner -> inner instanceof Statement.Inequality line
                                                && line.label() != null
                                                && line.label().at().is(label.stem())));
    }
}
