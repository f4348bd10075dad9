package org.proxlab.laws.internal.search;

import java.util.List;
import java.util.Optional;
import org.proxlab.laws.internal.statements.Law;
import org.proxlab.laws.internal.statements.LawSet;

/** An operator that is ready to be judged, with its laws. */
record PreparedMember(Member member, LawSet lawSet, List<Law> laws) {
    static Optional<PreparedMember> of(Member member) {
        return member.prepare().map(lawSet -> new PreparedMember(member, lawSet, lawSet.laws()));
    }

    Law law(String name) {
        return laws.stream().filter(law -> law.name().equals(name)).findFirst().orElseThrow();
    }

    long calls() {
        return lawSet.operator().calls();
    }
}
