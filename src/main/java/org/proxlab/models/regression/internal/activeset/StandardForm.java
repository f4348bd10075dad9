package org.proxlab.models.regression.internal.activeset;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.models.regression.internal.model.Equalities;
import org.proxlab.models.regression.internal.model.Model;
import org.proxlab.models.regression.internal.model.Observations;
import org.proxlab.models.regression.internal.model.PenaltyOperator;

/**
 * A model as the active-set method sees it: a sum of scalar functions of the rows of u = Mx - offsets, plus a penalty
 * on single coordinates of x.
 *
 * @param operatorRows how many rows of D follow the observations; the remaining rows are equalities
 * @param sideSquares for each row after the observations, the mean square of its entries in columns of norm 1
 * @param responseScale the typical distance of the response from its centre
 * @param feasible the unknowns that meet the constraints
 * @param equalities the constraints in the design's coordinates
 */
record StandardForm(
        Design design,
        double[] y,
        double[] offsets,
        int operatorRows,
        double[] sideSquares,
        double responseScale,
        Subspace feasible,
        Equalities equalities) {
    /** A column this many times larger than another would round it away in a sum. */
    private static final double SUMMABLE = 1e4;

    static StandardForm of(Model model) {
        PenaltyOperator.Form form = model.operator().form();
        boolean differenced =
                form == PenaltyOperator.Form.DIFFERENCES && (model.standardized() || isSummable(model.data()));
        Equalities equalities = model.equalitiesOnUnknowns();
        SideRows side = SideRows.of(model, equalities, !model.operator().isIdentity() && !differenced);
        double[] y = model.data().y();
        double[] targets = Arrays.stream(y).map(model.loss()::offset).toArray();
        double centre = model.hasIntercept() ? median(targets) : 0;
        double[] offsets = new double[y.length + side.rhs().length];
        Arrays.setAll(offsets, i -> i < y.length ? targets[i] - centre : side.rhs()[i - y.length]);
        double[] distances = Arrays.stream(offsets, 0, y.length)
                .map(Math::abs)
                .filter(distance -> distance > 0)
                .toArray();
        CentredDesign centred = new CentredDesign(model, side, centre);
        Equalities onCoordinates =
                differenced ? equalities.map(DifferenceDesign::onDifferences, model.unknowns()) : equalities;
        Design design = differenced ? new DifferenceDesign(centred, model.features(), onCoordinates) : centred;
        return new StandardForm(
                design,
                y,
                offsets,
                side.penalised(),
                Arrays.stream(side.rows()).mapToDouble(centred::meanSquare).toArray(),
                distances.length > 0 ? median(distances) : 1,
                equalities.solutions(),
                onCoordinates);
    }

    private static boolean isSummable(Observations data) {
        double[] deviations = IntStream.range(0, data.features())
                .mapToDouble(data::deviation)
                .filter(deviation -> deviation > 0)
                .toArray();
        double largest = Vectors.maxNorm(deviations);
        return Arrays.stream(deviations).allMatch(deviation -> largest <= SUMMABLE * deviation);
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

    int firstEquality() {
        return y.length + operatorRows;
    }
}
