package org.proxlab.functions.calculus;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.proxlab.functions.BufferedFunction;
import org.proxlab.functions.ProxFunction;
import org.proxlab.linear.Require;

/**
 * g_1(x_1) + ... + g_k(x_k) over consecutive blocks of x, whose prox acts block by block. Its modulus is the largest of
 * theirs, and its Lipschitz constant the Euclidean norm of theirs.
 */
public record SeparableSum(List<Block> blocks) implements BufferedFunction {
    /** A function of the next {@code length} entries. */
    public record Block(ProxFunction g, int length) {
        /** Requires a positive length that suits g. */
        public Block {
            Parts.requireSuited("the block", length, g);
        }
    }

    /**
     * Requires at least one block. A block with an infinite rho allows every step, and so can be summed only with others
     * that do.
     */
    public SeparableSum {
        Require.positive("the number of blocks", blocks.size());
        blocks = List.copyOf(blocks);
        double[] moduli = blocks.stream().mapToDouble(block -> block.g().rho()).toArray();
        if (Arrays.stream(moduli).anyMatch(Double::isInfinite)
                && Arrays.stream(moduli).anyMatch(rho -> rho > 0 && Double.isFinite(rho))) {
            throw new IllegalArgumentException("a block with an infinite rho cannot be summed with one that limits the"
                    + " step, but the blocks have rho = " + Arrays.toString(moduli));
        }
    }

    /** Makes the sum over these blocks. */
    public SeparableSum(Block... blocks) {
        this(List.of(blocks));
    }

    @Override
    public Kernel kernel(int n) {
        ProxFunction[] parts =
                blocks.stream().map(block -> block.g().forRun(block.length())).toArray(ProxFunction[]::new);
        double[][] arguments = newBlocks();
        double[][] results = newBlocks();
        return new Kernel() {
            @Override
            public double value(double[] x) {
                split(x, arguments);
                double sum = 0;
                for (int k = 0; k < parts.length; k++) {
                    sum += parts[k].value(arguments[k]);
                }
                return sum;
            }

            @Override
            public void prox(double[] x, double mu, double[] out) {
                split(x, arguments);
                int start = 0;
                for (int k = 0; k < parts.length; k++) {
                    parts[k].prox(arguments[k], mu, results[k]);
                    System.arraycopy(results[k], 0, out, start, results[k].length);
                    start += results[k].length;
                }
            }
        };
    }

    private double[][] newBlocks() {
        return blocks.stream().map(block -> new double[block.length()]).toArray(double[][]::new);
    }

    private static void split(double[] x, double[][] pieces) {
        int start = 0;
        for (double[] piece : pieces) {
            System.arraycopy(x, start, piece, 0, piece.length);
            start += piece.length;
        }
    }

    @Override
    public double rho() {
        return blocks.stream().mapToDouble(block -> block.g().rho()).max().orElseThrow();
    }

    @Override
    public OptionalDouble lipschitz(int dimension) {
        double norm = blocks.stream()
                .mapToDouble(block -> block.g().lipschitz(block.length()).orElse(Double.POSITIVE_INFINITY))
                .reduce(0, Math::hypot);
        return Double.isFinite(norm) ? OptionalDouble.of(norm) : OptionalDouble.empty();
    }

    @Override
    public OptionalInt dimension() {
        return OptionalInt.of(blocks.stream().mapToInt(Block::length).sum());
    }
}
