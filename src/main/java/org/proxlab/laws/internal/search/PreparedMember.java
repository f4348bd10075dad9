package org.proxlab.laws.internal.search;

import java.util.List;
import java.util.Optional;
import org.proxlab.laws.internal.statements.Law;
import org.proxlab.laws.internal.statements.LawSet;

/** An operator that is ready to be judged, with its laws. */
record PreparedMember(OperatorSource source, LawSet lawSet, List<Law> laws) {
    static Optional<PreparedMember> of(OperatorSource source) {
        return source.prepare().map(lawSet -> new PreparedMember(source, lawSet, lawSet.laws()));
    }

    Law law(String name) {
        return laws.stream().filter(law -> law.name().equals(name)).findFirst().orElseThrow();
    }

    long calls() {
        return lawSet.operator().calls();
    }
}
