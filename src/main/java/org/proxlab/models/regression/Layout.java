package org.proxlab.models.regression;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;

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
record Layout(
        Design design,
        double[] y,
        double[] offsets,
        int operatorRows,
        double[] sideSquares,
        double responseScale,
        Subspace feasible,
        Equalities equalities) {
    /** A column this many times larger than another would drown it in a sum. */
    private static final double SUMMABLE = 1e4;

    static Layout of(Model model) {
        Operator.Form form = model.operator().form();
        boolean jumps = form == Operator.Form.DIFFERENCES && (model.standardized() || isSummable(model.sample()));
        Equalities equalities = model.equalitiesOnUnknowns();
        SideRows side = SideRows.of(model, equalities, !model.operator().isIdentity() && !jumps);
        double[] y = model.sample().y();
        double[] targets = Arrays.stream(y).map(model.loss()::offset).toArray();
        double centre = model.hasIntercept() ? median(targets) : 0;
        double[] offsets = new double[y.length + side.rhs().length];
        Arrays.setAll(offsets, i -> i < y.length ? targets[i] - centre : side.rhs()[i - y.length]);
        double[] distances = Arrays.stream(offsets, 0, y.length)
                .map(Math::abs)
                .filter(distance -> distance > 0)
                .toArray();
        CentredDesign centred = new CentredDesign(model, side, centre);
        Equalities onCoordinates = jumps ? equalities.map(JumpDesign::onJumps, model.unknowns()) : equalities;
        Design design = jumps ? new JumpDesign(centred, model.features(), onCoordinates) : centred;
        return new Layout(
                design,
                y,
                offsets,
                side.penalised(),
                Arrays.stream(side.rows()).mapToDouble(centred::meanSquare).toArray(),
                distances.length > 0 ? median(distances) : 1,
                equalities.solutions(),
                onCoordinates);
    }

    private static boolean isSummable(Sample sample) {
        double[] deviations = IntStream.range(0, sample.features())
                .mapToDouble(sample::deviation)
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
