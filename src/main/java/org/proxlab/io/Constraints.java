package org.proxlab.io;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.proxlab.internal.Records;
import org.proxlab.io.internal.frame.FrameTable;
import org.proxlab.linear.Subspace;

/**
 * Linear constraints on so many unknowns; there may be none. They are the equalities rows · x = rhs, and the
 * inequalities inequalityRows · x ≤ upperBounds, among which a file's "≥" appears with both sides negated.
 */
public record Constraints(
        int unknowns, double[][] rows, double[] rhs, double[][] inequalityRows, double[] upperBounds) {
    private static final String RHS = "rhs";

    /** Makes equalities only. */
    public Constraints(int unknowns, double[][] rows, double[] rhs) {
        this(unknowns, rows, rhs, new double[0][], new double[0]);
    }

    /** Returns no constraints. */
    public static Constraints none(int unknowns) {
        return new Constraints(unknowns, new double[0][], new double[0]);
    }

    /** Returns one constraint a row. The header names unknowns, and may have the columns "rhs" and "relation". */
    public static Constraints of(Table table, List<String> unknowns) {
        boolean hasRhs = table.has(RHS);
        if (hasRhs && unknowns.contains(table.names().get(table.indexOf(RHS)))) {
            throw new IllegalArgumentException(table.source()
                    + ": \"rhs\" could be the right-hand side or the unknown of that name; rename the unknown");
        }
        double[][] rows = (hasRhs ? table.without(RHS) : table).rowsOver(unknowns);
        double[] rhs = hasRhs ? table.column(RHS) : new double[rows.length];
        int[] signs = signs(table);
        int[] equal = IntStream.range(0, rows.length).filter(i -> signs[i] == 0).toArray();
        int[] unequal =
                IntStream.range(0, rows.length).filter(i -> signs[i] != 0).toArray();
        return new Constraints(
                unknowns.size(),
                IntStream.of(equal).mapToObj(i -> rows[i]).toArray(double[][]::new),
                IntStream.of(equal).mapToDouble(i -> rhs[i]).toArray(),
                IntStream.of(unequal).mapToObj(i -> times(signs[i], rows[i])).toArray(double[][]::new),
                IntStream.of(unequal).mapToDouble(i -> signs[i] * rhs[i] + 0.0).toArray());
    }

    /** Returns for each row 1 if it is at most its right-hand side, -1 if at least, and 0 if equal. */
    private static int[] signs(Table table) {
        Optional<List<String>> relations = table.text(FrameTable.RELATION);
        return IntStream.range(0, table.rows().length)
                .map(i -> switch (relations.map(column -> column.get(i)).orElse("=")) {
                    case "<=", "=<", "\u2264" -> 1;
                    case ">=", "=>", "\u2265" -> -1;
                    case "=", "==" -> 0;
                    default ->
                        throw new IllegalArgumentException(table.source() + ": the relation of constraint " + (i + 1)
                                + " must be <=, = or >=, but is "
                                + Names.quoted(relations.orElseThrow().get(i)));
                })
                .toArray();
    }

    /** Adding zero turns -0.0 into 0.0. */
    private static double[] times(int sign, double[] row) {
        return Arrays.stream(row).map(entry -> sign * entry + 0.0).toArray();
    }

    /** Returns these constraints and, as the last equality, that the unknowns sum to a total. */
    public Constraints andSumTo(double total) {
        double[][] moreRows = Arrays.copyOf(rows, rows.length + 1);
        double[] moreRhs = Arrays.copyOf(rhs, rows.length + 1);
        moreRows[rows.length] = new double[unknowns];
        Arrays.fill(moreRows[rows.length], 1);
        moreRhs[rows.length] = total;
        return new Constraints(unknowns, moreRows, moreRhs, inequalityRows, upperBounds);
    }

    /** Returns whether there are neither equalities nor inequalities. */
    public boolean isEmpty() {
        return rows.length == 0 && inequalityRows.length == 0;
    }

    /** Returns the equalities alone. */
    public Constraints equalities() {
        return new Constraints(unknowns, rows, rhs);
    }

    /**
     * Returns the points that meet them all.
     *
     * @throws IllegalArgumentException if there are inequalities, which no subspace can express
     */
    public Subspace subspace() {
        if (inequalityRows.length > 0) {
            throw new IllegalArgumentException("only equalities can be used here, but the constraints have <= or >=");
        }
        return isEmpty() ? Subspace.whole(unknowns) : Subspace.affine(rows, rhs);
    }

    @Override
    public String toString() {
        return Records.toString(this);
    }
}
