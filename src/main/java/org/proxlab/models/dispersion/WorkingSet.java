package org.proxlab.models.dispersion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.UpdatedQr;
import org.proxlab.linear.Vectors;

/** The active constraints: points that are as near as the reference point, and bounds of the box that are met. */
final class WorkingSet {
    private final NormalisedProblem normalised;
    private final UpdatedQr normals;
    private final List<Integer> held = new ArrayList<>();
    private int reference;

    /** The multiplier of one affine function; at a maximum none is negative, and the points' sum to 1. */
    record Multiplier(int function, double value) {}

    WorkingSet(NormalisedProblem normalised, int reference) {
        this.normalised = normalised;
        this.normals = new UpdatedQr(normalised.dimension(), normalised.dimension());
        this.reference = reference;
    }

    int reference() {
        return reference;
    }

    int dimension() {
        return normalised.dimension() - held.size();
    }

    void hold(int function) {
        held.add(function);
        addNormal(function);
    }

    void release(int function) {
        if (function != reference) {
            int position = held.indexOf(function);
            held.remove(position);
            normals.remove(position);
            return;
        }
        reference =
                held.stream().filter(k -> k < normalised.points()).findFirst().orElseThrow();
        held.remove(held.indexOf(reference));
        normals.clear();
        held.forEach(this::addNormal);
    }

    private void addNormal(int function) {
        double tied = function < normalised.points() ? 1 : 0;
        normals.resolve(Vectors.combine(tied, normalised.slope(reference), -1, normalised.slope(function)));
        normals.appendResolved();
    }

    /** Returns the part of a vector that runs along the face. */
    double[] along(double[] vector) {
        double[] part = new double[vector.length];
        normals.resolve(vector);
        normals.remainderOfResolved(part);
        return part;
    }

    /** Returns the longest of the coordinate axes' parts along the face. */
    double[] anyDirection() {
        return Stream.of(Subspace.whole(normalised.dimension()).basis())
                .map(this::along)
                .max(Comparator.comparingDouble(Vectors::squaredNorm))
                .orElseThrow();
    }

    /** Returns the multipliers that balance the rest of the reference's gradient. */
    List<Multiplier> multipliers(double[] gradient) {
        double[] weights = new double[held.size()];
        normals.resolve(gradient);
        normals.expressResolved(weights);
        List<Multiplier> multipliers = new ArrayList<>();
        double left = 1;
        for (int position = 0; position < held.size(); position++) {
            int function = held.get(position);
            multipliers.add(new Multiplier(function, weights[position]));
            left -= function < normalised.points() ? weights[position] : 0;
        }
        multipliers.add(new Multiplier(reference, left));
        return multipliers;
    }
}
