package org.proxlab.laws.internal.family;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.proxlab.laws.CheckOptions;
import org.proxlab.laws.Finding;
import org.proxlab.laws.internal.calls.ArrayLayout;
import org.proxlab.laws.internal.calls.UnfinishedCall;
import org.proxlab.laws.internal.family.OperatorFamily.Declined;
import org.proxlab.laws.internal.inputs.ProxContext;
import org.proxlab.laws.internal.operator.OperatorUnderTest;

/** The operators of one family that a check has built. Each is built and measured once, and kept to the end. */
final class BuiltMembers implements AutoCloseable {
    private final OperatorFamily family;
    private final List<ParameterRange> ranges;
    private final CheckOptions options;
    private final Map<List<Double>, Optional<OperatorUnderTest>> operators = new HashMap<>();
    private final Map<List<Object>, ProxContext> contexts = new HashMap<>();
    private @Nullable Finding firstCrash;
    private final Map<List<Double>, Declined> declined = new LinkedHashMap<>();

    BuiltMembers(OperatorFamily family, List<ParameterRange> ranges, CheckOptions options) {
        this.family = family;
        this.ranges = ranges;
        this.options = options;
    }

    Map<String, Object> values(List<Double> codes) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (int i = 0; i < codes.size(); i++) {
            values.put(ranges.get(i).parameter().name(), ranges.get(i).value(codes.get(i)));
        }
        return values;
    }

    /** Returns the operator, unless the family declines these parameters or crashes on them. */
    Optional<OperatorUnderTest> operator(List<Double> codes) {
        return operators.computeIfAbsent(codes, this::construct);
    }

    /** Returns the measured operator, unless there is none or its first calls ask for it to be skipped. */
    Optional<ProxContext> context(MemberChoice choice) {
        return operator(choice.codes())
                .map(operator -> {
                    ArrayLayout layout = choice.layout(operator.declarations());
                    ProxContext context = contexts.computeIfAbsent(
                            List.of(choice.codes(), layout), unused -> ProxContext.ofMember(operator, layout, options));
                    operator.skipReason().ifPresent(reason -> declined.put(choice.codes(), new Declined(reason, true)));
                    return context;
                })
                .filter(context -> !declined.containsKey(choice.codes()));
    }

    /** Returns whether any operator so far has turned out not to be convex. */
    boolean anyIsNonConvex() {
        return contexts.values().stream().anyMatch(context -> context.modulus().rho() > 0);
    }

    Optional<Finding> firstCrash() {
        return Optional.ofNullable(firstCrash);
    }

    /** Returns the parameters that the family has declined, in the order in which they were tried. */
    Map<List<Double>, Declined> declined() {
        return declined;
    }

    private Optional<OperatorUnderTest> construct(List<Double> codes) {
        Map<String, Object> values = values(codes);
        OperatorFamily.Construction outcome = family.construct(values);
        if (outcome instanceof OperatorFamily.Built built) {
            return Optional.of(built.operator());
        }
        if (outcome instanceof Declined decline) {
            declined.put(codes, decline);
        } else if (outcome instanceof OperatorFamily.Crashed crashed) {
            if (crashed.isLost()) {
                throw UnfinishedCall.of(family.name(), crashed.outcome());
            }
            if (firstCrash == null) {
                firstCrash =
                        new Finding(family.name() + " " + crashed.outcome() + ".", Map.of("parameters", values), "");
            }
        }
        return Optional.empty();
    }

    @Override
    public void close() {
        List.copyOf(operators.values()).forEach(operator -> operator.ifPresent(OperatorUnderTest::close));
    }
}
