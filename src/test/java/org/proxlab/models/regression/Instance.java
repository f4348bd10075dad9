package org.proxlab.models.regression;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntBinaryOperator;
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
        double lambda) {
    static final double DELTA = 0.7;
    static final double SCALE = 1.5;
    static final double THETA = 3.5;

    enum LossKind {
        SQUARED(Loss.squared()),
        ABSOLUTE(Loss.absolute()),
        HUBER(Loss.huber(DELTA)),
        GEMAN_MCCLURE(Loss.gemanMcClure(SCALE)),
        LOGISTIC(Loss.logistic());

        @SuppressWarnings("ImmutableEnumChecker") // A Loss is immutable.
        private final Loss loss;

        LossKind(Loss loss) {
            this.loss = loss;
        }

        double value(double y, double eta) {
            double r = Math.abs(y - eta);
            return switch (this) {
                case SQUARED -> r * r / 2;
                case ABSOLUTE -> r;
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

    /** Tall or wide, sometimes with ties, a duplicate or constant column, and redundant or inhomogeneous constraints. */
    static Instance draw(long seed, LossKind loss, PenaltyKind penalty, OperatorKind operator) {
        Random random = new Random(seed);
        int p = random.nextInt(3, 11);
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
                lambda);
    }

    private static double[][] predictors(Random random, int n, int p) {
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

    private static double[][] constraints(Random random, int p) {
        double[] ones = DoubleStream.generate(() -> 1).limit(p).toArray();
        double[] other = random.ints(p, -1, 2).asDoubleStream().toArray();
        double[][] all = {ones, other, Vectors.combine(2, ones, -1, other)};
        return Arrays.copyOf(all, random.nextInt(4));
    }

    private static double[][] rowsOf(OperatorKind operator, Random random, int p) {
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

    static double[] gaussians(Random random, int length) {
        return DoubleStream.generate(random::nextGaussian).limit(length).toArray();
    }

    Regression regression() {
        Regression plain = Regression.of(x, y)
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

    double objective(Fit fit) {
        double sum = 0;
        for (int i = 0; i < y.length; i++) {
            sum += loss.value(y[i], fit.predict(x[i])) / y.length;
        }
        for (double[] row : d) {
            sum += penalty.value(fit.lambda(), Vectors.dot(row, fit.coefficients()));
        }
        return sum;
    }

    double penaltyNorm(Fit fit) {
        return Arrays.stream(d)
                .mapToDouble(row -> Math.abs(Vectors.dot(row, fit.coefficients())))
                .sum();
    }

    double violation(Fit fit) {
        return IntStream.range(0, rhs.length)
                .mapToDouble(i -> Math.abs(Vectors.dot(constraints[i], fit.coefficients()) - rhs[i]))
                .max()
                .orElse(0);
    }
}
