package org.proxlab.prove.internal.sdp;

import java.util.List;
import org.proxlab.internal.DoubleDouble;

/**
 * Minimise costs · z, where each block of F(z) is positive semidefinite. The last entry of z is fixed at 1, and carries
 * the constant terms. The dual program maximises costs[last] - ⟨F_last, X⟩ over X ⪰ 0 with ⟨F_j, X⟩ = costs[j].
 */
public record Program(DoubleDouble[] costs, List<Block> blocks) {
    /** Returns how many entries of z are free. */
    public int variables() {
        return costs.length - 1;
    }
}
