package org.proxlab.models.regression.internal.activeset;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proxlab.models.regression.internal.model.Equalities;
import org.proxlab.models.regression.internal.model.Model;

/**
 * The rows of a {@link Design} that are not observations: those of D, where no change of coordinates removes it, and
 * then the equalities.
 *
 * @param penalised how many rows belong to D
 */
record SideRows(double[][] rows, double[] rhs, int penalised) {
    static SideRows of(Model model, Equalities equalities, boolean withOperator) {
        int penalised = withOperator ? model.operator().map().rows() : 0;
        Stream<double[]> operatorRows = IntStream.range(0, penalised).mapToObj(model.operator()::row);
        double[][] rows =
                Stream.concat(operatorRows, Arrays.stream(equalities.rows())).toArray(double[][]::new);
        double[] rhs = new double[rows.length];
        System.arraycopy(equalities.rhs(), 0, rhs, penalised, rows.length - penalised);
        return new SideRows(rows, rhs, penalised);
    }
}
