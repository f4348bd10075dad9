package org.proxlab.io.operators.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.proxlab.laws.OperatorLostException;
import org.proxlab.laws.internal.operator.ArrayType;
import org.proxlab.laws.internal.operator.Call;
import org.proxlab.laws.internal.operator.Call.Method;
import org.proxlab.laws.internal.operator.CallResult;
import org.proxlab.laws.internal.operator.Declarations;
import org.proxlab.laws.internal.operator.NumberType;
import org.proxlab.laws.internal.operator.OperatorUnderTest;

/** An operator in another process: the only one of a plain server, or one member of a family. */
final class RemoteOperator implements OperatorUnderTest {
    private final Server server;
    private final OptionalInt member;
    private final Declarations declarations;
    private final Supplier<Optional<OperatorUnderTest>> copies;
    private final Encoding encoding;
    private final OptionalDouble lipschitz;
    private final boolean reusesInput;
    private final Set<List<Object>> kindsCalled = new HashSet<>();
    private long compileNanos;
    private Optional<String> skipReason = Optional.empty();

    /** Throws an {@link IllegalArgumentException} if the declarations make no sense. */
    RemoteOperator(Server server, OptionalInt member, Info info, Supplier<Optional<OperatorUnderTest>> copies) {
        this.server = server;
        this.member = member;
        this.copies = copies;
        declarations = member.isPresent() ? info.ofMember() : info.ofVector();
        encoding = server.info().encoding();
        lipschitz = info.lipschitz();
        reusesInput = info.offers("prox-reusing");
    }

    @Override
    public Declarations declarations() {
        return declarations;
    }

    @Override
    public List<CallResult> call(List<Call> batch) {
        List<CallResult> results = new ArrayList<>(batch.size());
        List<String> requests = new ArrayList<>(batch.size());
        try {
            for (Call call : batch) {
                if (call.method() == Method.LIPSCHITZ && lipschitz.isPresent()) {
                    send(requests, batch, results);
                    results.add(CallResult.Returned.of(lipschitz.getAsDouble()));
                } else if (kindsCalled.add(List.of(call.method(), call.type()))) {
                    send(requests, batch, results);
                    results.add(firstOfItsKind(call));
                } else {
                    requests.add(request(call));
                }
            }
            send(requests, batch, results);
        } catch (OperatorLostException e) {
            results.add(new CallResult.Lost(String.valueOf(e.getMessage())));
        }
        return results;
    }

    @Override
    public Optional<OperatorUnderTest> freshCopy() {
        return copies.get();
    }

    @Override
    public Optional<String> skipReason() {
        return skipReason;
    }

    @Override
    public long compileNanos() {
        return compileNanos;
    }

    @Override
    public void close() {
        if (member.isEmpty()) {
            server.close();
        } else if (!server.isLost()) {
            try {
                server.ask("drop " + member.getAsInt());
            } catch (OperatorLostException e) {
                // No call is to blame, and the next member gets a new server.
            }
        }
    }

    /** A call that overran the time limit is made again, since only a quick second one shows that it was compiling. */
    private CallResult firstOfItsKind(Call call) {
        long start = System.nanoTime();
        Reply reply = server.askAllowingToCompile(request(call));
        long nanos = System.nanoTime() - start;
        compileNanos += nanos;
        if (nanos > server.limit().toNanos()) {
            server.ask(request(call));
        }
        return result(call, reply);
    }

    private void send(List<String> requests, List<Call> batch, List<CallResult> results) {
        server.exchange(requests, reply -> results.add(result(batch.get(results.size()), reply)));
        requests.clear();
    }

    private String request(Call call) {
        StringBuilder line = new StringBuilder(word(call.method())).append(' ');
        if (member.isPresent()) {
            StringJoiner shape = new StringJoiner("x");
            call.type().shape().forEach(length -> shape.add(length.toString()));
            line.append(member.getAsInt()).append(' ').append(call.type().numbers());
            line.append(' ').append(shape).append(' ');
        }
        if (call.method() == Method.LIPSCHITZ) {
            int size = call.type().size();
            return line + (encoding == Encoding.DECIMAL ? Integer.toString(size) : encoding.write(new double[] {size}));
        }
        double[] numbers = Arrays.copyOf(call.steps(), call.steps().length + call.x().length);
        System.arraycopy(call.x(), 0, numbers, call.steps().length, call.x().length);
        return line.append(encoding.write(numbers)).toString();
    }

    private String word(Method method) {
        return switch (method) {
            case VALUE -> "value";
            case PROX -> "prox";
            case PROX_REUSING_INPUT -> reusesInput ? "prox-reusing" : "prox";
            case PROX_INTO_OUT -> "prox-out";
            case PROX_IN_PLACE -> "prox-in-place";
            case PROX_VECTOR_STEPS -> "prox-steps";
            case PROX_CONJUGATE -> "prox-conjugate";
            case PROX_BACKWARD -> "prox-backward";
            case GRADIENT -> "gradient";
            case LIPSCHITZ -> "lipschitz";
        };
    }

    private CallResult result(Call call, Reply reply) {
        if (reply.isSkipped()) {
            skipReason = Optional.of(reply.message());
        }
        if (!reply.isOk()) {
            return new CallResult.Raised(reply.message(), reply.isRefused() || !server.tellsRefusals());
        }
        String text = reply.last().rest();
        boolean isValue = call.method() == Method.VALUE;
        double[] numbers = isValue && (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false"))
                ? new double[] {Boolean.parseBoolean(text) ? 0 : Double.POSITIVE_INFINITY}
                : encoding.read(text);
        ArrayType type = typeOfAnswer(call, reply, numbers.length);
        if (isValue && type.size() != 1) {
            throw ReplyLine.garbled(text, "one number");
        }
        return new CallResult.Returned(
                numbers,
                type,
                reply.notice("changed-input").map(notice -> encoding.read(notice.rest())),
                reply.notice("changed-answer").map(notice -> encoding.read(notice.rest())),
                reply.notice("overflowed").isPresent());
    }

    /** Without a notice, an array has the type and shape of x. One whose size does not fit its shape is a vector. */
    private static ArrayType typeOfAnswer(Call call, Reply reply, int count) {
        boolean isScalar = call.method() == Method.VALUE || call.method() == Method.LIPSCHITZ;
        ArrayType type = isScalar ? ArrayType.vector(count) : call.type();
        List<String> stated =
                reply.notice("answer-type").map(ReplyLine::arguments).orElse(List.of());
        if (!stated.isEmpty()) {
            List<Integer> shape = stated.size() == 1
                    ? type.shape()
                    : Stream.of(stated.get(1).split("x"))
                            .map(length -> (int) Encoding.integer(length))
                            .toList();
            type = new ArrayType(shape, Info.numberType(stated.get(0)));
        }
        int width = type.numbers().width();
        if (type.size() * width == count) {
            return type;
        }
        return count % width == 0
                ? ArrayType.vector(count / width).of(type.numbers())
                : ArrayType.vector(count).of(NumberType.FLOAT64);
    }
}
