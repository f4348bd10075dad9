package org.proxlab.functions;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.proxlab.linear.Require;

/** A partition of the entries of a vector. Immutable. */
public final class Groups {
    private final int[] groupOf;
    private final int count;

    private Groups(int[] groupOf, int count) {
        this.groupOf = groupOf;
        this.count = Require.positive("the number of groups", count);
    }

    /** Returns consecutive groups of these sizes. */
    public static Groups ofSizes(int... sizes) {
        int[] labels = IntStream.range(0, sizes.length)
                .flatMap(k -> IntStream.generate(() -> k).limit(Require.positive("sizes[" + k + "]", sizes[k])))
                .toArray();
        return new Groups(labels, sizes.length);
    }

    /** Returns the groups of entries that share a label; they need not be neighbours. */
    public static Groups ofLabels(int... labels) {
        int[] distinct = Arrays.stream(labels).sorted().distinct().toArray();
        int[] ranks = Arrays.stream(labels)
                .map(label -> Arrays.binarySearch(distinct, label))
                .toArray();
        return new Groups(ranks, distinct.length);
    }

    int count() {
        return count;
    }

    int length() {
        return groupOf.length;
    }

    /** Writes the Euclidean norm of each group of {@code x} to {@code norms}. */
    void measure(double[] x, double[] norms) {
        Arrays.fill(norms, 0);
        for (int i = 0; i < x.length; i++) {
            norms[groupOf[i]] += x[i] * x[i];
        }
        for (int k = 0; k < count; k++) {
            norms[k] = Math.sqrt(norms[k]);
        }
    }

    /** Writes {@code x}, with each group multiplied by its factor, to {@code out}. */
    void scale(double[] factors, double[] x, double[] out) {
        for (int i = 0; i < x.length; i++) {
            out[i] = factors[groupOf[i]] * x[i];
        }
    }

    @Override
    public String toString() {
        return "Groups" + Arrays.toString(groupOf);
    }
}
