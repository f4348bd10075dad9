package org.proxlab.claims.dispersion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.proxlab.linear.Vectors;
import org.proxlab.models.Region;
import org.proxlab.sets.Ball;
import org.proxlab.sets.Box;

/**
 * The exact optimum of max dispersion, by a method that shares nothing with the solvers. The optimum lies on a flat
 * where some points tie and some constraints are active: it is either all of that flat, or the place where the flat
 * leaves the ball furthest from those points. Every flat is tried, which takes O(N^(d + 1)) steps in d dimensions.
 */
final class FlatEnumeration {
    /** A share of the size below which a hyperplane counts as parallel, or a point as feasible. */
    private static final double ROUNDING = 1e-10;

    private final double[][] points;
    private final Region region;
    private final double[] scratch;
    private final double size;
    private double best = Double.NEGATIVE_INFINITY;

    private record Hyperplane(double[] normal, double level) {}

    /** The origin is the flat's point nearest to the region's centre, and the axes are orthonormal. */
    private record Flat(double[] origin, double[][] axes) {
        double[] along(double[] vector) {
            double[] part = new double[origin.length];
            for (double[] axis : axes) {
                Vectors.addScaled(Vectors.dot(axis, vector), axis, part);
            }
            return part;
        }

        /** Reflects the axes so that the last is the given unit vector of the flat, and keeps the others. */
        double[][] axesAcross(double[] unit) {
            double[] last = axes[axes.length - 1];
            double[][] others = new double[axes.length - 1][];
            double sign = Math.copySign(1, Vectors.dot(unit, last));
            for (int k = 0; k < others.length; k++) {
                double[] mirror = Vectors.combine(1, unit, sign, last);
                double share = 2 * Vectors.dot(mirror, axes[k]) / Vectors.squaredNorm(mirror);
                others[k] = Vectors.combine(1, axes[k], -share, mirror);
            }
            return others;
        }
    }

    private FlatEnumeration(double[][] points, Region region) {
        this.points = points;
        this.region = region;
        this.scratch = new double[points[0].length];
        // A region that is one corner of a box has a radius of 0, but still has rounding errors.
        this.size = region.radius()
                + Arrays.stream(points).mapToDouble(Vectors::norm).max().orElseThrow();
    }

    /** Returns the largest squared distance from a point of the region to the nearest of these points. */
    static double optimum(double[][] points, Region region) {
        FlatEnumeration enumeration = new FlatEnumeration(points, region);
        Flat whole = new Flat(region.centre(), region.subspace().basis());
        for (int i = 0; i < points.length; i++) {
            enumeration.visit(points[i], whole, enumeration.hyperplanes(i), 0);
        }
        return enumeration.best;
    }

    /** Returns the faces of the box, and the bisectors of point i with the later points. */
    private List<Hyperplane> hyperplanes(int i) {
        List<Hyperplane> hyperplanes = new ArrayList<>();
        if (region.bounds() instanceof Box box) {
            for (int j = 0; j < scratch.length; j++) {
                double[] axis = new double[scratch.length];
                axis[j] = 1;
                hyperplanes.addAll(List.of(new Hyperplane(axis, box.low(j)), new Hyperplane(axis, box.high(j))));
            }
        }
        for (int other = i + 1; other < points.length; other++) {
            double[] normal = Vectors.minus(points[other], points[i]);
            double[] midpoint = Vectors.combine(0.5, points[other], 0.5, points[i]);
            hyperplanes.add(new Hyperplane(normal, Vectors.dot(normal, midpoint)));
        }
        return hyperplanes;
    }

    private void visit(double[] site, Flat flat, List<Hyperplane> hyperplanes, int first) {
        if (flat.axes.length == 0) {
            consider(site, flat.origin);
            return;
        }
        double room = Math.pow(region.radius(), 2) - Vectors.squaredDistance(flat.origin, region.centre());
        if (room < -ROUNDING * size * size) {
            return;
        }
        if (region.bounds() instanceof Ball) {
            considerExits(site, flat, Math.sqrt(Math.max(0, room)));
        }
        for (int k = first; k < hyperplanes.size(); k++) {
            Hyperplane next = hyperplanes.get(k);
            double[] unit = flat.along(next.normal);
            double length = Vectors.norm(unit);
            if (length > ROUNDING * Vectors.norm(next.normal)) {
                Vectors.scale(1 / length, unit, unit);
                double step = (next.level - Vectors.dot(next.normal, flat.origin)) / length;
                Flat smaller = new Flat(Vectors.combine(1, flat.origin, step, unit), flat.axesAcross(unit));
                visit(site, smaller, hyperplanes, k + 1);
            }
        }
    }

    /** A line leaves the ball at two places, and either may be the one at which the site is nearest. */
    private void considerExits(double[] site, Flat flat, double reach) {
        double[] towards = flat.along(Vectors.minus(site, flat.origin));
        double[] line = Vectors.norm(towards) > ROUNDING * reach ? flat.along(towards) : flat.axes[0];
        consider(site, Vectors.combine(1, flat.origin, -reach / Vectors.norm(line), line));
        consider(site, Vectors.combine(1, flat.origin, reach / Vectors.norm(line), line));
    }

    private void consider(double[] site, double[] x) {
        double value = Vectors.squaredDistance(x, site);
        for (int i = 0; i < points.length && value > best; i++) {
            value = Math.min(value, Vectors.squaredDistance(x, points[i]));
        }
        if (value > best) {
            region.bounds().project(x, scratch);
            best = Vectors.distance(x, scratch) <= ROUNDING * size ? value : best;
        }
    }
}
