package org.proxlab.prove.internal.result;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.checker.Evaluation;
import org.proxlab.prove.internal.checker.Example;
import org.proxlab.prove.internal.checker.Realisation;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.model.Sample;
import org.proxlab.prove.internal.model.Sampled;
import org.proxlab.prove.internal.model.UnknownFunction;
import org.proxlab.prove.internal.model.UnknownMap;
import org.proxlab.prove.internal.model.UnknownOperator;

/**
 * A real function, operator, linear map or subspace.
 *
 * @param definition a sentence that defines it everywhere, from the rows or the matrix
 * @param rows the samples of a function or an operator
 * @param matrix the matrix of a map, of a projection or of an affine operator; otherwise empty
 * @param graph a function's values in floating point, for plots
 */
public record ExplicitMember(
        String name,
        String definition,
        List<Row> rows,
        List<List<ExactNumber>> matrix,
        Optional<ToDoubleFunction<double[]>> graph) {

    /** A point with a subgradient and the value, or with an operator's output. */
    public record Row(
            String label,
            boolean solution,
            List<ExactNumber> point,
            List<ExactNumber> image,
            Optional<ExactNumber> value) {
        /** Returns the label and the numbers, under {@link ExplicitMember#headings}. */
        public List<String> cells() {
            return Stream.concat(
                            Stream.of(label, ExactNumber.brief(point), ExactNumber.brief(image)),
                            value.map(ExactNumber::brief).stream())
                    .toList();
        }
    }

    public List<String> headings() {
        return rows.stream().anyMatch(row -> row.value().isPresent())
                ? List.of("point", "x_i", "g_i", "f_i")
                : List.of("point", "x_i", "y_i");
    }

    static ExplicitMember of(Implication theorem, Sampled member, Example example, Evaluation at) {
        String name = member.name();
        List<List<ExactNumber>> matrix = Arrays.stream(example.matrices().getOrDefault(name, new BigFraction[0][]))
                .map(row -> ExactNumber.of(List.of(row)))
                .toList();
        String rowsOfMatrix = matrix.stream().map(ExactNumber::brief).collect(Collectors.joining(", "));
        if (member instanceof UnknownFunction function) {
            if (Realisation.needsHessian(function)) {
                List<Row> rows = rows(theorem, function.samples(), at, true);
                String definition = function.traits()
                        .first(trait -> trait.definition(function))
                        .orElseThrow();
                return new ExplicitMember(
                        name,
                        definition + " The matrix M has rows " + rowsOfMatrix + ".",
                        rows,
                        matrix,
                        Optional.of(x -> quadratic(rows.get(0), matrix, x)));
            }
            Interpolant interpolant = new Interpolant(theorem, function, at);
            return new ExplicitMember(
                    name,
                    function.samples().isEmpty()
                            ? name + " is any member of its class."
                            : function.traits()
                                    .first(trait -> trait.definition(function))
                                    .orElseGet(interpolant::definition),
                    rows(theorem, function.samples(), at, true),
                    matrix,
                    function.traits().indicator() || function.samples().isEmpty()
                            ? Optional.empty()
                            : Optional.of(interpolant::value));
        }
        if (member instanceof UnknownOperator operator) {
            String definition = matrix.isEmpty()
                    ? extension(operator, example.dimension())
                    : name + "(x) = y_0 + M (x - x_0), from the first row and the matrix M with rows " + rowsOfMatrix
                            + ".";
            return new ExplicitMember(
                    name, definition, rows(theorem, operator.samples(), at, false), matrix, Optional.empty());
        }
        String kind = member instanceof UnknownMap ? name + " is" : "The projection on " + name + " is";
        return new ExplicitMember(
                name,
                kind + (matrix.size() == 1 ? " multiplication by " : " the matrix with rows ") + rowsOfMatrix + ".",
                List.of(),
                matrix,
                Optional.empty());
    }

    private static double quadratic(Row first, List<List<ExactNumber>> hessian, double[] x) {
        double value = first.value().orElseThrow().value();
        for (int i = 0; i < x.length; i++) {
            double slope = first.image().get(i).value();
            for (int j = 0; j < x.length; j++) {
                slope += hessian.get(i).get(j).value()
                        * (x[j] - first.point().get(j).value())
                        / 2;
            }
            value += slope * (x[i] - first.point().get(i).value());
        }
        return value;
    }

    private static String extension(UnknownOperator operator, int dimension) {
        String start = operator.name() + " takes each x_i to y_i, ";
        if (operator.samples().size() < 2) {
            return start + "and is any member of its class that does so.";
        }
        if (dimension == 1) {
            return start + "is straight between neighbouring points, and goes on straight beyond them.";
        }
        return start
                + (operator.samples().size() == 2
                        ? "and is affine: a scaled rotation by the angle from x_1 - x_0 to y_1 - y_0 in their plane, and a multiple of the identity across it."
                        : "and extends to the whole space within its class, by the theorem of Kirszbraun and Minty.");
    }

    private static List<Row> rows(Implication theorem, List<Sample> samples, Evaluation at, boolean withValues) {
        return samples.stream()
                .map(sample -> new Row(
                        theorem.unknowns().label(sample.point()),
                        sample.origin() == Sample.Origin.SOLUTION,
                        ExactNumber.of(at.of(sample.point())),
                        ExactNumber.of(at.of(sample.image())),
                        withValues ? Optional.of(ExactNumber.of(at.of(sample.value()))) : Optional.empty()))
                .toList();
    }
}
