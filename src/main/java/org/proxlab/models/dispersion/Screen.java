package org.proxlab.models.dispersion;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.proxlab.linear.Vectors;

/**
 * Picks a promising start out of many samples, for about the price of one climb. Among many points in few dimensions the
 * largest hole is a small target, but a sample there is cheap to judge: with the points sorted along one axis, only
 * those in a thin slab round it can be the nearest.
 */
final class Screen {
    /** Drawing a sample costs about as much as this many distances. */
    private static final int DRAW_COST = 20;

    /** One point's share of the objective, curvature · |y - position|² + offset. */
    private record Site(double[] position, double offset) {}

    private final Landscape landscape;
    private final Site[] sites;
    private final double[] firstCoordinates;
    private final double leastOffset;

    Screen(Landscape landscape) {
        this.landscape = landscape;
        double curvature = landscape.curvature();
        double[] atCentre = landscape.valuesAt(new double[landscape.dimension()]);
        this.sites = IntStream.range(0, landscape.points())
                .mapToObj(k -> {
                    double[] position = Vectors.scaled(-0.5 / curvature, landscape.slope(k));
                    return new Site(position, atCentre[k] - curvature * Vectors.squaredNorm(position));
                })
                .sorted(Comparator.comparingDouble(site -> site.position[0]))
                .toArray(Site[]::new);
        this.firstCoordinates =
                Arrays.stream(sites).mapToDouble(site -> site.position[0]).toArray();
        this.leastOffset = Arrays.stream(sites).mapToDouble(Site::offset).min().orElseThrow();
    }

    /** Returns the highest of the samples that lie within the walls, or any sample if none does. */
    double[] best(Supplier<double[]> samples) {
        Trial trial = new Trial(samples.get());
        while (trial.distances < (long) landscape.dimension() * sites.length) {
            trial.judge(samples.get());
        }
        return trial.best;
    }

    private final class Trial {
        private double[] best;
        private double bestHeight = Double.NEGATIVE_INFINITY;
        private long distances;

        Trial(double[] first) {
            best = first;
        }

        void judge(double[] y) {
            distances += DRAW_COST;
            if (landscape.isWithinWalls(y)) {
                int found = Arrays.binarySearch(firstCoordinates, y[0]);
                int above = found < 0 ? -found - 1 : found;
                double height = sweep(y, above - 1, -1, sweep(y, above, 1, Double.POSITIVE_INFINITY));
                if (height > bestHeight) {
                    best = y;
                    bestHeight = height;
                }
            }
        }

        /** Lowers the height by the sites on one side, until they are too far off or the sample has lost. */
        private double sweep(double[] y, int from, int step, double heightSoFar) {
            double curvature = landscape.curvature();
            double height = heightSoFar;
            for (int k = from; k >= 0 && k < sites.length && height > bestHeight; k += step) {
                double apart = firstCoordinates[k] - y[0];
                if (curvature * apart * apart + leastOffset >= height) {
                    break;
                }
                height = Math.min(height, curvature * Vectors.squaredDistance(y, sites[k].position) + sites[k].offset);
                distances++;
            }
            return height;
        }
    }
}
