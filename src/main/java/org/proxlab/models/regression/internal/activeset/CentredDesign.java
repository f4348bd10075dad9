package org.proxlab.models.regression.internal.activeset;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.proxlab.linear.Matrices;
import org.proxlab.linear.Vectors;
import org.proxlab.models.regression.internal.model.CompensatedSum;
import org.proxlab.models.regression.internal.model.Model;

/** The model's own unknowns, except that the intercept absorbs the column means. */
final class CentredDesign implements Design {
    private final Model model;
    private final double[][] sideRows;
    private final int n;
    private final int p;

    /** Column j is (stored column - centres[j]) · factors[j]; the factor is 0 where centring leaves only rounding. */
    private final double[] centres;

    private final double[] factors;
    private final double[] norms;
    private final boolean[] penalised;

    CentredDesign(Model model, double[][] sideRows) {
        this.model = model;
        this.sideRows = sideRows;
        this.n = model.data().size();
        this.p = model.features();
        this.centres = new double[p];
        this.factors = new double[p];
        this.norms = new double[p];
        this.penalised = new boolean[model.unknowns()];
        for (int j = 0; j < p; j++) {
            double spread = model.spread(j);
            centres[j] = model.centre(j);
            factors[j] = spread > 0 ? 1 / model.scale(j) : 0;
            norms[j] = Math.sqrt(n) * spread * factors[j];
            penalised[j] = model.penaltyWeight(j) > 0;
        }
        double least = Arrays.stream(norms).filter(norm -> norm > 0).min().orElse(1);
        Arrays.setAll(norms, j -> Math.max(least, norms[j]));
    }

    @Override
    public int size() {
        return penalised.length;
    }

    @Override
    public boolean isPenalised(int j) {
        return penalised[j];
    }

    @Override
    public double[] column(int j) {
        double[] column = new double[n + sideRows.length];
        if (j == p) {
            Arrays.fill(column, 0, n, 1);
            return column;
        }
        double[] stored = model.data().column(j);
        double centre = centres[j];
        double factor = factors[j];
        for (int i = 0; i < stored.length; i++) {
            column[i] = (stored[i] - centre) * factor;
        }
        for (int i = n; i < column.length; i++) {
            column[i] = sideRows[i - n][j];
        }
        return column;
    }

    @Override
    public double norm(int j) {
        return j < p ? norms[j] : Math.sqrt(n);
    }

    /** Returns the mean square of a side row's non-zero entries, when columns are scaled to norm 1. */
    double meanSquare(double[] sideRow) {
        return IntStream.range(0, p)
                .filter(j -> sideRow[j] != 0)
                .mapToDouble(j -> Math.pow(sideRow[j] / norms[j], 2))
                .average()
                .orElse(1);
    }

    @Override
    public void correlate(int[] coordinates, double[] w, double[] out) {
        int count = coordinates.length;
        int[] features = count > 0 && coordinates[count - 1] == p ? Arrays.copyOf(coordinates, count - 1) : coordinates;
        double[] products = model.data().correlations().of(features, w);
        double total = Vectors.sum(Arrays.copyOf(w, n));
        for (int k = 0; k < features.length; k++) {
            int j = features[k];
            out[j] = (products[k] - centres[j] * total) * factors[j] + sidePart(j, w);
        }
        if (model.hasIntercept()) {
            out[p] = total;
        }
    }

    @Override
    public void correlateAll(double[] w, double[] limits, double[] out) {
        double[] shifts = new double[p];
        Matrices.multiplyTransposed(sideRows, Arrays.copyOfRange(w, n, w.length), shifts);
        double[] sums = model.correlate(w, model.scaled(shifts), model.scaled(limits));
        Vectors.copy(sums, out);
        for (int j = 0; j < p && model.standardized(); j++) {
            out[j] /= model.scale(j);
        }
        if (model.hasIntercept()) {
            out[p] = Vectors.sum(Arrays.copyOf(w, n));
        }
    }

    private double sidePart(int j, double[] w) {
        double sum = 0;
        for (int i = n; i < w.length; i++) {
            sum += sideRows[i - n][j] * w[i];
        }
        return sum;
    }

    @Override
    public double[] toUnknowns(double[] point) {
        return point.length == p ? point : Arrays.copyOf(point, p);
    }

    @Override
    public double[] toUnknownsGradient(double[] gradient) {
        double[] converted = gradient.clone();
        for (int j = 0; j < p && model.hasIntercept(); j++) {
            converted[j] += gradient[p] * (centres[j] + model.data().origin(j)) / model.scale(j);
        }
        return converted;
    }

    @Override
    public void fromUnknownsGradient(CompensatedSum[] gradient) {}

    @Override
    public List<CompensatedSum> operatorMultipliers(CompensatedSum[] gradient) {
        return List.of();
    }
}
