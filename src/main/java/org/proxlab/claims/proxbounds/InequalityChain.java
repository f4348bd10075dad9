package org.proxlab.claims.proxbounds;

import org.proxlab.check.Comparison;

/** A chain of inequalities from a proof. */
final class InequalityChain {
    private InequalityChain() {}

    /** States that each member is at most the next, where all were summed from terms of at most this size. */
    static Comparison rises(String name, double termSize, double... members) {
        return Comparison.forAll(
                        "link",
                        1,
                        members.length - 1,
                        i -> Comparison.atMost(members[i - 1], members[i]).summedFrom(termSize))
                .at(name);
    }
}
