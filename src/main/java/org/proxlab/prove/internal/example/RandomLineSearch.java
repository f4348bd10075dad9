package org.proxlab.prove.internal.example;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.proxlab.internal.DoubleDouble;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Term;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.model.Sample;
import org.proxlab.prove.internal.model.UnknownFunction;
import org.proxlab.prove.internal.model.UnknownOperator;
import org.proxlab.prove.internal.sdp.Matrix;
import org.proxlab.prove.internal.search.Scaling;

/**
 * Runs a theorem in one dimension, on random functions with piecewise linear slopes and on operators of that kind. A long
 * run folds the line many times, so that a local search seldom finds the counterexamples that this does.
 */
final class RandomLineSearch {
    private static final int MOST_TRIALS = 5_000;
    private static final double MOST_OPERATIONS = 1e8;

    /** Stands for an unbounded slope, in units of a typical one. */
    private static final double STEEP = 100;

    /** A member's samples, with the positions of their points and images, and the interval of its slopes. */
    private record Curve(List<Sample> samples, int[] points, int[] images, double least, double greatest) {}

    /** The sample of a curve whose image is an unknown. */
    private record Output(int curve, int sample) {}

    private final Implication theorem;
    private final Scaling scaling;
    private final FloatingScalars floating;
    private final List<Curve> curves = new ArrayList<>();

    /** The unknowns that a member determines. */
    private final Map<Integer, Output> outputs = new HashMap<>();

    RandomLineSearch(Implication theorem, Scaling scaling) {
        this.theorem = theorem;
        this.scaling = scaling;
        floating = new FloatingScalars(theorem.valueCount());
        floating.add(theorem.left());
        floating.add(theorem.right());
        theorem.conditions().forEach(condition -> floating.add(condition.expression()));
        for (UnknownFunction function : theorem.sampled(UnknownFunction.class)) {
            add(function.samples(), function.traits().lower(), function.traits().upper());
        }
        for (UnknownOperator operator : theorem.sampled(UnknownOperator.class)) {
            add(
                    operator.samples(),
                    operator.traits().leastSlope(),
                    operator.traits().greatestSlope());
        }
    }

    private void add(List<Sample> samples, @Nullable Coefficient least, @Nullable Coefficient greatest) {
        if (samples.size() < 2) {
            return;
        }
        for (int i = 1; i < samples.size(); i++) {
            Vector image = samples.get(i).image();
            if (samples.get(i).origin() != Sample.Origin.SOLUTION
                    && image.equals(Vector.unknown(image.lastUnknown()))) {
                outputs.putIfAbsent(image.lastUnknown(), new Output(curves.size(), i));
            }
        }
        Sample last = samples.get(samples.size() - 1);
        double low = least == null ? 0 : least.getReal();
        curves.add(new Curve(
                samples,
                samples.stream()
                        .mapToInt(sample -> floating.add(sample.point()))
                        .toArray(),
                samples.stream()
                        .mapToInt(sample -> floating.add(sample.image()))
                        .toArray(),
                low,
                greatest == null
                        ? low + STEEP * scaling.of(last.image()) / scaling.of(last.point())
                        : greatest.getReal()));
    }

    /** Returns the run that meets the conditions and breaks the claim by the largest share, if one does. */
    Optional<Draft> best(Random random) {
        Optional<Draft> best = Optional.empty();
        double largest = 0;
        for (int trial = 0; trial < Math.min(MOST_TRIALS, MOST_OPERATIONS / (floating.cost(1) + 1)); trial++) {
            double[][] vectors = new double[theorem.vectorCount()][1];
            double[] values = new double[theorem.valueCount()];
            run(vectors, values, random);
            double[] scalars = floating.scalars(floating.points(vectors, 1), values, false);
            double share = (scalars[0] - scalars[1]) / (Math.abs(scalars[0]) + Math.abs(scalars[1]));
            if (share > largest && Arrays.stream(scalars).skip(2).allMatch(slack -> slack >= 0)) {
                largest = share;
                best = Optional.of(new Draft(
                        Matrix.of(vectors.length, 1, (i, k) -> DoubleDouble.of(vectors[i][0])),
                        Arrays.stream(values).mapToObj(DoubleDouble::of).toArray(DoubleDouble[]::new),
                        Map.of()));
            }
        }
        return best;
    }

    /** Each member's line passes through its first sample. The first point is the origin, and other free unknowns are drawn. */
    private void run(double[][] vectors, double[] values, Random random) {
        double unit = Math.exp(random.nextGaussian()) / Math.sqrt(scaling.value(0));
        List<BrokenLine> lines = curves.stream()
                .map(curve -> BrokenLine.draw(
                        curve.least(),
                        curve.greatest(),
                        unit * scaling.of(curve.samples().get(1).point()),
                        random))
                .toList();
        for (int unknown = theorem.vectorCount() > 1 ? 1 : 0; unknown < vectors.length; unknown++) {
            Output output = outputs.get(unknown);
            if (output == null) {
                vectors[unknown][0] = unit * scaling.vector(unknown) * random.nextGaussian();
                continue;
            }
            Curve curve = curves.get(output.curve());
            BrokenLine line = lines.get(output.curve());
            double step = -DoubleDouble.of(
                            curve.samples().get(output.sample()).point().fraction(unknown))
                    .high();
            double firstImage = floating.point(curve.images()[0], vectors, 1)[0];
            double target = offset(curve, output.sample(), vectors) - step * firstImage;
            vectors[unknown][0] = firstImage + line.at(line.resolvent(target, step));
        }
        values[0] = 1;
        for (int c = 0; c < curves.size(); c++) {
            Curve curve = curves.get(c);
            double firstImage = floating.point(curve.images()[0], vectors, 1)[0];
            for (int i = 1; i < curve.samples().size(); i++) {
                Set<Term> terms = curve.samples().get(i).value().fractions().keySet();
                if (terms.size() == 1 && terms.iterator().next() instanceof Term.Value value) {
                    double offset = offset(curve, i, vectors);
                    values[value.index()] = firstImage * offset + lines.get(c).integral(offset);
                }
            }
        }
    }

    private double offset(Curve curve, int sample, double[][] vectors) {
        return floating.point(curve.points()[sample], vectors, 1)[0] - floating.point(curve.points()[0], vectors, 1)[0];
    }
}
