package org.proxlab.linear;

import java.util.Arrays;

/**
 * Equal blocks that each lie in one subspace. Averaging the blocks commutes with projecting each of them, so one
 * projection of their mean is exact, and Section 6.3's Dykstra iteration is not needed.
 */
final class Consensus implements Subspace {
    private final int copies;
    private final Subspace block;
    private final Scratch scratch;

    Consensus(int copies, Subspace block) {
        this.copies = copies;
        this.block = block;
        this.scratch = new Scratch(block.ambientDimension());
    }

    @Override
    public int ambientDimension() {
        return Math.multiplyExact(copies, block.ambientDimension());
    }

    @Override
    public int dimension() {
        return block.dimension();
    }

    @Override
    public void project(double[] x, double[] out) {
        double[] mean = meanBlock(x);
        block.project(mean, mean);
        repeat(mean, out);
    }

    @Override
    public void projectDirection(double[] direction, double[] out) {
        double[] mean = meanBlock(direction);
        block.projectDirection(mean, mean);
        repeat(mean, out);
    }

    private double[] meanBlock(double[] x) {
        Require.length("x", x, ambientDimension());
        double[] mean = scratch.get();
        Arrays.fill(mean, 0);
        for (int start = 0; start < x.length; start += mean.length) {
            for (int j = 0; j < mean.length; j++) {
                mean[j] += x[start + j];
            }
        }
        Vectors.scale(1.0 / copies, mean, mean);
        return mean;
    }

    private void repeat(double[] mean, double[] out) {
        Require.length("out", out, ambientDimension());
        for (int start = 0; start < out.length; start += mean.length) {
            System.arraycopy(mean, 0, out, start, mean.length);
        }
    }

    @Override
    public String toString() {
        return "Consensus[" + copies + " copies of " + block + "]";
    }
}
