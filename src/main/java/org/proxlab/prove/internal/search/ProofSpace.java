package org.proxlab.prove.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.proxlab.internal.DoubleDouble;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Term;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.checker.Proof;
import org.proxlab.prove.internal.checker.ProofChecker;
import org.proxlab.prove.internal.model.Condition;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.sdp.Block;
import org.proxlab.prove.internal.sdp.ColumnGeneration;
import org.proxlab.prove.internal.sdp.Matrix;
import org.proxlab.prove.internal.sdp.Program;

/**
 * All the proofs of a theorem from some of its conditions: multipliers that make the unknown numbers cancel, and keep
 * each {@link Cone} positive semidefinite.
 */
final class ProofSpace {
    /** Lets a proof leave a positive constant over. */
    static final Condition CONSTANT = Condition.inequality(Scalar.of(Term.ONE));

    private record Multiplier(Condition condition, int row, int column) {}

    private final Implication theorem;
    private final List<Multiplier> multipliers = new ArrayList<>();
    private final List<Double> scales = new ArrayList<>();
    private final Map<Term, Map<Integer, BigFraction>> remainder = new LinkedHashMap<>();
    private final Map<Cone, Condition> owners = new LinkedHashMap<>();
    private final List<Cone> factorBounds = new ArrayList<>();
    private final BitSet nonNegative = new BitSet();
    private final Equations equations = new Equations(scales::get);
    private final double claimScale;
    private final double rightShare;
    private final AffineForm factor;
    private final Cone squares;

    /** Sets up the proofs of left ≤ factor right. A null factor is itself unknown. */
    ProofSpace(Implication theorem, List<Condition> conditions, Scaling scaling, @Nullable BigFraction fixedFactor) {
        this.theorem = theorem;
        this.claimScale = scaling.of(theorem.slack(BigFraction.ONE));
        this.rightShare = theorem.right().isZero() ? 1 : Math.min(1, scaling.of(theorem.right()) / claimScale);
        // Equations are solved for their first multipliers, and those of distant pairs are to stay free.
        conditions.stream()
                .sorted(Comparator.comparing(condition -> !condition.neighbouring()))
                .forEach(condition -> addMultipliers(condition, scaling));
        addMultipliers(CONSTANT, scaling);
        if (fixedFactor == null) {
            factor = AffineForm.variable(scales.size());
            addToRemainder(scales.size(), theorem.right());
            addToRemainder(AffineForm.CONSTANT, theorem.left().negate());
            scales.add(claimScale / scaling.of(theorem.right()));
        } else {
            factor = AffineForm.variable(AffineForm.CONSTANT).times(fixedFactor);
            addToRemainder(AffineForm.CONSTANT, theorem.slack(fixedFactor));
        }
        Map<Term.Product, AffineForm> products = new LinkedHashMap<>();
        for (Map.Entry<Term, Map<Integer, BigFraction>> term : remainder.entrySet()) {
            if (term.getKey() instanceof Term.Product product) {
                products.put(product, new AffineForm(term.getValue()));
            }
        }
        for (int index = 0; index < theorem.valueCount(); index++) {
            equations.add(new AffineForm(remainder.getOrDefault(new Term.Value(index), new HashMap<>())));
        }
        double root = Math.sqrt(claimScale);
        squares = new Cone(
                products,
                IntStream.range(0, theorem.vectorCount())
                        .mapToDouble(i -> scaling.vector(i) / root)
                        .toArray());
    }

    private void addMultipliers(Condition condition, Scaling scaling) {
        double[] sizes = IntStream.range(0, condition.size())
                .mapToDouble(i -> Math.sqrt(scaling.of(condition.matrix()[i][i]) / claimScale))
                .toArray();
        Map<Term.Product, AffineForm> products = new LinkedHashMap<>();
        for (int i = 0; i < condition.size(); i++) {
            for (int j = 0; j <= i; j++) {
                int variable = multipliers.size();
                BigFraction copies = i == j ? BigFraction.ONE : BigFraction.TWO;
                multipliers.add(new Multiplier(condition, i, j));
                scales.add(1 / (sizes[i] * sizes[j]));
                nonNegative.set(variable, i == j && !condition.equality());
                addToRemainder(variable, condition.matrix()[i][j].times(Coefficient.of(copies.negate())));
                products.put(
                        new Term.Product(Vector.unknown(i), Vector.unknown(j)),
                        AffineForm.variable(variable).times(copies));
            }
        }
        if (!condition.equality()) {
            owners.put(new Cone(products, sizes), condition);
        }
    }

    private void addToRemainder(int variable, Scalar scalar) {
        scalar.fractions()
                .forEach((term, value) -> remainder
                        .computeIfAbsent(term, unused -> new LinkedHashMap<>())
                        .put(variable, value));
    }

    /** Keeps a factor that is unknown below this bound. */
    void boundFactor(double bound) {
        AffineForm room = AffineForm.variable(AffineForm.CONSTANT)
                .times(new BigFraction(bound))
                .minus(factor);
        factorBounds.add(new Cone(
                Map.of(new Term.Product(Vector.unknown(0), Vector.unknown(0)), room),
                new double[] {1 / Math.sqrt(Math.abs(bound))}));
    }

    Equations equations() {
        return equations;
    }

    int variableCount() {
        return scales.size();
    }

    boolean isNonNegative(int variable) {
        return nonNegative.get(variable);
    }

    /** Returns the cone of the quadratic form that remains. */
    Cone squares() {
        return squares;
    }

    /** Returns the condition that a cone's multipliers belong to, which the cone of squares does not have. */
    Optional<Condition> owner(Cone cone) {
        return Optional.ofNullable(owners.get(cone));
    }

    /** Returns the cones that still constrain the multipliers, in the order of a program's blocks. */
    List<Cone> cones() {
        return Stream.of(owners.keySet(), factorBounds, List.of(squares))
                .flatMap(Collection::stream)
                .filter(cone -> !cone.coordinates().isEmpty())
                .toList();
    }

    /** Returns the factor in terms of the free multipliers. */
    AffineForm factor() {
        return equations.reduce(factor);
    }

    Layout layout(boolean withMargin) {
        List<Integer> free = IntStream.range(0, scales.size())
                .filter(equations::isFree)
                .boxed()
                .toList();
        return new Layout(free, scales.stream().mapToDouble(Double::doubleValue).toArray(), withMargin);
    }

    /**
     * Returns the program that minimises the margin, if the layout has one, and otherwise the factor over its typical
     * size. The margin is added to each diagonal, so a negative one leaves room for rounding. A positive optimum means
     * that there is no proof, and its dual variable is then the Gram matrix of a counterexample.
     */
    Program program(Layout layout) {
        DoubleDouble[] costs = new DoubleDouble[layout.length()];
        Arrays.fill(costs, DoubleDouble.ZERO);
        if (layout.withMargin()) {
            costs[layout.margin()] = DoubleDouble.ONE;
        } else {
            factor().terms()
                    .forEach((variable, cost) -> costs[layout.position(variable)] =
                            DoubleDouble.of(cost).times(layout.scale(variable)).over(DoubleDouble.of(factorScale())));
        }
        List<Block> blocks = new ArrayList<>();
        cones().forEach(cone -> blocks.add(cone.block(equations, layout, layout.margin())));
        if (layout.withMargin()) {
            blocks.add(marginBound(layout));
        }
        return new Program(costs, blocks);
    }

    /** Returns a solver of that program, which starts without the conditions between distant samples. */
    ColumnGeneration solver(Layout layout, Program program) {
        Map<Integer, Integer> ownBlocks = new HashMap<>();
        List<Cone> cones = cones();
        for (int k = 0; k < cones.size(); k++) {
            Condition owner = owners.get(cones.get(k));
            if (owner != null && owner.size() == 1 && !owner.neighbouring()) {
                int variable = cones.get(k)
                        .products()
                        .values()
                        .iterator()
                        .next()
                        .variables()
                        .get(0);
                if (equations.isFree(variable)) {
                    ownBlocks.put(layout.position(variable), k);
                }
            }
        }
        return new ColumnGeneration(program, ownBlocks);
    }

    /** Returns the block margin + 2 ≥ 0, without which the program may be unbounded. */
    private static Block marginBound(Layout layout) {
        int[] only = {0};
        return new Block(
                Matrix.diagonal(1, 1),
                List.of(
                        new Block.Part(layout.margin(), only, only, new DoubleDouble[] {DoubleDouble.ONE}),
                        new Block.Part(
                                layout.position(AffineForm.CONSTANT), only, only, new DoubleDouble[] {DoubleDouble.of(2)
                                })));
    }

    /** Returns the typical size of a factor that is unknown. */
    double factorScale() {
        return scales.get(scales.size() - 1);
    }

    /** Returns the proof with these values of the free multipliers, if the checker accepts it. */
    Optional<Proof> proof(Map<Integer, BigFraction> free) {
        Map<String, BigFraction[][]> matrices = new LinkedHashMap<>();
        for (int variable = 0; variable < multipliers.size(); variable++) {
            Multiplier at = multipliers.get(variable);
            int size = at.condition().size();
            BigFraction[][] matrix = matrices.computeIfAbsent(at.condition().key(), key -> new BigFraction[size][size]);
            matrix[at.row()][at.column()] =
                    equations.reduce(AffineForm.variable(variable)).at(free);
            matrix[at.column()][at.row()] = matrix[at.row()][at.column()];
        }
        matrices.remove(CONSTANT.key());
        matrices.values()
                .removeIf(
                        matrix -> Arrays.stream(matrix).flatMap(Arrays::stream).allMatch(entry -> entry.signum() == 0));
        return Optional.of(new Proof(factor().at(free), matrices))
                .filter(proof -> ProofChecker.fault(theorem, proof).isEmpty());
    }

    /** Returns the keys of the conditions whose multipliers are not all forced to zero. */
    List<String> conditionKeys() {
        return IntStream.range(0, multipliers.size())
                .filter(variable ->
                        !equations.reduce(AffineForm.variable(variable)).isZero())
                .mapToObj(variable -> multipliers.get(variable).condition().key())
                .toList();
    }

    /** Returns the size of the right side's terms against the left side's, or 1 if that is more. */
    double rightShare() {
        return rightShare;
    }
}
