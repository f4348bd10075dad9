package org.proxlab.laws.internal.family;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.proxlab.functions.ProxFunction;
import org.proxlab.laws.internal.calls.CallResponse;
import org.proxlab.laws.internal.calls.InProcessOperator;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.calls.Routine;
import org.proxlab.laws.internal.calls.Watchdog;

/** A family whose members a Java function builds. An {@link IllegalArgumentException} declines the parameters. */
public record JavaFamily(
        String name,
        List<Parameter> parameters,
        Function<Map<String, Object>, ProxFunction> constructor,
        boolean hasOut)
        implements OperatorFamily {

    @Override
    public Construction construct(Map<String, Object> values) {
        List<ProxFunction> functions = new ArrayList<>();
        CallResponse response = Watchdog.call(Routine.declaration(name), new Input(new double[0], 1), () -> {
            functions.add(Objects.requireNonNull(constructor.apply(values), "it returned null"));
            return new double[0];
        });
        if (response.failed()) {
            return response.isRefusal()
                    ? new Declined(response.failure().replaceFirst("^raised ", ""), false)
                    : new Crashed(response.failure(), false);
        }
        return new Built(InProcessOperator.of(
                functions.get(0), Routine.PROX, hasOut, () -> Optional.of(constructor.apply(values))));
    }
}
