package org.proxlab.prove.internal.result;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.ProofVerdict;
import org.proxlab.prove.internal.checker.GeneralJudgement;
import org.proxlab.prove.internal.checker.GeneralProof;
import org.proxlab.prove.internal.model.Plan;
import org.proxlab.prove.internal.syntax.Limits;
import org.proxlab.prove.internal.syntax.Statement;
import org.proxlab.prove.internal.translation.Script;
import org.proxlab.prove.internal.translation.Translation;
import org.proxlab.prove.internal.translation.Translator;

/** Decides a theorem with {@code any}, {@code have} or {@code by}: it proves what it can, and tries to refute the rest. */
final class Stepwise {
    private static final int SECONDS_FOR_A_HAVE = 20;

    private static final int FEW_CONDITIONS = 6;

    /** Square roots of small whole numbers keep formulas short, so that a larger theorem is worth trying. */
    private static final int FEW_WITH_SIMPLE_ROOTS = 20;

    private final TheoremFile file;
    private final Script script;
    private final Statement.Inequality show;
    private final long seed;
    private final Consumer<String> progress;
    private Map<Integer, GeneralProver.Obstacle> obstacles = Map.of();
    private @Nullable GeneralJudgement judgement;

    private Stepwise(TheoremFile file, long seed, Consumer<String> progress) {
        this.file = file;
        this.script = file.script();
        this.show = script.lines("show").get(0);
        this.seed = seed;
        this.progress = progress;
    }

    static boolean isNeeded(Script script) {
        return !script.forAll().isEmpty()
                || !script.lines("have").isEmpty()
                || script.lines("show").get(0).by() != null;
    }

    static ProverResult decide(TheoremFile file, long seed, Consumer<String> progress) {
        Stepwise stepwise = new Stepwise(file, seed, progress);
        return file.script().forAll().isEmpty() ? stepwise.atFixedParameters() : stepwise.forAll();
    }

    /** Tries a small theorem again with exact constants, if their rounding may have left it open. */
    static ProverResult unrounded(ProverResult direct, long seed, Consumer<String> progress) {
        Script script = direct.file().script();
        if (direct.roundings().isEmpty()
                || !script.roundedSettings().isEmpty()
                || direct.verdict() == ProofVerdict.PROVED
                || direct.verdict() == ProofVerdict.REFUTED
                || direct.theorem().conditions().size()
                        > (direct.roundings().keySet().stream()
                                        .allMatch(constant -> constant.matches("sqrt\\([0-9]{1,2}\\)"))
                                ? FEW_WITH_SIMPLE_ROOTS
                                : FEW_CONDITIONS)) {
            return direct;
        }
        Stepwise stepwise = new Stepwise(direct.file(), seed, progress);
        try {
            stepwise.search(Plan.PLAIN);
        } catch (IllegalArgumentException beyondExactConstants) {
            return direct;
        }
        return stepwise.isProved(stepwise.show)
                ? direct.with(new StepwiseFinding(script, Map.of(), stepwise.judgement, List.of(), ""))
                : direct;
    }

    /** Checks a stored proof, without any search. */
    static ProverResult verify(TheoremFile file, GeneralProof proof) {
        GeneralJudgement judgement = GeneralJudgement.of(file.script(), proof, (obligation, argument) -> {});
        return new ProverResult(file, null, stored(file.script(), judgement));
    }

    /** Returns what a certificate says of each line. One of format 1 proves the {@code show} directly. */
    static StepwiseFinding stored(Script script, @Nullable GeneralJudgement judgement) {
        List<StepVerdict> steps = script.lines("have").stream()
                .map(line -> judgement != null && judgement.proves(line)
                        ? StepVerdict.proved(line.at().line())
                        : StepVerdict.undecided(
                                line.at().line(),
                                "The certificate does not prove line "
                                        + line.at().line() + "."))
                .toList();

        return new StepwiseFinding(
                script,
                script.forAll(),
                judgement,
                steps,
                judgement == null || judgement.proves(script.lines("show").get(0))
                        ? ""
                        : "The certificate does not prove the claim.");
    }

    private ProverResult forAll() {
        search(Plan.PLAIN);
        Instant deadline = Instant.now().plusSeconds(Limits.SECONDS_FOR_A_COUNTEREXAMPLE);
        List<Map<String, BigFraction>> doubts = new ArrayList<>();
        List<StepVerdict> steps = steps(line -> {
            Instant own = Collections.min(
                    List.of(Instant.now().plusSeconds(SECONDS_FOR_A_HAVE), deadline.minusSeconds(SECONDS_FOR_A_HAVE)));
            Optional<ProverResult> refutation = new Refuter(file, line, seed, own, progress).find(doubts(line));
            refutation.ifPresent(found -> doubts.add(0, found.settings()));
            doubts.addAll(doubts(line));
            return refutation.map(found -> StepVerdict.refuted(line.at().line(), found));
        });
        StepwiseFinding finding = new StepwiseFinding(script, script.forAll(), judgement, steps, obstacle(show));
        doubts.addAll(0, doubts(show));
        return finding.proof().isPresent()
                ? new ProverResult(file, null, finding)
                : new Refuter(file, show, seed, deadline, progress)
                        .find(doubts)
                        .map(refutation -> refutation.with(finding))
                        .orElseGet(() -> new ProverResult(file, null, finding));
    }

    /** The claim is decided as if there were no steps. Only weights after {@code by} must be followed to the letter. */
    private ProverResult atFixedParameters() {
        ProverResult direct = ProverResult.atFixedParameters(file, script.translation(), seed, progress);
        boolean rounded = !direct.roundings().isEmpty();
        for (Statement.Inequality line : script.lines("have")) {
            rounded |= occurrences(line)
                    .limit(2)
                    .anyMatch(translation -> !translation.roundings().isEmpty());
        }
        boolean weightsGiven =
                Stream.concat(Stream.of(show), script.lines("have").stream()).anyMatch(line -> line.by() != null);
        boolean settled = direct.verdict() == ProofVerdict.REFUTED
                || (direct.verdict() == ProofVerdict.PROVED && show.by() == null);
        if (weightsGiven || !rounded) {
            search(settled ? Plan.PLAIN.withUnproved(show.at().line()) : Plan.PLAIN);
        }
        Instant deadline = Instant.now().plusSeconds(Limits.SECONDS_FOR_A_COUNTEREXAMPLE);
        List<StepVerdict> steps = steps(line -> oneByOne(line, deadline));
        StepwiseFinding finding = new StepwiseFinding(
                script, Map.of(), judgement, steps, show.by() == null || settled ? "" : obstacle(show));
        return finding.obstacle().isEmpty() ? direct.with(finding) : new ProverResult(file, null, finding);
    }

    /** Decides a line each time that it is reached, as a theorem of its own. */
    private Optional<StepVerdict> oneByOne(Statement.Inequality line, Instant deadline) {
        boolean proved = line.by() == null;
        for (Iterator<Translation> each = occurrences(line).iterator(); each.hasNext(); ) {
            if (Instant.now().isAfter(deadline)) {
                return Optional.empty();
            }
            ProverResult finding = ProverResult.atFixedParameters(file, each.next(), seed, progress);
            if (finding.verdict() == ProofVerdict.REFUTED) {
                return Optional.of(StepVerdict.refuted(line.at().line(), finding));
            }
            proved &= finding.verdict() == ProofVerdict.PROVED;
        }
        return proved ? Optional.of(StepVerdict.proved(line.at().line())) : Optional.empty();
    }

    private Stream<Translation> occurrences(Statement.Inequality line) {
        return IntStream.rangeClosed(1, script.occurrences(line.at().line()))
                .mapToObj(number ->
                        script.translation(new Translator.Occurrence(line.at().line(), number)));
    }

    private void search(Plan start) {
        GeneralProver.Finding found = GeneralProver.search(script, start, progress);
        obstacles = found.obstacles();
        judgement =
                found.proof() == null ? null : GeneralJudgement.of(script, found.proof(), (obligation, argument) -> {});
    }

    private List<StepVerdict> steps(Function<Statement.Inequality, Optional<StepVerdict>> otherwise) {
        List<StepVerdict> steps = new ArrayList<>();
        for (Statement.Inequality line : script.lines("have")) {
            int number = line.at().line();
            steps.add(
                    isProved(line)
                            ? StepVerdict.proved(number)
                            : otherwise.apply(line).orElseGet(() -> StepVerdict.undecided(number, obstacle(line))));
        }
        return steps;
    }

    private boolean isProved(Statement.Inequality line) {
        return judgement != null && judgement.proves(line);
    }

    private List<Map<String, BigFraction>> doubts(Statement.Inequality line) {
        GeneralProver.Obstacle own = obstacles.get(line.at().line());
        return own == null ? List.of() : own.doubts();
    }

    /** A line without an obstacle of its own was held up by one that has no meaning for some values. */
    private String obstacle(Statement.Inequality line) {
        GeneralProver.Obstacle own = obstacles.get(line.at().line());
        if (isProved(line) || own != null) {
            return own == null ? "" : own.text();
        }
        return obstacles.isEmpty()
                ? "No exact proof of line " + line.at().line() + " was found."
                : obstacles.values().stream().map(GeneralProver.Obstacle::text).collect(Collectors.joining(" "));
    }
}
