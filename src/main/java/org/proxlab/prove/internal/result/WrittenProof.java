package org.proxlab.prove.internal.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.internal.DoubleDouble;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Term;
import org.proxlab.prove.internal.checker.Proof;
import org.proxlab.prove.internal.checker.ProofChecker;
import org.proxlab.prove.internal.model.Condition;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.model.Wording;
import org.proxlab.prove.internal.sdp.ContinuedFraction;
import org.proxlab.prove.internal.sdp.Matrix;

/**
 * A proof set out for a reader.
 *
 * @param steps the conditions that are used
 * @param squares in TeX, the squares and the constant that remain; empty if the remainder is zero or too long to show
 * @param squareCount how many squares remain
 */
public record WrittenProof(List<Step> steps, List<String> squares, int squareCount) {
    private static final int MOST_UNKNOWNS_SHOWN = 14;
    private static final double NEGLIGIBLE = 1e-26;

    /** A condition in words and in TeX, with its multiplier in TeX. */
    public record Step(String description, String condition, String multiplier) {}

    static WrittenProof of(Implication theorem, Proof proof) {
        List<Step> steps = new ArrayList<>();
        for (Condition condition : theorem.withReserve().conditions()) {
            BigFraction[][] multiplier = proof.multipliers().get(condition.key());
            if (multiplier != null) {
                Wording wording = condition.wording().get();
                steps.add(new Step(wording.description(), Tex.of(wording.statement()), tex(multiplier)));
            }
        }
        Scalar remainder = ProofChecker.remainder(theorem, proof);
        ProofChecker.QuadraticForm form = ProofChecker.quadraticForm(remainder, theorem.vectorCount());
        Matrix matrix = Matrix.symmetric(
                theorem.vectorCount(),
                (i, j) -> DoubleDouble.of(new BigFraction(form.numerators()[i][j], form.denominator())));
        Matrix.PivotedFactor factor = matrix.pivotedFactor(NEGLIGIBLE * matrix.largestEntry());
        List<String> squares = new ArrayList<>();
        if (theorem.vectorCount() <= MOST_UNKNOWNS_SHOWN) {
            IntStream.range(0, factor.pivots().size()).forEach(k -> squares.add(square(theorem, factor, k)));
            if (remainder.fraction(Term.ONE).signum() > 0) {
                squares.add(Tex.number(remainder.fraction(Term.ONE)));
            }
        }
        return new WrittenProof(steps, squares, factor.pivots().size());
    }

    private static String square(Implication theorem, Matrix.PivotedFactor factor, int k) {
        int pivot = factor.pivots().get(k);
        DoubleDouble root = factor.factor().at(pivot, k);
        List<String> labels = theorem.unknowns().vectorLabels();
        StringBuilder sum = new StringBuilder(Tex.of(labels.get(pivot)));
        for (int i = 0; i < labels.size(); i++) {
            DoubleDouble coefficient = factor.factor().at(i, k).over(root);
            if (i != pivot && Math.abs(coefficient.high()) > Math.sqrt(NEGLIGIBLE)) {
                sum.append(Tex.plus(fraction(coefficient), Tex.of(labels.get(i))));
            }
        }
        return Tex.times(fraction(root.times(root)), Tex.square(sum.toString()));
    }

    private static BigFraction fraction(DoubleDouble value) {
        return ContinuedFraction.simplest(value, 1e-18 * Math.abs(value.high()));
    }

    private static String tex(BigFraction[][] multiplier) {
        if (multiplier.length == 1) {
            return Tex.number(multiplier[0][0]);
        }
        return Arrays.stream(multiplier)
                .map(row -> Arrays.stream(row).map(Tex::number).collect(Collectors.joining(" & ")))
                .collect(Collectors.joining(" \\\\ ", "\\begin{pmatrix}", "\\end{pmatrix}"));
    }
}
