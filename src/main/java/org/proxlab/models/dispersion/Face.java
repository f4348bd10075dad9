package org.proxlab.models.dispersion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.UpdatedQr;
import org.proxlab.linear.Vectors;

/** The flat on which a climb moves: some points are tied with the leader, a nearest point, and some walls are touched. */
final class Face {
    private final Landscape landscape;
    private final UpdatedQr normals;
    private final List<Integer> held = new ArrayList<>();
    private int leader;

    /** The multiplier of one affine function; at a maximum none is negative, and the points' sum to 1. */
    record Multiplier(int function, double value) {}

    Face(Landscape landscape, int leader) {
        this.landscape = landscape;
        this.normals = new UpdatedQr(landscape.dimension(), landscape.dimension());
        this.leader = leader;
    }

    int leader() {
        return leader;
    }

    int dimension() {
        return landscape.dimension() - held.size();
    }

    void hold(int function) {
        held.add(function);
        addNormal(function);
    }

    void release(int function) {
        if (function != leader) {
            int position = held.indexOf(function);
            held.remove(position);
            normals.remove(position);
            return;
        }
        leader = held.stream().filter(k -> k < landscape.points()).findFirst().orElseThrow();
        held.remove(held.indexOf(leader));
        normals.clear();
        held.forEach(this::addNormal);
    }

    private void addNormal(int function) {
        double tied = function < landscape.points() ? 1 : 0;
        normals.resolve(Vectors.combine(tied, landscape.slope(leader), -1, landscape.slope(function)));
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
        return Stream.of(Subspace.whole(landscape.dimension()).basis())
                .map(this::along)
                .max(Comparator.comparingDouble(Vectors::squaredNorm))
                .orElseThrow();
    }

    /** Returns the multipliers that balance the rest of the leader's gradient. */
    List<Multiplier> multipliers(double[] gradient) {
        double[] weights = new double[held.size()];
        normals.resolve(gradient);
        normals.expressResolved(weights);
        List<Multiplier> multipliers = new ArrayList<>();
        double left = 1;
        for (int position = 0; position < held.size(); position++) {
            int function = held.get(position);
            multipliers.add(new Multiplier(function, weights[position]));
            left -= function < landscape.points() ? weights[position] : 0;
        }
        multipliers.add(new Multiplier(leader, left));
        return multipliers;
    }
}
