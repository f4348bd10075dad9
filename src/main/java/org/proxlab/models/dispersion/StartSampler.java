package org.proxlab.models.dispersion;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.proxlab.linear.Vectors;

/**
 * Picks a promising start out of many samples, for about the price of one ascent. Among many points in few dimensions the
 * largest hole is a small target, but a sample there is cheap to judge: with the points sorted along one axis, only
 * those in a thin slab round it can be the nearest.
 */
final class StartSampler {
    /** Drawing a sample costs about as much as this many distances. */
    private static final int DRAW_COST = 20;

    /** One point's share of the objective, curvature · |y - position|² + offset. */
    private record Site(double[] position, double offset) {}

    private final NormalisedProblem normalised;
    private final Site[] sites;
    private final double[] firstCoordinates;
    private final double leastOffset;

    StartSampler(NormalisedProblem normalised) {
        this.normalised = normalised;
        double curvature = normalised.curvature();
        double[] atCentre = normalised.valuesAt(new double[normalised.dimension()]);
        this.sites = IntStream.range(0, normalised.points())
                .mapToObj(k -> {
                    double[] position = Vectors.scaled(-0.5 / curvature, normalised.slope(k));
                    return new Site(position, atCentre[k] - curvature * Vectors.squaredNorm(position));
                })
                .sorted(Comparator.comparingDouble(site -> site.position[0]))
                .toArray(Site[]::new);
        this.firstCoordinates =
                Arrays.stream(sites).mapToDouble(site -> site.position[0]).toArray();
        this.leastOffset = Arrays.stream(sites).mapToDouble(Site::offset).min().orElseThrow();
    }

    /** Returns the highest of the samples that lie within the bounds, or any sample if none does. */
    double[] best(Supplier<double[]> samples) {
        BestSample selection = new BestSample(samples.get());
        while (selection.distances < (long) normalised.dimension() * sites.length) {
            selection.judge(samples.get());
        }
        return selection.best;
    }

    private final class BestSample {
        private double[] best;
        private double bestValue = Double.NEGATIVE_INFINITY;
        private long distances;

        BestSample(double[] first) {
            best = first;
        }

        void judge(double[] y) {
            distances += DRAW_COST;
            if (normalised.isWithinBox(y)) {
                int found = Arrays.binarySearch(firstCoordinates, y[0]);
                int above = found < 0 ? -found - 1 : found;
                double value = sweep(y, above - 1, -1, sweep(y, above, 1, Double.POSITIVE_INFINITY));
                if (value > bestValue) {
                    best = y;
                    bestValue = value;
                }
            }
        }

        /** Lowers the value by the sites on one side, until they are too far off or the sample cannot be the best. */
        private double sweep(double[] y, int from, int step, double valueSoFar) {
            double curvature = normalised.curvature();
            double value = valueSoFar;
            for (int k = from; k >= 0 && k < sites.length && value > bestValue; k += step) {
                double apart = firstCoordinates[k] - y[0];
                if (curvature * apart * apart + leastOffset >= value) {
                    break;
                }
                value = Math.min(value, curvature * Vectors.squaredDistance(y, sites[k].position) + sites[k].offset);
                distances++;
            }
            return value;
        }
    }
}
