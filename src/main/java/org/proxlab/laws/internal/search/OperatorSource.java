package org.proxlab.laws.internal.search;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.proxlab.laws.internal.calls.ArrayLayout;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.statements.LawSet;

/** One of the operators that a search goes through. */
public interface OperatorSource {
    /** Builds the operator and measures it. There is none if its family declines the parameters. */
    Optional<LawSet> prepare();

    /** Returns the inputs to judge it on. */
    default Iterator<Input> inputs(LawSet laws) {
        return laws.inputs();
    }

    /** Is told the simplest input of each root cause that it has shown. */
    default void failedOn(Input input) {}

    /** Returns the values of its parameters, if it belongs to a family. */
    default Optional<Map<String, Object>> parameters() {
        return Optional.empty();
    }

    default ArrayLayout layout() {
        return ArrayLayout.VECTOR;
    }

    /** Returns members that are easier to read about, the simplest first. */
    default List<OperatorSource> simpler() {
        return List.of();
    }
}
