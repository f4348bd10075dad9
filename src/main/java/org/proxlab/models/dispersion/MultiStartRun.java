package org.proxlab.models.dispersion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.proxlab.linear.Vectors;
import org.proxlab.models.dispersion.ActiveSetAscent.LocalMaximum;
import org.proxlab.solver.Budget;
import org.proxlab.solver.Iterate;
import org.proxlab.solver.Status;

/**
 * One run of the multi-start search. Ascents run side by side in batches, each from its own random stream, and are
 * judged in order, so that the threads have no say in the answer. Its iterate is the best point so far.
 */
final class MultiStartRun implements Iterate {
    /** The multiplications that the default number of starts may take: about a second's worth. */
    private static final double WORK = 2e9;

    /** A large box still gets this many starts, and a ball half as many, until they take twenty times that work. */
    private static final int USUAL_FEWEST_STARTS = 64;

    private static final int BATCHES = 32;
    private static final int SMALLEST_BATCH = 8;
    private static final int LARGEST_BATCH = 256;

    /** How many of the highest local maxima are kept, for later starts to be drawn near them. */
    private static final int KEPT_MAXIMA = 8;

    private static final double SAME_POINT = 1e-7;

    private final NormalisedProblem normalised;
    private final StartSampler sampler;
    private final int starts;
    private final SplittableRandom streams;
    private final List<LocalMaximum> bestMaxima = new ArrayList<>();
    private final Budget budget;
    private final Cutoff cutoff;
    private double[] best;
    private long ascents;

    MultiStartRun(NormalisedProblem normalised, MultiStart settings, Budget budget, double[] feasible) {
        this.normalised = normalised;
        this.sampler = new StartSampler(normalised);
        this.starts = settings.starts().orElseGet(() -> affordableStarts(normalised));
        this.streams = new SplittableRandom(settings.seed());
        this.budget = budget;
        this.cutoff = new Cutoff(() -> budget.reasonToStop(this));
        this.best = feasible;
    }

    Cutoff cutoff() {
        return cutoff;
    }

    /** Local maxima grow in number with the points and the dimension, and so does the cost of an ascent. */
    private static int affordableStarts(NormalisedProblem normalised) {
        double d = normalised.dimension();
        double wanted = 100 * d * d + 2.0 * d * normalised.size();
        double productsPerStep = normalised.isRound() ? 2 : 1;
        double ascentCost = productsPerStep * (2 + 3 * d) * (normalised.size() + 10 * d) * (d + 10);
        double fewest =
                Math.max(SMALLEST_BATCH, Math.min(USUAL_FEWEST_STARTS / productsPerStep, 20 * WORK / ascentCost));
        return (int) Math.max(fewest, Math.min(wanted, WORK / ascentCost));
    }

    /** Returns the limit that ended the search, or nothing if it used all its starts or found an optimal point. */
    Optional<Status> run(double[] firstStart, Predicate<double[]> optimal) {
        rank(ascendFrom(firstStart));
        int batchSize = Math.max(SMALLEST_BATCH, Math.min(LARGEST_BATCH, starts / BATCHES));
        Optional<Status> limit = budget.reasonToStop(this);
        while (cutoff.reason().isEmpty() && ascents < starts && !optimal.test(best)) {
            if (limit.isPresent()) {
                return limit;
            }
            for (LocalMaximum maximum : nextBatch((int) Math.min(batchSize, starts - ascents))) {
                // What was found before the time ran out still counts.
                if (limit.filter(status -> status != Status.TIME_LIMIT).isPresent()) {
                    return limit;
                }
                rank(maximum);
                limit = budget.reasonToStop(this);
            }
        }
        return cutoff.reason();
    }

    private List<LocalMaximum> nextBatch(int size) {
        List<SplittableRandom> sources =
                IntStream.range(0, size).mapToObj(i -> streams.split()).toList();
        return sources.parallelStream()
                .filter(random -> !cutoff.isReached())
                .map(random -> ascendFrom(normalised.pointAt(start(random))))
                .toList();
    }

    private LocalMaximum ascendFrom(double[] point) {
        return ActiveSetAscent.from(normalised, normalised.coordinatesNear(point), cutoff);
    }

    /** Starts of several kinds, since each kind misses local maxima that another finds. */
    private double[] start(SplittableRandom random) {
        if (3 * ascents >= starts && random.nextInt(3) == 0) {
            double[] reference =
                    bestMaxima.get(random.nextInt(bestMaxima.size())).y();
            return Vectors.combine(1, reference, 1, ofLength(random.nextDouble(), random));
        }
        return switch (random.nextInt(4)) {
            // This lands on the boundary, where the highest maximum often has a small share of the volume.
            case 0 -> ofLength(2, random);
            case 1 -> inUnitBall(random);
            default -> sampler.best(() -> inUnitBall(random));
        };
    }

    private double[] inUnitBall(SplittableRandom random) {
        return ofLength(StrictMath.pow(random.nextDouble(), 1.0 / normalised.dimension()), random);
    }

    private double[] ofLength(double length, SplittableRandom random) {
        double[] vector = new double[normalised.dimension()];
        Arrays.setAll(vector, j -> random.nextGaussian());
        Vectors.scale(length / Vectors.norm(vector), vector, vector);
        return vector;
    }

    private void rank(LocalMaximum maximum) {
        ascents++;
        if (bestMaxima.stream().anyMatch(known -> Vectors.distance(known.y(), maximum.y()) < SAME_POINT)) {
            return;
        }
        bestMaxima.add(maximum);
        bestMaxima.sort(Comparator.comparingDouble(LocalMaximum::value).reversed());
        bestMaxima
                .subList(Math.min(KEPT_MAXIMA, bestMaxima.size()), bestMaxima.size())
                .clear();
        best = normalised.pointAt(bestMaxima.get(0).y());
    }

    /** Returns the stationarity as a share of the largest slope. */
    double residual() {
        return bestMaxima.isEmpty()
                ? Double.POSITIVE_INFINITY
                : bestMaxima.get(0).residual();
    }

    @Override
    public long index() {
        return ascents + 1;
    }

    @Override
    public double[] x() {
        return best;
    }

    @Override
    public double stationarity() {
        return normalised.gradientInDataUnits(residual());
    }

    @Override
    public double gap() {
        return 0;
    }
}
