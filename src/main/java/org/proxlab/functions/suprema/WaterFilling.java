package org.proxlab.functions.suprema;

import java.util.SplittableRandom;
import org.proxlab.functions.BufferedFunction;

/**
 * The prox of {@link MaxNegativeSquaredDistance}. Blocks at a distance r_i below t from their centre move out to t,
 * where Σ max(0, t - r_i) = 2 mu t. All distances are measured from the least, so that a small mu cancels nothing.
 */
final class WaterFilling implements BufferedFunction.Kernel {
    private final double[][] centres;
    private final double[] distances;
    private final double[] undecided;
    private final SplittableRandom pivots = new SplittableRandom(0);
    private int nearest;

    WaterFilling(double[][] centres) {
        this.centres = centres;
        this.distances = new double[centres.length];
        this.undecided = new double[centres.length];
    }

    static double squaredDistance(double[] x, int block, double[] centre) {
        double sum = 0;
        for (int j = 0; j < centre.length; j++) {
            double difference = x[block * centre.length + j] - centre[j];
            sum += difference * difference;
        }
        return sum;
    }

    @Override
    public double value(double[] x) {
        measure(x);
        return -squaredDistance(x, nearest, centres[nearest]);
    }

    @Override
    public void prox(double[] x, double mu, double[] out) {
        double rise = rise(x, mu);
        for (int i = 0; i < centres.length; i++) {
            double push = rise - height(i);
            double stretch = push > 0 ? push / distances[i] : 0;
            double[] centre = centres[i];
            for (int j = 0; j < centre.length; j++) {
                int entry = i * centre.length + j;
                out[entry] = x[entry] + stretch * (x[entry] - centre[j]);
            }
        }
    }

    double[] weights(double[] x, double mu) {
        double rise = rise(x, mu);
        double[] weights = new double[centres.length];
        if (rise == 0) {
            weights[nearest] = 1;
            return weights;
        }
        for (int i = 0; i < weights.length; i++) {
            weights[i] = Math.max(0, rise - height(i)) / (2 * mu * (distances[nearest] + rise));
        }
        return weights;
    }

    private double height(int block) {
        return distances[block] - distances[nearest];
    }

    private void measure(double[] x) {
        nearest = 0;
        for (int i = 0; i < centres.length; i++) {
            distances[i] = Math.sqrt(squaredDistance(x, i, centres[i]));
            nearest = distances[i] < distances[nearest] ? i : nearest;
        }
    }

    /** Returns t less the least distance. Each round decides whether a random block moves, and with it half the rest. */
    private double rise(double[] x, double mu) {
        measure(x);
        for (int i = 0; i < centres.length; i++) {
            undecided[i] = height(i);
        }
        double volume = 2 * mu * distances[nearest];
        int moving = 0;
        int count = centres.length;
        while (count > 0) {
            double pivot = undecided[pivots.nextInt(count)];
            double volumeIfMoved = volume;
            int movingIfMoved = moving;
            for (int i = 0; i < count; i++) {
                if (undecided[i] <= pivot) {
                    volumeIfMoved += undecided[i];
                    movingIfMoved++;
                }
            }
            if (pivot * (movingIfMoved - 2 * mu) <= volumeIfMoved) {
                volume = volumeIfMoved;
                moving = movingIfMoved;
                count = keepBetween(pivot, Double.POSITIVE_INFINITY, count);
            } else {
                count = keepBetween(Double.NEGATIVE_INFINITY, pivot, count);
            }
        }
        return volume / (moving - 2 * mu);
    }

    private int keepBetween(double low, double high, int count) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (undecided[i] > low && undecided[i] < high) {
                undecided[kept++] = undecided[i];
            }
        }
        return kept;
    }
}
