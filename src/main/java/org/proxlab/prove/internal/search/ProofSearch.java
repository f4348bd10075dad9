package org.proxlab.prove.internal.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.internal.DoubleDouble;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.checker.Proof;
import org.proxlab.prove.internal.model.Condition;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.sdp.Cholesky;
import org.proxlab.prove.internal.sdp.ContinuedFraction;
import org.proxlab.prove.internal.sdp.InteriorPoint;
import org.proxlab.prove.internal.sdp.Matrix;
import org.proxlab.prove.internal.sdp.Program;

/**
 * Finds an exact proof at a given factor. It solves for the multipliers with the widest margin and rounds them. Where a
 * bound is tight the best margin is zero; it then reads off what every proof has at zero, imposes that exactly, and
 * solves again. This is facial reduction.
 */
public final class ProofSearch {
    private static final int MOST_REDUCTIONS = 8;
    private static final double SMALLEST_GAP = 1e-18;

    /** A margin is taken as zero only if the solver got this close to it. */
    private static final double LARGEST_FINAL_GAP = 1e-12;

    /** With more free multipliers than this, unrelated denominators would make the exact check slow. */
    private static final int MOST_SIMPLE_FRACTIONS = 16;

    private enum Margin {
        ROOM,
        ZERO,
        NO_PROOF
    }

    private final ProofSpace space;

    private ProofSearch(ProofSpace space) {
        this.space = space;
    }

    /** Returns a proof of left ≤ factor right from these conditions, which the checker has accepted. */
    public static Optional<Proof> find(
            Implication theorem, List<Condition> conditions, Scaling scaling, BigFraction factor) {
        return new ProofSearch(new ProofSpace(theorem, conditions, scaling, factor)).find();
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
            InteriorPoint solver = new InteriorPoint(program);
            Margin margin = solve(solver);
            if (margin == Margin.ROOM) {
                return rounded(program, layout, solver.z());
            }
            if (margin == Margin.NO_PROOF || !FacialReduction.apply(space, solver)) {
                break;
            }
        }
        return Optional.empty();
    }

    private Margin solve(InteriorPoint solver) {
        while (solver.gap() > SMALLEST_GAP * space.rightShare() && solver.step()) {
            double upper = solver.upperBound();
            double lower = solver.lowerBound();
            if (solver.slackError() < -upper / 1000 && (solver.gap() < -upper || upper < -1)) {
                return Margin.ROOM;
            }
            if (solver.costError() < lower / 1000 && solver.gap() < lower) {
                return Margin.NO_PROOF;
            }
        }

        return solver.gap() < LARGEST_FINAL_GAP ? Margin.ZERO : Margin.NO_PROOF;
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

    /** A zero multiplier is welcome too. */
    private static boolean isDefinite(Matrix matrix) {
        return matrix.largestEntry() == 0 || new Cholesky(matrix).isPositiveDefinite();
    }
}
