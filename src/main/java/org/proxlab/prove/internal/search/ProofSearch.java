package org.proxlab.prove.internal.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.internal.DoubleDouble;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.checker.Proof;
import org.proxlab.prove.internal.model.Condition;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.sdp.Cholesky;
import org.proxlab.prove.internal.sdp.ColumnGeneration;
import org.proxlab.prove.internal.sdp.ContinuedFraction;
import org.proxlab.prove.internal.sdp.Matrix;
import org.proxlab.prove.internal.sdp.Program;

/**
 * Finds an exact proof at a given factor. It solves for the multipliers with the widest margin and rounds them. Where a
 * bound is tight the best margin is zero; it then reads off what every proof has at zero, imposes that exactly, and
 * solves again. This is facial reduction.
 */
public final class ProofSearch {
    private static final int MOST_REDUCTIONS = 8;

    /** The gap at which a margin is taken as zero, and the digits of the solution that are then trusted. */
    private record Precision(double gap, int digits) {}

    private static final Precision COARSE = new Precision(1e-11, 7);

    /** This sees a margin as narrow as a rounded constant leaves, but on the way the solver may run out of digits. */
    private static final Precision FINE = new Precision(1e-18, 10);

    /** Where the solver stalls, a margin is taken as zero only if it got this close. */
    private static final double LARGEST_FINAL_ERROR = 1e-9;

    /** With more free multipliers than this, unrelated denominators would make the exact check slow. */
    private static final int MOST_SIMPLE_FRACTIONS = 16;

    /** With more conditions, {@link #widest} takes only those between neighbours. */
    private static final int MOST_FOR_WIDEST = 400;

    private enum Margin {
        ROOM,
        ZERO,
        NO_PROOF
    }

    private final ProofSpace space;
    private final boolean zerosWelcome;
    private final Precision precision;
    private boolean reduced;

    private ProofSearch(ProofSpace space, boolean zerosWelcome, Precision precision) {
        this.precision = precision;
        this.space = space;
        this.zerosWelcome = zerosWelcome;
    }

    /** Returns a proof of left ≤ factor right from these conditions, which the checker has accepted. */
    public static Optional<Proof> find(
            Implication theorem, List<Condition> conditions, Scaling scaling, BigFraction factor) {
        return find(() -> new ProofSpace(theorem, conditions, scaling, factor), true, COARSE, FINE);
    }

    /** Does the same where the margin is more likely to be very narrow than to be zero. */
    public static Optional<Proof> findNarrow(
            Implication theorem, List<Condition> conditions, Scaling scaling, BigFraction factor) {
        return find(() -> new ProofSpace(theorem, conditions, scaling, factor), true, FINE);
    }

    /** Returns a proof that uses every condition and every square that any such proof can use. */
    static Optional<Proof> widest(Implication theorem, Scaling scaling) {
        List<Condition> conditions = theorem.conditions().stream()
                .filter(condition ->
                        condition.neighbouring() || theorem.conditions().size() <= MOST_FOR_WIDEST)
                .map(condition -> new Condition(
                        condition.key(), condition.matrix(), condition.equality(), true, condition.wording()))
                .toList();
        return find(() -> new ProofSpace(theorem, conditions, scaling, BigFraction.ONE), false, COARSE, FINE);
    }

    /** Imposes on the space what all its proofs have at zero, and returns whether that was needed and left an interior. */
    static boolean reduce(ProofSpace space) {
        ProofSearch search = new ProofSearch(space, true, COARSE);
        return search.find().isPresent() && search.reduced;
    }

    private static Optional<Proof> find(Supplier<ProofSpace> space, boolean zerosWelcome, Precision... precisions) {
        for (Precision precision : precisions) {
            ProofSearch search = new ProofSearch(space.get(), zerosWelcome, precision);
            Optional<Proof> proof = search.find();
            if (proof.isPresent() || !search.reduced) {
                return proof;
            }
        }
        return Optional.empty();
    }

    private Optional<Proof> find() {
        for (int reductions = 0; reductions <= MOST_REDUCTIONS; reductions++) {
            Presolve.reduce(space);
            if (!space.equations().consistent()) {
                break;
            }
            Layout layout = space.layout(true);
            if (layout.free().isEmpty() || space.cones().isEmpty()) {
                return space.proof(Map.of());
            }
            Program program = space.program(layout);
            ColumnGeneration solver = space.solver(layout, program);
            Margin margin = solve(solver);
            if (margin == Margin.ROOM) {
                return rounded(program, layout, solver.z());
            }
            reduced |= margin == Margin.ZERO;
            if (margin == Margin.NO_PROOF || !new FacialReduction(space, precision.digits()).apply(solver)) {
                break;
            }
        }
        return Optional.empty();
    }

    private Margin solve(ColumnGeneration solver) {
        while (solver.gap() > precision.gap() * space.rightShare() && solver.step()) {
            double upper = solver.upperBound();
            double lower = solver.lowerBound();
            if (solver.slackError() < -upper / 1000 && (solver.gap() < -upper || upper < -1)) {
                return Margin.ROOM;
            }
            if (solver.costError() < lower / 1000 && solver.gap() < lower) {
                return Margin.NO_PROOF;
            }
        }

        return solver.gap() + solver.costError() < LARGEST_FINAL_ERROR ? Margin.ZERO : Margin.NO_PROOF;
    }

    /** Rounds as coarsely as keeps every cone definite, so that the multipliers are short. */
    private Optional<Proof> rounded(Program program, Layout layout, DoubleDouble[] z) {
        for (int digits = 0; digits < 30; digits++) {
            Map<Integer, BigFraction> values = new HashMap<>();
            DoubleDouble[] point = z.clone();
            point[layout.margin()] = DoubleDouble.ZERO;
            for (int variable : layout.free()) {
                double scale = layout.scale(variable);
                DoubleDouble value = z[layout.position(variable)].times(scale);
                int exponent = (int) Math.floor(Math.log10(scale)) - digits;
                BigFraction fraction = layout.free().size() <= MOST_SIMPLE_FRACTIONS
                        ? ContinuedFraction.simplest(value, Math.pow(10, exponent))
                        : Fractions.of(value.rounded(exponent));
                values.put(variable, fraction);
                point[layout.position(variable)] = DoubleDouble.of(fraction).over(DoubleDouble.of(scale));
            }
            Optional<Proof> proof = program.blocks().stream().allMatch(block -> isDefinite(block.at(point)))
                    ? space.proof(values)
                    : Optional.empty();
            if (proof.isPresent()) {
                return proof;
            }
        }
        return Optional.empty();
    }

    private boolean isDefinite(Matrix matrix) {
        return (zerosWelcome && matrix.largestEntry() == 0) || new Cholesky(matrix).isPositiveDefinite();
    }
}
