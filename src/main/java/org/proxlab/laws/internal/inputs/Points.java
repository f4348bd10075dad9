package org.proxlab.laws.internal.inputs;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.proxlab.laws.CheckOptions;
import org.proxlab.laws.internal.calls.ArrayLayout;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;

/** Vectors of the shapes that faults hide in, and a few moves between vectors. */
public final class Points {
    /** Every length up to here is tried, which covers each tail of a loop unrolled by 32. */
    static final int LONGEST_COMMON = 40;

    public static final int LONGEST = 65;

    private static final int LEAST_SLICES = 7;
    private static final double[] GRIDS = {1, 1, 0.5, 0.5, 0.25, 0.1};

    private Points() {}

    /** Returns the declared length, or else all those worth trying. */
    public static List<Integer> lengths(OptionalInt dimension) {
        return dimension.isPresent()
                ? List.of(Require.positive("the dimension", dimension.getAsInt()))
                : IntStream.concat(IntStream.rangeClosed(1, LONGEST_COMMON), IntStream.of(LONGEST - 1, LONGEST))
                        .boxed()
                        .toList();
    }

    /** Returns points of these lengths, in every pattern and size, for a routine that takes no step. */
    public static Iterator<Input> inputs(List<Integer> lengths, CheckOptions options) {
        SplittableRandom random = new SplittableRandom(options.seed());
        return IntStream.range(0, options.tries())
                .mapToObj(k -> {
                    int n = k % 3 == 0 ? lengths.get(k / 3 * 11 % lengths.size()) : length(random, lengths);
                    double magnitude = k == 0 ? 0 : magnitude(random);
                    return new Input(k % 4 == 1 ? plain(random, n) : awkward(random, n, magnitude), 1);
                })
                .iterator();
    }

    /**
     * Returns the lengths of the flat vectors for arrays with up to about as many entries as the longest common one.
     */
    static List<Integer> lengths(ArrayLayout layout) {
        int stride = layout.stride();
        if (stride == 1 || !layout.hasFreeAxis()) {
            return lengths(layout.hasFreeAxis() ? OptionalInt.empty() : OptionalInt.of(stride));
        }
        return IntStream.rangeClosed(1, Math.max(LEAST_SLICES, LONGEST / stride))
                .mapToObj(slices -> slices * stride)
                .toList();
    }

    /** Draws one of the lengths, mostly a short one: there faults are the easiest to see and to read. */
    static int length(SplittableRandom random, List<Integer> lengths) {
        int among = random.nextInt(3) == 0 ? 12 : 4;
        return lengths.get(random.nextInt(Math.min(lengths.size(), 1 + random.nextInt(among + 1))));
    }

    /** Draws a size for the entries: mostly near 1, sometimes anywhere from 1e-8 to 1e8. */
    static double magnitude(SplittableRandom random) {
        return switch (random.nextInt(10)) {
            case 0 -> decades(random, -8, -5);
            case 1 -> decades(random, 5, 8);
            case 2, 3 -> decades(random, -5, 5);
            default -> decades(random, -1, 1.2);
        };
    }

    /** Returns 10 to a power drawn evenly between the two. */
    public static double decades(SplittableRandom random, double low, double high) {
        return Math.pow(10, random.nextDouble(low, high));
    }

    public static double[] gaussian(SplittableRandom random, int n, double magnitude) {
        double[] x = new double[n];
        Arrays.setAll(x, i -> magnitude * random.nextGaussian());
        return x;
    }

    /** Draws a unit vector: an axis, or any direction. */
    public static double[] direction(SplittableRandom random, int n) {
        return random.nextBoolean()
                ? withEntry(new double[n], random.nextInt(n), random.nextBoolean() ? 1 : -1)
                : unit(gaussian(random, n, 1));
    }

    /** Draws short decimals, which land exactly on the knots of operators with round parameters. */
    public static double[] plain(SplittableRandom random, int n) {
        double grid = GRIDS[random.nextInt(GRIDS.length)];
        double[] x = gaussian(random, n, random.nextBoolean() ? 1 : 2.5);
        Arrays.setAll(x, i -> Math.rint(x[i] / grid) / Math.rint(1 / grid) + 0.0);
        return x;
    }

    /** Draws a vector with entries of about this size, often with zeros, ties or another pattern. */
    static double[] awkward(SplittableRandom random, int n, double magnitude) {
        double[] x = gaussian(random, n, magnitude);
        double first = x[0];
        switch (random.nextInt(16)) {
            case 0 -> Arrays.setAll(x, i -> random.nextBoolean() ? 0 : x[i]);
            case 1, 2 -> zeroBlock(random, x);
            case 3 -> Arrays.setAll(x, i -> i > 0 && random.nextBoolean() ? x[random.nextInt(i)] : x[i]);
            case 4 -> Arrays.setAll(x, i -> Math.copySign(first, x[i]));
            case 5 -> Arrays.fill(x, first);
            case 6 -> Arrays.setAll(x, i -> Math.copySign(x[i], first));
            case 7 -> Arrays.setAll(x, i -> first + x[i] / (4 * n));
            case 8 -> Arrays.setAll(x, i -> Math.abs(x[i]) / n);
            case 9 -> Arrays.setAll(x, i -> x[i] * decades(random, -4, 0));
            case 10 -> symmetrise(x);
            case 11 -> Arrays.sort(x);
            default -> {}
        }
        return x;
    }

    private static void zeroBlock(SplittableRandom random, double[] x) {
        int width = 1 + random.nextInt(random.nextBoolean() ? Math.min(x.length, 6) : x.length);
        int start = width * random.nextInt((x.length + width - 1) / width);
        Arrays.fill(x, start, Math.min(x.length, start + width), 0);
    }

    /** Treats the leading entries as a square matrix. */
    private static void symmetrise(double[] x) {
        int side = (int) Math.sqrt(x.length);
        for (int i = 0; i < side * side; i++) {
            x[i] = x[i % side * side + i / side];
        }
    }

    public static double[] withEntry(double[] x, int index, double entry) {
        double[] changed = x.clone();
        changed[index] = entry;
        return changed;
    }

    /** Returns the entries rounded to so many decimals, which may be fewer than none. */
    public static double[] rounded(double[] x, int decimals) {
        double power = Math.pow(10, Math.abs(decimals));
        double[] plain = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            plain[i] = decimals < 0 ? Math.rint(x[i] / power) * power : Math.rint(x[i] * power) / power + 0.0;
        }
        return plain;
    }

    /** Returns the entries rounded to single precision. */
    public static double[] asFloats(double[] x) {
        return Arrays.stream(x).map(entry -> (float) entry).toArray();
    }

    /** Returns x + t · direction. */
    public static double[] along(double[] x, double t, double[] direction) {
        return Vectors.combine(1, x, t, direction);
    }

    /** Returns x + t · direction with three digits of the move, which are plenty and read better in a finding. */
    public static double[] plainlyAlong(double[] x, double t, double[] direction) {
        double[] y = along(x, t, direction);
        double[] plain = rounded(y, 2 - (int) Math.floor(Math.log10(t)));
        Arrays.setAll(y, i -> y[i] == x[i] ? y[i] : plain[i]);
        return y;
    }

    /** Returns the point a share t of the way from one to the other; entries that they share stay exact. */
    public static double[] between(double[] from, double t, double[] to) {
        return along(from, t, Vectors.minus(to, from));
    }

    /** Returns the vector scaled to length 1, or zero if it is zero. */
    public static double[] unit(double[] x) {
        double norm = Vectors.norm(x);
        return norm > 0 ? Arrays.stream(x).map(entry -> entry / norm).toArray() : new double[x.length];
    }

    /** Returns the norm, or 1 for the zero vector. */
    public static double size(double[] x) {
        return Vectors.norm(x) > 0 ? Vectors.norm(x) : 1;
    }

    /** Returns a vector of NaN. */
    public static double[] unknown(int n) {
        double[] x = new double[n];
        Arrays.fill(x, Double.NaN);
        return x;
    }

    public static boolean isFinite(double[] x) {
        return Double.isFinite(Vectors.maxNorm(x));
    }

    public static int furthestEntry(double[] a, double[] b) {
        int furthest = 0;
        for (int i = 1; i < Math.min(a.length, b.length); i++) {
            if (Double.compare(Math.abs(a[i] - b[i]), Math.abs(a[furthest] - b[furthest])) > 0) {
                furthest = i;
            }
        }
        return furthest;
    }

    /** Returns how far apart two points are, as a share of the larger. */
    public static double contrast(double[] a, double[] b) {
        double share = Vectors.distance(a, b) / Math.max(Vectors.norm(a), Vectors.norm(b));
        return Double.isNaN(share) ? 1 : share;
    }
}
