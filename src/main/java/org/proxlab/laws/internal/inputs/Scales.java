package org.proxlab.laws.internal.inputs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proxlab.check.internal.Digits;
import org.proxlab.laws.internal.calls.GuardedOperator;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.operator.Declarations.Feature;
import org.proxlab.linear.Vectors;

/**
 * Finds an operator's own units: the lengths it takes, the step at which it starts to act, and where its centre lies.
 * Inputs drawn in those units reach the interesting part of a function with a huge weight or a far-off centre.
 */
public final class Scales {
    private static final int FURTHEST_DECADE = 12;
    private static final int CENTRE_ITERATIONS = 6;
    private static final int LENGTHS_TO_COMPILE = 4;

    /** Where 1 + mu · weight has lost this many digits of the 1, sound linear algebra starts to fail. */
    private static final double STIFFEST = 1e10;

    private final GuardedOperator operator;
    private final Modulus modulus;
    private final List<Integer> lengths;
    private final List<Integer> refusedLengths;
    private final String refusal;
    private final Map<Integer, double[]> centres = new HashMap<>();
    private final Map<Integer, List<double[]>> sampleAnswers = new HashMap<>();
    private final double naturalStep;
    private final boolean hasFarCentre;

    /** Takes a way to get the modulus from the lengths that the operator accepts. */
    Scales(GuardedOperator operator, Function<List<Integer>, Modulus> modulusAt) {
        this.operator = operator;
        List<Integer> candidates = Points.lengths(operator.layout());
        List<Integer> accepted = accepted(candidates);
        lengths = accepted.isEmpty() ? candidates : accepted;
        refusedLengths = candidates.stream().filter(n -> !lengths.contains(n)).toList();
        refusal = refusedLengths.isEmpty()
                ? ""
                : operator.answer(probe(refusedLengths.get(0))).failure();
        modulus = modulusAt.apply(lengths);
        int n = typicalLength();
        double stepAtOrigin = effectiveStep(new double[n]);
        double[] centre = minimiser(n, stepAtOrigin);
        hasFarCentre = Vectors.maxNorm(centre) > 3;
        naturalStep = hasFarCentre ? effectiveStep(centre) : stepAtOrigin;
    }

    /** Trying every length would compile an operator for shapes that no input has, so there the shortest few decide. */
    private List<Integer> accepted(List<Integer> candidates) {
        if (operator.declarations().has(Feature.COMPILED)
                && candidates.stream().limit(LENGTHS_TO_COMPILE).allMatch(this::accepts)) {
            return candidates;
        }
        operator.prefetch(List.of(), candidates.stream().map(Scales::harmonic).toList());
        return candidates.stream().filter(this::accepts).toList();
    }

    Modulus modulus() {
        return modulus;
    }

    public List<Integer> lengths() {
        return lengths;
    }

    /** Returns the lengths at which value and prox both throw, as they may for a function of matrices or pairs. */
    public List<Integer> refusedLengths() {
        return refusedLengths;
    }

    /** Returns what prox did at the shortest of the refused lengths. */
    public String refusal() {
        return refusal;
    }

    int typicalLength() {
        return lengths.get(Math.min(3, lengths.size() - 1));
    }

    /** Returns a power of ten near the step that moves a point of size 1 by a fair share. */
    double naturalStep() {
        return naturalStep;
    }

    /** Returns the step, or the nearest below it that is fair to ask for. */
    double capped(double mu) {
        return admissible(Math.min(mu, STIFFEST * naturalStep));
    }

    /** Returns a minimiser if the function has one far from 0, and otherwise 0. */
    public double[] centre(int n) {
        return centres.computeIfAbsent(n, unused -> hasFarCentre ? minimiser(n, naturalStep) : new double[n]);
    }

    /** Returns a few outputs of prox from all round the centre. */
    List<double[]> sampleAnswers(int n) {
        return sampleAnswers.computeIfAbsent(n, unused -> {
            SplittableRandom random = new SplittableRandom(n);
            List<double[]> outputs = new ArrayList<>();
            for (double magnitude : new double[] {0.5, 3}) {
                double[] offset = Points.gaussian(random, n, magnitude);
                for (int sign = -1; sign <= 1; sign += 2) {
                    operator.tryProx(Points.along(centre(n), sign, offset), admissible(naturalStep / 4))
                            .ifPresent(outputs::add);
                }
            }
            return outputs;
        });
    }

    private double admissible(double mu) {
        return Double.isFinite(modulus.rho()) ? Math.min(mu, 0.999 / modulus.rho()) : mu;
    }

    /** Returns whether value or prox takes a vector of this length. */
    public boolean accepts(int n) {
        return !operator.valueResponse(harmonic(n)).failed()
                || !operator.answer(probe(n)).failed();
    }

    private Input probe(int n) {
        double rho = operator.declarations().rho().orElse(0);
        return new Input(harmonic(n), Double.isFinite(rho) ? Math.min(1, 0.999 / rho) : 1);
    }

    private static double[] harmonic(int n) {
        return IntStream.range(0, n).mapToDouble(i -> 1 / (i + 1.5)).toArray();
    }

    /** Returns the least power of ten at which the step makes a difference, looking outwards from 1. */
    private double effectiveStep(double[] centre) {
        double start = Math.pow(10, Math.floor(Math.log10(admissible(1))));
        double found = Double.NaN;
        for (int decade = 0; decade >= -FURTHEST_DECADE; decade--) {
            double mu = Digits.round(start * Math.pow(10, decade), 1);
            if (isEffective(centre, mu)) {
                found = mu;
            } else if (!Double.isNaN(found)) {
                break;
            }
        }
        for (double mu = 10 * start; Double.isNaN(found) && mu <= admissible(STIFFEST); mu *= 10) {
            found = isEffective(centre, mu) ? mu : found;
        }
        return Double.isNaN(found) ? start : found;
    }

    private boolean isEffective(double[] centre, double mu) {
        double[] offset = Points.gaussian(new SplittableRandom(0), centre.length, 1);
        operator.prefetch(
                Stream.of(Points.along(centre, -1, offset), Points.along(centre, 1, offset))
                        .flatMap(x -> Stream.of(new Input(x, mu), new Input(x, mu / 10)))
                        .toList(),
                List.of());
        for (int sign = -1; sign <= 1; sign += 2) {
            double[] x = Points.along(centre, sign, offset);
            Optional<Double> change = operator.tryProx(x, mu)
                    .flatMap(p -> operator.tryProx(x, mu / 10).map(q -> Vectors.distance(p, q)));
            if (change.orElse(0.0) > 0.1 * Vectors.norm(offset)) {
                return true;
            }
        }
        return false;
    }

    /** Runs the proximal point method with long steps, and returns 0 unless it settles. */
    private double[] minimiser(int n, double step) {
        double mu = admissible(Math.min(1e8 * Math.max(1, step), STIFFEST * step));
        double[] point = new double[n];
        double move = 0;
        for (int k = 0; k < CENTRE_ITERATIONS && (k == 0 || move > 0.1); k++) {
            double[] next = operator.tryProx(point, mu).orElse(point);
            move = Vectors.distance(point, next);
            point = next;
        }
        return move <= 1e-3 * Vectors.norm(point) + 0.1 && Vectors.maxNorm(point) < 1e13 ? point : new double[n];
    }
}
