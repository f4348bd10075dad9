package org.proxlab.models.dispersion;

import java.util.ArrayList;
import java.util.List;
import org.proxlab.linear.Vectors;

/** A QR factorisation of independent normals that gains or loses one in O(d²), where a library would start afresh. */
final class ActiveNormals {
    private final List<double[]> basis = new ArrayList<>();
    private final List<double[]> coordinates = new ArrayList<>();

    void clear() {
        basis.clear();
        coordinates.clear();
    }

    void add(double[] normal) {
        double[] rest = normal.clone();
        double[] column = removeSpan(rest);
        column[basis.size()] = Vectors.norm(rest);
        Vectors.scale(1 / column[basis.size()], rest, rest);
        basis.add(rest);
        coordinates.add(column);
    }

    /** Each later normal is left with one coordinate too many, which a Givens rotation clears. */
    void remove(int position) {
        coordinates.remove(position);
        for (int k = position; k < coordinates.size(); k++) {
            double[] pivot = coordinates.get(k);
            double length = Math.sqrt(pivot[k] * pivot[k] + pivot[k + 1] * pivot[k + 1]);
            double cos = pivot[k] / length;
            double sin = pivot[k + 1] / length;
            for (double[] column : coordinates.subList(k, coordinates.size())) {
                double upper = column[k];
                column[k] = cos * upper + sin * column[k + 1];
                column[k + 1] = cos * column[k + 1] - sin * upper;
            }
            rotate(basis.get(k), basis.get(k + 1), cos, sin);
        }
        basis.remove(basis.size() - 1);
    }

    private static void rotate(double[] first, double[] second, double cos, double sin) {
        for (int j = 0; j < first.length; j++) {
            double upper = first[j];
            first[j] = cos * upper + sin * second[j];
            second[j] = cos * second[j] - sin * upper;
        }
    }

    /** Returns the part of the vector that is orthogonal to every normal. */
    double[] freePart(double[] vector) {
        double[] rest = vector.clone();
        removeSpan(rest);
        return rest;
    }

    /** Returns the weights with which the normals add up to the other part. */
    double[] weights(double[] vector) {
        double[] weights = removeSpan(vector.clone());
        for (int k = basis.size() - 1; k >= 0; k--) {
            double[] column = coordinates.get(k);
            weights[k] /= column[k];
            for (int i = 0; i < k; i++) {
                weights[i] -= weights[k] * column[i];
            }
        }
        return weights;
    }

    /** Gram-Schmidt, with a second pass for the orthogonality that cancellation lost. Returns the coordinates. */
    private double[] removeSpan(double[] vector) {
        double[] removed = new double[vector.length];
        for (int pass = 0; pass < 2; pass++) {
            for (int k = 0; k < basis.size(); k++) {
                double overlap = Vectors.dot(basis.get(k), vector);
                Vectors.addScaled(-overlap, basis.get(k), vector);
                removed[k] += overlap;
            }
        }
        return removed;
    }
}
