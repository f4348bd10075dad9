package org.proxlab.laws.internal.findings;

import java.util.Objects;
import java.util.stream.Collectors;
import org.proxlab.laws.internal.calls.ArrayLayout;
import org.proxlab.laws.internal.calls.CallResponse;
import org.proxlab.laws.internal.calls.Routine;
import org.proxlab.laws.internal.operator.NumberType;
import org.proxlab.laws.internal.quantities.Quantity;

/** Writes calls and their results for a message. */
record CallText(ArrayLayout layout) {
    ArrayText arrays() {
        return new ArrayText(layout);
    }

    /** Returns the call as a reader would write it: {@code prox(x = [1.5], mu = 1)}. */
    String call(Quantity call) {
        Routine called = Objects.requireNonNull(call.routine());
        int length = point(call).entries().length;
        String arguments = called.isDeclaration()
                ? (length == 0 ? "" : Integer.toString(length))
                : call.operands().stream().map(this::argument).collect(Collectors.joining(", "));
        return called.name() + "(" + arguments + ")";
    }

    private String argument(Quantity quantity) {
        if (quantity.operation() == Quantity.Operation.CALL) {
            return quantity.name();
        }
        if (quantity.isVector() && quantity.name().equals("mu")) {
            return "mu = "
                    + new ArrayText(new ArrayLayout(layout.shape(), NumberType.FLOAT64))
                            .exact(Snippet.steps(quantity, layout));
        }
        return Prose.formula(quantity) + " = "
                + (quantity.isVector() ? arrays().exact(quantity.entries()) : Prose.number(quantity.value()));
    }

    String outcome(Routine called, CallResponse response, int length) {
        if (response.failed()) {
            return response.failure();
        }
        int actual = response.numbers().length;
        return "returned "
                + (called.isScalar() && actual == 1
                        ? Prose.number(response.scalar())
                        : arrays().about(response.numbers()))
                + (actual == length ? "" : ", of length " + actual + " instead of " + length);
    }

    String beside(Quantity quantity, Quantity other) {
        return quantity.isVector()
                ? arrays().beside(quantity.entries(), other.entries())
                : Prose.beside(quantity.value(), other.value());
    }

    String beside(CallResponse response, double[] other) {
        return response.usable(other.length)
                .map(numbers -> arrays().beside(numbers, other))
                .orElseGet(() -> outcome(Routine.PROX, response, other.length));
    }

    static Quantity point(Quantity call) {
        return call.operands().get(0);
    }

    String about(Quantity quantity) {
        return quantity.isVector() ? arrays().about(quantity.entries()) : Prose.about(quantity.value());
    }
}
