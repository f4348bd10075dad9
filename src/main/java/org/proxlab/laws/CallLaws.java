package org.proxlab.laws;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.proxlab.linear.Vectors;

/** The laws of good manners for any routine from vectors to vectors: what it may read, write and remember. */
final class CallLaws {
    static final String FINITE = "finite";
    static final String INPUT_UNTOUCHED = "input-untouched";
    static final String STATELESS = "stateless";
    static final String OVERWRITES_OUTPUT = "overwrites-output";

    /** A routine as the user wrote it. Its two forms are handed the very arrays of the input. */
    interface Target {
        double[] call(Input input);

        void write(Input input, double[] out);

        /** Returns the length of the answer. */
        default int length(Input input) {
            return input.x().length;
        }

        /** Returns whether two answers to one input are the same but for inaccuracy, or equally right. */
        boolean agree(Input input, double[] first, double[] second);

        /** Returns the answer when nothing but the input is at stake, which may be one that is remembered. */
        Answer answer(Input input);

        /** Returns an input with the same length that the routine must serve too. */
        default Input another(Input input) {
            return new Input(
                    Arrays.stream(input.x()).map(entry -> 1 - 2 * entry).toArray(), input.mu());
        }
    }

    private final Routine routine;
    private final Target target;
    private final Watchdog watchdog;
    private final CheckOptions options;

    CallLaws(Routine routine, Target target, Watchdog watchdog, CheckOptions options) {
        this.routine = routine;
        this.target = target;
        this.watchdog = watchdog;
        this.options = options;
    }

    static Verdict unusable(Snippet snippet, Routine routine, Input input, Answer answer, int length) {
        snippet.call("p", routine, "x").requireLike("p", length == input.x().length ? "x" : "p");
        return Verdict.failure(1, snippet.finding(routine.at(input) + " " + answer.outcome(length) + "."));
    }

    /** The answer has the right length and finite entries. */
    Verdict finite(Input input) {
        Answer answer = target.answer(input);
        int length = target.length(input);
        return answer.usable(length).isPresent()
                ? Verdict.HOLDS
                : unusable(snippet(input), routine, input, answer, length);
    }

    /** The call leaves x as it was. */
    Verdict inputUntouched(Input input) {
        return untouched(routine, input, handed -> call(input, () -> target.call(handed)));
    }

    /** A call, such as that of another routine of the same subject, leaves x as it was. */
    Verdict untouched(Routine called, Input input, Function<Input, Answer> call) {
        double[] x = input.x().clone();
        boolean refused = call.apply(new Input(x, input.mu())).isRefusal();
        if (Vectors.maxNorm(Vectors.minus(x, input.x())) == 0) {
            return refused ? Verdict.UNJUDGED : Verdict.HOLDS;
        }
        return Verdict.failure(
                Points.contrast(x, input.x()),
                snippet(input)
                        .copy("before", "x")
                        .call("answer", called, "x")
                        .squaredDistance("changed", "x", "before")
                        .require("changed == 0")
                        .finding(called.at(input) + " overwrote its input, which now holds "
                                + Words.beside(x, input.x()) + ". Work on a copy."));
    }

    /**
     * Another call in between changes neither the answer nor the array that held it. One array serves as the input
     * throughout, which shows up a cache that goes by the array's identity.
     */
    Verdict stateless(Input input) {
        Input other = target.another(input);
        double[] x = other.x().clone();
        double[][] held = {new double[0]};
        Optional<double[]> before = target.answer(input).usable(target.length(input));
        Optional<double[]> first = call(
                        input, () -> held[0] = target.call(new Input(input.x().clone(), input.mu())))
                .usable(target.length(input));
        if (before.isEmpty() || first.isEmpty()) {
            return Verdict.UNJUDGED;
        }
        call(other, () -> target.call(new Input(x, other.mu())));
        if (!Arrays.equals(held[0], first.get())) {
            return Verdict.failure(1, sharedOutput(input, other, first.get(), held[0]));
        }
        Vectors.copy(input.x(), x);
        Answer again = call(input, () -> target.call(new Input(x, input.mu())));
        return Verdict.worst(List.of(Answer.of(first.get()), again).stream()
                .map(later -> same(input, before.get(), later, "at first", "after other calls")));
    }

    /** Holds an answer against one that was reached in another way, which a few lines of code cannot repeat. */
    Verdict same(Input input, double[] first, Answer second, String firstWay, String secondWay) {
        Optional<double[]> other = second.usable(first.length);
        if (other.isPresent() && target.agree(input, first, other.get())) {
            return Verdict.HOLDS;
        }
        String outcome = other.map(numbers -> Words.beside(numbers, first)).orElse(second.outcome(first.length));
        return Verdict.failure(
                other.map(numbers -> Points.contrast(first, numbers)).orElse(1.0),
                snippet(input)
                        .findingWithoutCode(routine.at(input) + " returned " + Words.beside(first, other.orElse(first))
                                + " " + firstWay + ", but " + outcome + " " + secondWay
                                + ". Something is kept from one call to the next, or is random."));
    }

    /** Every entry of {@code out} is written before it is read. */
    Verdict overwritesOutput(Input input) {
        double[] stale = new double[target.length(input)];
        Arrays.fill(stale, 7 * Math.max(1, Words.round(Vectors.maxNorm(input.x()), 1)));
        return written(
                input,
                stale.clone(),
                input.x().clone(),
                "when out held " + Words.vector(stale) + " beforehand. It reads out before writing it, or leaves"
                        + " entries unwritten.",
                (snippet, arguments) -> snippet.let("out", stale).callInto("out", routine, arguments));
    }

    /** {@code out} may be x itself. */
    Verdict inPlace(Input input) {
        double[] both = input.x().clone();
        return written(
                input,
                both,
                both,
                "when out was x itself. It reads entries of x after writing them to out.",
                (snippet, arguments) ->
                        snippet.copy("out", "x").callInto("out", routine, arguments.replace("x", "out")));
    }

    private Verdict written(Input input, double[] out, double[] x, String how, BiConsumer<Snippet, String> code) {
        Optional<double[]> usual = target.answer(input).usable(out.length);
        if (usual.isEmpty()) {
            return Verdict.UNJUDGED;
        }
        Answer answer = call(input, () -> {
            target.write(new Input(x, input.mu()), out);
            return out;
        });
        if (answer.usable(out.length).isPresent() && target.agree(input, usual.get(), out)) {
            return Verdict.HOLDS;
        }
        Snippet snippet = snippet(input).call("p", routine, "x");
        code.accept(snippet, routine.takesStep() ? "x, mu" : "x");
        double apart = Vectors.squaredDistance(usual.get(), out);
        snippet.squaredDistance("apart", "p", "out").requireAtMost("apart", "", Double.isFinite(apart) ? apart : 0);
        String outcome = answer.isRefusal() ? answer.refusal() : Words.beside(out, usual.get());
        return Verdict.failure(
                Points.contrast(usual.get(), out),
                snippet.finding(routine.at(input) + " returned " + Words.beside(usual.get(), out)
                        + " in a new array, but " + outcome + " " + how));
    }

    private Finding sharedOutput(Input input, Input other, double[] first, double[] now) {
        return snippet(input)
                .let("y", other.x())
                .call("p", routine, "x")
                .copy("before", "p")
                .call("q", routine, "y")
                .squaredDistance("changed", "p", "before")
                .require("changed == 0")
                .finding(routine.at(input) + " returned " + Words.about(first) + ", and the next call overwrote that"
                        + " array with " + Words.about(now) + ". Return a new array each time.");
    }

    private Answer call(Input input, Supplier<double[]> body) {
        return watchdog.call(routine, input, body);
    }

    private Snippet snippet(Input input) {
        return new Snippet(options, routine, input);
    }
}
