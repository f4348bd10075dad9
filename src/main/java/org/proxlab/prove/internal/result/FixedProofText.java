package org.proxlab.prove.internal.result;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Term;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.checker.Proof;
import org.proxlab.prove.internal.checker.ProofChecker;
import org.proxlab.prove.internal.model.Condition;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.model.Sample;
import org.proxlab.prove.internal.model.UnknownFunction;
import org.proxlab.prove.internal.model.UnknownOperator;
import org.proxlab.prove.internal.model.Wording;
import org.proxlab.prove.internal.translation.Script;

/** Writes out a proof at fixed parameters, with every number exact. */
final class FixedProofText {
    /** The fractions of a factorisation grow with each square, and nobody would read more than this. */
    private static final int MOST_CHARACTERS_OF_SQUARES = 4_000;

    private static final Pattern LONG_NUMBER = Pattern.compile("[0-9]{41}");

    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}0-9_']*");

    private FixedProofText() {}

    static WrittenProof of(Script script, Implication theorem, Proof found) {
        Script scaled = found.factor().equals(BigFraction.ONE)
                ? script
                : script.withRightSideTimes(Fractions.text(found.factor()));
        String claim = withLatestNames(claim(scaled), theorem);
        String[] sides = claim.split("(?<![<>])=(?![^=]*\\bto\\b)", 2);
        if (theorem.goal().equation()) {
            String left = sides[0].strip();
            String right = sides[sides.length - 1].strip();
            return new WrittenProof(List.of(
                    step(left + " <= " + right, theorem.directions().get(0), found.direction(false)),
                    step(right + " <= " + left, theorem.directions().get(1), found.direction(true))));
        }
        boolean points = script.lines("show").get(0).relation().is("=") && sides.length == 2;
        return new WrittenProof(List.of(step(
                points ? Wording.square(sides[0].strip() + " - " + Wording.grouped(sides[1].strip())) + " <= 0" : claim,
                theorem,
                found)));
    }

    private static WrittenProof.Step step(String claim, Implication theorem, Proof found) {
        Proof proof = NetWeights.of(theorem, found);
        List<WrittenProof.Inequality> inequalities = new ArrayList<>();
        for (Condition condition : theorem.withReserve().conditions()) {
            BigFraction[][] multiplier = proof.multipliers().get(condition.key());
            if (multiplier != null) {
                Wording wording = condition.wording().get();
                List<List<String>> weight = Arrays.stream(multiplier)
                        .map(row -> Arrays.stream(row).map(Fractions::text).toList())
                        .toList();
                inequalities.add(new WrittenProof.Inequality(wording.description(), wording.statement(), weight));
            }
        }
        Optional<List<String>> squares = squares(theorem, ProofChecker.remainder(theorem, proof));
        return new WrittenProof.Step("", claim, inequalities, squares.orElse(List.of()), squares.isEmpty());
    }

    private static String claim(Script script) {
        return script.text()
                .lines()
                .map(line -> line.replaceAll("(?s)#.*|\\p{Cf}", "")
                        .replaceAll("\\p{Z}", " ")
                        .strip())
                .filter(line -> line.matches("show\\b.*"))
                .map(line -> line.replaceAll("^show(?:[^:]*:)?|\\bby\\b.*", "").strip())
                .findFirst()
                .orElse("");
    }

    /** A name that was given to several points is numbered in the proof, and the claim means the last of them. */
    private static String withLatestNames(String claim, Implication theorem) {
        Map<String, String> latest = new HashMap<>();
        theorem.unknowns().namedPoints().values().forEach(name -> latest.put(name.replaceFirst("#.*", ""), name));
        return NAME.matcher(claim).replaceAll(name -> latest.getOrDefault(name.group(), name.group()));
    }

    /** Completes the square in each unknown vector in turn, unless that takes too much room. */
    private static Optional<List<String>> squares(Implication theorem, Scalar remainder) {
        int size = theorem.vectorCount();
        ProofChecker.QuadraticForm form = ProofChecker.quadraticForm(remainder, size);
        BigInteger[][] rest = form.numerators();
        BigInteger denominator = form.denominator();
        List<String> labels = labels(theorem);
        List<String> squares = new ArrayList<>();
        for (int k = 0; k < size; k++) {
            BigInteger pivot = rest[k][k];
            if (pivot.signum() == 0) {
                continue;
            }
            StringBuilder point = new StringBuilder(labels.get(k));
            for (int i = k + 1; i < size; i++) {
                point.append(Wording.plus(Coefficient.of(new BigFraction(rest[k][i], pivot)), labels.get(i)));
            }
            squares.add(Wording.times(
                    Coefficient.of(new BigFraction(pivot, denominator)), Wording.square(point.toString())));
            if (squares.stream().mapToInt(String::length).sum() > MOST_CHARACTERS_OF_SQUARES
                    || LONG_NUMBER.matcher(squares.get(squares.size() - 1)).find()) {
                return Optional.empty();
            }
            // Bareiss's step: the previous pivot divides each entry.
            BigInteger previous = denominator.divide(form.denominator());
            for (int i = k + 1; i < size; i++) {
                for (int j = i; j < size; j++) {
                    rest[i][j] = rest[i][j]
                            .multiply(pivot)
                            .subtract(rest[k][i].multiply(rest[k][j]))
                            .divide(previous);
                }
            }
            denominator = form.denominator().multiply(pivot);
        }
        if (remainder.fraction(Term.ONE).signum() > 0) {
            squares.add(Fractions.text(remainder.fraction(Term.ONE)));
        }
        return Optional.of(squares);
    }

    /** Calls each gradient and output as the conditions do. Its first label dates from before its point had a name. */
    static List<String> labels(Implication theorem) {
        List<String> labels = new ArrayList<>(theorem.unknowns().vectorLabels());
        theorem.sampled(UnknownFunction.class)
                .forEach(f -> relabel(theorem, f.samples(), at -> "grad(" + f.name() + ", " + at + ")", labels));
        theorem.sampled(UnknownOperator.class)
                .forEach(t -> relabel(theorem, t.samples(), at -> t.name() + "(" + at + ")", labels));
        return labels;
    }

    private static void relabel(
            Implication theorem, List<Sample> samples, UnaryOperator<String> call, List<String> labels) {
        for (Sample sample : samples) {
            int unknown = sample.image().lastUnknown();
            String label = call.apply(theorem.unknowns().label(sample.point()));
            if (unknown >= 0
                    && sample.image().equals(Vector.unknown(unknown))
                    && labels.get(unknown).contains("(")
                    && !labels.contains(label)) {
                labels.set(unknown, label);
            }
        }
    }
}
