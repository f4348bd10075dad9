package org.proxlab.models.dispersion;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.proxlab.claims.internal.fixtures.dispersion.FlatEnumeration;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.models.Region;

/** Points to one side, all round the origin, filling the region or on a grid, in a ball or box with or without a cut. */
record RandomInstance(double[][] points, Region region) {
    static RandomInstance draw(Random random, int n, int count) {
        DoubleSupplier entry = switch (random.nextInt(5)) {
            case 0 -> () -> random.nextDouble(2);
            case 1 -> () -> 0.7 * random.nextGaussian();
            case 2 -> () -> random.nextInt(-2, 3) / 2.0;
            default -> () -> random.nextDouble(-1.2, 1.2);
        };
        double[][] points = new double[count][n];
        for (double[] point : points) {
            Arrays.setAll(point, j -> entry.getAsDouble());
        }
        double[] normal = random.doubles(n, -1, 1).toArray();
        Subspace v = switch (n == 1 ? 0 : random.nextInt(5)) {
            case 3 -> Subspace.sumTo(n, random.nextInt(2));
            case 4 -> Subspace.affine(new double[][] {normal}, new double[] {0.3 * Vectors.sum(normal)});
            default -> Subspace.whole(n);
        };
        return new RandomInstance(
                points, random.nextBoolean() ? Region.ball(1, v) : Region.box(-random.nextInt(2), 1, v));
    }

    Dispersion problem() {
        return new Dispersion(points, region);
    }

    double optimum() {
        return FlatEnumeration.optimum(points, region);
    }
}
