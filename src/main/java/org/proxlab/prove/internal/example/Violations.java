package org.proxlab.prove.internal.example;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.internal.DoubleDouble;
import org.proxlab.linear.Vectors;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Term;
import org.proxlab.prove.internal.checker.Realisation;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.model.Sampled;
import org.proxlab.prove.internal.model.UnknownOperator;
import org.proxlab.prove.internal.model.UnknownSubspace;
import org.proxlab.prove.internal.search.Elimination;
import org.proxlab.prove.internal.search.Equalities;

/**
 * By how much a draft falls short of being a real example with left &gt; factor right. Each inequality is measured against
 * the size of its terms on a guide, and must hold with a margin so that it survives rounding.
 */
final class Violations {
    /** The positions of the two scalars of a {@link Realisation.HuberTest}, and its constants. */
    private record HuberPiece(int drop, int squaredDistance, double slope, double rho) {}

    private final Implication theorem;
    private final FloatingScalars floating;
    private final int inequalities;
    private final int equations;
    private final List<HuberPiece> pieces = new ArrayList<>();
    private final Map<Link, int[]> linkPoints = new HashMap<>();
    private final Map<Set<String>, List<Link>> links = new HashMap<>();
    private final Set<String> subspaces = new HashSet<>();
    private final double[] sizes;
    private final double[] lengths;
    private final double claimMargin;

    Violations(Implication theorem, Equalities equalities, List<Equation> equations, Draft guide, BigFraction factor) {
        Implication reduced = equalities.reduced();
        this.theorem = theorem;
        floating = new FloatingScalars(theorem.valueCount());
        floating.add(reduced.slack(factor).negate());
        reduced.conditions().stream()
                .filter(condition -> condition.size() == 1 && !condition.equality())
                .forEach(condition -> floating.add(condition.expression()));
        inequalities = floating.add(Scalar.of(Term.ONE)) + 1;
        equations.forEach(equation -> floating.add(equation.expression()));
        this.equations = equations.size();
        Elimination elimination = equalities.elimination();
        Realisation.huberTests(theorem)
                .forEach(test -> pieces.add(new HuberPiece(
                        floating.add(elimination.of(test.drop())),
                        floating.add(elimination.of(test.squaredDistance())),
                        DoubleDouble.of(test.slope()).high(),
                        DoubleDouble.of(test.rho()).high())));
        theorem.sampled(UnknownSubspace.class).forEach(subspace -> subspaces.add(subspace.name()));
        Set<String> operators = theorem.sampled(UnknownOperator.class).stream()
                .filter(operator -> !operator.samples().isEmpty())
                .map(Sampled::name)
                .collect(Collectors.toSet());
        Link.of(theorem, operators)
                .forEach(link -> linkPoints.put(link, new int[] {
                    floating.add(elimination.of(link.input())), floating.add(elimination.of(link.output()))
                }));
        double[][] points = floating.points(guide.vectors().doubles(), guide.dimension());
        double[] values =
                Arrays.stream(guide.values()).mapToDouble(DoubleDouble::high).toArray();
        sizes = Arrays.stream(floating.scalars(points, values, true))
                .map(size -> size > 0 ? size : 1)
                .toArray();
        lengths = Arrays.stream(points)
                .mapToDouble(Vectors::norm)
                .map(length -> length > 0 ? length : 1)
                .toArray();
        claimMargin = Math.abs(floating.scalars(points, values, false)[0]) / sizes[0];
    }

    /** Returns the margin by which the guide breaks the claim. */
    double claimMargin() {
        return claimMargin;
    }

    long cost(int dimension) {
        return floating.cost(dimension);
    }

    /** Returns the violations, which do not change if the draft is scaled. */
    double[] of(Shape shape, double[] numbers, double margin) {
        double size = shape.size(numbers);
        double[][] points = floating.points(shape.vectors(numbers), shape.dimension());
        double[] values = shape.values(numbers);
        double[] scalars = floating.scalars(points, values, false);
        DoubleStream.Builder violations = DoubleStream.builder();
        for (int i = 0; i < inequalities; i++) {
            violations.add(Math.min(0, scalars[i] / (sizes[i] * size) - margin));
        }
        for (int i = inequalities; i < inequalities + equations; i++) {
            violations.add(10 * scalars[i] / (sizes[i] * size));
        }
        for (HuberPiece piece : pieces) {
            double slope = piece.slope() * Math.sqrt(Math.abs(values[0]));
            double distance = Math.sqrt(Math.abs(scalars[piece.squaredDistance()]));
            double room = (slope * distance - scalars[piece.drop()]) / (sizes[piece.drop()] * size);
            violations.add(distance * piece.rho() > slope ? Math.min(0, room - margin) : 0);
        }
        Map<String, double[][]> matrices = shape.matrices(numbers, margin);
        for (Link link : links.computeIfAbsent(shape.linearMembers(), names -> Link.of(theorem, names))) {
            int[] ends = Objects.requireNonNull(linkPoints.get(link));
            double[] image = image(link, Objects.requireNonNull(matrices.get(link.member())), points[ends[0]]);
            for (double error : Vectors.minus(image, points[ends[1]])) {
                violations.add(10 * error / (lengths[ends[1]] * Math.sqrt(size)));
            }
        }
        return violations.build().toArray();
    }

    /** A subspace's matrix is an orthonormal basis B, and its projection Bᵀ B. */
    private double[] image(Link link, double[][] matrix, double[] input) {
        double[] rows = link.transposed()
                ? input
                : Arrays.stream(matrix)
                        .mapToDouble(row -> Vectors.dot(row, input))
                        .toArray();
        if (!link.transposed() && !subspaces.contains(link.member())) {
            return rows;
        }
        double[] image = new double[input.length];
        for (int i = 0; i < matrix.length; i++) {
            Vectors.addScaled(rows[i], matrix[i], image);
        }
        return image;
    }
}
