package org.proxlab.prove.internal.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.ProofVerdict;
import org.proxlab.prove.internal.checker.GeneralJudgement;
import org.proxlab.prove.internal.checker.GeneralProof;
import org.proxlab.prove.internal.model.Plan;
import org.proxlab.prove.internal.model.TheoremParameter;
import org.proxlab.prove.internal.translation.Script;
import org.proxlab.prove.internal.translation.Translation;

/** Holds proofs for all parameters against the checker and the prover for fixed ones. */
class GeneralProofsTest {
    /** Each mark is a place at which the theorem is tight: {true text|false text}, with E for a small positive number. */
    private static final List<String> TIGHT = List.of(
            "any N in 1..inf; any m in (0, 1); any h in (0, {2|(2 + E)} / (1 + m)]; function f: strongly convex m, smooth {1|1 + E};"
                    + "point p minimises f; point x[0]; for k = 1 to N; x[k] = x[k-1] - h * grad(f, x[k-1]);"
                    + "have |x[k] - p|^2 <= (1 - h * m)^(2 * k) * |x[0] - p|^2; end;"
                    + "show |x[{N|N - 1}] - p|^2 <= {1|(1 - E)} * (1 - h * m)^(2 * N) * |x[0] - p|^2",
            "any N in 1..inf; any h in (0, inf); function g: {convex|weakly convex 1 / (2 * h)}; point p minimises g; point x[0]; for k = 1 to N;"
                    + "x[k] = prox(g, x[{k - 1|0}], h); have 2 * k * h * (g(x[k]) - g(p)) + |x[k] - p|^2 <= |x[0] - p|^2; end;"
                    + "show 2 * N * h * (g(x[{N|N - 1}]) - g(p)) + {1|(1 + E)} * |x[N] - p|^2 <= |x[0] - p|^2",
            "any K in {1|0}..inf; any a in [0, {1|1 + E}]; show (K + {1|1 + E})^a <= K^a + a * K^(a - 1)");

    private static final Pattern MARK = Pattern.compile("\\{([^|]*)\\|([^}]*)}");
    private static final Pattern MUTABLE = Pattern.compile("(?<![\\p{L}0-9_.^])[0-9]+(?![0-9]|\\.[0-9])");
    private static final Map<String, Optional<GeneralProof>> PROOFS = new HashMap<>();

    @Property(tries = 12, shrinking = ShrinkingMode.OFF)
    void aProofHoldsAtRandomValues(@ForAll("own") Script script, @ForAll long seed) {
        assertThat(Specialisation.check(script, proof(script).orElseThrow(), new Random(seed)))
                .isPositive();
    }

    @Property(generation = GenerationMode.EXHAUSTIVE)
    @Tag("long")
    void everyShippedProofHoldsAtRandomValues(@ForAll("shipped") String id) throws IOException {
        Script script = ShippedTheorems.withId(id).orElseThrow().script();
        GeneralProof proof = shippedProof(id);
        int drawn = IntStream.range(0, 10)
                .map(seed -> Specialisation.check(script, proof, new Random(seed)))
                .sum();
        assertThat(drawn)
                .as("the arguments of %s for which values were drawn", id)
                .isPositive();
    }

    @Property(tries = 30, shrinking = ShrinkingMode.OFF)
    void noCertificateFitsAFalseMutant(@ForAll("mutants") List<Script> pair) {
        assertThat(proves(pair.get(1), proof(pair.get(0)).orElseThrow())).isFalse();
    }

    @Property(tries = 40, shrinking = ShrinkingMode.OFF)
    @Tag("long")
    void noFalseMutantIsProved(@ForAll("mutants") List<Script> pair) {
        assertThat(proof(pair.get(1))).isEmpty();
    }

    /** A changed constant, end or index may leave a theorem true. If the old proof still fits, no draw may refute it. */
    @Property(tries = 200, shrinking = ShrinkingMode.OFF)
    @Tag("long")
    void aMutantOfAShippedTheoremThatKeepsItsProofIsTrue(@ForAll("shipped") String id, @ForAll long seed)
            throws IOException {
        Random random = new Random(seed);
        Script script = ShippedTheorems.withId(id).orElseThrow().script();
        String text = script.text().replaceAll("#.*", "");
        List<MatchResult> numbers = MUTABLE.matcher(text).results().toList();
        if (numbers.isEmpty()) {
            return;
        }
        MatchResult number = numbers.get(random.nextInt(numbers.size()));
        String changed = "(" + number.group()
                + List.of(" + 1)", " - 1)", " + 0.01)", " - 0.01)").get(random.nextInt(4));
        TheoremFile mutant =
                TheoremFile.parse(id, text.substring(0, number.start()) + changed + text.substring(number.end()));
        if (proves(mutant.script(), shippedProof(id))) {
            for (int draw = 0; draw < 3; draw++) {
                assertThat(verdictAtADraw(mutant, random)).as(mutant.text()).isNotEqualTo(ProofVerdict.REFUTED);
            }
        }
    }

    @Provide
    Arbitrary<Script> own() {
        return Arbitraries.of(TIGHT).map(text -> script(text, -1, ""));
    }

    @Provide
    Arbitrary<List<Script>> mutants() {
        return Arbitraries.of(TIGHT)
                .flatMap(text -> Combinators.combine(
                                Arbitraries.of(MARK.matcher(text)
                                        .results()
                                        .map(MatchResult::start)
                                        .toList()),
                                Arbitraries.integers().between(1, 12))
                        .as((place, digits) -> List.of(script(text, -1, ""), script(text, place, "1e-" + digits))));
    }

    @Provide
    Arbitrary<String> shipped() {
        return Arbitraries.of(ShippedTheorems.all().stream()
                .filter(file -> file.expectedToHold() && !file.script().forAll().isEmpty())
                .map(TheoremFile::id)
                .toList());
    }

    private static Script script(String marked, int falseAt, String margin) {
        String text = MARK.matcher(marked).replaceAll(mark -> mark.group(mark.start() == falseAt ? 2 : 1));
        return Script.parse("t", text.replace("E", margin).replaceAll("; ?", "\n"));
    }

    /** Returns the certificate that {@code claims} stores, or else a new proof. */
    private static GeneralProof shippedProof(String id) throws IOException {
        Path stored = Path.of("src/main/resources/org/proxlab/claims/certificates", id + ".json");
        return Files.exists(stored)
                ? Certificates.verify(stored).get(0).generalProof().orElseThrow()
                : proof(ShippedTheorems.withId(id).orElseThrow().script()).orElseThrow();
    }

    /** Returns a proof of the claim, without looking for a counterexample if there is none. */
    private static Optional<GeneralProof> proof(Script script) {
        return PROOFS.computeIfAbsent(script.text(), text -> {
            try {
                return Optional.ofNullable(GeneralProver.search(script, Plan.PLAIN, stage -> {})
                                .proof())
                        .filter(found -> proves(script, found));
            } catch (IllegalArgumentException noMeaning) {
                return Optional.empty();
            }
        });
    }

    private static boolean proves(Script script, GeneralProof proof) {
        try {
            return GeneralJudgement.of(script, proof, (obligation, argument) -> {})
                    .proves(script.lines("show").get(0));
        } catch (IllegalArgumentException noMeaning) {
            return false;
        }
    }

    private static ProofVerdict verdictAtADraw(TheoremFile file, Random random) {
        try {
            Script drawn = file.script()
                    .drawn(range -> range.whole()
                            ? Collections.min(List.of(range.high(), range.low().add(random.nextInt(3))))
                            : range.low()
                                    .add(range.high()
                                            .subtract(range.low())
                                            .multiply(new BigFraction(random.nextInt(5), 4))));
            Translation translation = drawn.translation();
            // A rounded constant makes it another theorem, and a changed end can leave a range without any value to
            // draw.
            return translation.roundings().isEmpty()
                            && translation.parameters().stream().noneMatch(TheoremParameter::isOutOfRange)
                    ? ProverResult.atFixedParameters(file.with(drawn), translation, 1, stage -> {})
                            .verdict()
                    : ProofVerdict.UNDECIDED;
        } catch (IllegalArgumentException noMeaning) {
            return ProofVerdict.UNDECIDED;
        }
    }
}
