package org.proxlab.laws.internal.statements;

import java.util.Iterator;
import java.util.List;
import org.proxlab.laws.internal.calls.GuardedOperator;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.statements.LawVerdict.Breach;

/** The laws of one function, set or map, with the inputs to judge them on. */
public interface LawSet {
    List<Law> laws();

    /** Returns the name of the law without which a pass would mean nothing. */
    String centralLaw();

    Iterator<Input> inputs();

    /** Returns the lengths of x that it accepts, in increasing order. */
    List<Integer> lengths();

    /** Returns whether it takes an x of this length, which may be beyond the usual ones. */
    default boolean accepts(int length) {
        return lengths().contains(length);
    }

    /** Announces the input that the laws are about to judge. */
    default void prefetch(Input input) {}

    /** Returns the routine that the laws are about. */
    GuardedOperator operator();

    /** Returns what a reader of the report should know about how it was judged. */
    default List<String> notes() {
        return List.of();
    }

    /** Returns the ways in which it covers less than a reader would think. */
    default List<String> gaps() {
        return List.of();
    }

    /** Returns whether it owes an answer to this input. */
    default boolean mustAnswer(Input input) {
        return true;
    }

    /** Returns what the simplest counterexample suggests about the fault. */
    default List<String> hints(Law law, Input input, Breach breach) {
        return List.of();
    }
}
