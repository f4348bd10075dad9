package org.proxlab.models.regression.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;

/**
 * Detects a logistic fit that has no minimum. Its gradient fades as the coefficients grow, so a solver sees convergence.
 * The mark is a direction that keeps the equalities, costs no penalty, and moves only predictions that are already sure.
 */
public final class Separation {
    /** A fitted probability this near to the observed class is sure. */
    private static final double SURE = 1e-7;

    private final int[] support;
    private final double[][] columns;
    private final double[] norms;

    /** The equalities, and the rows of D on which the penalty is not flat. */
    private final List<double[]> held = new ArrayList<>();

    private Separation(Model model, double lambda, double[] unknowns) {
        this.support = IntStream.range(0, unknowns.length)
                .filter(j -> unknowns[j] != 0)
                .toArray();
        this.columns = Arrays.stream(support).mapToObj(model::column).toArray(double[][]::new);
        this.norms = Arrays.stream(columns).mapToDouble(Vectors::norm).toArray();
        for (double[] row : model.equalitiesOnUnknowns().rows()) {
            held.add(balanced(k -> row[support[k]]));
        }
        double[] penalised = model.operator().map().apply(Arrays.copyOf(unknowns, model.features()));
        for (int i = 0; i < penalised.length; i++) {
            if (model.penalty().slope(lambda, penalised[i]) > 0) {
                double[] row = Arrays.copyOf(model.operator().row(i), unknowns.length);
                held.add(balanced(k -> row[support[k]]));
            }
        }
    }

    public static boolean holds(Model model, double lambda, double[] unknowns) {
        if (!model.loss().isLogistic()
                || (lambda > 0 && model.penalty().isConvex() && model.operator().isIdentity())) {
            return false;
        }
        double[] y = model.data().y();
        double[] eta = model.data().predict(model.intercept(unknowns), model.unscaled(unknowns));
        int[] all = IntStream.range(0, y.length).toArray();
        int[] unsure = Arrays.stream(all)
                .filter(i -> (y[i] > 0 && y[i] < 1) || Math.abs(model.loss().slope(y[i], eta[i])) > SURE)
                .toArray();
        if (unsure.length == all.length) {
            return false;
        }
        Separation separation = new Separation(model, lambda, unknowns);
        return separation.freedom(unsure) > separation.freedom(all);
    }

    /** Returns how many directions leave the held rows and these observations' predictions as they are. */
    private int freedom(int[] observations) {
        List<double[]> rows = new ArrayList<>(held);
        for (int i : observations) {
            rows.add(balanced(k -> columns[k][i]));
        }
        rows.removeIf(row -> Vectors.maxNorm(row) == 0);
        return rows.isEmpty()
                ? support.length
                : Subspace.kernel(rows.toArray(double[][]::new)).dimension();
    }

    /** Returns a row as it would be with columns of norm 1, so that their units do not decide the rank. */
    private double[] balanced(IntToDoubleFunction entry) {
        double[] row = new double[support.length];
        Arrays.setAll(row, k -> entry.applyAsDouble(k) / (norms[k] > 0 ? norms[k] : 1));
        return row;
    }
}
