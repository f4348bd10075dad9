package org.proxlab.laws.internal.family;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.proxlab.laws.internal.calls.ArrayLayout;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.operator.Declarations;
import org.proxlab.laws.internal.operator.NumberType;

/**
 * What singles out one operator of a family, with the arrays that it is tried on.
 *
 * @param codes the value of each parameter, as {@link ParameterRange} handles it
 * @param isComplex whether x is complex, if the operator allows both
 * @param varyingAxis which of the axes of free length varies from input to input, counted round
 * @param otherLengths the lengths of the other such axes
 */
record MemberChoice(List<Double> codes, boolean isComplex, int varyingAxis, List<Integer> otherLengths) {
    /** Returns the member that failed, unless the family no longer has its parameters. */
    static Optional<MemberChoice> of(PastFailure failure, List<ParameterRange> ranges) {
        List<Double> codes = ranges.stream()
                .flatMap(
                        range -> range
                                .codeOf(failure.parameters()
                                        .getOrDefault(range.parameter().name(), ""))
                                .stream())
                .toList();
        return codes.size() == ranges.size()
                ? Optional.of(
                        new MemberChoice(codes, failure.isComplex(), failure.varyingAxis(), failure.otherLengths()))
                : Optional.empty();
    }

    PastFailure failure(Input input, List<ParameterRange> ranges) {
        Map<String, String> parameters = new HashMap<>();
        for (int i = 0; i < ranges.size(); i++) {
            parameters.put(
                    ranges.get(i).parameter().name(),
                    ranges.get(i).value(codes.get(i)).toString());
        }
        return new PastFailure(parameters, isComplex, varyingAxis, otherLengths, input.x(), input.mu());
    }

    ArrayLayout layout(Declarations declared) {
        List<Integer> shape = new ArrayList<>(declared.shape());
        int[] free = IntStream.range(0, shape.size())
                .filter(axis -> shape.get(axis) < 0)
                .toArray();
        for (int k = 1; k < free.length; k++) {
            shape.set(free[(varyingAxis + k) % free.length], k <= otherLengths.size() ? otherLengths.get(k - 1) : 2);
        }
        List<NumberType> types = declared.numberTypes();
        boolean takesReals = types.stream().anyMatch(type -> !type.isComplex());
        return new ArrayLayout(
                shape,
                types.stream().anyMatch(NumberType::isComplex) && (isComplex || !takesReals)
                        ? widest(types, NumberType.COMPLEX128, NumberType.COMPLEX64)
                        : widest(types, NumberType.FLOAT64, NumberType.FLOAT32));
    }

    private static NumberType widest(List<NumberType> types, NumberType wide, NumberType narrow) {
        return types.contains(narrow) && !types.contains(wide) ? narrow : wide;
    }

    /** Returns the choices that differ in one simpler part, or in two equal parameters that are simpler together. */
    List<MemberChoice> simpler(List<ParameterRange> ranges) {
        List<MemberChoice> simpler =
                new ArrayList<>(List.of(new MemberChoice(codes, false, varyingAxis, otherLengths)));
        for (int i = 0; i < ranges.size(); i++) {
            for (double code : ranges.get(i).simplerThan(codes.get(i)).toArray()) {
                simpler.add(withEqualsChanged(ranges, i, code));
                simpler.add(new MemberChoice(with(codes, i, code), isComplex, varyingAxis, otherLengths));
            }
        }
        for (int k = 0; k < otherLengths.size(); k++) {
            for (int length = 1; length < otherLengths.get(k); length++) {
                simpler.add(new MemberChoice(codes, isComplex, varyingAxis, with(otherLengths, k, length)));
            }
        }
        return simpler;
    }

    private MemberChoice withEqualsChanged(List<ParameterRange> ranges, int index, double code) {
        double before = ranges.get(index).number(codes.get(index));
        double after = ranges.get(index).number(code);
        List<Double> changed = with(codes, index, code);
        for (int i = index + 1; i < ranges.size(); i++) {
            if (ranges.get(i).number(codes.get(i)) == before) {
                changed = with(
                        changed, i, ranges.get(i).codesOf(after).findFirst().orElse(codes.get(i)));
            }
        }
        return new MemberChoice(changed, isComplex, varyingAxis, otherLengths);
    }

    private static <T> List<T> with(List<T> list, int index, T element) {
        List<T> changed = new ArrayList<>(list);
        changed.set(index, element);
        return changed;
    }
}
