package org.proxlab.laws.internal.calls;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.proxlab.check.internal.Digits;
import org.proxlab.laws.internal.operator.Call;
import org.proxlab.laws.internal.operator.Call.Method;
import org.proxlab.laws.internal.operator.CallResult;
import org.proxlab.laws.internal.operator.CallResult.Raised;
import org.proxlab.laws.internal.operator.CallResult.Returned;
import org.proxlab.linear.Vectors;

/**
 * What came of one call, in the layout of its argument.
 *
 * @param failure what the call did in place of returning fitting numbers; empty if it returned some
 * @param isRefusal whether it raised an error of a type that declines an argument on purpose
 * @param changedInput what x held afterwards, if the call changed it
 * @param changedEarlierResult what the previous call's result held afterwards, if this call changed it
 * @param overflowed whether the call is known to have overflowed on the way
 */
public record CallResponse(
        double[] numbers,
        String failure,
        boolean isRefusal,
        Optional<double[]> changedInput,
        Optional<double[]> changedEarlierResult,
        boolean overflowed) {

    /** An imaginary part up to this share of the numbers involved is the rounding of a transform, even in float32. */
    private static final double IMAGINARY_ROUNDING = 1e-6;

    static final CallResponse NOT_GIVEN = failure("is not given", false);

    static CallResponse of(CallResult result) {
        if (result instanceof Raised raised) {
            return failure("raised " + raised.description(), raised.isRefusal());
        }
        Returned returned = (Returned) result;
        return of(returned.numbers(), returned);
    }

    /**
     * Reads a result as real or complex numbers, whichever the call is due, and requires the shape of x of an array.
     */
    static CallResponse of(CallResult result, Call call, double tolerance) {
        if (!(result instanceof Returned returned)) {
            return of(result);
        }
        boolean isArray = call.method() != Method.VALUE && call.method() != Method.LIPSCHITZ;
        if (isArray && !fits(returned.type().shape(), call.type().shape())) {
            return failure(
                    "returned an array of shape " + returned.type().shape() + " for one of shape "
                            + call.type().shape(),
                    false);
        }
        double[] numbers = returned.numbers();
        int due = isArray ? call.type().numbers().width() : 1;
        if (returned.type().numbers().width() == due) {
            return of(numbers, returned);
        }
        if (due == 2) {
            return of(
                    IntStream.range(0, 2 * numbers.length)
                            .mapToDouble(i -> i % 2 == 0 ? numbers[i / 2] : 0)
                            .toArray(),
                    returned);
        }
        double[] real = part(numbers, 0);
        double imaginary = Vectors.maxNorm(part(numbers, 1));
        double size = Math.max(1, Math.max(Vectors.maxNorm(real), Vectors.maxNorm(call.x())));
        return imaginary > (IMAGINARY_ROUNDING + 10 * tolerance) * size
                ? failure(
                        "returned complex numbers, with an imaginary part of " + Digits.round(imaginary, 3)
                                + ", where real ones were due",
                        false)
                : of(real, returned);
    }

    public boolean failed() {
        return !failure.isEmpty();
    }

    /** Returns the numbers, if they are finite and as many as expected. */
    public Optional<double[]> usable(int length) {
        return numbers.length == length && Double.isFinite(Vectors.maxNorm(numbers))
                ? Optional.of(numbers)
                : Optional.empty();
    }

    /** Returns the one number, or NaN if there is none. */
    public double scalar() {
        return numbers.length == 1 ? numbers[0] : Double.NaN;
    }

    private static CallResponse of(double[] numbers, Returned returned) {
        return new CallResponse(
                numbers, "", false, returned.changedInput(), returned.changedEarlierResult(), returned.overflowed());
    }

    private static CallResponse failure(String outcome, boolean isRefusal) {
        return new CallResponse(new double[0], outcome, isRefusal, Optional.empty(), Optional.empty(), false);
    }

    /** Many libraries flatten their answers, or add and drop axes of length 1, and neither moves an entry. */
    private static boolean fits(List<Integer> actual, List<Integer> due) {
        if (actual.size() < 2 || due.size() < 2 || actual.equals(due)) {
            return true;
        }
        List<Integer> longAxes = actual.stream().filter(n -> n != 1).toList();
        return longAxes.size() < 2
                || longAxes.equals(due.stream().filter(n -> n != 1).toList());
    }

    private static double[] part(double[] complex, int offset) {
        return IntStream.range(0, complex.length / 2)
                .mapToDouble(i -> complex[2 * i + offset])
                .toArray();
    }
}
