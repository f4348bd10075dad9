package org.proxlab.prove.internal.example;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.checker.Realisation;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.model.Sample;
import org.proxlab.prove.internal.model.Sampled;
import org.proxlab.prove.internal.model.UnknownFunction;
import org.proxlab.prove.internal.model.UnknownMap;
import org.proxlab.prove.internal.model.UnknownOperator;
import org.proxlab.prove.internal.model.UnknownSubspace;
import org.proxlab.prove.internal.search.Elimination;

/** The equation output = M input, or Mᵀ input, for the matrix M of the named member. It determines the last unknown in it. */
record Link(String member, boolean transposed, Vector input, Vector output) {
    int unknown() {
        return Math.max(input.lastUnknown(), output.lastUnknown());
    }

    /** Returns the same equation without the eliminated unknowns. */
    Link after(Elimination elimination) {
        return new Link(member, transposed, elimination.of(input), elimination.of(output));
    }

    /** Returns the links of the maps, subspaces and quadratics, and of these operators, in the order in which they can be solved. */
    static List<Link> of(Implication theorem, Set<String> affineOperators) {
        List<Link> links = new ArrayList<>();
        for (Sampled member : theorem.unknowns().sampled()) {
            String name = member.name();
            if (member instanceof UnknownMap map) {
                map.pairs().forEach(pair -> links.add(new Link(name, false, pair.input(), pair.output())));
                map.adjointPairs().forEach(pair -> links.add(new Link(name, true, pair.input(), pair.output())));
            } else if (member instanceof UnknownSubspace subspace) {
                subspace.pairs().forEach(pair -> links.add(new Link(name, false, pair.input(), pair.output())));
            } else if (member instanceof UnknownOperator operator && affineOperators.contains(name)) {
                addChanges(name, operator.samples(), links);
            } else if (member instanceof UnknownFunction function && Realisation.needsHessian(function)) {
                addChanges(name, function.samples(), links);
            }
        }
        links.sort(Comparator.comparingInt(Link::unknown));
        return links;
    }

    private static void addChanges(String member, List<Sample> samples, List<Link> links) {
        Sample.changes(samples).stream()
                .skip(1)
                .forEach(pair -> links.add(new Link(member, false, pair.input(), pair.output())));
    }
}
