package org.proxlab.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.calculus.Indicator;
import org.proxlab.functions.calculus.SeparableSum;
import org.proxlab.functions.calculus.SeparableSum.Block;
import org.proxlab.functions.calculus.Translated;
import org.proxlab.functions.losses.LeastSquares;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.functions.norms.L2Norm;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.Box;

/**
 * min |x - b|² / 2 + g(Ax) over V, built backwards from its answer and its multipliers. Every number is a small integer
 * times a power of two, and the powers lie up to 2^40, or 1e12, apart.
 */
record ScaledProblem(List<Entry> entries, List<Row> rows) {
    private static final int MOST_ENTRIES = 5;
    private static final int WIDEST = 40;

    /** An entry of the answer, digit · 2^power. */
    record Entry(int digit, int power) {
        double value() {
            return Math.scalb((double) digit, power);
        }
    }

    /** What a row is part of, and where the answer lies on it. */
    enum Kind {
        SLACK_BOUND,
        TIGHT_BOUND,
        ON_KINK,
        OFF_KINK,
        /** The Euclidean norm of this row and of a copy that has 3/4 of its size, which no entrywise prox can give. */
        PAIR_NORM,
        EQUALITY_OF_V
    }

    /** A row of A is its pattern times 2^power, and pushes on x with its pattern times force · 2^forcePower. */
    record Row(Kind kind, List<Integer> pattern, int power, int force, int forcePower) {}

    static ScaledProblem draw(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = random.nextInt(1, MOST_ENTRIES + 1);
        int entrySpread = spread(random);
        int rowSpread = spread(random);
        int forceSpread = spread(random);
        List<Entry> entries = Stream.generate(() -> new Entry(random.nextInt(-9, 10), random.nextInt(entrySpread + 1)))
                .limit(n)
                .toList();
        List<Row> rows = Stream.generate(() -> new Row(
                        Kind.values()[random.nextInt(Kind.values().length)],
                        pattern(random, n),
                        random.nextInt(rowSpread + 1) - rowSpread / 2,
                        random.nextInt(1, 6),
                        random.nextInt(forceSpread + 1)))
                .limit(random.nextInt(1, n + 1))
                .toList();
        return new ScaledProblem(entries, rows);
    }

    private static int spread(SplittableRandom random) {
        return random.nextInt(3) * WIDEST / 2;
    }

    /** Half of the rows hold one entry, and the others tie several together. */
    private static List<Integer> pattern(SplittableRandom random, int n) {
        int only = random.nextInt(-n, n);
        int[] coefficients = {0, 0, 1, -1, 2, -3};
        return IntStream.range(0, n)
                .mapToObj(j -> only < 0 ? coefficients[random.nextInt(coefficients.length)] : j == only ? 1 : 0)
                .toList();
    }

    double[] answer() {
        return entries.stream().mapToDouble(Entry::value).toArray();
    }

    Problem problem() {
        double[] x = answer();
        double[] b = x.clone();
        List<double[]> a = new ArrayList<>(List.of(new double[x.length]));
        List<Block> blocks = new ArrayList<>(List.of(new Block(new L1Norm(0), 1)));
        List<double[]> equalities = new ArrayList<>(List.of(new double[x.length]));
        for (Row row : rows) {
            double[] line = row.pattern().stream()
                    .mapToDouble(p -> Math.scalb((double) p, row.power()))
                    .toArray();
            double w = Math.scalb((double) row.force(), row.forcePower() - row.power());
            double level = Vectors.dot(line, x);
            double room = Math.abs(level) + Math.scalb(1.0, row.power());
            Vectors.addScaled(
                    row.kind() == Kind.SLACK_BOUND ? 0 : row.kind() == Kind.PAIR_NORM ? 1.5625 * w : w, line, b);
            (row.kind() == Kind.EQUALITY_OF_V ? equalities : a).add(line);
            switch (row.kind()) {
                case SLACK_BOUND -> blocks.add(new Block(atMost(level + room), 1));
                case TIGHT_BOUND -> blocks.add(new Block(atMost(level), 1));
                case ON_KINK -> blocks.add(new Block(new Translated(new L1Norm(2 * w), new double[] {level}), 1));
                case OFF_KINK -> blocks.add(new Block(new Translated(new L1Norm(w), new double[] {level - room}), 1));
                case PAIR_NORM -> {
                    double[] centre = {level - room, 0.75 * (level - room)};
                    a.add(Vectors.scaled(0.75, line));
                    blocks.add(new Block(new Translated(new L2Norm(1.25 * w), centre), 2));
                }
                case EQUALITY_OF_V -> {}
            }
        }
        double[] levels =
                equalities.stream().mapToDouble(line -> Vectors.dot(line, x)).toArray();
        return new Problem(
                new LeastSquares(LinearMap.identity(x.length), b),
                new SeparableSum(blocks),
                LinearMap.dense(a.toArray(double[][]::new)),
                Subspace.affine(equalities.toArray(double[][]::new), levels));
    }

    private static ProxFunction atMost(double bound) {
        return new Indicator(new Box(Double.NEGATIVE_INFINITY, bound));
    }

    /**
     * Returns the largest error of x as a share of what its entry is allowed: 1e-6 of the entries that binding rows tie
     * it to, or of 1 if they are 0, and 1e-10 of the forces on them, which cancel against b.
     */
    double error(double[] x) {
        double[] answer = answer();
        double[] allowed =
                Arrays.stream(answer).map(t -> 1e-6 * Math.max(1, Math.abs(t))).toArray();
        List<Row> binding =
                rows.stream().filter(row -> row.kind() != Kind.SLACK_BOUND).toList();
        for (int pass = 0; pass < binding.size(); pass++) {
            for (Row row : binding) {
                int[] tied = IntStream.range(0, x.length)
                        .filter(j -> row.pattern().get(j) != 0)
                        .toArray();
                double largest = Arrays.stream(tied)
                        .mapToDouble(j -> allowed[j])
                        .reduce(1e-10 * Math.scalb((double) row.force(), row.forcePower()), Math::max);
                Arrays.stream(tied).forEach(j -> allowed[j] = largest);
            }
        }
        return IntStream.range(0, x.length)
                .mapToDouble(j -> Math.abs(x[j] - answer[j]) / allowed[j])
                .max()
                .orElseThrow();
    }
}
