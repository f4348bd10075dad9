package org.proxlab.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.proxlab.io.Table;
import org.proxlab.linear.Vectors;
import org.proxlab.models.Region;
import org.proxlab.models.dispersion.DispersionResult;

/** A map of the points, the region and the empty ball where the region is plane; otherwise the points' distances. */
public record DispersionPicture(Chart chart, String caption) {
    private static final int OUTLINE_POINTS = 360;
    private static final int MOST_DOTS = 20_000;
    private static final int BINS = 40;

    /** Draws the result for the points in this table. */
    public static DispersionPicture of(Table data, Region region, DispersionResult result) {
        return region.subspace().dimension() == 2 ? map(data, region, result) : distances(data, result);
    }

    private static DispersionPicture map(Table data, Region region, DispersionResult result) {
        double[][] axes = region.subspace().basis();
        double[][] rows = data.rows();
        int stride = 1 + (rows.length - 1) / MOST_DOTS;
        List<double[]> dots = IntStream.iterate(0, i -> i < rows.length, i -> i + stride)
                .mapToObj(i -> turned(rows[i], result.point(), region, axes[0]))
                .toList();
        List<double[]> nearest = result.nearest().stream()
                .map(i -> turned(rows[i], result.point(), region, axes[0]))
                .toList();
        List<double[]> outline = outline(region, axes);
        double[] x = {Vectors.dot(axes[0], result.point())};
        double[] y = {Vectors.dot(axes[1], result.point())};
        boolean cut = data.names().size() > 2;
        List<String> labels = cut ? List.of("first direction in the plane", "second direction") : data.names();
        Chart chart = new Chart(labels.get(0), labels.get(1))
                .size(600, 540)
                .equalAspect()
                .polygon("region", along(axes[0], outline), along(axes[1], outline))
                .circle("empty ball and its centre", x[0], y[0], result.distance())
                .points("", along(axes[0], dots), along(axes[1], dots))
                .points("nearest points", along(axes[0], nearest), along(axes[1], nearest))
                .points("empty ball and its centre", x, y);
        return new DispersionPicture(
                chart,
                "The largest empty ball found with its centre in the region."
                        + (cut
                                ? " Points off the plane are turned into it about that centre, keeping their distance."
                                : "")
                        + (stride > 1 ? " One point in " + stride + " is drawn." : ""));
    }

    /** A projection on the plane would bring the point nearer, and the empty ball would not look empty. */
    private static double[] turned(double[] point, double[] centre, Region region, double[] anyAxis) {
        double[] inPlane = region.subspace().projectDirection(Vectors.minus(point, centre));
        double[] direction = Vectors.norm(inPlane) > 0 ? inPlane : anyAxis;
        return Vectors.combine(1, centre, Vectors.distance(point, centre) / Vectors.norm(direction), direction);
    }

    private static List<double[]> outline(Region region, double[][] axes) {
        // Half a step keeps the directions off the normals of a box, whose maximisers are not corners.
        return IntStream.range(0, OUTLINE_POINTS)
                .mapToDouble(k -> 2 * Math.PI * (k + 0.5) / OUTLINE_POINTS)
                .mapToObj(
                        angle -> region.maximiser(Vectors.combine(Math.cos(angle), axes[0], Math.sin(angle), axes[1])))
                .toList();
    }

    private static double[] along(double[] axis, List<double[]> points) {
        return points.stream().mapToDouble(point -> Vectors.dot(axis, point)).toArray();
    }

    private static DispersionPicture distances(Table data, DispersionResult result) {
        double[] distances = Arrays.stream(data.rows())
                .mapToDouble(row -> Vectors.distance(row, result.point()))
                .toArray();
        Chart chart = new Chart("distance from the answer", "points")
                .histogram("points", distances, BINS)
                .verticalRule("radius of the empty ball", result.distance())
                .verticalRule("upper bound on the radius", Math.sqrt(result.upperBound()));
        return new DispersionPicture(chart, "How far the points are from the answer. A map needs a plane region.");
    }
}
