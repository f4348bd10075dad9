package org.proxlab.prove.internal.sdp;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.proxlab.internal.DoubleDouble;

/** Forms and factors the matrix of the Newton step, M[i][j] = trace(F_i X F_j Z⁻¹), in either precision. */
final class SchurComplement {
    private SchurComplement() {}

    /** Returns what solves M y = r, to the accuracy of doubles. */
    static UnaryOperator<DoubleDouble[]> fast(Program program, Matrix[] x, Matrix[] inverseSlack) {
        int count = program.variables();
        double[][] schur = new double[count][count];
        for (int k = 0; k < x.length; k++) {
            Block block = program.blocks().get(k);
            addFast(
                    free(block, count),
                    block.vectors().congruence(x[k]).doubles(),
                    block.vectors().congruence(inverseSlack[k]).doubles(),
                    schur);
        }
        FastCholesky factor = new FastCholesky(schur);
        return right -> Arrays.stream(factor.solve(
                        Arrays.stream(right).mapToDouble(DoubleDouble::high).toArray()))
                .mapToObj(DoubleDouble::of)
                .toArray(DoubleDouble[]::new);
    }

    /** Returns what solves M y = r, to the accuracy of {@link DoubleDouble}. It is some twenty times slower. */
    static UnaryOperator<DoubleDouble[]> precise(Program program, Matrix[] x, Matrix[] inverseSlack) {
        int count = program.variables();
        Matrix schur = Matrix.diagonal(count, 0);
        for (int k = 0; k < x.length; k++) {
            Block block = program.blocks().get(k);
            addPrecise(
                    free(block, count),
                    block.vectors().congruence(x[k]),
                    block.vectors().congruence(inverseSlack[k]),
                    schur.rows());
        }
        return new Cholesky(schur)::solve;
    }

    private static List<Block.Part> free(Block block, int count) {
        List<Block.Part> parts = block.parts();
        return !parts.isEmpty() && parts.get(parts.size() - 1).variable() == count
                ? parts.subList(0, parts.size() - 1)
                : parts;
    }

    /** Here x and w are X and Z⁻¹ between the block's vectors. For each i, u is 2 X F_i Z⁻¹ between them. */
    private static void addFast(List<Block.Part> parts, double[][] x, double[][] w, double[][] schur) {
        double[][] weights = new double[parts.size()][];
        for (int i = 0; i < parts.size(); i++) {
            weights[i] = new double[parts.get(i).weights().length];
            for (int k = 0; k < weights[i].length; k++) {
                weights[i][k] = parts.get(i).weights()[k].high();
            }
        }
        double[][] u = new double[x.length][x.length];
        for (int i = 0; i < parts.size(); i++) {
            multiply(x, parts.get(i), weights[i], w, u);
            double[] row = schur[parts.get(i).variable()];
            for (int j = i; j < parts.size(); j++) {
                row[parts.get(j).variable()] += product(parts.get(j), weights[j], u) / 4;
            }
        }
    }

    private static void multiply(double[][] x, Block.Part part, double[] weights, double[][] w, double[][] u) {
        Map<Integer, double[]> rows = new TreeMap<>();
        for (int k = 0; k < weights.length; k++) {
            FastCholesky.subtract(
                    rows.computeIfAbsent(part.left()[k], a -> new double[x.length]), 0, weights[k], w[part.right()[k]]);
            FastCholesky.subtract(
                    rows.computeIfAbsent(part.right()[k], a -> new double[x.length]), 0, weights[k], w[part.left()[k]]);
        }
        for (double[] row : u) {
            Arrays.fill(row, 0);
        }
        rows.forEach((a, row) -> {
            for (int b = 0; b < x.length; b++) {
                FastCholesky.subtract(u[b], 0, x[a][b], row);
            }
        });
    }

    private static double product(Block.Part part, double[] weights, double[][] u) {
        int[] left = part.left();
        int[] right = part.right();
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            sum += weights[k] * (u[left[k]][right[k]] + u[right[k]][left[k]]);
        }
        return sum;
    }

    private static void addPrecise(List<Block.Part> parts, Matrix x, Matrix w, DoubleDouble[][] schur) {
        DoubleDouble[] gathered = new DoubleDouble
                [parts.stream().mapToInt(part -> part.weights().length).max().orElse(0)];
        for (int i = 0; i < parts.size(); i++) {
            Matrix u = symmetricProduct(x, parts.get(i), w);
            int row = parts.get(i).variable();
            for (Block.Part other : parts.subList(0, i + 1)) {
                for (int k = 0; k < other.weights().length; k++) {
                    gathered[k] = u.at(other.left()[k], other.right()[k]);
                }
                schur[row][other.variable()] =
                        schur[row][other.variable()].plus(DoubleDouble.dot(other.weights(), gathered));
            }
        }
    }

    /** Returns the symmetric part of X F Z⁻¹ between the block's vectors, from the few of them that F involves. */
    private static Matrix symmetricProduct(Matrix x, Block.Part part, Matrix w) {
        int[] used = IntStream.concat(Arrays.stream(part.left()), Arrays.stream(part.right()))
                .distinct()
                .sorted()
                .toArray();
        Matrix core = Matrix.diagonal(used.length, 0);
        for (int k = 0; k < part.weights().length; k++) {
            core.rows()[Arrays.binarySearch(used, part.left()[k])][Arrays.binarySearch(used, part.right()[k])] =
                    part.weights()[k];
        }
        Matrix left =
                Matrix.of(x.height(), used.length, (a, k) -> x.at(a, used[k])).timesTransposed(core.symmetricPart());
        return left.timesTransposed(Matrix.of(w.height(), used.length, (a, k) -> w.at(a, used[k])))
                .symmetricPart();
    }
}
