package org.proxlab.prove.internal.model;

import java.util.List;
import java.util.Optional;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Vector;

/** A point with a subgradient and the value there, or with an operator's output and the value zero. */
public record Sample(Vector point, Vector image, Scalar value, Origin origin) {
    /** Where the image comes from. */
    public enum Origin {
        /** The theorem asked for it, with {@code grad(f, x)} or {@code T(x)}. */
        ASKED,
        /** The theorem asked only for the value. */
        VALUE,
        /** The optimality condition of a prox or a resolvent. */
        PROX,
        /** The optimality condition of an implicit step, or of the prox of a definition. */
        STEP,
        /** The condition on a minimiser, a zero or a fixed point. */
        SOLUTION
    }

    /** Returns for each sample the step from the first one, with the change in the image. */
    public static List<LinearSamples.Pair> changes(List<Sample> samples) {
        return samples.stream()
                .map(x -> new LinearSamples.Pair(
                        x.point.minus(samples.get(0).point), x.image.minus(samples.get(0).image)))
                .toList();
    }

    /** Returns a point that has both the sample of a solution and another one that was asked for. */
    static Optional<Vector> askedAtSolution(List<Sample> samples) {
        return samples.stream()
                .filter(solution -> solution.origin == Origin.SOLUTION)
                .map(Sample::point)
                .filter(x -> samples.stream().anyMatch(other -> other.origin == Origin.ASKED && other.point.equals(x)))
                .findFirst();
    }

    /** Returns whether two of the samples follow each other, or one of them is at a solution. */
    static boolean neighbouring(List<Sample> samples, int i, int j) {
        return Math.abs(i - j) == 1
                || samples.get(i).origin == Origin.SOLUTION
                || samples.get(j).origin == Origin.SOLUTION;
    }
}
