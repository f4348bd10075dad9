package org.proxlab.models.regression;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.proxlab.linear.Vectors;

/**
 * How far a fit of a convex {@link Instance} is above the optimum, in exact fractions and by a method that the solvers do not
 * use. Each kink is rounded off with a curvature of 2^200 and a ridge of 2^-200 is added, which moves the optimum by far
 * less than a double resolves. The optimality conditions are then a linear complementarity problem with a P-matrix, which
 * Murty's least-index rule solves. The logistic loss is replaced by its Taylor parabola at the fit.
 */
final class ExactOracle {
    /** Numbers are integers in units of 2^-SHIFT. */
    private static final int SHIFT = 128;

    private static final BigDecimal UNIT = new BigDecimal(BigInteger.ONE.shiftLeft(SHIFT));

    private static final double KINK = 0x1p200;
    private static final double UNLIMITED = 0x1p400;
    private static final BigInteger RIDGE = BigInteger.ONE.shiftLeft(3 * SHIFT - 200);
    private static final MathContext DIGITS = new MathContext(100);

    /** A term in t = row · x - level, whose derivative is slope + curvature · t, cut off at low and high. */
    private record Term(BigDecimal[] row, double level, double slope, double curvature, double low, double high) {
        Term(double[] row, double level, double slope, double curvature, double low, double high) {
            this(exact(row), level, slope, curvature, low, high);
        }

        boolean isConstraint() {
            return high == UNLIMITED && curvature == KINK;
        }
    }

    private final List<Term> terms = new ArrayList<>();
    private final BigDecimal[] printed;
    private final double totalWeight;

    ExactOracle(Instance instance, Fit fit) {
        int p = fit.coefficients().length;
        int unknowns = instance.intercept() ? p + 1 : p;
        printed = IntStream.range(0, unknowns)
                .mapToObj(j -> new BigDecimal(j < p ? fit.coefficients()[j] : fit.intercept()))
                .toArray(BigDecimal[]::new);
        totalWeight = Vectors.sum(instance.extras().weights());
        // The third equality is a combination of the others.
        for (int i = 0; i < Math.min(2, instance.rhs().length); i++) {
            terms.add(new Term(
                    Arrays.copyOf(instance.constraints()[i], unknowns),
                    instance.rhs()[i],
                    0,
                    KINK,
                    -UNLIMITED,
                    UNLIMITED));
        }
        for (Extras.HalfSpace half : instance.extras().halfSpaces()) {
            terms.add(new Term(Arrays.copyOf(half.row(), unknowns), half.upper(), 0, KINK, 0, UNLIMITED));
        }
        double lambda = fit.lambda() * totalWeight;
        for (BigDecimal[] penalised : instance.precisePenaltyRows()) {
            BigDecimal[] row = Arrays.copyOf(penalised, unknowns);
            Arrays.fill(row, p, unknowns, BigDecimal.ZERO);
            terms.add(new Term(row, 0, 0, KINK, -lambda, lambda));
        }
        for (int i = 0; i < instance.y().length; i++) {
            double[] row = Arrays.copyOf(instance.x()[i], unknowns);
            Arrays.fill(row, p, unknowns, 1);
            terms.add(observation(
                    instance.loss(), row, instance.y()[i], instance.extras().weights()[i]));
        }
        terms.removeIf(term -> term.low == term.high || term.curvature == 0);
    }

    private Term observation(Instance.LossKind loss, double[] row, double y, double weight) {
        if (loss == Instance.LossKind.LOGISTIC) {
            double eta = residual(exact(row), 0, printed).doubleValue();
            double curvature = Math.max(0x1p-60, 1 / (2 + 2 * Math.cosh(eta)));
            return new Term(row, eta, weight * loss.slope(y, eta), weight * curvature, -UNLIMITED, UNLIMITED);
        }
        double low = loss == Instance.LossKind.SQUARED ? -UNLIMITED : weight * loss.slope(1, 0);
        double high = loss == Instance.LossKind.SQUARED ? UNLIMITED : weight * loss.slope(0, 1);
        return new Term(row, y, 0, loss.hasKink() ? KINK : weight, low, high);
    }

    /** Returns the objective of the printed numbers less the optimum. */
    double excess() {
        return objective(printed).subtract(objective(minimiser())).doubleValue() / totalWeight;
    }

    /** Returns the objective of the printed numbers; not under the logistic loss. */
    double objective() {
        return objective(printed).doubleValue() / totalWeight;
    }

    /** Returns the largest miss of a constraint, as a share of its terms. */
    double violation() {
        double worst = 0;
        for (Term term : terms) {
            double miss = residual(term.row, term.level, printed).doubleValue();
            if (term.isConstraint() && (miss > 0 || (miss < 0 && term.low < 0))) {
                worst = Math.max(worst, Math.abs(miss) / size(term));
            }
        }
        return worst;
    }

    private double size(Term term) {
        return Math.abs(term.level)
                + IntStream.range(0, printed.length)
                        .mapToDouble(j -> Math.abs(term.row[j].doubleValue() * printed[j].doubleValue()))
                        .sum();
    }

    private BigDecimal objective(BigDecimal[] x) {
        BigDecimal sum = BigDecimal.ZERO;
        for (Term term : terms) {
            if (!term.isConstraint()) {
                BigDecimal t = residual(term.row, term.level, x);
                BigDecimal curvature = new BigDecimal(term.curvature);
                BigDecimal rise =
                        curvature.multiply(t).max(new BigDecimal(term.low)).min(new BigDecimal(term.high));
                sum = sum.add(rise.add(new BigDecimal(term.slope)).multiply(t))
                        .subtract(rise.multiply(rise).divide(curvature.add(curvature), DIGITS), DIGITS);
            }
        }
        return sum;
    }

    private static BigDecimal residual(BigDecimal[] row, double level, BigDecimal[] x) {
        BigDecimal sum = new BigDecimal(-level);
        for (int j = 0; j < x.length; j++) {
            sum = row[j].signum() == 0 ? sum : sum.add(row[j].multiply(x[j]));
        }
        return sum;
    }

    /** A term's side is -1 or 1 where its derivative is cut off, and 0 between. The fit only suggests the first sides. */
    private BigDecimal[] minimiser() {
        int[] sides = new int[terms.size()];
        for (int r = 0; r < sides.length; r++) {
            Term term = terms.get(r);
            double t = residual(term.row, term.level, printed).doubleValue();
            double slope = Math.abs(t) <= 1e-13 * size(term) ? 0 : term.curvature * t;
            sides[r] = slope < term.low ? -1 : slope > term.high ? 1 : 0;
        }
        BigInteger[][] rows = terms.stream()
                .map(term -> Arrays.stream(term.row)
                        .map(entry -> entry.multiply(UNIT).toBigInteger())
                        .toArray(BigInteger[]::new))
                .toArray(BigInteger[][]::new);
        while (true) {
            BigInteger[] x = solve(system(rows, sides));
            BigInteger denominator = x[printed.length];
            int r = 0;
            while (r < sides.length && side(terms.get(r), rows[r], x, denominator) == sides[r]) {
                r++;
            }
            if (r == sides.length) {
                BigDecimal divisor = new BigDecimal(denominator).round(DIGITS);
                return Arrays.stream(x, 0, printed.length)
                        .map(numerator ->
                                new BigDecimal(numerator).round(DIGITS).divide(divisor, DIGITS))
                        .toArray(BigDecimal[]::new);
            }
            sides[r] += Integer.signum(side(terms.get(r), rows[r], x, denominator) - sides[r]);
        }
    }

    private static int side(Term term, BigInteger[] row, BigInteger[] numerators, BigInteger denominator) {
        BigInteger t = integer(-term.level).multiply(denominator);
        for (int j = 0; j < row.length; j++) {
            t = t.add(row[j].multiply(numerators[j]));
        }
        BigInteger slope = integer(term.curvature).multiply(t);
        BigInteger unit = denominator.shiftLeft(SHIFT);
        return slope.compareTo(integer(term.low).multiply(unit)) < 0
                ? -1
                : slope.compareTo(integer(term.high).multiply(unit)) > 0 ? 1 : 0;
    }

    /** Returns the equations that set the gradient to 0, with the right-hand side as their last column. */
    private BigInteger[][] system(BigInteger[][] rows, int[] sides) {
        int size = printed.length;
        BigInteger[][] system = new BigInteger[size][size + 1];
        for (int j = 0; j < size; j++) {
            Arrays.fill(system[j], BigInteger.ZERO);
            system[j][j] = RIDGE;
            for (int r = 0; r < rows.length; r++) {
                Term term = terms.get(r);
                BigInteger factor = sides[r] == 0 ? integer(term.curvature).multiply(rows[r][j]) : BigInteger.ZERO;
                for (int k = 0; k < size; k++) {
                    system[j][k] = system[j][k].add(factor.multiply(rows[r][k]));
                }
                BigInteger slope = integer(sides[r] == 0 ? term.slope : sides[r] < 0 ? term.low : term.high);
                system[j][size] = system[j][size]
                        .add(factor.multiply(integer(term.level)))
                        .subtract(slope.multiply(rows[r][j]).shiftLeft(SHIFT));
            }
        }
        return system;
    }

    /** Solves a positive definite system by Bareiss's elimination, and returns numerators and then their denominator. */
    private static BigInteger[] solve(BigInteger[][] m) {
        int size = m.length;
        int twos = Arrays.stream(m)
                .flatMap(Arrays::stream)
                .filter(entry -> entry.signum() != 0)
                .mapToInt(BigInteger::getLowestSetBit)
                .min()
                .orElseThrow();
        Arrays.stream(m).forEach(row -> Arrays.setAll(row, k -> row[k].shiftRight(twos)));
        BigInteger previous = BigInteger.ONE;
        for (int j = 0; j < size; j++) {
            for (int i = j + 1; i < size; i++) {
                for (int k = i; k <= size; k++) {
                    m[i][k] = m[i][k].multiply(m[j][j])
                            .subtract(m[j][i].multiply(m[j][k]))
                            .divide(previous);
                }
            }
            previous = m[j][j];
        }
        BigInteger[] x = new BigInteger[size + 1];
        x[size] = previous;
        for (int j = size - 1; j >= 0; j--) {
            BigInteger sum = m[j][size].multiply(previous);
            for (int k = j + 1; k < size; k++) {
                sum = sum.subtract(m[j][k].multiply(x[k]));
            }
            x[j] = sum.divide(m[j][j]);
        }
        return x;
    }

    private static BigDecimal[] exact(double[] row) {
        return Arrays.stream(row).mapToObj(BigDecimal::new).toArray(BigDecimal[]::new);
    }

    private static BigInteger integer(double value) {
        int exponent = Math.getExponent(value) - 52;
        return BigInteger.valueOf((long) Math.scalb(value, -exponent)).shiftLeft(exponent + SHIFT);
    }
}
