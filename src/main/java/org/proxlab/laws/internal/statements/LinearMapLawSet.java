package org.proxlab.laws.internal.statements;

import static org.proxlab.laws.internal.quantities.Sides.atMost;
import static org.proxlab.laws.internal.quantities.Sides.equal;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proxlab.laws.CheckOptions;
import org.proxlab.laws.internal.calls.GuardedOperator;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.calls.Routine;
import org.proxlab.laws.internal.calls.Watchdog;
import org.proxlab.laws.internal.inputs.Points;
import org.proxlab.laws.internal.quantities.Quantity;
import org.proxlab.laws.internal.quantities.Sides;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;

/** The laws of a linear map. */
public final class LinearMapLawSet implements LawSet {
    private static final String LINEAR = "linear";
    private static final String ADJOINT = "adjoint";
    private static final int POWER_STEPS = 6;

    private final int rows;
    private final int columns;
    private final double normBound;
    private final CheckOptions options;
    private final VectorRoutine forward;
    private final VectorRoutine backward;

    public LinearMapLawSet(LinearMap map, CheckOptions options) {
        rows = Require.positive("rows", Watchdog.declared("rows", map::rows));
        columns = Require.positive("columns", Watchdog.declared("columns", map::columns));
        normBound = Require.nonNegative("the norm bound", Watchdog.declared("normBound", map::normBound));
        this.options = options;
        forward = new VectorRoutine(Routine.APPLY, map::apply, n -> rows, options);
        backward = new VectorRoutine(Routine.ADJOINT, map::applyAdjoint, n -> columns, options);
    }

    @Override
    public List<Law> laws() {
        List<Law> laws = new ArrayList<>(List.of(
                Law.of(
                                LINEAR,
                                "A(x + 2y) = Ax + 2 Ay",
                                input -> Stream.of(linear(Quantity.x(input), y(input, columns))))
                        .advising("So A(x + 2y) is not Ax + 2 Ay.")
                        .explainedBy(Law.STATELESS),
                Law.of(ADJOINT, "<Ax, y> = <x, A'y>", input -> Stream.of(adjoint(Quantity.x(input), y(input, rows))))
                        .advising("So <x, applyAdjoint(y)> is not <apply(x), y>.")
                        .explainedBy(Law.STATELESS, LINEAR),
                Law.of(
                                "norm-bound",
                                "|Ax| is at most the norm bound times |x|",
                                input -> powerMethod(input).map(this::normBound))
                        .advising("The map stretches x by a factor above its norm bound.")
                        .explainedBy(Law.STATELESS, LINEAR)));
        laws.addAll(forward.callLaws(""));
        for (Law law : backward.callLaws("adjoint-")) {
            laws.add(new Law(law.name(), law.statement(), input -> onTheAdjoint(law, input), law.causes()));
        }
        return laws;
    }

    private Sides linear(Quantity x, Quantity y) {
        Quantity z = Quantity.vector("z", x.plus(y.times(2)).entries());
        return equal(apply("az", z), apply("ax", x).plus(apply("ay", y).times(2)));
    }

    private Sides adjoint(Quantity x, Quantity y) {
        return equal(apply("ax", x).dot(y), x.dot(backward.at("ay", y, 0)));
    }

    private Sides normBound(Quantity x) {
        return atMost(
                forward.at("ax", x, 0).norm(),
                Quantity.number("declared", normBound).times(x.norm()));
    }

    private Quantity apply(String name, Quantity x) {
        return forward.at(name, x, normBound * Vectors.norm(x.entries()));
    }

    private static Quantity y(Input input, int length) {
        return Quantity.vector("y", Points.plain(input.random("y"), length));
    }

    /** A random vector is seldom stretched by anything near the norm, as the later ones of these are. */
    private Stream<Quantity> powerMethod(Input input) {
        return Stream.iterate(
                        Quantity.x(input),
                        x -> Quantity.vector(
                                "x",
                                Points.unit(backward.at("ay", apply("ax", x), 0).entries())))
                .limit(input.attempts(POWER_STEPS));
    }

    /** Judges the input's entries, repeated or cut to the length that the adjoint takes. */
    private LawVerdict onTheAdjoint(Law law, Input input) {
        Input own = new Input(
                IntStream.range(0, rows)
                        .mapToDouble(i -> input.x()[i % columns])
                        .toArray(),
                1);
        return law.judge()
                .apply(own)
                .ifBreach(breach -> LawVerdict.failure(
                        breach.clarity(), writer -> breach.writeUp().apply(writer.about(Routine.ADJOINT, own))));
    }

    @Override
    public String centralLaw() {
        return ADJOINT;
    }

    @Override
    public Iterator<Input> inputs() {
        return Points.inputs(lengths(), options);
    }

    @Override
    public List<Integer> lengths() {
        return List.of(columns);
    }

    @Override
    public GuardedOperator operator() {
        return forward.operator();
    }
}
