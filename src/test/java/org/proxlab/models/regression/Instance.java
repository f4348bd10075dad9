package org.proxlab.models.regression;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Vectors;

/** A small random regression, with the formulas of its loss and penalty written out again for the oracles. */
record Instance(
        double[][] x,
        double[] y,
        LossKind loss,
        PenaltyKind penalty,
        OperatorKind operator,
        double[][] d,
        double[][] constraints,
        double[] rhs,
        boolean intercept,
        double lambda,
        Extras extras) {
    static final double TAU = 0.25;
    static final double DELTA = 0.7;
    static final double SCALE = 1.5;
    static final double THETA = 3.5;

    enum LossKind {
        SQUARED(Loss.squared()),
        ABSOLUTE(Loss.absolute()),
        QUANTILE(Loss.quantile(TAU)),
        HUBER(Loss.huber(DELTA)),
        GEMAN_MCCLURE(Loss.gemanMcClure(SCALE)),
        LOGISTIC(Loss.logistic());

        @SuppressWarnings("ImmutableEnumChecker") // A Loss is immutable.
        private final Loss loss;

        LossKind(Loss loss) {
            this.loss = loss;
        }

        boolean hasKink() {
            return this == ABSOLUTE || this == QUANTILE;
        }

        /** Returns this loss if it is convex, and otherwise the squared one. */
        LossKind convex() {
            return this == GEMAN_MCCLURE ? SQUARED : this;
        }

        double value(double y, double eta) {
            double r = Math.abs(y - eta);
            return switch (this) {
                case SQUARED -> r * r / 2;
                case ABSOLUTE -> r;
                case QUANTILE -> Math.max(TAU * (y - eta), (TAU - 1) * (y - eta));
                case HUBER -> r <= DELTA ? r * r / 2 : DELTA * (r - DELTA / 2);
                case GEMAN_MCCLURE -> r * r / (SCALE * SCALE + r * r);
                case LOGISTIC -> Math.max(eta, 0) + Math.log(1 + Math.exp(-Math.abs(eta))) - y * eta;
            };
        }

        double slope(double y, double eta) {
            double u = eta - y;
            return switch (this) {
                case SQUARED -> u;
                case ABSOLUTE -> Math.signum(u);
                case QUANTILE -> u < 0 ? -TAU : 1 - TAU;
                case HUBER -> Math.abs(u) <= DELTA ? u : DELTA * Math.signum(u);
                case GEMAN_MCCLURE -> 2 * u * SCALE * SCALE / Math.pow(SCALE * SCALE + u * u, 2);
                case LOGISTIC -> 1 / (1 + Math.exp(-eta)) - y;
            };
        }
    }

    enum PenaltyKind {
        L1,
        MCP,
        SCAD;

        Penalty penalty() {
            return switch (this) {
                case L1 -> Penalty.l1();
                case MCP -> Penalty.mcp(THETA);
                case SCAD -> Penalty.scad(THETA);
            };
        }

        double value(double lambda, double entry) {
            double t = this == L1 ? Math.abs(entry) : Math.min(Math.abs(entry), THETA * lambda);
            if (this == MCP) {
                return lambda * t - t * t / (2 * THETA);
            }
            return this == L1 || t <= lambda
                    ? lambda * t
                    : (2 * lambda * THETA * t - t * t - lambda * lambda) / (2 * (THETA - 1));
        }

        double slope(double lambda, double entry) {
            double reach = THETA * lambda - Math.abs(entry);
            double size = switch (this) {
                case L1 -> lambda;
                case MCP -> reach / THETA;
                case SCAD -> Math.min(lambda, reach / (THETA - 1));
            };
            return Math.signum(entry) * Math.max(0, size);
        }
    }

    enum OperatorKind {
        IDENTITY,
        DIFFERENCES,
        GENERAL
    }

    static Instance draw(long seed, LossKind loss, PenaltyKind penalty, OperatorKind operator) {
        return draw(new Random(seed), loss, penalty, operator, Set.of(), 10);
    }

    /** Tall or wide, sometimes with ties, a duplicate or constant column, and redundant or inhomogeneous constraints. */
    static Instance draw(
            RandomGenerator random,
            LossKind loss,
            PenaltyKind penalty,
            OperatorKind operator,
            Set<Extras.Kind> kinds,
            int widest) {
        int p = random.nextInt(3, widest + 1);
        double[][] x = predictors(random, random.nextInt(4, 26), p);
        double[] truth = gaussians(random, p);
        double[] y = Arrays.stream(x)
                .mapToDouble(row -> Math.rint(4 * (Vectors.dot(row, truth) / 2 + random.nextGaussian())) / 4)
                .toArray();
        if (loss == LossKind.LOGISTIC) {
            // Proportions strictly between 0 and 1 cannot be separated, so a minimum exists.
            Arrays.setAll(y, i -> 0.05 + 0.9 / (1 + Math.exp(-y[i])));
        }
        double[][] constraints = constraints(random, p);
        double[] feasible = random.nextBoolean() ? new double[p] : gaussians(random, p);
        double[] rhs = Arrays.stream(constraints)
                .mapToDouble(row -> Vectors.dot(row, feasible))
                .toArray();
        double lambda = random.nextInt(8) == 0 ? 0 : Math.pow(10, random.nextDouble(-3, 0));
        return new Instance(
                x,
                y,
                loss,
                penalty,
                operator,
                rowsOf(operator, random, p),
                constraints,
                rhs,
                random.nextInt(4) > 0,
                lambda,
                Extras.draw(random, kinds, y.length, feasible));
    }

    private static double[][] predictors(RandomGenerator random, int n, int p) {
        boolean whole = random.nextBoolean();
        int oddity = random.nextInt(4);
        double[][] x = new double[n][];
        for (int i = 0; i < n; i++) {
            x[i] = Arrays.stream(gaussians(random, p))
                    .map(entry -> whole ? Math.rint(2 * entry) : entry + 1)
                    .toArray();
            x[i][p - 1] = oddity == 0 ? x[i][0] : oddity == 1 ? 0.3 : x[i][p - 1];
        }
        return x;
    }

    private static double[][] constraints(RandomGenerator random, int p) {
        double[] ones = DoubleStream.generate(() -> 1).limit(p).toArray();
        double[] other = random.ints(p, -1, 2).asDoubleStream().toArray();
        double[][] all = {ones, other, Vectors.combine(2, ones, -1, other)};
        return Arrays.copyOf(all, random.nextInt(4));
    }

    private static double[][] rowsOf(OperatorKind operator, RandomGenerator random, int p) {
        return switch (operator) {
            case IDENTITY -> matrix(p, p, (i, j) -> i == j ? 1 : 0);
            case DIFFERENCES -> matrix(p - 1, p, (i, j) -> j == i + 1 ? 1 : j == i ? -1 : 0);
            case GENERAL -> matrix(random.nextInt(1, 2 * p), p, (i, j) -> j == i % p ? 1 : random.nextInt(-3, 4) / 3);
        };
    }

    private static double[][] matrix(int rows, int columns, IntBinaryOperator entry) {
        double[][] matrix = new double[rows][columns];
        IntStream.range(0, rows).forEach(i -> Arrays.setAll(matrix[i], j -> entry.applyAsInt(i, j)));
        return matrix;
    }

    static double[] gaussians(RandomGenerator random, int length) {
        return DoubleStream.generate(random::nextGaussian).limit(length).toArray();
    }

    Regression regression() {
        Regression plain = extras.addTo(Regression.of(x, y))
                .withLoss(loss.loss)
                .withPenalty(penalty.penalty())
                .withIntercept(intercept)
                .withConstraints(constraints, rhs);
        return switch (operator) {
            case IDENTITY -> plain;
            case DIFFERENCES -> plain.withDifferences();
            case GENERAL -> plain.withOperator(LinearMap.dense(d));
        };
    }

    /** Returns the rows of D as they act on β, given the unpenalised columns and any standardization. */
    double[][] penaltyRows() {
        return Arrays.stream(precisePenaltyRows())
                .map(row ->
                        Arrays.stream(row).mapToDouble(BigDecimal::doubleValue).toArray())
                .toArray(double[][]::new);
    }

    /** Rounding these rows to doubles would give a slope to directions in which the true penalty is flat. */
    BigDecimal[][] precisePenaltyRows() {
        int p = x[0].length;
        int[] chain = IntStream.range(0, p).filter(extras::isPenalised).toArray();
        double[][] rows = operator == OperatorKind.DIFFERENCES
                ? matrix(Math.max(0, chain.length - 1), p, (i, j) -> j == chain[i + 1] ? 1 : j == chain[i] ? -1 : 0)
                : d;
        List<BigDecimal> factors = IntStream.range(0, p)
                .mapToObj(j -> extras.isPenalised(j) ? scale(j) : BigDecimal.ZERO)
                .toList();
        return Arrays.stream(rows)
                .map(row -> IntStream.range(0, p)
                        .mapToObj(j -> factors.get(j).multiply(new BigDecimal(row[j])))
                        .toArray(BigDecimal[]::new))
                .toArray(BigDecimal[][]::new);
    }

    private BigDecimal scale(int j) {
        BigDecimal sum = BigDecimal.ZERO;
        BigDecimal squares = BigDecimal.ZERO;
        for (int i = 0; i < y.length && extras.standardized(); i++) {
            BigDecimal weighted = new BigDecimal(x[i][j]).multiply(new BigDecimal(extras.weights()[i]));
            sum = sum.add(weighted);
            squares = squares.add(weighted.multiply(new BigDecimal(x[i][j])));
        }
        BigDecimal total = new BigDecimal(Vectors.sum(extras.weights()));
        BigDecimal variance = squares.multiply(total).subtract(sum.multiply(sum));
        MathContext digits = new MathContext(50);
        return variance.signum() > 0 ? variance.sqrt(digits).divide(total, digits) : BigDecimal.ONE;
    }

    static double[][] times(double[][] rows, double[] factors) {
        double[][] scaled = new double[rows.length][factors.length];
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            Arrays.setAll(scaled[i], j -> row[j] * factors[j]);
        }
        return scaled;
    }

    /** Returns the same model on these rows, which may repeat, without weights. */
    Instance onRows(int[] rows) {
        return new Instance(
                Arrays.stream(rows).mapToObj(i -> x[i]).toArray(double[][]::new),
                Arrays.stream(rows).mapToDouble(i -> y[i]).toArray(),
                loss,
                penalty,
                operator,
                d,
                constraints,
                rhs,
                intercept,
                lambda,
                extras.unweighted(rows.length));
    }

    /** Returns an observation's share of the weights. */
    double share(int i) {
        return extras.weights()[i] / Vectors.sum(extras.weights());
    }

    /**
     * Returns an instance whose columns are shifted by up to 1e6 and then given units up to 1e14 apart. Half of the time the
     * constraints and bounds follow the units. Otherwise they stay, and tie coefficients of very different sizes together.
     * The columns are changed exactly, so that dependent ones stay dependent; otherwise the exact optimum would fit their rounding errors.
     */
    Instance rescaled(RandomGenerator random) {
        int p = x[0].length;
        int reach = random.nextInt(3) == 0 ? random.nextInt(7) : 7;
        boolean extremes = random.nextBoolean();
        double[] units = new double[p];
        Arrays.setAll(
                units,
                j -> fewBits(
                        Math.pow(10, extremes ? reach * random.nextInt(-1, 2) : random.nextInt(-reach, reach + 1))));
        boolean shifted = random.nextBoolean();
        double[] shifts = new double[p];
        Arrays.setAll(shifts, j -> shifted ? Math.pow(10, random.nextInt(7)) : 0);
        double[][] moved = Arrays.stream(x)
                .map(row -> Arrays.stream(row)
                        .map(entry -> Math.rint(entry * 0x1p20) / 0x1p20)
                        .toArray())
                .map(row -> Vectors.combine(1, row, 1, shifts))
                .toArray(double[][]::new);
        boolean fixedResponse = loss == LossKind.LOGISTIC || random.nextBoolean();
        double responseUnit = fixedResponse ? 1 : Math.pow(10, random.nextInt(-6, 7));
        double responseShift = fixedResponse || !shifted ? 0 : Math.pow(10, random.nextInt(7));
        double[] followed = random.nextBoolean()
                ? units
                : DoubleStream.generate(() -> 1).limit(p).toArray();
        return new Instance(
                times(moved, units),
                Arrays.stream(y)
                        .map(entry -> (entry + responseShift) * responseUnit)
                        .toArray(),
                loss,
                penalty,
                operator,
                d,
                times(constraints, followed),
                Vectors.scaled(responseUnit, rhs),
                intercept,
                lambda * (random.nextBoolean() ? 1 : Math.pow(10, random.nextInt(-reach, reach + 1))),
                extras.inUnits(followed, responseUnit));
    }

    private static double fewBits(double value) {
        double last = Math.scalb(1.0, Math.getExponent(value) - 10);
        return Math.rint(value / last) * last;
    }

    double objective(Fit fit) {
        double sum = 0;
        for (int i = 0; i < y.length; i++) {
            sum += loss.value(y[i], fit.predict(x[i])) * share(i);
        }
        for (double[] row : penaltyRows()) {
            sum += penalty.value(fit.lambda(), Vectors.dot(row, fit.coefficients()));
        }
        return sum;
    }

    double penaltyNorm(Fit fit) {
        return Arrays.stream(penaltyRows())
                .mapToDouble(row -> Math.abs(Vectors.dot(row, fit.coefficients())))
                .sum();
    }

    double violation(Fit fit) {
        double equalities = IntStream.range(0, rhs.length)
                .mapToDouble(i -> Math.abs(Vectors.dot(constraints[i], fit.coefficients()) - rhs[i]))
                .max()
                .orElse(0);
        return Math.max(equalities, extras.violation(fit.coefficients()));
    }
}
