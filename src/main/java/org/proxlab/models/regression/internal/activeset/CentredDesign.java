package org.proxlab.models.regression.internal.activeset;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.proxlab.linear.Vectors;
import org.proxlab.models.regression.internal.model.Model;
import org.proxlab.models.regression.internal.model.Observations;

/** The model's own unknowns, except that the intercept absorbs the column means and the centre of the response. */
final class CentredDesign implements Design {
    private final Model model;
    private final SideRows side;
    private final int n;
    private final int p;
    private final double responseCentre;

    /** Column j is (x_j - centres[j]) · factors[j]; the factor is 0 where centring leaves only rounding. */
    private final double[] centres;

    private final double[] factors;
    private final double[] norms;

    CentredDesign(Model model, SideRows side, double responseCentre) {
        this.model = model;
        this.side = side;
        this.responseCentre = responseCentre;
        Observations data = model.data();
        this.n = data.size();
        this.p = data.features();
        this.centres = new double[p];
        this.factors = new double[p];
        this.norms = new double[p];
        for (int j = 0; j < p; j++) {
            centres[j] = model.hasIntercept() ? data.mean(j) : 0;
            double spread = Math.hypot(data.deviation(j), data.mean(j) - centres[j]);
            factors[j] = spread > 0 ? 1 / model.scale(j) : 0;
            norms[j] = Math.sqrt(n) * spread * factors[j];
        }
        double least = Arrays.stream(norms).filter(norm -> norm > 0).min().orElse(1);
        Arrays.setAll(norms, j -> Math.max(least, norms[j]));
    }

    @Override
    public int size() {
        return model.unknowns();
    }

    @Override
    public boolean isPenalised(int j) {
        return j < p && side.penalised() == 0;
    }

    @Override
    public double[] column(int j) {
        double[] column = new double[n + side.rows().length];
        if (j == p) {
            Arrays.fill(column, 0, n, 1);
            return column;
        }
        double[] raw = model.data().column(j);
        for (int i = 0; i < n; i++) {
            column[i] = (raw[i] - centres[j]) * factors[j];
        }
        for (int i = n; i < column.length; i++) {
            column[i] = side.rows()[i - n][j];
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
        double[] products = model.data().correlate(features, w);
        double total = Vectors.sum(Arrays.copyOf(w, n));
        for (int k = 0; k < features.length; k++) {
            int j = features[k];
            out[j] = (products[k] - centres[j] * total) * factors[j] + sidePart(j, w);
        }
        if (model.hasIntercept()) {
            out[p] = total;
        }
    }

    private double sidePart(int j, double[] w) {
        double sum = 0;
        for (int i = n; i < w.length; i++) {
            sum += side.rows()[i - n][j] * w[i];
        }
        return sum;
    }

    @Override
    public double[] toUnknowns(double[] point) {
        double[] unknowns = point.clone();
        if (model.hasIntercept()) {
            unknowns[p] += responseCentre - Vectors.dot(centres, model.unscaled(point));
        }
        return unknowns;
    }

    @Override
    public double[] toUnknownsGradient(double[] gradient) {
        double[] converted = gradient.clone();
        if (model.hasIntercept()) {
            Vectors.addScaled(gradient[p], model.unscaled(centres), converted);
        }
        return converted;
    }
}
