package org.proxlab.prove.internal.weights;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Polynomial;
import org.proxlab.prove.internal.algebra.Rational;
import org.proxlab.prove.internal.algebra.Symbol;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.signs.Valuation;

/**
 * Linear equations that may hold in some proof, the likeliest first. Most proofs in print lie where a weight, a pivot or a cross
 * term vanishes, or where a pivot is greatest.
 */
final class Guesses {
    private static final double FINE_GAP = 1e-21;
    private static final int MOST_VARIABLES_IN_PIVOTS = 6;
    private static final int LONGEST_PIVOT = 400;

    /** The variables are symbols too while pivots are computed, with indices beyond those of any theorem. */
    private static final int FIRST_INDEX = 1_000_000;

    private final Pencil pencil;
    private final List<Valuation> samples;
    private final List<Coefficient> hints;
    private final List<Trial> trials = new ArrayList<>();
    private @Nullable Recogniser recogniser;

    Guesses(Pencil pencil, List<Valuation> samples, List<Coefficient> hints) {
        this.pencil = pencil;
        this.samples = samples;
        this.hints = hints;
    }

    /** Returns the kinds of guess. Each is worked out only when it is asked for, and gives sets of equations. */
    List<Supplier<List<List<Vector>>>> kinds() {
        return List.of(
                this::kernels,
                () -> each(
                        pencil.cones().stream().filter(cone -> cone.length == 1).map(cone -> cone[0][0])),
                () -> each(pivots().stream()),
                () -> each(recognised()),
                () -> each(pencil.cones().stream().flatMap(Pencil::entries)),
                () -> each(rounded()));
    }

    /** What is singular at the solution is singular in every proof. */
    private List<List<Vector>> kernels() {
        List<Vector> all = new ArrayList<>();
        List<List<Vector>> single = new ArrayList<>();
        for (int index = 0; index < pencil.cones().size(); index++) {
            Vector[][] cone = pencil.cones().get(index);
            List<Map<Integer, Map<Integer, Double>>> kernels = new ArrayList<>();
            for (Trial trial : trials()) {
                kernels.add(trial.margin() == Trial.Margin.ZERO ? trial.kernel(index) : Map.of());
            }
            for (int row : kernels.get(0).keySet()) {
                if (kernels.stream().allMatch(kernel -> kernel.containsKey(row))) {
                    vector(kernels.stream()
                                    .map(kernel -> kernel.getOrDefault(row, Map.of()))
                                    .toList())
                            .map(v -> Stream.of(cone)
                                    .map(entries -> times(entries, v))
                                    .toList())
                            .filter(equations -> !equations.stream().allMatch(Vector::isZero))
                            .ifPresent(equations -> {
                                all.addAll(equations);
                                single.add(equations);
                            });
                }
            }
        }
        return single.size() > 1
                ? Stream.concat(Stream.of(all), single.stream()).toList()
                : single;
    }

    private Optional<Vector> vector(List<Map<Integer, Double>> atSamples) {
        Map<Integer, Coefficient> vector = new LinkedHashMap<>();
        for (int row : atSamples.get(0).keySet()) {
            Optional<Coefficient> entry = recogniser()
                    .exactly(atSamples.stream()
                            .mapToDouble(values -> values.getOrDefault(row, 0.0))
                            .toArray());
            if (entry.isEmpty()) {
                return Optional.empty();
            }
            vector.put(row, entry.orElseThrow());
        }
        return Optional.of(new Vector(vector));
    }

    private static Vector times(Vector[] row, Vector v) {
        Map<Integer, Coefficient> sum = new LinkedHashMap<>();
        v.terms().forEach((column, factor) -> row[column].addTo(sum, factor));
        return new Vector(sum);
    }

    private Stream<Vector> recognised() {
        return Stream.concat(pencil.weights().stream(), pencil.cones().stream())
                .flatMap(Pencil::entries)
                .filter(entry -> !Pencil.isFixed(entry))
                .distinct()
                .limit(40)
                .flatMap(entry ->
                        recogniser().exactly(values(entry)).map(value -> entry.minus(Pencil.constant(value))).stream());
    }

    private Stream<Vector> rounded() {
        return pencil.weights().stream()
                .flatMap(Pencil::entries)
                .filter(entry -> !Pencil.isFixed(entry))
                .limit(3)
                .flatMap(entry ->
                        recogniser().roughly(values(entry)).stream().map(value -> entry.minus(Pencil.constant(value))));
    }

    /** Completes squares with the variables as symbols, and returns the linear factors of the entries and their slopes. */
    private List<Vector> pivots() {
        List<Vector> equations = new ArrayList<>();
        List<Integer> variables = pencil.variables();
        for (int index = 0;
                variables.size() <= MOST_VARIABLES_IN_PIVOTS
                        && index < pencil.cones().size();
                index++) {
            Vector[][] cone = pencil.cones().get(index);
            int[] rows = trials().get(0).rows(index);
            Coefficient[][] matrix = IntStream.of(rows)
                    .mapToObj(i -> IntStream.of(rows)
                            .mapToObj(j -> formula(cone[i][j]))
                            .toArray(Coefficient[]::new))
                    .toArray(Coefficient[][]::new);
            try {
                addPivots(matrix, equations);
            } catch (Polynomial.TooLarge enough) {
                // The equations that were found so far still serve.
            }
        }
        Collections.reverse(equations);
        return equations;
    }

    private void addPivots(Coefficient[][] matrix, List<Vector> equations) {
        List<Integer> rows =
                new ArrayList<>(IntStream.range(0, matrix.length).boxed().toList());
        while (rows.size() > 1) {
            int pivot = Collections.min(
                    rows,
                    Comparator.<Integer, Boolean>comparing(
                                    i -> !variablesOf(matrix[i][i]).isEmpty())
                            .thenComparingInt(i -> Pencil.length(matrix[i][i])));
            rows.remove(Integer.valueOf(pivot));
            if (Pencil.length(matrix[pivot][pivot]) > LONGEST_PIVOT) {
                return;
            }
            addLinearFactors(matrix[pivot][pivot], equations);
            Coefficient inverse = matrix[pivot][pivot].isZero() ? Rational.ZERO : matrix[pivot][pivot].reciprocal();
            for (int i : rows) {
                addLinearFactors(matrix[i][pivot], equations);
                Coefficient multiple = matrix[i][pivot].multiply(inverse);
                for (int j : rows) {
                    matrix[i][j] = j < i ? matrix[j][i] : matrix[i][j].subtract(multiple.multiply(matrix[pivot][j]));
                }
            }
            for (int i : rows) {
                Coefficient diagonal = matrix[i][i];
                if (Pencil.length(diagonal) <= LONGEST_PIVOT) {
                    variablesOf(diagonal).forEach(x -> addLinearFactors(slope(diagonal, x), equations));
                    addLinearFactors(diagonal, equations);
                }
            }
        }
    }

    /** Returns the derivative of the numerator. */
    private static Coefficient slope(Coefficient value, Symbol x) {
        List<Polynomial> parts = value.numerator().coefficients(x);
        Coefficient slope = Rational.ZERO;
        for (int power = 1; power < parts.size(); power++) {
            slope = slope.add(
                    parts.get(power).value().multiply(x.value().pow(power - 1)).multiply(power));
        }
        return slope;
    }

    private static void addLinearFactors(Coefficient value, List<Vector> equations) {
        if (variablesOf(value).isEmpty() || Pencil.length(value) > LONGEST_PIVOT) {
            return;
        }
        for (Polynomial factor : value.numeratorFactors().keySet()) {
            Map<Integer, Coefficient> equation = new LinkedHashMap<>();
            if (factor.terms().keySet().stream()
                    .allMatch(monomial -> monomial.size() < 2 || monomial.get(1).index() < FIRST_INDEX)) {
                factor.terms().forEach((monomial, coefficient) -> {
                    boolean varies = !monomial.isEmpty() && monomial.get(0).index() >= FIRST_INDEX;
                    equation.merge(
                            varies ? monomial.get(0).index() - FIRST_INDEX : Pencil.CONSTANT,
                            Polynomial.of(monomial.subList(varies ? 1 : 0, monomial.size()), coefficient)
                                    .value(),
                            Coefficient::add);
                });
                equations.add(new Vector(equation));
            }
        }
    }

    private static SortedSet<Symbol> variablesOf(Coefficient value) {
        return value.symbols().tailSet(variable(0));
    }

    private static Coefficient formula(Vector entry) {
        return entry.terms().entrySet().stream()
                .map(term -> term.getKey() == Pencil.CONSTANT
                        ? term.getValue()
                        : term.getValue().multiply(variable(term.getKey()).value()))
                .reduce(Rational.ZERO, Coefficient::add);
    }

    private static Symbol variable(int index) {
        return new Symbol(FIRST_INDEX + index, "w" + index, false, new Symbol.Free());
    }

    /** Returns each equation by itself, scaled so that repeats are seen. */
    private static List<List<Vector>> each(Stream<Vector> equations) {
        return equations
                .filter(equation -> !Pencil.isFixed(equation))
                .map(equation -> equation.times(
                        equation.coefficient(equation.lastUnknown()).reciprocal()))
                .distinct()
                .map(List::of)
                .toList();
    }

    private double[] values(Vector entry) {
        return trials().stream().mapToDouble(trial -> trial.value(entry)).toArray();
    }

    private List<Trial> trials() {
        if (trials.isEmpty()) {
            samples.forEach(at -> trials.add(new Trial(pencil, at, FINE_GAP)));
        }
        return trials;
    }

    private Recogniser recogniser() {
        if (recogniser == null) {
            recogniser = new Recogniser(
                    Stream.concat(
                                    hints.stream(),
                                    Stream.concat(pencil.weights().stream(), pencil.cones().stream())
                                            .flatMap(Pencil::entries)
                                            .flatMap(entry -> entry.terms().values().stream())
                                            .filter(value -> Pencil.length(value) <= LONGEST_PIVOT))
                            .toList(),
                    samples);
        }
        return recogniser;
    }
}
