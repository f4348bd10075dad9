package org.proxlab.claims.suprema;

import java.util.Comparator;
import java.util.stream.IntStream;

/** The projection on {0 ≤ p_i ≤ cap, Σ p_i = total}, found by trying each entry as empty, free and full. */
final class FaceEnumeration {
    private enum State {
        EMPTY,
        FREE,
        FULL
    }

    private record Candidate(double[] point, double violation) {}

    private FaceEnumeration() {}

    /** Returns the candidate of the face on which the optimality conditions are best met. */
    static double[] nearest(double[] x, double total, double cap) {
        return IntStream.range(0, (int) Math.pow(3, x.length))
                .mapToObj(face -> onFace(states(face, x.length), x, total, cap))
                .min(Comparator.comparingDouble(Candidate::violation))
                .orElseThrow()
                .point();
    }

    private static State[] states(int face, int length) {
        State[] states = new State[length];
        int rest = face;
        for (int i = 0; i < length; i++) {
            states[i] = State.values()[rest % 3];
            rest /= 3;
        }
        return states;
    }

    private static Candidate onFace(State[] states, double[] x, double total, double cap) {
        double excess = -total;
        int free = 0;
        for (int i = 0; i < x.length; i++) {
            excess += placed(states[i], x[i], cap);
            free += states[i] == State.FREE ? 1 : 0;
        }
        double[] point = new double[x.length];
        // A corner is also found on each face next to it, so faces without a free entry can be passed over.
        double violation = free == 0 ? Double.POSITIVE_INFINITY : 0;
        for (int i = 0; free > 0 && i < x.length; i++) {
            double lowered = x[i] - excess / free;
            point[i] = placed(states[i], lowered, cap);
            violation += Math.abs(point[i] - Math.max(0, Math.min(cap, lowered)));
        }
        return new Candidate(point, violation);
    }

    private static double placed(State state, double value, double cap) {
        return switch (state) {
            case EMPTY -> 0;
            case FREE -> value;
            case FULL -> cap;
        };
    }
}
