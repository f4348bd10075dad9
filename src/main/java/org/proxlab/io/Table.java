package org.proxlab.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.proxlab.internal.Records;
import org.proxlab.io.internal.NameSearch;

/**
 * Finite numbers under distinct names. Names are looked up as spelt, or else in any letter case.
 *
 * @param source the file's name, for messages
 * @param names the names of the columns
 * @param rows at least one row, in the table's own arrays
 * @param hasHeader whether the names are the file's; otherwise they are x1, x2 and so on
 * @param textColumns the columns that hold text, which are not among the names: the relations of constraints, or the
 *     names of the rows
 */
public record Table(
        String source, List<String> names, double[][] rows, boolean hasHeader, Map<String, List<String>> textColumns) {
    /** Makes a table of numbers only. */
    public Table(String source, List<String> names, double[][] rows, boolean hasHeader) {
        this(source, names, rows, hasHeader, Map.of());
    }

    Optional<List<String>> text(String name) {
        return textColumns.entrySet().stream()
                .filter(column -> column.getKey().equalsIgnoreCase(name))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Returns whether there is such a column. */
    public boolean has(String name) {
        return NameSearch.find(name, names).isPresent();
    }

    /**
     * Returns the position of a column.
     *
     * @throws IllegalArgumentException with the nearest name, if there is no such column
     */
    public int indexOf(String name) {
        return NameSearch.indexOf(name, names, source);
    }

    /** Returns a copy of a column. */
    public double[] column(String name) {
        int index = indexOf(name);
        return Arrays.stream(rows).mapToDouble(row -> row[index]).toArray();
    }

    /** Returns a copy without a column, which must not be the only one. */
    public Table without(String name) {
        int index = indexOf(name);
        if (names.size() == 1) {
            throw new IllegalArgumentException(source + " has no column besides " + Names.quoted(names.get(0)));
        }
        List<String> kept = new ArrayList<>(names);
        kept.remove(index);
        double[][] narrower = new double[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            narrower[i] = Arrays.copyOf(rows[i], kept.size());
            System.arraycopy(rows[i], index + 1, narrower[i], index, kept.size() - index);
        }
        return new Table(source, List.copyOf(kept), narrower, hasHeader, textColumns);
    }

    /**
     * Returns the rows with one entry for each unknown. Unknowns that the header leaves out count 0; a table without a
     * header must have them all, in order.
     */
    public double[][] rowsOver(List<String> unknowns) {
        if (!hasHeader && names.size() != unknowns.size()) {
            throw new IllegalArgumentException(source + " has " + names.size() + " columns for " + unknowns.size()
                    + " unknowns; add a header that names them");
        }
        return hasHeader ? rowsByName(unknowns) : rows;
    }

    private double[][] rowsByName(List<String> unknowns) {
        double[][] spread = new double[rows.length][unknowns.size()];
        boolean[] named = new boolean[unknowns.size()];
        for (int column = 0; column < names.size(); column++) {
            String name = names.get(column);
            int unknown = NameSearch.find(name, unknowns)
                    .orElseThrow(() -> new IllegalArgumentException(source + ": the column " + Names.quoted(name)
                            + " is not one of the unknowns; " + NameSearch.suggestion(name, unknowns)));
            if (named[unknown]) {
                throw new IllegalArgumentException(source + " names " + Names.quoted(unknowns.get(unknown)) + " twice");
            }
            named[unknown] = true;
            for (int i = 0; i < rows.length; i++) {
                spread[i][unknown] = rows[i][column];
            }
        }
        return spread;
    }

    @Override
    public String toString() {
        return Records.toString(this);
    }
}
