package org.proxlab.laws.internal.search;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.proxlab.laws.internal.statements.Law;
import org.proxlab.laws.internal.statements.LawSet;

/** An operator that is ready to be judged, with its laws. */
record PreparedOperator(OperatorSource source, LawSet lawSet, Map<String, Law> laws) {
    static Optional<PreparedOperator> of(OperatorSource source) {
        return source.prepare().map(lawSet -> {
            Map<String, Law> laws = new LinkedHashMap<>();
            lawSet.laws().forEach(law -> laws.put(law.name(), law));
            return new PreparedOperator(source, lawSet, laws);
        });
    }

    Law law(String name) {
        return Objects.requireNonNull(laws.get(name));
    }

    long calls() {
        return lawSet.operator().calls();
    }
}
