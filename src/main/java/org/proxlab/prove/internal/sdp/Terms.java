package org.proxlab.prove.internal.sdp;

import java.util.List;

/** The parts of a block in flat arrays. The terms of part i run from starts[i] to starts[i + 1] - 1. */
record Terms(int[] variables, int[] starts, int[] left, int[] right, Row weights) {
    static Terms of(List<Block.Part> parts) {
        int[] variables = new int[parts.size()];
        int[] starts = new int[parts.size() + 1];
        for (int i = 0; i < variables.length; i++) {
            variables[i] = parts.get(i).variable();
            starts[i + 1] = starts[i] + parts.get(i).weights().length;
        }
        int count = starts[variables.length];
        Terms terms = new Terms(variables, starts, new int[count], new int[count], Row.zeros(count));
        for (int i = 0; i < variables.length; i++) {
            for (int t = starts[i]; t < starts[i + 1]; t++) {
                terms.left[t] = parts.get(i).left()[t - starts[i]];
                terms.right[t] = parts.get(i).right()[t - starts[i]];
                terms.weights.set(t, parts.get(i).weights()[t - starts[i]]);
            }
        }
        return terms;
    }

    int parts() {
        return variables.length;
    }

    /** Adds the weight of each pair of vectors in Σ z_j F_j to its entry of the sum. */
    void addWeights(Row z, Matrix sum) {
        for (int i = 0; i < variables.length; i++) {
            for (int t = starts[i]; t < starts[i + 1]; t++) {
                sum.rows[left[t]].addProduct(right[t], weights, t, z, variables[i]);
            }
        }
    }

    /** Adds ⟨F_j, X⟩ to each sums[j], given X between the vectors. */
    void addProducts(Matrix products, Row sums) {
        for (int i = 0; i < variables.length; i++) {
            for (int t = starts[i]; t < starts[i + 1]; t++) {
                sums.addProduct(variables[i], weights, t, products.rows[left[t]], right[t]);
            }
        }
    }
}
