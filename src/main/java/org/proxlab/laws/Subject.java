package org.proxlab.laws;

import java.util.Iterator;
import java.util.List;

/** A function, set or map, ready to be examined. */
interface Subject {
    List<Law> laws();

    /** Returns the name of the law without which a pass would mean nothing. */
    String centralLaw();

    Iterator<Input> inputs();

    /** Returns the lengths of x that it accepts, in increasing order. */
    List<Integer> lengths();

    /** Returns what a reader of the report should know about how it was judged. */
    default List<String> notes() {
        return List.of();
    }

    /** Returns whether it owes an answer to this input. */
    default boolean mustAnswer(Input input) {
        return true;
    }

    /** Returns what the simplest counterexample suggests about the fault. */
    default List<String> hints(Law law, Tally.Case simplest) {
        return List.of();
    }
}
