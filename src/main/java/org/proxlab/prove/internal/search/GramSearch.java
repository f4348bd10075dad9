package org.proxlab.prove.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.internal.DoubleDouble;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Term;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.model.Condition;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.sdp.Cholesky;
import org.proxlab.prove.internal.sdp.ColumnGeneration;
import org.proxlab.prove.internal.sdp.Matrix;

/** Looks for inner products and values that meet the conditions and have left &gt; factor right. */
public final class GramSearch {
    /** How far the values may go, in their typical sizes, where nothing else bounds them. */
    private static final double VALUE_BOUND = 10;

    /** The solver stops within this share of the largest violation, while its iterate is still well inside. */
    private static final double SHORTFALL = 0.05;

    private static final double SMALLEST_GAP = 1e-21;

    /**
     * Inner products of the unknown vectors, and the unknown numbers, all up to one positive factor: values[0] stands for 1.
     */
    public record Instance(Matrix gram, DoubleDouble[] values) {}

    private final Implication theorem;
    private final Scaling scaling;
    private final ProofSpace space;
    private final ColumnGeneration solver;

    public GramSearch(Implication theorem, Scaling scaling, BigFraction factor) {
        this.theorem = theorem;
        this.scaling = scaling;
        List<Condition> conditions = new ArrayList<>(theorem.conditions());
        ProofSpace free = new ProofSpace(theorem, conditions, scaling, factor);
        if (!free.equations().consistent()) {
            for (int index = 1; index < theorem.valueCount(); index++) {
                Scalar bound = Scalar.constant(
                        Coefficient.of(new BigFraction(VALUE_BOUND * scaling.value(index) / scaling.value(0))));
                conditions.add(Condition.inequality(bound.plus(Scalar.of(new Term.Value(index)))));
                conditions.add(Condition.inequality(bound.minus(Scalar.of(new Term.Value(index)))));
            }
        }
        space = free.equations().consistent() ? free : new ProofSpace(theorem, conditions, scaling, factor);
        Presolve.dropDependentRows(space.squares(), new Residues(space).matrices(space.squares()));
        Layout layout = space.layout(true);
        solver = space.solver(layout, space.program(layout));
    }

    /** Returns an instance, and on each further call one whose error is at least a thousand times smaller. */
    public Optional<Instance> next() {
        double wanted = solver.gap() / 1000;
        while (solver.gap() > SMALLEST_GAP * space.rightShare() && solver.step()) {
            double violation = solver.lowerBound();
            if (solver.gap() < Math.min(wanted, SHORTFALL * violation)
                    && !solver.extend()
                    && solver.costError() < 10 * solver.gap()) {
                return Optional.of(instance());
            }
            if (solver.slackError() < -solver.upperBound() / 1000) {
                break;
            }
        }
        return Optional.empty();
    }

    private Instance instance() {
        Cone squares = space.squares();
        List<Integer> kept = squares.coordinates();
        Matrix x = solver.x(space.cones().size() - 1);
        Matrix gram = Matrix.symmetric(
                theorem.vectorCount(),
                (i, j) -> kept.contains(i) && kept.contains(j)
                        ? x.at(kept.indexOf(i), kept.indexOf(j))
                                .times(squares.scale(i))
                                .times(squares.scale(j))
                        : DoubleDouble.ZERO);
        return new Instance(gram, values(gram));
    }

    /**
     * The program has no unknown numbers, but its dual variable holds the slack of each inequality, and least squares
     * recovers them from that. They are taken last first, so that where only differences matter the first is 0.
     */
    private DoubleDouble[] values(Matrix gram) {
        int count = theorem.valueCount();
        DoubleDouble[][] normal =
                Stream.generate(() -> DoubleDouble.zeros(count)).limit(count).toArray(DoubleDouble[][]::new);
        DoubleDouble[] right = DoubleDouble.zeros(count);
        Map<Vector, Matrix> rows = new HashMap<>();
        Map<Vector, Matrix> images = new HashMap<>();
        Function<Vector, Matrix> row = v -> rows.computeIfAbsent(
                v, unused -> Matrix.of(1, gram.height(), (i, j) -> DoubleDouble.of(v.fraction(j))));
        slacks().forEach((scalar, slack) -> {
            DoubleDouble weight = DoubleDouble.of(1 / scaling.of(scalar));
            DoubleDouble rest = slack;
            Map<Integer, DoubleDouble> coefficients = new TreeMap<>();
            for (Map.Entry<Term, BigFraction> term : scalar.fractions().entrySet()) {
                if (term.getKey() instanceof Term.Product product) {
                    Matrix image = images.computeIfAbsent(
                            product.left(), v -> row.apply(v).timesTransposed(gram));
                    rest = rest.minus(image.timesTransposed(row.apply(product.right()))
                            .at(0, 0)
                            .times(DoubleDouble.of(term.getValue())));
                } else {
                    coefficients.put(
                            count - 1 - ((Term.Value) term.getKey()).index(),
                            DoubleDouble.of(term.getValue()).times(weight));
                }
            }
            DoubleDouble target = rest.times(weight);
            coefficients.forEach((i, a) -> {
                right[i] = right[i].plus(a.times(target));
                coefficients.forEach((j, b) -> normal[i][j] = normal[i][j].plus(a.times(b)));
            });
        });
        DoubleDouble[] values = new Cholesky(Matrix.symmetric(count, (i, j) -> normal[i][j])).solve(right);
        Collections.reverse(Arrays.asList(values));
        return values;
    }

    private Map<Scalar, DoubleDouble> slacks() {
        Map<Scalar, DoubleDouble> slacks = new LinkedHashMap<>();
        theorem.conditions().stream()
                .filter(Condition::equality)
                .forEach(equation -> slacks.put(equation.expression(), DoubleDouble.ZERO));
        List<Cone> cones = space.cones();
        for (int k = 0; k < cones.size(); k++) {
            Cone cone = cones.get(k);
            if (Presolve.isMultiplier(space, cone)
                    && space.owner(cone).orElseThrow().neighbouring()) {
                slacks.put(
                        space.owner(cone).orElseThrow().expression(),
                        solver.x(k).at(0, 0).times(cone.scale(0)).times(cone.scale(0)));
            }
        }
        return slacks;
    }
}
