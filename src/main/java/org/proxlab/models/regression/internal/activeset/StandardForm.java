package org.proxlab.models.regression.internal.activeset;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.proxlab.linear.Subspace;
import org.proxlab.models.regression.internal.model.LinearConstraints;
import org.proxlab.models.regression.internal.model.LinearTerm;
import org.proxlab.models.regression.internal.model.Model;
import org.proxlab.models.regression.internal.model.PenaltyOperator;
import org.proxlab.models.regression.internal.model.SparseRow;

/**
 * A model as the active-set method sees it: a sum of scalar functions of the rows of u = Mx - offsets, plus a penalty and
 * bounds on single coordinates of x.
 *
 * @param operatorRows how many rows of D follow the observations; the remaining rows are constraints
 * @param sideSquares for each row after the observations, the mean square of its entries in columns of norm 1
 * @param responseCentre what the offsets take from the response, and the intercept gives back
 * @param responseScale the typical distance of the response from its centre
 * @param directions those in which the unknowns keep the equalities
 * @param constraints the model's constraints on the design's coordinates for the features, and its bounds if they bind those one by one
 * @param constraintRows the rows after those of D, as they act on β; any other bounds are the last of them
 */
record StandardForm(
        Design design,
        double[] y,
        double[] offsets,
        int operatorRows,
        double[] sideSquares,
        double responseCentre,
        double responseScale,
        Subspace directions,
        LinearConstraints constraints,
        List<LinearTerm> constraintRows) {
    /** A column this many times larger than another would round it away in a sum. */
    private static final double SUMMABLE = 1e4;

    static StandardForm of(Model model) {
        int p = model.features();
        int[] chain = model.operator().penalisedColumns();
        boolean differenced = suitsDifferences(model);
        // A bound on a coefficient binds a sum of differences, and so no single coordinate.
        LinearConstraints given = differenced ? model.constraints().withBoundsAsRows() : model.constraints();
        LinearConstraints onUnknowns = model.standardized() ? given.onScaled(model::scale) : given;
        List<SparseRow> operatorRows = model.operator().isIdentity() || differenced
                ? List.of()
                : model.operator().rows();
        double[][] sideRows = Stream.concat(
                        operatorRows.stream(), onUnknowns.rows().stream().map(LinearTerm::row))
                .map(row -> row.dense(p))
                .toArray(double[][]::new);
        CentredDesign centred = new CentredDesign(model, sideRows);
        LinearConstraints onCoordinates = differenced
                ? onUnknowns.mapRows(row -> SparseRow.of(DifferenceDesign.onDifferences(row.dense(p), chain)))
                : onUnknowns;
        Design design =
                differenced ? new DifferenceDesign(centred, chain, denseRows(onCoordinates.rows(), p)) : centred;

        double[] y = model.data().y();
        double[] targets = Arrays.stream(y).map(model.loss()::offset).toArray();
        double centre = model.hasIntercept() ? median(targets) : -model.data().responseOrigin();
        double[] offsets = Stream.of(
                        Arrays.stream(targets).map(target -> target - centre),
                        Arrays.stream(new double[operatorRows.size()]),
                        onUnknowns.rows().stream().mapToDouble(LinearTerm::level))
                .flatMapToDouble(part -> part)
                .toArray();
        double[] distances = Arrays.stream(offsets, 0, y.length)
                .map(Math::abs)
                .filter(distance -> distance > 0)
                .toArray();
        double[][] equalities = denseRows(onUnknowns.equalities(), model.unknowns());
        return new StandardForm(
                design,
                y,
                offsets,
                operatorRows.size(),
                Arrays.stream(sideRows).mapToDouble(centred::meanSquare).toArray(),
                centre,
                distances.length > 0 ? median(distances) : 1,
                equalities.length > 0 ? Subspace.kernel(equalities) : Subspace.whole(model.unknowns()),
                differenced
                        ? onCoordinates.withoutBounds(
                                model.constraints().inequalities().size())
                        : onCoordinates,
                given.rows());
    }

    private static double[][] denseRows(List<LinearTerm> terms, int length) {
        return terms.stream().map(term -> term.row().dense(length)).toArray(double[][]::new);
    }

    private static boolean suitsDifferences(Model model) {
        int[] chain = model.operator().penalisedColumns();
        if (model.operator().form() != PenaltyOperator.Form.DIFFERENCES || chain.length < 2) {
            return false;
        }
        DoubleSummaryStatistics deviations = Arrays.stream(chain)
                .mapToDouble(j -> model.data().deviation(j) / model.scale(j))
                .filter(deviation -> deviation > 0)
                .summaryStatistics();
        return deviations.getMax() <= SUMMABLE * deviations.getMin();
    }

    private static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[sorted.length / 2];
    }

    int observations() {
        return y.length;
    }

    int rows() {
        return offsets.length;
    }

    int firstConstraint() {
        return y.length + operatorRows;
    }

    double low(int coordinate) {
        return coordinate < constraints.length() ? constraints.low()[coordinate] : Double.NEGATIVE_INFINITY;
    }

    double high(int coordinate) {
        return coordinate < constraints.length() ? constraints.high()[coordinate] : Double.POSITIVE_INFINITY;
    }
}
