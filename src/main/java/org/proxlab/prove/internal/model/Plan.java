package org.proxlab.prove.internal.model;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * How a proof for all parameters is laid out.
 *
 * @param apart how many values at a closed end are cases of their own, by keys such as "N.low" and "step.high"
 * @param unproved the lines whose claims are neither proved nor used
 */
public record Plan(Map<String, Integer> apart, Set<Integer> unproved) {
    public static final Plan PLAIN = new Plan(Map.of(), Set.of());

    public static String end(String parameter, boolean high) {
        return parameter + (high ? ".high" : ".low");
    }

    public Plan withApart(String end) {
        Map<String, Integer> more = new TreeMap<>(apart);
        more.merge(end, 1, Integer::sum);
        return new Plan(more, unproved);
    }

    public Plan withUnproved(int line) {
        Set<Integer> more = new TreeSet<>(unproved);
        more.add(line);
        return new Plan(apart, more);
    }
}
