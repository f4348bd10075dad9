package org.proxlab.prove.internal.checker;

import java.util.Map;
import org.hipparchus.fraction.BigFraction;

/**
 * Exact values for all the unknowns of a theorem.
 *
 * @param vectors the coordinates of each unknown vector; all spaces have the same dimension
 * @param values each unknown number; the first is 1
 * @param matrices by name, the matrix of each linear map, of the projection on each subspace, and of each operator that
 *     is affine
 */
public record Example(BigFraction[][] vectors, BigFraction[] values, Map<String, BigFraction[][]> matrices) {
    public int dimension() {
        return vectors.length == 0 ? 1 : vectors[0].length;
    }
}
