package org.proxlab.arbitraries;

import static net.jqwik.api.Combinators.combine;
import static org.hipparchus.linear.MatrixUtils.createRealMatrix;
import static org.proxlab.arbitraries.Reals.between;
import static org.proxlab.arbitraries.Reals.matrices;
import static org.proxlab.arbitraries.Reals.upTo;

import java.util.Arrays;
import net.jqwik.api.Arbitrary;
import org.hipparchus.linear.SingularValueDecomposition;

/** Linear maps, as their matrices, which an oracle can read and a failure can print. */
public final class Maps {
    private Maps() {}

    /** Of any shape up to this many rows and columns. */
    public static Arbitrary<double[][]> ofAnyShape(int most, Arbitrary<Double> entries) {
        return combine(upTo(most), upTo(most)).flatAs((rows, columns) -> matrices(rows, columns, entries));
    }

    /** With a norm of at least 1/2, which the first entry ensures. */
    public static Arbitrary<double[][]> nonZero(int rows, int columns) {
        return combine(between(0.5, 2), matrices(rows, columns, between(-2, 2))).as((corner, others) -> {
            double[][] matrix = Arrays.stream(others).map(double[]::clone).toArray(double[][]::new);
            matrix[0][0] = corner;
            return matrix;
        });
    }

    /** With small whole entries, so that the rank is beyond doubt, and is often not full. */
    public static Arbitrary<double[][]> ofExactRank(int rows, int columns) {
        return matrices(rows, columns, between(-2, 2).map(entry -> Math.rint(entry) + 0.0));
    }

    public static boolean hasFullRank(double[][] matrix) {
        return matrix.length == 0
                || new SingularValueDecomposition(createRealMatrix(matrix)).getRank()
                        == Math.min(matrix.length, matrix[0].length);
    }
}
