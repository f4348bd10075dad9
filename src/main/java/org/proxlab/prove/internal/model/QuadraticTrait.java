package org.proxlab.prove.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Rational;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.algebra.VectorSum;
import org.proxlab.prove.internal.model.LinearSamples.Pair;

/**
 * A function whose gradient is affine, with a symmetric matrix H between the bounds on the curvature. Each step d from the
 * first sample changes the gradient by e = H d. An example gives H itself.
 */
public record QuadraticTrait(
        @Nullable Coefficient lower, @Nullable Coefficient upper) implements FunctionTrait {
    static Optional<FunctionTrait> of(GivenTraits given, FunctionClass bounds) {
        if (given.has("quadratic") && (given.has("lipschitz") || given.has("indicator"))) {
            throw new IllegalArgumentException(
                    "a quadratic is no indicator, and is Lipschitz only if it is affine; give it"
                            + " only convex, strongly convex M, weakly convex RHO and smooth L");
        }
        return given.has("quadratic") && !bounds.isotropic()
                ? Optional.of(new QuadraticTrait(bounds.lower(), bounds.upper()))
                : Optional.empty();
    }

    @Override
    public Optional<Vector> gradient(UnknownFunction f, Vector x) {
        LinearSamples hessian = new LinearSamples(f.domain());
        Sample.changes(f.samples()).forEach(hessian::learn);
        return f.samples().stream()
                .findFirst()
                .flatMap(first -> hessian.known(x.minus(first.point())).map(first.image()::plus));
    }

    /** The trapezoidal rule is exact. */
    @Override
    public Optional<Scalar> value(UnknownFunction f, Vector x, Vector gradient, Sample.Origin origin) {
        return f.samples().stream()
                .findFirst()
                .map(first -> first.value()
                        .plus(Rational.HALF, first.image().plus(gradient).dot(x.minus(first.point()))));
    }

    /** ⟨d_i, e_j⟩ = ⟨d_j, e_i⟩, and (H - m)(L - H) is positive semidefinite on the span of the steps. */
    @Override
    public List<Condition> conditions(UnknownFunction f, int i) {
        if (i > 0) {
            return List.of();
        }
        // A quadratic that has a minimiser is convex.
        if (!f.traits().convex() && !Rational.ZERO.equals(lower) && f.hasMinimiser()) {
            return new QuadraticTrait(Rational.ZERO, upper).conditions(f, i);
        }
        List<Pair> changes = Sample.changes(f.samples());
        LinearSamples hessian = new LinearSamples(f.domain());
        List<Integer> kept = IntStream.range(0, changes.size())
                .filter(k -> hessian.learn(changes.get(k)))
                .boxed()
                .toList();
        List<Condition> conditions = new ArrayList<>();
        Scalar[][] matrix = new Scalar[kept.size()][kept.size()];
        for (int a = 0; a < kept.size(); a++) {
            for (int b = 0; b <= a; b++) {
                Pair x = changes.get(kept.get(a));
                Pair y = changes.get(kept.get(b));
                matrix[a][b] = bounded(x, y).plus(bounded(y, x)).times(Rational.HALF);
                matrix[b][a] = matrix[a][b];
                conditions.add(symmetry(
                        f,
                        kept.get(a),
                        kept.get(b),
                        x.input().dot(y.output()).minus(y.input().dot(x.output()))));
            }
        }
        if (lower != null && !kept.isEmpty()) {
            conditions.add(new Condition(f.name() + ".hessian", matrix, false, true, () -> wording(f, kept, lower)));
        }
        return conditions;
    }

    @Override
    public int multipliers(int samples) {
        return samples * (samples - 1);
    }

    @Override
    public Optional<String> definition(UnknownFunction f) {
        return Optional.of(f.name() + "(x) = f_0 + <g_0, x - x_0> + <x - x_0, M (x - x_0)> / 2, from the first row.");
    }

    /** Returns ⟨e - m d, L d' - e'⟩, or ⟨e - m d, d'⟩ without L. */
    private Scalar bounded(Pair x, Pair y) {
        VectorSum above = VectorSum.of(x.output())
                .plus(Objects.requireNonNullElse(lower, Rational.ZERO).negate(), VectorSum.of(x.input()));
        VectorSum step = VectorSum.of(y.input());
        return above.dot(upper == null ? step : step.times(upper).minus(VectorSum.of(y.output())));
    }

    private static Condition symmetry(UnknownFunction f, int i, int j, Scalar difference) {
        return Condition.equation(
                f.key("symmetric", i, j),
                difference,
                () -> new Wording(
                        "the Hessian of " + f.name() + " is symmetric",
                        Wording.call("dot", step(f, i), change(f, j)) + " = "
                                + Wording.call("dot", step(f, j), change(f, i))));
    }

    private Wording wording(UnknownFunction f, List<Integer> kept, Coefficient m) {
        return new Wording(
                "the Hessian H of " + f.name() + ", for each combination u of "
                        + kept.stream().map(i -> step(f, i)).collect(Collectors.joining("; ")),
                Wording.call(
                                "dot",
                                "H(u)" + Wording.plus(m.negate(), "u"),
                                upper == null ? "u" : Wording.times(upper, "u") + " - H(u)")
                        + " >= 0");
    }

    private static String step(UnknownFunction f, int i) {
        return Wording.difference(
                f.label(f.samples().get(i)), f.label(f.samples().get(0)));
    }

    private static String change(UnknownFunction f, int i) {
        return f.gradientText(f.samples().get(i)) + " - "
                + f.gradientText(f.samples().get(0));
    }
}
