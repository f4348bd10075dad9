package org.proxlab.linear;

import java.util.Arrays;
import org.proxlab.linear.internal.Parallel;

/** One difference for each edge of a graph. */
final class GraphDifferenceMap extends ShapeCheckedMap {
    private final int[] tails;
    private final int[] heads;

    GraphDifferenceMap(int nodes, int[] from, int[] to) {
        super(Require.positive("the number of edges", from.length), Require.positive("nodes", nodes));
        tails = Triplets.checkedIndices("from", from, "from", from.length, nodes);
        heads = Triplets.checkedIndices("to", to, "from", from.length, nodes);
    }

    @Override
    void multiply(double[] x, double[] out) {
        if (out.length <= Parallel.ENTRIES) {
            subtract(x, out, 0, out.length);
        } else {
            Parallel.forEach(out.length, Parallel.ENTRIES, (from, to) -> subtract(x, out, from, to));
        }
    }

    private void subtract(double[] x, double[] out, int from, int to) {
        for (int edge = from; edge < to; edge++) {
            out[edge] = x[heads[edge]] - x[tails[edge]];
        }
    }

    @Override
    void multiplyTransposed(double[] y, double[] out) {
        Arrays.fill(out, 0);
        for (int edge = 0; edge < y.length; edge++) {
            out[heads[edge]] += y[edge];
            out[tails[edge]] -= y[edge];
        }
    }

    /** Gershgorin's bound on AAᵀ, whose row for an edge sums to at most the degrees of its two ends. */
    @Override
    public double normBound() {
        double[] degrees = new double[columns()];
        for (int edge = 0; edge < tails.length; edge++) {
            degrees[tails[edge]]++;
            degrees[heads[edge]]++;
        }
        double largest = 0;
        for (int edge = 0; edge < tails.length; edge++) {
            largest = Math.max(largest, degrees[tails[edge]] + degrees[heads[edge]]);
        }
        return Math.nextUp(Math.sqrt(largest));
    }
}
