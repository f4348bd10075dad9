package org.proxlab.laws;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;

/** A linear map with its laws. */
final class LinearMapSubject implements Subject {
    private static final String LINEAR = "linear";
    private static final String ADJOINT = "adjoint";
    private static final int POWER_STEPS = 6;

    private final int rows;
    private final int columns;
    private final double normBound;
    private final CheckOptions options;
    private final VectorRoutine forward;
    private final VectorRoutine backward;

    LinearMapSubject(LinearMap map, Watchdog watchdog, CheckOptions options) {
        rows = Require.positive("rows", watchdog.declared("rows", map::rows));
        columns = Require.positive("columns", watchdog.declared("columns", map::columns));
        normBound = Require.nonNegative("the norm bound", watchdog.declared("normBound", map::normBound));
        this.options = options;
        forward = new VectorRoutine(Routine.APPLY, map::apply, n -> rows, watchdog, options);
        backward = new VectorRoutine(Routine.ADJOINT, map::applyAdjoint, n -> columns, watchdog, options);
    }

    @Override
    public List<Law> laws() {
        List<Law> laws = new ArrayList<>(List.of(
                new Law(LINEAR, "A(x + 2y) = Ax + 2 Ay", this::linear).explainedBy(CallLaws.STATELESS),
                new Law(ADJOINT, "<Ax, y> = <x, A'y>", this::adjoint).explainedBy(CallLaws.STATELESS, LINEAR),
                new Law("norm-bound", "|Ax| is at most the norm bound times |x|", this::normBound)
                        .explainedBy(CallLaws.STATELESS, LINEAR)));
        laws.addAll(forward.manners(""));
        for (Law law : backward.manners("adjoint-")) {
            Function<Input, Verdict> judge = input -> law.judge().apply(new Input(forTheAdjoint(input), 1));
            laws.add(new Law(law.name(), law.statement(), judge, law.causes()));
        }
        return laws;
    }

    private Verdict linear(Input input) {
        double[] x = input.x();
        double[] y = Points.plain(input.random("linear"), columns);
        double[] z = Points.along(x, 2, y);
        Optional<double[]> whole = forward.at(z);
        Optional<double[]> parts = forward.at(x).flatMap(ax -> forward.at(y).map(ay -> Points.along(ax, 2, ay)));
        if (whole.isEmpty() || parts.isEmpty()) {
            return Verdict.UNJUDGED;
        }
        double apart = Vectors.distance(whole.get(), parts.get());
        double size = normBound * (Vectors.norm(x) + 2 * Vectors.norm(y)) + Vectors.norm(whole.get());
        if (apart <= forward.tolerance() * size) {
            return Verdict.HOLDS;
        }
        Finding finding = forward.snippet(x)
                .let("y", y)
                .let("z", z)
                .call("ax", Routine.APPLY, "x")
                .call("ay", Routine.APPLY, "y")
                .call("az", Routine.APPLY, "z")
                .sum("apart", "az", "Math.pow(az[i] - ax[i] - 2 * ay[i], 2)", "(az - ax - 2 * ay)**2")
                .requireAtMost("apart", "", apart * apart)
                .finding("For x = " + Words.vector(x) + " and y = " + Words.vector(y) + ", A(x + 2y) is "
                        + Words.beside(whole.get(), parts.get()) + ", but Ax + 2 Ay is "
                        + Words.beside(parts.get(), whole.get()) + ".");
        return Verdict.failure(apart / size, finding);
    }

    private Verdict adjoint(Input input) {
        double[] x = input.x();
        double[] y = Points.plain(input.random("adjoint"), rows);
        Optional<double[]> ax = forward.at(x);
        Optional<double[]> ay = backward.at(y);
        if (ax.isEmpty() || ay.isEmpty()) {
            return Verdict.UNJUDGED;
        }
        double left = Vectors.dot(ax.get(), y);
        double right = Vectors.dot(x, ay.get());
        double size = (normBound * Vectors.norm(x) + Vectors.norm(ax.get())) * Vectors.norm(y);
        if (Math.abs(left - right) <= forward.tolerance() * size) {
            return Verdict.HOLDS;
        }
        Finding finding = forward.snippet(x)
                .let("y", y)
                .call("ax", Routine.APPLY, "x")
                .call("ay", Routine.ADJOINT, "y")
                .sum("left", "y", "ax[i] * y[i]", "ax * y")
                .sum("right", "x", "x[i] * ay[i]", "x * ay")
                .requireAtMost("Math.abs(left - right)", "", Math.abs(left - right))
                .finding("For x = " + Words.vector(x) + " and y = " + Words.vector(y) + ", <apply(x), y> is "
                        + Words.beside(left, right) + ", but <x, applyAdjoint(y)> is " + Words.beside(right, left)
                        + ".");
        return Verdict.failure(Math.abs(left - right) / (Math.abs(left) + Math.abs(right)), finding);
    }

    /** Follows the power method from x, since a random vector is seldom stretched by anything near the norm. */
    private Verdict normBound(Input input) {
        double[] x = input.x();
        for (int k = 0; k < input.attempts(POWER_STEPS); k++) {
            Optional<double[]> ax = forward.at(x);
            if (ax.isEmpty() || Vectors.norm(x) == 0) {
                return k == 0 ? Verdict.UNJUDGED : Verdict.HOLDS;
            }
            double stretch = Vectors.norm(ax.get()) / Vectors.norm(x);
            if (stretch > normBound * (1 + forward.tolerance())) {
                Finding finding = forward.snippet(x)
                        .call("ax", Routine.APPLY, "x")
                        .sum("before", "x", "x[i] * x[i]", "x * x")
                        .sum("after", "ax", "ax[i] * ax[i]", "ax * ax")
                        .require("Math.sqrt(after / before) <= (1 + 1e-10) * map.normBound()")
                        .finding("The map stretches " + Words.about(x) + " by " + Words.beside(stretch, normBound)
                                + ", above its norm bound " + Words.beside(normBound, stretch) + ".");
                return Verdict.failure((1 - normBound / stretch) / (k + 1), finding);
            }
            x = backward.at(ax.get()).map(Points::unit).orElse(x);
        }
        return Verdict.HOLDS;
    }

    /** Returns the input's entries, repeated or cut to the length that the adjoint takes. */
    private double[] forTheAdjoint(Input input) {
        double[] y = new double[rows];
        Arrays.setAll(y, i -> input.x()[i % columns]);
        return y;
    }

    @Override
    public String centralLaw() {
        return ADJOINT;
    }

    @Override
    public Iterator<Input> inputs() {
        return VectorRoutine.inputs(lengths(), options);
    }

    @Override
    public List<Integer> lengths() {
        return List.of(columns);
    }
}
