package org.proxlab.laws.internal.search;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.proxlab.laws.internal.calls.Layout;
import org.proxlab.laws.internal.statements.LawSet;

/** One of the operators that a search goes through. */
public interface Member {
    /** Builds the operator and measures it. There is none if its family declines the parameters. */
    Optional<LawSet> prepare();

    /** Returns the values of its parameters, if it belongs to a family. */
    default Optional<Map<String, Object>> parameters() {
        return Optional.empty();
    }

    default Layout layout() {
        return Layout.VECTOR;
    }

    /** Returns members that are easier to read about, the simplest first. */
    default List<Member> simpler() {
        return List.of();
    }
}
