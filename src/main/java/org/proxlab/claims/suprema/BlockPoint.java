package org.proxlab.claims.suprema;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.proxlab.check.Draw;
import org.proxlab.functions.suprema.MaxNegativeSquaredDistance;
import org.proxlab.linear.Vectors;

/** A point made of blocks, with one centre for each: the argument of function (20). */
record BlockPoint(double[][] centres, double[] x) {
    static BlockPoint draw(Draw draw) {
        int count = draw.integer("N", 1, 6);
        int length = draw.integer("block length", 1, 3);
        double[][] centres =
                draw.flag("centres apart") ? draw.matrix("centres", count, length, 3) : new double[count][length];
        return new BlockPoint(centres, draw.vector("x", count * length, 3));
    }

    /** Names the cases that an implementation could get wrong. */
    static <I> Map<String, Predicate<I>> branches(Function<I, BlockPoint> blocks) {
        return Map.of(
                "N = 1", at -> blocks.apply(at).count() == 1,
                "a block on its centre", at -> blocks.apply(at).leastDistance() == 0,
                "tied distances",
                        at -> Arrays.stream(blocks.apply(at).alpha()).distinct().count()
                                < blocks.apply(at).count());
    }

    int count() {
        return centres.length;
    }

    int blockOf(int entry) {
        return entry / centres[0].length;
    }

    double centreAt(int entry) {
        return centres[blockOf(entry)][entry % centres[0].length];
    }

    /** Returns the squared distances of the blocks from their centres. */
    double[] alpha() {
        double[] alpha = new double[count()];
        for (int entry = 0; entry < x.length; entry++) {
            alpha[blockOf(entry)] += Math.pow(x[entry] - centreAt(entry), 2);
        }
        return alpha;
    }

    double leastDistance() {
        return Math.sqrt(Arrays.stream(alpha()).min().orElseThrow());
    }

    MaxNegativeSquaredDistance function() {
        return new MaxNegativeSquaredDistance(centres);
    }

    double size() {
        return Vectors.norm(x)
                + Arrays.stream(centres).mapToDouble(Vectors::norm).sum();
    }
}
