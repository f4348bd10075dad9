package org.proxlab.solver;

/** Watches a run, and may end it. */
@FunctionalInterface
public interface Listener {
    /** Sees one iterate, and returns false to end the run as {@link Status#CANCELLED}. */
    boolean proceed(Iterate iterate);

    /** Returns a listener that shows each iterate to both, and stops when either asks to. */
    default Listener and(Listener other) {
        return iterate -> {
            boolean first = proceed(iterate);
            return other.proceed(iterate) && first;
        };
    }
}
