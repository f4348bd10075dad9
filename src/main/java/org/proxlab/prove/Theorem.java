package org.proxlab.prove;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.proxlab.prove.internal.result.Certificates;
import org.proxlab.prove.internal.result.ProverResult;
import org.proxlab.prove.internal.result.ShippedTheorems;
import org.proxlab.prove.internal.result.Sweep;
import org.proxlab.prove.internal.result.TheoremFile;

/**
 * An inequality about a first-order method, in the language of docs/proving.md, at chosen values of its parameters.
 *
 * <pre>{@code
 * Theorem.read(Path.of("my-method.theorem")).with("N", 8).assertHolds();
 * }</pre>
 *
 * <p>A theorem is immutable. A fault in its text is an {@link IllegalArgumentException} that gives the line and column.
 */
public final class Theorem {
    private static final long DEFAULT_SEED = 1;

    private final TheoremFile file;

    private Theorem(TheoremFile file) {
        this.file = file;
    }

    /** Returns the theorem with this text. */
    public static Theorem parse(String id, String text) {
        return new Theorem(TheoremFile.parse(id, text));
    }

    /** Reads a file in UTF-8, or as Windows saves it. The id is the file's name without {@code .theorem}. */
    public static Theorem read(Path file) throws IOException {
        return new Theorem(TheoremFile.read(file));
    }

    /** Returns the theorems that come with proxlab. */
    public static List<Theorem> shipped() {
        return ShippedTheorems.all().stream().map(Theorem::new).toList();
    }

    /** Returns the theorem with this id that comes with proxlab. */
    public static Theorem shipped(String id) {
        return ShippedTheorems.withId(id)
                .map(Theorem::new)
                .orElseThrow(() -> new IllegalArgumentException("no theorem that ships has the id " + id));
    }

    /** Returns the name by which commands and reports know it. */
    public String id() {
        return file.id();
    }

    /** Returns the collection, such as "paper" or "classics", of a theorem that ships, and otherwise the empty string. */
    public String group() {
        return file.group();
    }

    /** Returns the text, in which each parameter has its default value. */
    public String text() {
        return file.text();
    }

    /** Returns the comment on the first line, or the empty string. */
    public String title() {
        return file.title();
    }

    /** Returns what a comment {@code # source: ...} says, or the empty string. */
    public String source() {
        return file.source();
    }

    /** Returns false if a comment {@code # expect: refuted} marks the theorem as a known false one. */
    public boolean expectedToHold() {
        return file.expectedToHold();
    }

    /** Returns the exact value of each parameter, such as "0.25" or "1/3". */
    public Map<String, String> parameters() {
        return file.parameters();
    }

    /** Returns the range of each parameter that has one, such as "1..8" or "[0.1, 10]". */
    public Map<String, String> ranges() {
        return file.ranges();
    }

    /** Returns the theorem with a parameter set to a constant of the language, such as "1/3". */
    public Theorem with(String parameter, String value) {
        return new Theorem(file.with(parameter, value));
    }

    /** Returns the theorem with a parameter set to a number as it prints, so that 0.1 is exactly a tenth. */
    public Theorem with(String parameter, Number value) {
        return with(parameter, value.toString());
    }

    /** Returns the theorem with its right side multiplied by a constant, such as "0.99". */
    public Theorem withRightSideTimes(String factor) {
        return new Theorem(file.with(file.script().withRightSideTimes(factor)));
    }

    /** Proves or refutes the theorem at its present parameters, and for all values of each {@code any} that is not set. */
    public Conclusion prove() {
        return new Conclusion(ProverResult.of(file, DEFAULT_SEED, stage -> {}));
    }

    /**
     * Proves the theorem, and throws an {@link AssertionError} with the reason unless it is proved or sharp. A sharp theorem
     * may be false by a relative 1e-6. A false {@code have} fails too. Warnings go to standard error.
     */
    public Conclusion assertHolds() {
        return asserted(ProofVerdict::holds);
    }

    /** Does as {@link #assertHolds}, but also fails a theorem that is only sharp. */
    public Conclusion assertProved() {
        return asserted(verdict -> verdict == ProofVerdict.PROVED);
    }

    private Conclusion asserted(Predicate<ProofVerdict> accepted) {
        Conclusion conclusion = prove();
        if (!accepted.test(conclusion.verdict()) || conclusion.steps().containsValue(ProofVerdict.REFUTED)) {
            throw new AssertionError(conclusion.toString());
        }
        conclusion.warnings().forEach(warning -> System.err.println("warning: " + id() + ": " + warning));
        return conclusion;
    }

    /**
     * Lets jqwik draw the parameters that have a range and were not set, and proves each different draw. The last draws
     * are ends of the ranges. It stops at a draw that does not hold, shrinks it unless it is an end, and returns it last.
     */
    public List<Conclusion> sweep(int draws, long seed) {
        return Sweep.of(file, draws, seed, stage -> {}).stream()
                .map(Conclusion::new)
                .toList();
    }

    /**
     * Checks a stored certificate against this theorem, in exact arithmetic and without the solver. If it is not valid for
     * this statement and these parameters, the verdict is undecided and the explanation says why.
     */
    public Conclusion verify(String certificate) {
        return new Conclusion(Certificates.verify(certificate, file));
    }

    @Override
    public String toString() {
        return file.id();
    }
}
