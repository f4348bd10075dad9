package org.proxlab.laws;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What came of one call.
 *
 * @param refusal what the call did in place of returning numbers; empty if it returned some
 */
record Answer(double[] numbers, String refusal) {
    private static final int LONGEST_REFUSAL = 300;

    static Answer of(double @Nullable [] returned) {
        return returned == null ? new Answer(new double[0], "returned null") : new Answer(returned.clone(), "");
    }

    static Answer raised(Throwable error) {
        StackTraceElement[] frames = error.getStackTrace();
        // An exception without a trace stands for one in another language, and its message names that one.
        String type = frames.length == 0 && error.getMessage() != null
                ? ""
                : error.getClass().getSimpleName() + ": ";
        String message = String.valueOf(error.getMessage()).replaceAll("\\s+", " ");
        String place = Arrays.stream(frames)
                .filter(frame -> frame.getModuleName() == null)
                .filter(frame -> !frame.getClassName().matches("org\\.(proxlab|hipparchus)\\..*"))
                .findFirst()
                .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                .orElse("");
        String text = type + message.substring(0, Math.min(message.length(), LONGEST_REFUSAL));
        return new Answer(new double[0], "raised " + text.replaceFirst("(: null|\\.)$", "") + place);
    }

    boolean isRefusal() {
        return !refusal.isEmpty();
    }

    /** Returns the numbers, if they are finite and as many as expected. */
    Optional<double[]> usable(int length) {
        return !isRefusal() && numbers.length == length && Points.isFinite(numbers)
                ? Optional.of(numbers)
                : Optional.empty();
    }

    /** Returns the one number, or NaN for a refusal. */
    double scalar() {
        return numbers.length == 1 ? numbers[0] : Double.NaN;
    }

    /** Says what the call did, given the length that was due. */
    String outcome(int length) {
        if (isRefusal()) {
            return refusal;
        }
        String count = numbers.length == length ? "" : ", of length " + numbers.length + " instead of " + length;
        return "returned " + Words.about(numbers) + count;
    }
}
