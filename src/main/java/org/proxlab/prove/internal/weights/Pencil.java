package org.proxlab.prove.internal.weights;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Expansion;
import org.proxlab.prove.internal.algebra.Rational;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Term;
import org.proxlab.prove.internal.algebra.Vector;

/**
 * The weights that are still possible, and the matrices that they must keep positive semidefinite. Each entry is affine in the
 * free variables, with formulas as coefficients. It is written as a {@link Vector}, with the constant term at {@link #CONSTANT}.
 *
 * @param weights the weight of each candidate, which is a symmetric matrix
 * @param cones the weights of inequalities, the constant that is left over, and the matrix of the squares
 */
record Pencil(List<Vector[][]> weights, List<Vector[][]> cones) {
    static final int CONSTANT = -1;
    private static final int MOST_VARIABLES_TO_ELIMINATE = 8;

    /** Returns the weights for which the unknown numbers cancel, if there are any. */
    static Optional<Pencil> of(Scalar slack, List<Candidate> support, int vectors) {
        Map<Term, Map<Integer, Coefficient>> rest = new LinkedHashMap<>();
        subtract(rest, CONSTANT, slack.negate());
        List<Vector[][]> weights = new ArrayList<>();
        List<Vector[][]> cones = new ArrayList<>();
        int variables = 0;
        for (Candidate candidate : support) {
            Vector[][] weight = new Vector[candidate.size()][candidate.size()];
            for (int i = 0; i < weight.length; i++) {
                for (int j = 0; j <= i; j++) {
                    Scalar entry = candidate.matrix().get()[i][j];
                    subtract(rest, variables, i == j ? entry : entry.times(Rational.TWO));
                    weight[i][j] = Vector.unknown(variables++);
                    weight[j][i] = weight[i][j];
                }
            }
            weights.add(weight);
            if (!candidate.condition().equality()) {
                cones.add(weight);
            }
        }
        Function<Term, Vector> entry = term -> new Vector(new LinkedHashMap<>(rest.getOrDefault(term, Map.of())));
        cones.add(new Vector[][] {{entry.apply(Term.ONE)}});
        cones.add(matrix(
                vectors,
                (i, j) -> entry.apply(Expansion.term(i, j)).times(i.equals(j) ? Rational.ONE : Rational.HALF)));
        return new Pencil(weights, cones)
                .imposing(rest.keySet().stream()
                        .filter(term -> term instanceof Term.Value && !term.equals(Term.ONE))
                        .map(entry)
                        .toList());
    }

    private static void subtract(Map<Term, Map<Integer, Coefficient>> rest, int variable, Scalar scalar) {
        scalar.terms()
                .forEach((term, value) -> rest.computeIfAbsent(term, first -> new LinkedHashMap<>())
                        .put(variable, value.negate()));
    }

    static boolean isFixed(Vector entry) {
        return entry.lastUnknown() == CONSTANT;
    }

    static Vector constant(Coefficient value) {
        return Vector.unknown(CONSTANT).times(value);
    }

    /** Returns the variables that are still free. */
    List<Integer> variables() {
        return weights.stream()
                .flatMap(Pencil::entries)
                .flatMap(entry -> entry.terms().keySet().stream())
                .filter(variable -> variable != CONSTANT)
                .distinct()
                .sorted()
                .toList();
    }

    static Stream<Vector> entries(Vector[][] symmetric) {
        return IntStream.range(0, symmetric.length).boxed().flatMap(i -> Arrays.stream(symmetric[i], 0, i + 1));
    }

    /** Returns the pencil in which these entries are zero, with all that follows at a glance, or nothing if they cannot be. */
    Optional<Pencil> imposing(List<Vector> zeros) {
        Pencil pencil = this;
        List<Vector> equations = zeros;
        do {
            Optional<Map<Integer, Vector>> solution = solve(equations);
            if (solution.isEmpty()) {
                return Optional.empty();
            }
            UnaryOperator<Vector[][]> substituted =
                    cone -> matrix(cone.length, (i, j) -> substitute(cone[i][j], solution.orElseThrow()));
            pencil = new Pencil(
                    pencil.weights.stream().map(substituted).toList(),
                    pencil.cones.stream().map(substituted).toList());
            equations = new ArrayList<>();
            pencil = pencil.reduced(equations);
        } while (!equations.isEmpty());
        return Optional.of(pencil);
    }

    /** Drops the rows whose diagonal entry must be zero, and adds their entries to the equations. */
    private Pencil reduced(List<Vector> equations) {
        boolean few = variables().size() <= MOST_VARIABLES_TO_ELIMINATE;
        Set<Vector> diagonal = new HashSet<>();
        cones.forEach(cone -> IntStream.range(0, cone.length).forEach(i -> diagonal.add(cone[i][i])));
        List<Vector[][]> kept = new ArrayList<>();
        for (Vector[][] given : cones) {
            Vector[][] cone = few ? withRowsSeparated(given) : given;
            int[] rows = IntStream.range(0, cone.length)
                    .filter(i -> {
                        boolean zero = cone[i][i].isZero() || diagonal.contains(cone[i][i].negate());
                        if (zero) {
                            Stream.of(cone[i]).filter(entry -> !entry.isZero()).forEach(equations::add);
                        }
                        return !zero;
                    })
                    .toArray();
            if (rows.length > 0) {
                kept.add(matrix(rows.length, (i, j) -> cone[rows[i]][rows[j]]));
            }
        }
        return new Pencil(weights, kept);
    }

    /** Clears each entry that is a multiple of its row's diagonal entry. This congruence keeps the entries affine. */
    private static Vector[][] withRowsSeparated(Vector[][] given) {
        Vector[][] cone = matrix(given.length, (i, j) -> given[i][j]);
        for (int i = 0; i < cone.length; i++) {
            for (int j = i + 1; j < cone.length; j++) {
                if (!separate(cone, i, j)) {
                    separate(cone, j, i);
                }
            }
        }
        return cone;
    }

    private static boolean separate(Vector[][] cone, int pivot, int row) {
        Vector diagonal = cone[pivot][pivot];
        Vector entry = cone[pivot][row];
        if (entry.isZero() || !entry.terms().keySet().equals(diagonal.terms().keySet())) {
            return false;
        }
        int variable = entry.lastUnknown();
        Coefficient multiple = entry.coefficient(variable)
                .divide(diagonal.coefficient(variable))
                .negate();
        if (!entry.plus(multiple, diagonal).isZero()) {
            return false;
        }
        Vector corner = cone[row][row].plus(multiple, entry);
        for (int k = 0; k < cone.length; k++) {
            cone[row][k] = cone[row][k].plus(multiple, cone[pivot][k]);
            cone[k][row] = cone[row][k];
        }
        cone[row][row] = corner;
        return true;
    }

    /** Solves each equation for the variable with the simplest coefficient. */
    private static Optional<Map<Integer, Vector>> solve(List<Vector> equations) {
        Map<Integer, Vector> solution = new HashMap<>();
        for (Vector given : equations.stream()
                .sorted(Comparator.comparingInt(equation -> equation.terms().size()))
                .toList()) {
            Vector equation = substitute(given, solution);
            if (isFixed(equation)) {
                if (!equation.isZero()) {
                    return Optional.empty();
                }
                continue;
            }
            int pivot = equation.terms().keySet().stream()
                    .filter(variable -> variable != CONSTANT)
                    .min(Comparator.<Integer>comparingInt(variable -> length(equation.coefficient(variable)))
                            .thenComparing(Comparator.reverseOrder()))
                    .orElseThrow();
            Map<Integer, Coefficient> others = new LinkedHashMap<>(equation.terms());
            others.remove(pivot);
            Map<Integer, Vector> step = Map.of(
                    pivot,
                    new Vector(others)
                            .times(equation.coefficient(pivot).reciprocal().negate()));
            solution.replaceAll((variable, value) -> substitute(value, step));
            solution.putAll(step);
        }
        return Optional.of(solution);
    }

    private static Vector substitute(Vector entry, Map<Integer, Vector> values) {
        if (entry.terms().keySet().stream().noneMatch(values::containsKey)) {
            return entry;
        }
        Map<Integer, Coefficient> sum = new LinkedHashMap<>();
        entry.terms()
                .forEach((variable, factor) ->
                        values.getOrDefault(variable, Vector.unknown(variable)).addTo(sum, factor));
        return new Vector(sum);
    }

    /** Returns about how long a formula is. */
    static int length(Coefficient value) {
        return value.isFraction()
                ? 0
                : Stream.concat(Stream.of(value.numerator()), value.denominators().keySet().stream())
                        .flatMap(polynomial -> polynomial.terms().keySet().stream())
                        .mapToInt(monomial -> monomial.size() + 1)
                        .sum();
    }

    static Vector[][] matrix(int size, BiFunction<Integer, Integer, Vector> lower) {
        Vector[][] matrix = new Vector[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                matrix[i][j] = lower.apply(i, j);
                matrix[j][i] = matrix[i][j];
            }
        }
        return matrix;
    }
}
