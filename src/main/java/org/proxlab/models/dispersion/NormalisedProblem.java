package org.proxlab.models.dispersion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Vectors;
import org.proxlab.models.Region;
import org.proxlab.sets.Box;

/**
 * The problem in coordinates y along V in which the region lies in the unit ball, whatever the data's units. There the
 * objective is curvature · |y|² plus the least of one affine function a point, and each bound of a box is an affine
 * function that must not be negative. The points' functions come first, then the bounds', all with slopes of at most 1.
 */
final class NormalisedProblem {
    /** A bound whose normal has less than this within V is parallel to V. */
    private static final double PARALLEL = 1e-11;

    private final Region region;
    private final double[] centre;
    private final LinearMap axes;
    private final int[] sources;
    private final double unit;
    private final double[][] slopes;
    private final double[] intercepts;
    private final LinearMap allSlopes;

    /** Requires a region of more than one point. */
    NormalisedProblem(double[][] points, Region region) {
        this.region = region;
        this.centre = region.centre();
        this.axes = LinearMap.dense(region.subspace().basis());
        double radius = region.radius();
        double[] distances = Arrays.stream(points)
                .mapToDouble(point -> Vectors.distance(point, centre))
                .toArray();
        double nearest = Arrays.stream(distances).min().orElseThrow();
        // A point beyond this is never the nearest, and an outlier among them would spoil the scale.
        double reach = nearest + 2 * radius;
        this.sources = IntStream.range(0, points.length)
                .filter(i -> distances[i] <= reach)
                .toArray();
        this.unit = 2 * radius * reach;
        List<Piece> pieces = new ArrayList<>();
        for (int i : sources) {
            double[] slope = axes.apply(Vectors.combine(1 / reach, centre, -1 / reach, points[i]));
            pieces.add(new Piece(slope, (distances[i] - nearest) * (distances[i] + nearest) / unit));
        }
        if (region.bounds() instanceof Box box) {
            pieces.addAll(bounds(box));
        }
        this.slopes = pieces.stream().map(Piece::slope).toArray(double[][]::new);
        this.intercepts = pieces.stream().mapToDouble(Piece::value).toArray();
        this.allSlopes = LinearMap.dense(slopes);
    }

    private record Piece(double[] slope, double value) {}

    private List<Piece> bounds(Box box) {
        List<Piece> bounds = new ArrayList<>();
        for (int j = 0; j < centre.length; j++) {
            double[] coordinate = new double[centre.length];
            coordinate[j] = 1;
            double[] normal = axes.apply(coordinate);
            double length = Vectors.norm(normal);
            if (length > PARALLEL) {
                double span = length * region.radius();
                bounds.add(new Piece(Vectors.scaled(1 / length, normal), (centre[j] - box.low(j)) / span));
                bounds.add(new Piece(Vectors.scaled(-1 / length, normal), (box.high(j) - centre[j]) / span));
            }
        }
        return bounds;
    }

    int dimension() {
        return axes.rows();
    }

    /** Returns the number of affine functions that stand for points. */
    int points() {
        return sources.length;
    }

    /** Returns the number of affine functions. */
    int size() {
        return slopes.length;
    }

    /** Returns whether the unit sphere, and not a box, bounds the region. */
    boolean isRound() {
        return size() == points();
    }

    boolean isWithinBox(double[] y) {
        for (int k = points(); k < size(); k++) {
            if (intercepts[k] + Vectors.dot(slopes[k], y) < 0) {
                return false;
            }
        }
        return true;
    }

    double curvature() {
        return region.radius() * region.radius() / unit;
    }

    /** Returns the row of the data that function k stands for. */
    int source(int k) {
        return sources[k];
    }

    double[] slope(int k) {
        return slopes[k];
    }

    double[] valuesAt(double[] y) {
        double[] values = allSlopes.apply(y);
        Vectors.addScaled(1, intercepts, values);
        return values;
    }

    /** Writes the rate at which each function changes along a direction. */
    void rates(double[] direction, double[] out) {
        allSlopes.apply(direction, out);
    }

    /** Returns the length of a gradient here in the data's units. */
    double gradientInDataUnits(double length) {
        return length * unit / region.radius();
    }

    /** Returns the coordinates of the point of the region nearest to x. */
    double[] coordinatesNear(double[] x) {
        return Vectors.scaled(1 / region.radius(), axes.apply(Vectors.minus(region.project(x), centre)));
    }

    double[] pointAt(double[] y) {
        return Vectors.combine(1, centre, region.radius(), axes.applyAdjoint(y));
    }
}
