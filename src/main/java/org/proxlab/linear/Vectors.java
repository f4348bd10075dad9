package org.proxlab.linear;

/** Kernels on {@code double[]}. They sit in inner loops, so they trust their arguments to have equal lengths. */
public final class Vectors {
    private Vectors() {}

    /** Returns the inner product. */
    public static double dot(double[] x, double[] y) {
        // Four running sums: the JIT may not reorder one sum, whose additions would each wait for the last.
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = 0;
        for (; i < x.length - 3; i += 4) {
            s0 += x[i] * y[i];
            s1 += x[i + 1] * y[i + 1];
            s2 += x[i + 2] * y[i + 2];
            s3 += x[i + 3] * y[i + 3];
        }
        for (; i < x.length; i++) {
            s0 += x[i] * y[i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    /** Returns |x|². */
    public static double squaredNorm(double[] x) {
        return dot(x, x);
    }

    /** Returns the Euclidean norm. */
    public static double norm(double[] x) {
        return Math.sqrt(dot(x, x));
    }

    /** Returns the largest absolute entry. */
    public static double maxNorm(double[] x) {
        double largest = 0;
        for (double entry : x) {
            largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
    }

    /** Returns |x - y|². */
    public static double squaredDistance(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            double difference = x[i] - y[i];
            sum += difference * difference;
        }
        return sum;
    }

    /** Returns |x - y|. */
    public static double distance(double[] x, double[] y) {
        return Math.sqrt(squaredDistance(x, y));
    }

    /** Returns the sum of the entries. */
    public static double sum(double[] x) {
        double sum = 0;
        for (double entry : x) {
            sum += entry;
        }
        return sum;
    }

    /** Adds {@code factor · x} to {@code target}. */
    public static void addScaled(double factor, double[] x, double[] target) {
        for (int i = 0; i < x.length; i++) {
            target[i] += factor * x[i];
        }
    }

    /** Writes {@code factor · x} to {@code out}, which may be {@code x}. */
    public static void scale(double factor, double[] x, double[] out) {
        for (int i = 0; i < x.length; i++) {
            out[i] = factor * x[i];
        }
    }

    /** Copies {@code x} to {@code out}. */
    public static void copy(double[] x, double[] out) {
        System.arraycopy(x, 0, out, 0, x.length);
    }

    /** Returns {@code a·x + b·y} as a new vector. */
    public static double[] combine(double a, double[] x, double b, double[] y) {
        double[] out = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            out[i] = a * x[i] + b * y[i];
        }
        return out;
    }

    /** Returns {@code factor · x}, for a finite x, as a new vector. */
    public static double[] scaled(double factor, double[] x) {
        return combine(factor, x, 0, x);
    }

    /** Returns {@code x - y} as a new vector. */
    public static double[] minus(double[] x, double[] y) {
        return combine(1, x, -1, y);
    }
}
