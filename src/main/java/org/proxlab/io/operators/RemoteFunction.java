package org.proxlab.io.operators;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.proxlab.functions.ProxFunction;
import org.proxlab.io.operators.Conversation.Refusal;
import org.proxlab.io.operators.Conversation.Reply;
import org.proxlab.laws.OperatorLostException;
import org.proxlab.linear.Vectors;

/** An operator in another process. It mirrors that operator's bad manners too, so that the laws can see them. */
final class RemoteFunction implements ProxFunction {
    private static final List<String> DECLARATIONS = List.of("rho", "lipschitz", "dimension", "tolerance");

    private final String name;
    private final Conversation conversation;
    private final Map<String, Double> declared = new HashMap<>();
    private boolean asksForLipschitz;
    private double[] lastAnswer = new double[0];

    /** Asks for the declarations, and throws an {@link IllegalArgumentException} unless they come and make sense. */
    RemoteFunction(String name, Conversation conversation) {
        this.name = name;
        this.conversation = conversation;
        try {
            conversation.ask("info").words().forEach(this::declare);
        } catch (Refusal e) {
            throw new IllegalArgumentException("cannot load " + name + ": " + e.getMessage(), e);
        } catch (OperatorLostException e) {
            throw new IllegalArgumentException("cannot load " + name + ": at the start, it " + e.getMessage(), e);
        }
        double dimension = declared.getOrDefault("dimension", 1.0);
        if (!(dimension >= 1 && dimension <= 1e6 && dimension == Math.rint(dimension))) {
            throw new IllegalArgumentException(
                    name + ": dimension must be a whole number from 1 to a million, but is " + dimension);
        }
    }

    private void declare(String word) {
        String[] parts = word.split("=", 2);
        if (word.equals("lipschitz=ask")) {
            asksForLipschitz = true;
        } else if (parts.length == 2 && DECLARATIONS.contains(parts[0])) {
            declared.put(parts[0], Conversation.number(parts[1]));
        } else {
            throw Conversation.garbled(word, "NAME=NUMBER for one of " + String.join(", ", DECLARATIONS));
        }
    }

    @Override
    public double value(double[] x) {
        Reply reply = conversation.ask("value", x);
        mirror(reply.notices().get(Conversation.CHANGED_INPUT), x);
        if (reply.text().equalsIgnoreCase("true") || reply.text().equalsIgnoreCase("false")) {
            return Boolean.parseBoolean(reply.text()) ? 0 : Double.POSITIVE_INFINITY;
        }
        double[] numbers = reply.numbers();
        if (numbers.length != 1) {
            throw Conversation.garbled(reply.text(), "one number");
        }
        return numbers[0];
    }

    @Override
    public double[] prox(double[] x, double mu) {
        double[] arguments = new double[x.length + 1];
        arguments[0] = mu;
        System.arraycopy(x, 0, arguments, 1, x.length);
        Reply reply = conversation.ask("prox", arguments);
        mirror(reply.notices().get(Conversation.CHANGED_INPUT), x);
        mirror(reply.notices().get(Conversation.CHANGED_ANSWER), lastAnswer);
        lastAnswer = reply.numbers();
        return lastAnswer;
    }

    @Override
    public void prox(double[] x, double mu, double[] out) {
        Vectors.copy(prox(x, mu), out);
    }

    @Override
    public double rho() {
        return declared.getOrDefault("rho", 0.0);
    }

    @Override
    public OptionalDouble lipschitz(int dimension) {
        if (asksForLipschitz) {
            return Arrays.stream(conversation.ask("lipschitz " + dimension).numbers())
                    .findFirst();
        }
        Double constant = declared.get("lipschitz");
        return constant == null ? OptionalDouble.empty() : OptionalDouble.of(constant);
    }

    @Override
    public OptionalInt dimension() {
        Double dimension = declared.get("dimension");
        return dimension == null ? OptionalInt.empty() : OptionalInt.of(dimension.intValue());
    }

    double tolerance() {
        return declared.getOrDefault("tolerance", 0.0);
    }

    @Override
    public String toString() {
        return name;
    }

    /** A list may have grown or shrunk; entries that it lost become NaN. */
    private static void mirror(double @Nullable [] changed, double[] array) {
        if (changed != null) {
            Arrays.setAll(array, i -> i < changed.length ? changed[i] : Double.NaN);
        }
    }
}
