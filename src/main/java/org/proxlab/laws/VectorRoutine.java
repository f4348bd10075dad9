package org.proxlab.laws;

import static org.proxlab.laws.CallLaws.FINITE;
import static org.proxlab.laws.CallLaws.INPUT_UNTOUCHED;
import static org.proxlab.laws.CallLaws.STATELESS;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.proxlab.linear.Vectors;

/** A routine with no step that writes a vector, such as a gradient or a product, with its laws of good manners. */
final class VectorRoutine implements CallLaws.Target {
    /** The relative error that is excused in a routine that should be exact but for rounding. */
    private static final double ROUNDING = 1e-10;

    private final Routine routine;
    private final BiConsumer<double[], double[]> body;
    private final IntUnaryOperator outputLength;
    private final Watchdog watchdog;
    private final CheckOptions options;

    VectorRoutine(
            Routine routine,
            BiConsumer<double[], double[]> body,
            IntUnaryOperator outputLength,
            Watchdog watchdog,
            CheckOptions options) {
        this.routine = routine;
        this.body = body;
        this.outputLength = outputLength;
        this.watchdog = watchdog;
        this.options = options;
    }

    /** Returns points of these lengths, in every shape and size. */
    static Iterator<Input> inputs(List<Integer> lengths, CheckOptions options) {
        SplittableRandom random = new SplittableRandom(options.seed());
        return IntStream.range(0, options.tries())
                .mapToObj(k -> {
                    int n = k % 3 == 0 ? lengths.get(k / 3 * 11 % lengths.size()) : Points.length(random, lengths);
                    double magnitude = k == 0 ? 0 : Points.magnitude(random);
                    return new Input(k % 4 == 1 ? Points.plain(random, n) : Points.awkward(random, n, magnitude), 1);
                })
                .iterator();
    }

    /** Returns the laws, each named with this prefix. */
    List<Law> manners(String prefix) {
        CallLaws calls = new CallLaws(routine, this, watchdog, options);
        String name = routine.name();
        return List.of(
                new Law(prefix + FINITE, name + " gives finite entries", calls::finite),
                new Law(prefix + INPUT_UNTOUCHED, name + " leaves its input as it was", calls::inputUntouched),
                new Law(prefix + STATELESS, name + " does not depend on earlier calls", calls::stateless),
                new Law(prefix + CallLaws.OVERWRITES_OUTPUT, name + " ignores what out held", calls::overwritesOutput)
                        .explainedBy(prefix + STATELESS));
    }

    /** Returns the relative error that is excused. */
    double tolerance() {
        return ROUNDING + 10 * options.tolerance();
    }

    Optional<double[]> at(double[] x) {
        Input input = new Input(x, 1);
        return answer(input).usable(length(input));
    }

    Snippet snippet(double[] x) {
        return new Snippet(options, routine, new Input(x, 1));
    }

    @Override
    public double[] call(Input input) {
        double[] out = new double[length(input)];
        write(input, out);
        return out;
    }

    @Override
    public void write(Input input, double[] out) {
        body.accept(input.x(), out);
    }

    @Override
    public int length(Input input) {
        return outputLength.applyAsInt(input.x().length);
    }

    @Override
    public boolean agree(Input input, double[] first, double[] second) {
        return Vectors.distance(first, second) <= tolerance() * (Vectors.norm(first) + Vectors.norm(input.x()) + 1);
    }

    @Override
    public Answer answer(Input input) {
        return watchdog.call(routine, input, () -> call(new Input(input.x().clone(), 1)));
    }
}
