package org.proxlab.laws.internal.family;

import java.util.List;
import java.util.Map;

/**
 * A counterexample, in a form that still means something after the family has been edited.
 *
 * @param parameters the value of each parameter, as text
 * @param isComplex this and the next two fix the arrays, as in {@link MemberChoice}
 */
public record PastFailure(
        Map<String, String> parameters,
        boolean isComplex,
        int varyingAxis,
        List<Integer> otherLengths,
        double[] x,
        double mu) {}
