package org.proxlab.laws.internal.family;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.proxlab.functions.ProxFunction;
import org.proxlab.laws.CheckOptions;
import org.proxlab.laws.Finding;
import org.proxlab.laws.LawReport;
import org.proxlab.laws.LawResult;
import org.proxlab.laws.OperatorLostException;
import org.proxlab.laws.ProxLaws;
import org.proxlab.laws.internal.operator.ArrayType;
import org.proxlab.laws.internal.operator.Call;
import org.proxlab.laws.internal.operator.Call.Method;
import org.proxlab.laws.internal.operator.CallResult;
import org.proxlab.laws.internal.operator.Declarations;
import org.proxlab.laws.internal.operator.NumberType;
import org.proxlab.laws.internal.operator.OperatorUnderTest;

/** Holds operators in any language to the prox laws. Checks of different families may run at the same time. */
public final class FamilyCheck {
    private static final int MEMBERS = 8;

    private FamilyCheck() {}

    /** Checks one operator under the rules for a plain file. The caller closes it. */
    public static LawReport ofOperator(String name, OperatorUnderTest operator, CheckOptions options) {
        double tolerance = options.tolerance() > 0
                ? options.tolerance()
                : operator.declarations().tolerance();
        LawReport report = ProxLaws.check(
                new Flattened(operator), options.withInPlace(false).withTolerance(tolerance));
        return new LawReport(name, report.seed(), report.laws(), report.notes());
    }

    /** Checks members of the family until one fails. */
    public static FamilyReport ofFamily(OperatorFamily family, CheckOptions options) {
        SplittableRandom random = new SplittableRandom(1);
        LawReport report = new LawReport(family.name(), 1, List.of(), List.of());
        int members = 0;
        for (int k = 0; k < MEMBERS && report.passed(); k++) {
            Map<String, Object> values = new LinkedHashMap<>();
            family.parameters().forEach(parameter -> values.put(parameter.name(), draw(parameter, random)));
            if (family.construct(values) instanceof OperatorFamily.Built built) {
                try (OperatorUnderTest operator = built.operator()) {
                    LawReport own = ofOperator(
                            family.name(), operator, options.withAllSteps(true).withTries(60));
                    List<LawResult> laws =
                            own.laws().stream().map(law -> with(values, law)).toList();
                    report = new LawReport(own.subject(), own.seed(), laws, own.notes());
                    members++;
                }
            }
        }
        return new FamilyReport(report, members, "", family.knownFailure());
    }

    private static LawResult with(Map<String, Object> values, LawResult law) {
        return new LawResult(
                law.name(),
                law.statement(),
                law.status(),
                law.inputs(),
                law.finding().map(finding -> {
                    Map<String, Object> numbers = new LinkedHashMap<>(finding.counterexample());
                    numbers.put("parameters", values);
                    return new Finding(finding.message(), numbers, finding.snippet());
                }),
                law.cause());
    }

    private static Object draw(Parameter parameter, SplittableRandom random) {
        if (parameter instanceof Parameter.Interval interval) {
            return interval.low() + random.nextDouble() * (interval.high() - interval.low());
        }
        if (parameter instanceof Parameter.Integers integers) {
            return integers.first() + integers.step() * random.nextLong(integers.count());
        }
        List<?> options = ((Parameter.Choices) parameter).options();
        return options.get(random.nextInt(options.size()));
    }

    private record Flattened(OperatorUnderTest operator) implements ProxFunction {
        private double[] call(Method method, double[] x, double... steps) {
            ArrayType type = dimension().isPresent() ? fixedType() : ArrayType.vector(x.length);
            CallResult result = operator.call(List.of(new Call(method, type, x.clone(), steps)))
                    .get(0);
            if (result instanceof CallResult.Returned returned) {
                returned.changedInput()
                        .ifPresent(now -> System.arraycopy(now, 0, x, 0, Math.min(now.length, x.length)));
                return returned.numbers();
            }
            throw result instanceof CallResult.Lost lost
                    ? new OperatorLostException(lost.outcome())
                    : new IllegalStateException(((CallResult.Raised) result).description());
        }

        private ArrayType fixedType() {
            return new ArrayType(
                    operator.declarations().shape().stream()
                            .map(n -> n < 0 ? 3 : n)
                            .toList(),
                    NumberType.FLOAT64);
        }

        @Override
        public double value(double[] x) {
            return call(Method.VALUE, x)[0];
        }

        @Override
        public double[] prox(double[] x, double mu) {
            return call(Method.PROX, x, mu);
        }

        @Override
        public void prox(double[] x, double mu, double[] out) {
            System.arraycopy(prox(x, mu), 0, out, 0, out.length);
        }

        @Override
        public double rho() {
            return operator.declarations().rho().orElse(Double.POSITIVE_INFINITY);
        }

        @Override
        public OptionalDouble lipschitz(int dimension) {
            return operator.declarations().has(Declarations.Feature.LIPSCHITZ)
                    ? java.util.Arrays.stream(call(Method.LIPSCHITZ, new double[dimension]))
                            .findFirst()
                    : OptionalDouble.empty();
        }

        @Override
        public OptionalInt dimension() {
            return operator.declarations().shape().equals(List.of(Declarations.ANY_LENGTH))
                    ? OptionalInt.empty()
                    : OptionalInt.of(fixedType().size());
        }
    }
}
