package org.proxlab.sets;

/** Order statistics in expected linear time. Pivots come from a hash, so equal inputs give equal results. */
final class Selection {
    private static final long GOLDEN_RATIO_BITS = 0x9E3779B97F4A7C15L;

    private Selection() {}

    /** Returns an index below {@code size} that no ordinary arrangement of the data is correlated with. */
    static int pivot(int size) {
        return (int) (((size * GOLDEN_RATIO_BITS) >>> 32) % size);
    }

    /** Returns the entry of {@code x} with this rank, where the largest has rank 1. Overwrites {@code scratch}. */
    static double largest(double[] x, int rank, double[] scratch) {
        if (rank == 1) {
            return x[indexOfLargest(x)];
        }
        System.arraycopy(x, 0, scratch, 0, x.length);
        int from = 0;
        int to = x.length - 1;
        while (from < to) {
            double pivot = scratch[from + pivot(to - from + 1)];
            int left = from;
            int right = to;
            while (left <= right) {
                while (scratch[left] > pivot) {
                    left++;
                }
                while (scratch[right] < pivot) {
                    right--;
                }
                if (left <= right) {
                    swap(scratch, left++, right--);
                }
            }
            from = rank - 1 > right ? left : from;
            to = rank - 1 < left ? right : to;
        }
        return scratch[rank - 1];
    }

    static int indexOfLargest(double[] x) {
        int best = 0;
        for (int i = 1; i < x.length; i++) {
            if (x[i] > x[best]) {
                best = i;
            }
        }
        return best;
    }

    private static void swap(double[] values, int i, int j) {
        double held = values[i];
        values[i] = values[j];
        values[j] = held;
    }
}
