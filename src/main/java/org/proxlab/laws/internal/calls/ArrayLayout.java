package org.proxlab.laws.internal.calls;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.proxlab.laws.internal.operator.ArrayType;
import org.proxlab.laws.internal.operator.Declarations;
import org.proxlab.laws.internal.operator.NumberType;

/**
 * How the flat vectors of the laws stand for the user's arrays. At most one axis has a free length, so the length of a
 * vector fixes the shape.
 */
public record ArrayLayout(List<Integer> shape, NumberType numbers) {
    public static final ArrayLayout VECTOR = new ArrayLayout(List.of(Declarations.ANY_LENGTH), NumberType.FLOAT64);

    /** Returns whether the arrays are the flat vectors themselves. */
    public boolean isFlat() {
        return shape.size() == 1 && numbers.width() == 1;
    }

    public boolean hasFreeAxis() {
        return shape.contains(Declarations.ANY_LENGTH);
    }

    /** Returns the number of doubles in one slice across the free axis or, if there is none, in the whole array. */
    public int stride() {
        return shape.stream().map(Math::abs).reduce(numbers.width(), Math::multiplyExact);
    }

    public ArrayType typeOf(int length) {
        return new ArrayType(
                isFlat()
                        ? List.of(length)
                        : shape.stream().map(n -> n < 0 ? length / stride() : n).toList(),
                numbers);
    }

    /** Returns the slices of x at these positions of the free axis. */
    public double[] slices(double[] x, int... positions) {
        int free = shape.indexOf(Declarations.ANY_LENGTH);
        return copied(
                x, typeOf(x.length), typeOf(positions.length * stride()), (axis, i) -> axis == free ? positions[i] : i);
    }

    /** Returns an array of another layout with as many axes in this one, cut or padded with zeros along each axis. */
    public double[] fitted(double[] x, ArrayLayout from) {
        ArrayType source = from.typeOf(x.length);
        int free = shape.indexOf(Declarations.ANY_LENGTH);
        if (source.shape().size() != shape.size()) {
            return Arrays.copyOf(x, stride());
        }
        return copied(
                x, source, typeOf(stride() * (free < 0 ? 1 : source.shape().get(free))), (axis, i) -> i);
    }

    private static double[] copied(double[] x, ArrayType from, ArrayType to, IntBinaryOperator sourceIndex) {
        int width = to.numbers().width();
        double[] result = new double[to.size() * width];
        for (int entry = 0; entry < to.size(); entry++) {
            int rest = entry;
            int offset = 0;
            int step = from.numbers().width();
            boolean exists = true;
            for (int axis = to.shape().size() - 1; axis >= 0; axis--) {
                int index = sourceIndex.applyAsInt(axis, rest % to.shape().get(axis));
                exists &= index < from.shape().get(axis);
                offset += index * step;
                step *= from.shape().get(axis);
                rest /= to.shape().get(axis);
            }
            if (exists) {
                System.arraycopy(
                        x,
                        offset,
                        result,
                        entry * width,
                        Math.min(width, from.numbers().width()));
            }
        }
        return result;
    }
}
