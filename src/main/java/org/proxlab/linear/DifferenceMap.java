package org.proxlab.linear;

import java.util.Arrays;
import org.proxlab.linear.internal.Parallel;

/** Differences along each axis of a grid. It works on lines of the last axis, whose points are consecutive. */
final class DifferenceMap extends ShapeCheckedMap {
    private final int[] shape;
    private final int width;
    private final int lines;
    private final int linesInAChunk;

    DifferenceMap(int... shape) {
        super(differences(shape), points(shape));
        this.shape = shape;
        width = shape[shape.length - 1];
        lines = columns() / width;
        linesInAChunk = Math.max(1, Parallel.ENTRIES / shape.length / width);
    }

    private static int points(int[] shape) {
        double points = Arrays.stream(shape).asDoubleStream().reduce(1, (product, side) -> product * side);
        if (points < 2 || Arrays.stream(shape).anyMatch(side -> side < 1)) {
            String found = shape.length == 1 ? "there are " + shape[0] : "the grid is " + Arrays.toString(shape);
            throw new IllegalArgumentException("differences need at least 2 entries, but " + found);
        }
        if (points * shape.length > Integer.MAX_VALUE) {
            throw new IllegalArgumentException("the grid " + Arrays.toString(shape) + " is too large for an array");
        }
        return (int) points;
    }

    private static int differences(int[] shape) {
        int points = points(shape);
        return Arrays.stream(shape).map(side -> points - points / side).sum();
    }

    @Override
    void multiply(double[] x, double[] out) {
        if (lines <= linesInAChunk) {
            subtract(x, out, 0, lines);
        } else {
            Parallel.forEach(lines, linesInAChunk, (from, to) -> subtract(x, out, from, to));
        }
    }

    @Override
    void multiplyTransposed(double[] y, double[] out) {
        if (lines <= linesInAChunk) {
            gather(y, out, 0, lines);
        } else {
            Parallel.forEach(lines, linesInAChunk, (from, to) -> gather(y, out, from, to));
        }
    }

    private void subtract(double[] x, double[] out, int firstLine, int endLine) {
        for (int line = firstLine; line < endLine; line++) {
            int point = line * width;
            int firstRow = 0;
            int stride = columns();
            for (int axis = 0; axis < shape.length - 1; axis++) {
                int slab = stride;
                stride /= shape[axis];
                if (point % slab < slab - stride) {
                    subtract(x, point + stride, point, out, firstRow + point - point / slab * stride, width);
                }
                firstRow += columns() - columns() / shape[axis];
            }
            subtract(x, point + 1, point, out, firstRow + point - line, width - 1);
        }
    }

    private void gather(double[] y, double[] out, int firstLine, int endLine) {
        for (int line = firstLine; line < endLine; line++) {
            int point = line * width;
            if (width == 1) {
                out[point] = 0;
            } else {
                int row = rows() - (columns() - lines) + point - line;
                out[point] = -y[row];
                subtract(y, row, row + 1, out, point + 1, width - 2);
                out[point + width - 1] = y[row + width - 2];
            }
            int firstRow = 0;
            int stride = columns();
            for (int axis = 0; axis < shape.length - 1; axis++) {
                int slab = stride;
                stride /= shape[axis];
                int row = firstRow + point - point / slab * stride;
                boolean hasPrevious = point % slab >= stride;
                boolean hasNext = point % slab < slab - stride;
                if (hasPrevious && hasNext) {
                    for (int k = 0; k < width; k++) {
                        out[point + k] += y[row - stride + k] - y[row + k];
                    }
                } else if (hasPrevious || hasNext) {
                    for (int k = 0; k < width; k++) {
                        out[point + k] += hasPrevious ? y[row - stride + k] : -y[row + k];
                    }
                }
                firstRow += columns() - columns() / shape[axis];
            }
        }
    }

    private static void subtract(double[] in, int plus, int minus, double[] out, int start, int count) {
        for (int k = 0; k < count; k++) {
            out[start + k] = in[plus + k] - in[minus + k];
        }
    }

    /** AᵀA is a sum of Laplacians of paths, whose spectra are known; the last factor outweighs rounding. */
    @Override
    public double normBound() {
        double norm = 0;
        for (int side : shape) {
            norm = Math.hypot(norm, 2 * Math.cos(Math.PI / (2.0 * side)));
        }
        return norm * (1 + 1e-15 * shape.length);
    }
}
