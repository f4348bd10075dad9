package org.proxlab.io;

import java.util.Arrays;
import java.util.List;
import org.proxlab.linear.Subspace;

/** The equalities rows · x = rhs on so many unknowns; there may be none. */
public record Constraints(int unknowns, double[][] rows, double[] rhs) {
    private static final String RHS = "rhs";

    /** Returns no equalities. */
    public static Constraints none(int unknowns) {
        return new Constraints(unknowns, new double[0][], new double[0]);
    }

    /** Returns one equality a row. The header names unknowns, and may have a column "rhs". */
    public static Constraints of(Table table, List<String> unknowns) {
        if (!table.has(RHS)) {
            return new Constraints(unknowns.size(), table.rowsOver(unknowns), new double[table.rows().length]);
        }
        if (unknowns.contains(table.names().get(table.indexOf(RHS)))) {
            throw new IllegalArgumentException(table.source()
                    + ": \"rhs\" could be the right-hand side or the unknown of that name; rename the unknown");
        }
        return new Constraints(unknowns.size(), table.without(RHS).rowsOver(unknowns), table.column(RHS));
    }

    /** Returns these equalities and, last, that the unknowns sum to a total. */
    public Constraints andSumTo(double total) {
        double[][] moreRows = Arrays.copyOf(rows, rows.length + 1);
        double[] moreRhs = Arrays.copyOf(rhs, rows.length + 1);
        moreRows[rows.length] = new double[unknowns];
        Arrays.fill(moreRows[rows.length], 1);
        moreRhs[rows.length] = total;
        return new Constraints(unknowns, moreRows, moreRhs);
    }

    /** Returns whether there are no equalities. */
    public boolean isEmpty() {
        return rows.length == 0;
    }

    /** Returns the points that meet them all. */
    public Subspace subspace() {
        return isEmpty() ? Subspace.whole(unknowns) : Subspace.affine(rows, rhs);
    }
}
