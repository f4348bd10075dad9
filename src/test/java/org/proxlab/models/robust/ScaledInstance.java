package org.proxlab.models.robust;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.models.Region;
import org.proxlab.sets.AmbiguitySet;
import org.proxlab.solver.Options;

/**
 * A small convex model in awkward units. A row of the scenarios or constraints ends with its offset or right-hand side.
 *
 * @param kind 0 for the simplex, 1 for a CVaR and 2 for a total-variation ball, of size {@code sixteenths} / 16
 * @param high the upper end of the box, or the radius of the ball
 */
record ScaledInstance(
        double[][] scenarios,
        int kind,
        int sixteenths,
        boolean round,
        double low,
        double high,
        double[][] equalities,
        double[][] inequalities) {
    /** Every other instance has small whole numbers, for ties, zeros and flat directions. */
    static ScaledInstance draw(Random random) {
        int n = 1 + random.nextInt(4);
        boolean whole = random.nextBoolean();
        DoubleSupplier entry = () -> whole ? random.nextInt(7) - 3 : (float) random.nextGaussian();
        int digits = random.nextInt(4) == 0 ? 0 : 7;
        double[] scales = new double[n + 1];
        Arrays.setAll(
                scales,
                j -> Math.pow(
                        10,
                        random.nextBoolean()
                                ? random.nextInt(-digits, digits + 1)
                                : digits * (1 - 2 * random.nextInt(2))));
        scales[n] *= random.nextInt(3) == 0 ? 0 : 1;
        double[] shifts = new double[n + 1];
        Arrays.setAll(
                shifts, j -> random.nextInt(j < n ? 8 : 3) == 0 ? scales[j] * Math.pow(10, random.nextInt(9)) : 0);
        double[][] scenarios = new double[1 + random.nextInt(8)][n + 1];
        for (double[] row : scenarios) {
            Arrays.setAll(row, j -> scales[j] * entry.getAsDouble() + shifts[j]);
        }
        double high = random.nextBoolean() ? 1 : Math.pow(10, random.nextInt(-12, 13));
        double low = -high * random.nextInt(3) / 2;
        double total = random.nextBoolean() ? high : Math.min(high, 1) * random.nextInt(2);
        List<double[]> equalities = new ArrayList<>();
        if (random.nextBoolean()) {
            double[] sum = new double[n + 1];
            Arrays.setAll(sum, j -> j < n ? 1 : total);
            equalities.add(sum);
        }
        double[][] others = new double[random.nextInt(4)][n + 1];
        for (double[] row : others) {
            boolean inColumnUnits = random.nextInt(3) == 0;
            Arrays.setAll(row, j -> entry.getAsDouble() * (j == n ? total / 4 : inColumnUnits ? scales[j] : 1));
        }
        int more = others.length > 0 && n > 2 && random.nextInt(3) == 0 ? 1 : 0;
        equalities.addAll(List.of(others).subList(0, more));
        return new ScaledInstance(
                scenarios,
                random.nextInt(3),
                random.nextInt(16),
                random.nextInt(3) == 0,
                low,
                high,
                equalities.toArray(double[][]::new),
                Arrays.copyOfRange(others, more, others.length));
    }

    int unknowns() {
        return scenarios[0].length - 1;
    }

    RobustModel model() {
        return RobustModel.of(slopes(scenarios), ambiguity(), region())
                .withOffsets(last(scenarios))
                .withInequalities(slopes(inequalities), last(inequalities));
    }

    private AmbiguitySet ambiguity() {
        double size = sixteenths / 16.0;
        return List.of(AmbiguitySet.simplex(), AmbiguitySet.cvar(size), AmbiguitySet.totalVariation(size))
                .get(kind);
    }

    private Region region() {
        Subspace v = equalities.length == 0
                ? Subspace.whole(unknowns())
                : Subspace.affine(slopes(equalities), last(equalities));
        return round ? Region.ball(high, v) : Region.box(low, high, v);
    }

    /** Any tangent plane of the ball gives a true lower bound, so the code under test may suggest one. */
    private double[] tangentDirection() {
        FeasibleSet set = FeasibleSet.of(region(), new LinearRows(slopes(inequalities), last(inequalities)));
        RobustProblem problem =
                RobustProblem.of(slopes(scenarios), ambiguity(), set).withOffsets(last(scenarios));
        return new ConvexMethod(new RunSequence(Options.defaults()))
                .solvePrecisely(problem, set.member())
                .x();
    }

    private double[][] slopes(double[][] rows) {
        return Stream.of(rows).map(row -> Arrays.copyOf(row, unknowns())).toArray(double[][]::new);
    }

    private double[] last(double[][] rows) {
        return Stream.of(rows).mapToDouble(row -> row[unknowns()]).toArray();
    }

    /** Returns the least size of a slope that is not 0. */
    double weakestSlope() {
        return Stream.of(scenarios)
                .flatMapToDouble(row -> Arrays.stream(row, 0, unknowns()))
                .map(Math::abs)
                .filter(size -> size > 0)
                .min()
                .orElse(0);
    }

    /** Returns the largest sum of the absolute terms of a cost at x. */
    double terms(double[] x) {
        return Stream.of(scenarios)
                .mapToDouble(row -> RobustCertificate.absoluteDot(x, row) + Math.abs(row[x.length]))
                .max()
                .orElseThrow();
    }

    /**
     * Returns the exact optimum over the box. A ball is widened to its box and cut by tangent planes in these
     * directions and one more. That gives a lower bound, and the optimum itself if a plane touches there.
     */
    Optional<Double> optimum(double[]... directions) {
        int n = unknowns();
        int count = scenarios.length;
        Optional<double[]> only = onlyPointOfTheBall();
        if (only.isPresent()) {
            double[][] constants = Stream.of(scenarios)
                    .map(row -> new double[] {0, Vectors.dot(only.get(), row) + row[n]})
                    .toArray(double[][]::new);
            return new ScaledInstance(constants, kind, sixteenths, false, 0, 1, new double[0][], new double[0][])
                    .optimum();
        }
        BigDecimal size = BigDecimal.valueOf(kind == 0 ? 0 : sixteenths / 16.0);
        BigDecimal tail = BigDecimal.valueOf(count).multiply(BigDecimal.ONE.subtract(size));
        // The unknowns are x - low, then the largest cost and a quantile, both less the floor, and the excesses.
        BigDecimal[] cost = new BigDecimal[n + 2 + count];
        cost[n] = kind == 0 ? BigDecimal.ONE : kind == 1 ? BigDecimal.ZERO : size.multiply(BigDecimal.valueOf(count));
        cost[n + 1] = kind == 0 ? BigDecimal.ZERO : tail;
        Arrays.fill(cost, n + 2, cost.length, BigDecimal.ONE);
        double[] corner = new double[n];
        Arrays.fill(corner, high);
        BigDecimal floor = new BigDecimal(Math.rint(-2 * terms(corner)) - 1);
        ExactSimplex programme = new ExactSimplex(cost);
        for (int i = 0; i < count; i++) {
            BigDecimal bound = floor.subtract(new BigDecimal(scenarios[i][n]));
            if (kind != 1) {
                add(programme, scenarios[i], bound, n);
            }
            if (kind != 0) {
                add(programme, scenarios[i], bound, n + 1, n + 2 + i);
            }
        }
        Stream.of(
                        Stream.of(inequalities),
                        Stream.of(equalities),
                        Stream.of(equalities).map(row -> Vectors.scaled(-1, row)))
                .flatMap(rows -> rows)
                .forEach(row -> add(programme, row, new BigDecimal(row[n])));
        for (int j = 0; j < n; j++) {
            add(programme, LinearRows.unit(n, j), new BigDecimal(high));
        }
        for (double[] x : round
                ? Stream.concat(Stream.of(directions), Stream.of(tangentDirection()))
                        .toList()
                : List.<double[]>of()) {
            BigDecimal squared = Arrays.stream(x)
                    .mapToObj(entry -> new BigDecimal(entry).pow(2))
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            add(programme, x, squared.sqrt(new MathContext(60, RoundingMode.UP)).multiply(new BigDecimal(high)));
        }
        return programme
                .minimum()
                .map(least -> least.divide(cost[n].add(cost[n + 1]), new MathContext(200))
                        .add(floor)
                        .setScale(80, RoundingMode.HALF_EVEN)
                        .doubleValue());
    }

    /** Equalities that only touch the ball lie within its tangent plane there, so that plane cuts nothing off. */
    private Optional<double[]> onlyPointOfTheBall() {
        if (!round || equalities.length == 0 || equalities.length >= unknowns()) {
            return Optional.empty();
        }
        double[] nearest = new SingularValueDecomposition(MatrixUtils.createRealMatrix(slopes(equalities)))
                .getSolver()
                .solve(MatrixUtils.createRealVector(last(equalities)))
                .toArray();
        return Optional.of(nearest).filter(x -> Math.abs(Vectors.norm(x) - high) <= 1e-14 * high);
    }

    private void add(ExactSimplex programme, double[] slope, BigDecimal bound, int... subtracted) {
        BigDecimal[] row = new BigDecimal[unknowns() + 2 + scenarios.length];
        BigDecimal shifted = bound;
        for (int j = 0; j < unknowns(); j++) {
            row[j] = new BigDecimal(slope[j]);
            shifted = shifted.subtract(row[j].multiply(new BigDecimal(round ? -high : low)));
        }
        Arrays.stream(subtracted).forEach(j -> row[j] = BigDecimal.ONE.negate());
        programme.atMost(row, shifted);
    }

    @Override
    public String toString() {
        return Arrays.deepToString(scenarios) + " kind " + kind + " size " + sixteenths + "/16 "
                + (round ? "ball " : "box " + low + ",") + high + " equalities " + Arrays.deepToString(equalities)
                + " inequalities " + Arrays.deepToString(inequalities);
    }
}
