package org.proxlab.models.robust;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Minimises cost · y over y ≥ 0 under inequalities, for a cost ≥ 0, by the dual simplex method in exact integers. */
final class ExactSimplex {
    private final BigDecimal[] cost;
    private final List<BigDecimal[]> rows = new ArrayList<>();

    ExactSimplex(BigDecimal[] cost) {
        this.cost = cost;
    }

    /** Adds row · y ≤ bound. Entries that are null count as 0. */
    void atMost(BigDecimal[] row, BigDecimal bound) {
        BigDecimal[] whole = Arrays.copyOf(row, cost.length + 1);
        whole[cost.length] = bound;
        rows.add(whole);
    }

    /** Returns the least cost to 200 digits, or nothing if no y is feasible. */
    Optional<BigDecimal> minimum() {
        int n = cost.length;
        int m = rows.size();
        BigInteger[][] table = new BigInteger[m + 1][];
        Arrays.setAll(table, i -> integers(i < m ? rows.get(i) : Arrays.copyOf(cost, n + 1)));
        int[] basic = IntStream.range(n, n + m).toArray();
        int[] nonBasic = IntStream.range(0, n).toArray();
        BigInteger denominator = BigInteger.ONE;
        while (true) {
            int r = -1;
            for (int i = 0; i < m; i++) {
                r = table[i][n].signum() < 0 && (r < 0 || basic[i] < basic[r]) ? i : r;
            }
            if (r < 0) {
                return Optional.of(new BigDecimal(table[m][n].negate(), decimals(cost))
                        .divide(new BigDecimal(denominator), new MathContext(200)));
            }
            int c = -1;
            for (int j = 0; j < n; j++) {
                if (table[r][j].signum() < 0) {
                    int order =
                            c < 0 ? 1 : table[m][j].multiply(table[r][c]).compareTo(table[m][c].multiply(table[r][j]));
                    c = order > 0 || (order == 0 && nonBasic[j] < nonBasic[c]) ? j : c;
                }
            }
            if (c < 0) {
                return Optional.empty();
            }
            denominator = pivot(table, r, c, denominator);
            int leaving = basic[r];
            basic[r] = nonBasic[c];
            nonBasic[c] = leaving;
        }
    }

    /** Bareiss's step, on a negative pivot, with all signs turned so that the common denominator stays positive. */
    private static BigInteger pivot(BigInteger[][] table, int r, int c, BigInteger denominator) {
        BigInteger pivot = table[r][c];
        for (int i = 0; i < table.length; i++) {
            for (int j = 0; j < table[i].length && i != r; j++) {
                if (j != c) {
                    table[i][j] = table[i][c]
                            .multiply(table[r][j])
                            .subtract(table[i][j].multiply(pivot))
                            .divide(denominator);
                }
            }
        }
        Arrays.setAll(table[r], j -> (j == c ? denominator : table[r][j]).negate());
        return pivot.negate();
    }

    private static BigInteger[] integers(BigDecimal[] row) {
        int decimals = decimals(row);
        return Arrays.stream(row)
                .map(entry -> entry == null
                        ? BigInteger.ZERO
                        : entry.setScale(decimals).unscaledValue())
                .toArray(BigInteger[]::new);
    }

    private static int decimals(BigDecimal[] row) {
        return Arrays.stream(row)
                .mapToInt(entry -> entry == null ? 0 : Math.max(0, entry.scale()))
                .max()
                .orElseThrow();
    }
}
