package org.proxlab.prove.internal.result;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.internal.json.JsonTree;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.checker.Example;
import org.proxlab.prove.internal.checker.GeneralProof;
import org.proxlab.prove.internal.checker.Proof;
import org.proxlab.prove.internal.model.Plan;
import org.proxlab.prove.internal.syntax.Limits;
import org.proxlab.prove.internal.syntax.TextFile;
import org.proxlab.prove.internal.translation.Script;
import org.proxlab.prove.internal.translation.Translation;

/**
 * Stores proofs with their statements, and checks them again without the solver. No verdict is stored: the checker gives
 * it anew. docs/proving.md describes the format, which every later release must still read.
 */
public final class Certificates {
    /** Format 2 may also hold proofs for all parameters. A file without one is written in format 1. */
    private static final List<String> FORMATS = List.of("1", "2");

    private static final int MOST_BYTES = 50_000_000;
    private static final int LONGEST_FRACTION = 50_000;

    private Certificates() {}

    /** Returns the certificate of those findings that have a proof, or nothing if none has. */
    public static Optional<String> write(List<ProverResult> findings) {
        List<ProverResult> proved = findings.stream()
                .filter(finding -> finding.provedFactor().isPresent())
                .toList();
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(
                            Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                    .withObjectIndenter(new DefaultIndenter("  ", "\n")));
            json.writeStartObject();
            json.writeNumberField("format", proved.stream().allMatch(ProverResult::isAtFixedParameters) ? 1 : 2);
            json.writeArrayFieldStart("proofs");
            for (ProverResult finding : proved) {
                write(finding, json);
            }
            json.writeEndArray();
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return proved.isEmpty() ? Optional.empty() : Optional.of(text + "\n");
    }

    /** Checks each proof in a file against the statement that is stored with it. */
    public static List<ProverResult> verify(Path file) throws IOException {
        String text = TextFile.read(file, MOST_BYTES);
        try {
            return proofs(text).stream()
                    .map(entry -> check(entry, stated(entry)))
                    .toList();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
        }
    }

    /** Checks a certificate against this theorem and not its own. Of several proofs, it takes one that is valid. */
    public static ProverResult verify(String certificate, TheoremFile file) {
        List<ProverResult> findings =
                proofs(certificate).stream().map(entry -> check(entry, file)).toList();
        return findings.stream()
                .filter(finding -> finding.rejection().isEmpty())
                .findFirst()
                .orElse(findings.get(0));
    }

    private static List<JsonTree> proofs(String certificate) {
        JsonTree whole = JsonTree.parse(
                certificate,
                (fault, line) -> new IllegalArgumentException(
                        "not a certificate, or a damaged one: " + fault + " at line " + line));
        JsonTree format = whole.field("format");
        if (!format.literal().matches("[1-9][0-9]*")) {
            throw format.damaged("should be a positive whole number");
        }
        if (!FORMATS.contains(format.literal())) {
            throw new IllegalArgumentException("the certificate has format " + format.literal()
                    + ", and this version of proxlab reads formats 1 and 2; check it with a newer proxlab");
        }
        List<JsonTree> proofs = whole.field("proofs").items();
        if (proofs.isEmpty()) {
            throw whole.field("proofs").damaged("is empty");
        }
        return proofs;
    }

    private static TheoremFile stated(JsonTree entry) {
        Script script = Script.parse(
                "the statement of " + entry.field("id").text(),
                entry.field("statement").text());
        for (Map.Entry<String, BigFraction> parameter :
                entry.field("parameters").fields(Certificates::fraction).entrySet()) {
            script = script.with(parameter.getKey(), parameter.getValue());
        }
        return TheoremFile.stored(entry.field("id").text(), script);
    }

    private static ProverResult check(JsonTree entry, TheoremFile file) {
        if (ArgumentFormat.isIn(entry)) {
            GeneralProof proof = ArgumentFormat.read(entry);
            return TimeLimit.within(Duration.ofSeconds(Limits.SECONDS_FOR_A_CHECK), () -> Stepwise.verify(file, proof));
        }
        if (!file.script().forAll().isEmpty()) {
            // Numbers prove nothing for all parameters, and an empty proof is rejected with a reason.
            return Stepwise.verify(file, new GeneralProof(Plan.PLAIN, List.of()));
        }
        Proof proof = new Proof(
                fraction(entry.field("factor")), entry.field("multipliers").fields(Certificates::matrix));
        JsonTree stored = entry.field("example");
        Example example = !stored.isPresent()
                ? null
                : new Example(
                        matrix(stored.field("vectors")),
                        fractions(stored.field("values")),
                        stored.field("matrices").fields(Certificates::matrix));
        Translation translation = warnedOfRounding(file.script().translation());
        // A certificate could leave the warning out, so it is worked out anew. No verdict rests on it.
        boolean vacuous = Prover.contradictory(translation.implication());
        return new ProverResult(
                file,
                new ProverResult.Instance(
                        translation, new Prover.Evidence(OptionalDouble.empty(), proof, example, vacuous)),
                Stepwise.stored(file.script(), null));
    }

    /** The search refuses a text whose meaning rounding decides. A stored proof of one must still open. */
    private static Translation warnedOfRounding(Translation translation) {
        List<String> warnings = new ArrayList<>(translation.warnings());
        try {
            translation.requireOneMeaning();
        } catch (IllegalArgumentException decidedByRounding) {
            warnings.add("the verdict is only for the rounded constants, and the exact theorem may differ: "
                    + String.valueOf(decidedByRounding.getMessage())
                            .lines()
                            .findFirst()
                            .orElse(""));
        }
        return new Translation(
                translation.parameters(),
                translation.implication(),
                translation.roundings(),
                warnings,
                translation.rerounded());
    }

    private static BigFraction fraction(JsonTree number) {
        try {
            return Fractions.parse(number.literal().length() > LONGEST_FRACTION ? "" : number.literal());
        } catch (NumberFormatException e) {
            throw number.damaged(
                    "should be a number such as 0.25 or 1/3, of at most " + LONGEST_FRACTION + " characters");
        }
    }

    private static BigFraction[] fractions(JsonTree list) {
        return list.items().stream().map(Certificates::fraction).toArray(BigFraction[]::new);
    }

    /** Reads a list of rows, or one number as a 1 by 1 matrix. */
    private static BigFraction[][] matrix(JsonTree rows) {
        return rows.isList()
                ? rows.items().stream().map(Certificates::fractions).toArray(BigFraction[][]::new)
                : new BigFraction[][] {{fraction(rows)}};
    }

    private static void write(ProverResult finding, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", finding.id());
        json.writeStringField("statement", finding.statement());
        json.writeObjectFieldStart("parameters");
        for (Map.Entry<String, BigFraction> setting : finding.settings().entrySet()) {
            json.writeStringField(setting.getKey(), Fractions.text(setting.getValue()));
        }
        json.writeEndObject();
        if (finding.isAtFixedParameters()) {
            Proof proof = finding.proof().orElseThrow();
            json.writeStringField("factor", Fractions.text(proof.factor()));
            write("multipliers", proof.multipliers(), json);
        } else {
            ArgumentFormat.write(finding.generalProof().orElseThrow(), json);
        }
        if (finding.example().isPresent()) {
            Example example = finding.example().orElseThrow();
            json.writeObjectFieldStart("example");
            json.writeFieldName("vectors");
            write(example.vectors(), json);
            json.writeFieldName("values");
            write(example.values(), json);
            write("matrices", example.matrices(), json);
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private static void write(String field, Map<String, BigFraction[][]> matrices, JsonGenerator json)
            throws IOException {
        json.writeObjectFieldStart(field);
        for (Map.Entry<String, BigFraction[][]> matrix : matrices.entrySet()) {
            json.writeFieldName(matrix.getKey());
            write(matrix.getValue().length == 1 ? matrix.getValue()[0][0] : matrix.getValue(), json);
        }
        json.writeEndObject();
    }

    private static void write(Object fractions, JsonGenerator json) throws IOException {
        if (fractions instanceof BigFraction fraction) {
            json.writeString(Fractions.text(fraction));
            return;
        }
        json.writeStartArray();
        for (Object item : (Object[]) fractions) {
            write(item, json);
        }
        json.writeEndArray();
    }
}
