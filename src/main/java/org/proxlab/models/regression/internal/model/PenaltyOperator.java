package org.proxlab.models.regression.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.proxlab.linear.LinearMap;

/** The map D under the penalty. It ignores the unpenalised columns. */
public final class PenaltyOperator {
    /** The forms that the active-set method can exploit, and any other. */
    public enum Form {
        IDENTITY,
        DIFFERENCES,
        GENERAL
    }

    private final Form form;
    private final LinearMap onAllColumns;
    private final boolean[] unpenalised;
    private final int[] penalised;
    private final List<SparseRow> rows = new ArrayList<>();

    private PenaltyOperator(Form form, LinearMap onAllColumns, boolean[] unpenalised) {
        this.form = form;
        this.onAllColumns = onAllColumns;
        this.unpenalised = unpenalised;
        this.penalised = IntStream.range(0, unpenalised.length)
                .filter(j -> !unpenalised[j])
                .toArray();
        int count = switch (form) {
            case IDENTITY -> penalised.length;
            case DIFFERENCES -> penalised.length - 1;
            case GENERAL -> onAllColumns.rows();
        };
        for (int i = 0; i < count; i++) {
            rows.add(
                    switch (form) {
                        case IDENTITY -> SparseRow.unit(penalised[i]);
                        case DIFFERENCES ->
                            new SparseRow(Arrays.copyOfRange(penalised, i, i + 2), new double[] {-1, 1});
                        case GENERAL -> generalRow(i);
                    });
        }
    }

    static PenaltyOperator identity(int features) {
        return new PenaltyOperator(Form.IDENTITY, LinearMap.identity(features), new boolean[features]);
    }

    /** Returns the differences between each penalised coefficient and the next. */
    public PenaltyOperator asDifferences() {
        return new PenaltyOperator(Form.DIFFERENCES, LinearMap.differences(unpenalised.length), unpenalised);
    }

    public PenaltyOperator as(LinearMap d) {
        if (d.columns() != unpenalised.length) {
            throw new IllegalArgumentException("D has " + d.columns() + " columns, but x has " + unpenalised.length);
        }
        return new PenaltyOperator(Form.GENERAL, d, unpenalised);
    }

    public PenaltyOperator withUnpenalised(IntPredicate isUnpenalised) {
        boolean[] marks = new boolean[unpenalised.length];
        for (int j = 0; j < marks.length; j++) {
            marks[j] = isUnpenalised.test(j);
        }
        return new PenaltyOperator(form, onAllColumns, marks);
    }

    private SparseRow generalRow(int i) {
        double[] row = onAllColumns.applyAdjoint(SparseRow.unit(i).dense(onAllColumns.rows()));
        Arrays.setAll(row, j -> unpenalised[j] ? 0 : row[j]);
        return SparseRow.of(row);
    }

    public Form form() {
        return form;
    }

    public boolean isIdentity() {
        return form == Form.IDENTITY;
    }

    public boolean isPenalised(int column) {
        return !unpenalised[column];
    }

    /** Returns the penalised columns in rising order, which the caller must not change. */
    public int[] penalisedColumns() {
        return penalised;
    }

    public List<SparseRow> rows() {
        return rows;
    }

    /** Returns those entries of Dx that are not 0. */
    public double[] nonZerosOfImage(double[] x) {
        double[] image = new double[rows.size()];
        int count = 0;
        for (int i = 0; i < image.length; i++) {
            image[count] = isIdentity() ? x[penalised[i]] : rows.get(i).residual(x, 0);
            count += image[count] == 0 ? 0 : 1;
        }
        return Arrays.copyOf(image, count);
    }

    /** Returns a bound on the spectral norm. Leaving columns out does not raise it. */
    public double normBound() {
        return onAllColumns.normBound();
    }
}
