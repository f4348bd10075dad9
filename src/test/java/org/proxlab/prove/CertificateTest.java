package org.proxlab.prove;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.proxlab.prove.Texts.gradientDescent;
import static org.proxlab.prove.Texts.theorem;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.result.Certificates;
import org.proxlab.prove.internal.result.ProverResult;

class CertificateTest {
    private static final String CERTIFICATE =
            gradientDescent().prove().certificate().orElseThrow();

    @TempDir
    Path folder;

    private ProverResult verify(String certificate) throws IOException {
        return Certificates.verify(Files.writeString(folder.resolve("proof.json"), certificate))
                .get(0);
    }

    private static String handWritten(String factor, String multipliers) {
        return "{\"format\": 1, \"proofs\": [{\"factor\": \"" + factor + "\", \"multipliers\": {"
                + multipliers.replace('\'', '"') + "}}]}";
    }

    /** The sample was written by the first release that had certificates, and uses every kind of condition. Never rewrite it. */
    @Test
    void theFirstFormatStillOpens() throws IOException {
        List<ProverResult> findings =
                Certificates.verify(Path.of("src/test/resources/org/proxlab/prove/format-1.json"));
        assertThat(findings)
                .hasSizeGreaterThan(5)
                .allMatch(finding -> finding.verdict().holds());
        assertThat(findings).extracting(ProverResult::verdict).contains(ProofVerdict.SHARP, ProofVerdict.PROVED);
    }

    @Test
    void everyMultiplierMatters() throws IOException {
        ObjectNode stored = (ObjectNode) new ObjectMapper().readTree(CERTIFICATE);
        ObjectNode multipliers = (ObjectNode) stored.at("/proofs/0/multipliers");
        assertThat(verify(stored.toString()).verdict()).isEqualTo(ProofVerdict.PROVED);
        assertThat(multipliers.size()).isGreaterThan(5);
        for (String key :
                multipliers.properties().stream().map(Map.Entry::getKey).toList()) {
            String original = multipliers.get(key).asText();
            multipliers.put(
                    key,
                    Fractions.text(
                            Fractions.parse(original).add(new BigFraction(BigInteger.ONE, BigInteger.TEN.pow(40)))));
            assertThat(verify(stored.toString()).rejection()).as(key).isPresent();
            multipliers.put(key, original);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            convex, smooth L @ smooth L
            smooth L @ smooth 1.000000000000000001 * L
            let share = 1 @ let share = 1 - 1e-30
            4 * N + 2 @ 4 * N + 3
            point best minimises f @ point best
            "parameters": { } @ "parameters": {"N": "4"}
            "factor": "1" @ "factor": "0.999999999999999999999"
            f.curvature( @ f.lipschitz(
            """)
    void anAlteredTheoremIsRejected(String original, String altered) throws IOException {
        assertThat(CERTIFICATE).contains(original);
        ProverResult finding = verify(CERTIFICATE.replace(original, altered));
        assertThat(finding.rejection()).isPresent();
        assertThat(finding.verdict().holds()).isFalse();
        assertThat(finding.provedFactor()).isEmpty();
    }

    /** Each false proof passes all of the checker's tests but one. */
    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            number c; assume c <= 1; show 1 <= c @ 'assume(0)': '-1' @ is negative
            number c; show 0 <= c @ "" @ the terms in c do not cancel
            show 1 <= 0 @ "" @ a negative constant
            point x, y; show 0 <= dot(x, y) @ "" @ not a sum of squares
            point x, y; show 0 <= |x - y|^2 - 1e-99 * |y|^2 @ "" @ not a sum of squares
            point x, y, z; show 0 <= |x + y + z|^2 + dot(y, z) @ "" @ not a sum of squares
            number c; assume c <= 1; show c <= 1 @ 'assume(0)': [['1', '0'], ['0', '1']] @ wrong size
            linear A: norm 1; point x, y; show dot(A(x), A(y)) <= dot(x, y) @ 'A.norm': [['0', '0.5'], ['0.5', '0']] @ not positive semidefinite
            linear A: norm 1; point x, y; show dot(A(x), A(y)) <= dot(x, y) @ 'A.norm': [['0', '0'], ['1', '0']] @ not positive semidefinite
            """)
    void eachRuleOfTheCheckerCatchesAFalseProof(String text, String multipliers, String fault) {
        Conclusion conclusion = theorem(text).verify(handWritten("1", multipliers));
        assertThat(conclusion.verdict()).isEqualTo(ProofVerdict.UNDECIDED);
        assertThat(conclusion.explanation()).contains(fault);
    }

    @Test
    void aProofAtAnotherFactorIsNoProofOfTheTheorem() {
        Theorem negative = theorem("show -2 <= -3");
        assertThat(negative.verify(handWritten("0.5", "")).provedFactor()).hasValue(0.5);
        assertThat(negative.verify(handWritten("0.5", "")).verdict()).isEqualTo(ProofVerdict.UNDECIDED);
        assertThat(theorem("show 1 <= 1").verify(handWritten("1.0000001", "")).verdict())
                .isEqualTo(ProofVerdict.UNDECIDED);
    }

    @Test
    void aCertificateIsCheckedAgainstTheCallersTheorem() {
        assertThat(gradientDescent().verify(CERTIFICATE).verdict()).isEqualTo(ProofVerdict.PROVED);
        assertThat(gradientDescent().with("share", 0.9).verify(CERTIFICATE).verdict())
                .isEqualTo(ProofVerdict.UNDECIDED);
    }

    @Test
    void damagedAndNewerFilesAreNamedAsSuch() {
        Map.of(
                        "",
                        "it is missing",
                        "[]",
                        "should be an object",
                        CERTIFICATE.substring(0, CERTIFICATE.length() / 2),
                        "its JSON is cut short or broken at line",
                        CERTIFICATE + "{}",
                        "more text after its end",
                        CERTIFICATE.replace("\"format\": 1", "\"format\": 3"),
                        "check it with a newer proxlab",
                        CERTIFICATE.replace("\"factor\": \"1\"", "\"factor\": \"1/0\""),
                        "/proofs/0/factor should be a number",
                        CERTIFICATE.replace("\"statement\"", "\"claim\""),
                        "/proofs/0/statement is missing",
                        "{\"format\": 1, \"proofs\": []}",
                        "/proofs is empty")
                .forEach((text, message) -> assertThatThrownBy(() -> verify(text))
                        .isInstanceOf(IllegalArgumentException.class)
                        .hasMessageContainingAll("proof.json: ", message));
    }

    @Test
    void theCheckerUsesNothingOfTheSearch() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage("..checker", "..model", "..translation", "..syntax", "..algebra")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..sdp", "..search", "..example", "..signs", "..weights", "..result")
                .check(new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("org.proxlab.prove.internal"));
    }
}
