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
import org.proxlab.models.dispersion.Climb.Peak;
import org.proxlab.solver.Budget;
import org.proxlab.solver.Iterate;
import org.proxlab.solver.Status;

/**
 * One run of the multi-start search. Climbs run side by side in batches, each from its own random stream, and are
 * judged in order, so that the threads have no say in the answer. Its iterate is the best point so far.
 */
final class Search implements Iterate {
    /** The multiplications that the default number of starts may take: about a second's worth. */
    private static final double WORK = 2e9;

    /** A large box still gets this many starts, and a ball half as many, until they take twenty times that work. */
    private static final int USUAL_FEWEST_STARTS = 64;

    private static final int BATCHES = 32;
    private static final int SMALLEST_BATCH = 8;
    private static final int LARGEST_BATCH = 256;

    /** How many of the highest peaks are kept, for later starts to be drawn near them. */
    private static final int LEADERS = 8;

    private static final double SAME_PEAK = 1e-7;

    private final Landscape landscape;
    private final Screen screen;
    private final int starts;
    private final SplittableRandom streams;
    private final List<Peak> leaders = new ArrayList<>();
    private double[] best;
    private long climbs;

    Search(Landscape landscape, MultiStart settings, double[] firstStart) {
        this.landscape = landscape;
        this.screen = new Screen(landscape);
        this.starts = settings.starts().orElseGet(() -> affordableStarts(landscape));
        this.streams = new SplittableRandom(settings.seed());
        this.best = firstStart;
        rank(Climb.from(landscape, landscape.coordinatesNear(firstStart)));
    }

    /** Peaks grow in number with the points and the dimension, and so does the cost of a climb. */
    private static int affordableStarts(Landscape landscape) {
        double d = landscape.dimension();
        double wanted = 100 * d * d + 2.0 * d * landscape.size();
        double productsPerStep = landscape.isRound() ? 2 : 1;
        double climbCost = productsPerStep * (2 + 3 * d) * (landscape.size() + 10 * d) * (d + 10);
        double fewest =
                Math.max(SMALLEST_BATCH, Math.min(USUAL_FEWEST_STARTS / productsPerStep, 20 * WORK / climbCost));
        return (int) Math.max(fewest, Math.min(wanted, WORK / climbCost));
    }

    /** Returns the limit that ended the search, or nothing if it used all its starts or found an optimal point. */
    Optional<Status> run(Budget budget, Predicate<double[]> optimal) {
        int batchSize = Math.max(SMALLEST_BATCH, Math.min(LARGEST_BATCH, starts / BATCHES));
        Optional<Status> limit = budget.reasonToStop(this);
        while (climbs < starts && !optimal.test(best)) {
            if (limit.isPresent()) {
                return limit;
            }
            for (Peak peak : nextBatch((int) Math.min(batchSize, starts - climbs))) {
                if (limit.isPresent()) {
                    return limit;
                }
                rank(peak);
                limit = budget.reasonToStop(this);
            }
        }
        return Optional.empty();
    }

    private List<Peak> nextBatch(int size) {
        List<SplittableRandom> sources =
                IntStream.range(0, size).mapToObj(i -> streams.split()).toList();
        return sources.parallelStream()
                .map(random -> Climb.from(landscape, landscape.coordinatesNear(landscape.pointAt(start(random)))))
                .toList();
    }

    /** Starts of several kinds, since each kind misses peaks that another finds. */
    private double[] start(SplittableRandom random) {
        if (3 * climbs >= starts && random.nextInt(3) == 0) {
            double[] leader = leaders.get(random.nextInt(leaders.size())).y();
            return Vectors.combine(1, leader, 1, ofLength(random.nextDouble(), random));
        }
        return switch (random.nextInt(4)) {
            // This lands on the boundary, where the highest peak often has a small share of the volume.
            case 0 -> ofLength(2, random);
            case 1 -> inUnitBall(random);
            default -> screen.best(() -> inUnitBall(random));
        };
    }

    private double[] inUnitBall(SplittableRandom random) {
        return ofLength(StrictMath.pow(random.nextDouble(), 1.0 / landscape.dimension()), random);
    }

    private double[] ofLength(double length, SplittableRandom random) {
        double[] vector = new double[landscape.dimension()];
        Arrays.setAll(vector, j -> random.nextGaussian());
        Vectors.scale(length / Vectors.norm(vector), vector, vector);
        return vector;
    }

    private void rank(Peak peak) {
        climbs++;
        if (leaders.stream().anyMatch(known -> Vectors.distance(known.y(), peak.y()) < SAME_PEAK)) {
            return;
        }
        leaders.add(peak);
        leaders.sort(Comparator.comparingDouble(Peak::height).reversed());
        leaders.subList(Math.min(LEADERS, leaders.size()), leaders.size()).clear();
        best = landscape.pointAt(leaders.get(0).y());
    }

    /** Returns the stationarity as a share of the largest slope. */
    double residual() {
        return leaders.get(0).residual();
    }

    @Override
    public long index() {
        return climbs + 1;
    }

    @Override
    public double[] x() {
        return best;
    }

    @Override
    public double stationarity() {
        return landscape.gradientInDataUnits(residual());
    }

    @Override
    public double gap() {
        return 0;
    }
}
