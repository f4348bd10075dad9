package org.proxlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proxlab.FixedSeed;
import org.proxlab.io.operators.OperatorCheck;
import org.proxlab.io.operators.Programs;

class CheckFamiliesTest {
    private static final String RIDGE = """
            import os, time
            import numpy as np
            import proxlab

            with open(__file__ + ".imports", "a") as log:
                log.write(".")

            def ridge(weight, used, **fields):
                return proxlab.Operator(value=lambda x: weight * np.sum(np.abs(x) ** 2) / 2,
                                        prox=lambda x, mu: x / (1 + mu * used), **fields)
            """;

    private static final String R_RIDGE = """
            library(proxlab)
            ridge <- function(weight, used) {
              proxlab::prox_operator(function(x) sum(weight * x^2) / 2, function(x, mu) x / (1 + mu * used), dim = c(2, 3))
            }
            """;

    @TempDir
    Path folder;

    private Path python(String families) throws IOException {
        Programs.require(OperatorCheck.DEFAULT_PYTHON, "-c", "import numpy");
        return Files.writeString(folder.resolve("library.py"), RIDGE + families);
    }

    private static Run check(Object subject, Object... options) {
        Object[] start = {"check", subject, "--tries", 40, "--seed", FixedSeed.VALUE};
        return Run.of(Stream.of(start, options).flatMap(Stream::of).toArray());
    }

    private static Map<String, JsonNode> operators(Run run) {
        Map<String, JsonNode> byName = new LinkedHashMap<>();
        run.json().get("operators").forEach(each -> byName.put(each.get("name").asText(), each));
        return byName;
    }

    private static JsonNode rootCause(JsonNode operator) {
        for (JsonNode law : operator.get("laws")) {
            if (law.get("status").asText().equals("failed") && !law.has("cause")) {
                return law;
            }
        }
        throw new AssertionError("no law failed: " + operator);
    }

    /** Returns the indented test that a report offers to paste. */
    private static String pastedTest(Run run, String start) {
        String from = run.out().substring(run.out().indexOf("      " + start));
        return from.substring(0, from.indexOf("\n\n")).stripIndent() + "\n";
    }

    @Test
    void eachFamilyHasItsOwnVerdictAndTheLibraryIsImportedOnceForEachWorker() throws IOException {
        Path file = python("""
                @proxlab.family(weight=(0, 10), rows=range(1, 4))
                def test_sound(weight, rows):
                    if weight > 9: raise ValueError("declined")
                    return ridge(weight, weight, shape=(rows, None), dtypes=["float64", np.complex128])
                @proxlab.family(weight=(2, 10), method=["svd"], sizes=[(2, 3)], flag=[None], norm=[np.hypot])
                def test_faulty(weight, method, sizes, flag, norm): return ridge(weight, 1)
                @proxlab.family(weight=(2, 10), known_failure="the weight is ignored")
                def test_known(weight): return ridge(weight, 1)
                @proxlab.family(known_failure="mended since")
                def test_stale(): return ridge(1, 1)
                @proxlab.family
                def test_broken(): return {}["operator"]
                """);

        Run run = check(file, "--json", "--report", folder.resolve("report.html"));

        Map<String, JsonNode> operators = operators(run);
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(operators.keySet())
                .containsExactly("test_sound", "test_faulty", "test_known", "test_stale", "test_broken");
        assertThat(operators.values())
                .extracting(each -> each.get("passed").asBoolean())
                .containsExactly(true, false, true, false, false);
        assertThat(rootCause(operators.get("test_faulty"))
                        .at("/counterexample/parameters")
                        .toString())
                .matches(
                        "\\{\"weight\":[\\d.]+,\"method\":\"svd\",\"sizes\":\\[2,3],\"flag\":null,\"norm\":\"hypot\"}");
        assertThat(rootCause(operators.get("test_broken")).get("message").asText())
                .contains("KeyError: 'operator' (library.py:22)");
        assertThat(Files.readString(folder.resolve("library.py.imports")).length())
                .isBetween(1, Runtime.getRuntime().availableProcessors());
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("3 of 5 families FAILED, with 1 known failure", "def test_faulty_minimises():");
    }

    @Test
    void aCrashOrAHangEndsOnlyItsOwnFamily() throws IOException {
        Path file = python("""
                @proxlab.family
                def test_hangs(): return proxlab.Operator(value=np.sum, prox=lambda x, mu: time.sleep(600))
                @proxlab.family
                def test_exits(): return proxlab.Operator(value=np.sum, prox=lambda x, mu: os._exit(3))
                @proxlab.family
                def test_exits_when_built(): os._exit(4)
                @proxlab.family
                def test_sound(): return ridge(1, 1)
                """);

        Map<String, JsonNode> operators = operators(check(file, "--json", "--time-limit", 1));

        assertThat(rootCause(operators.get("test_hangs")).toString()).contains("did not return within 1 s");
        assertThat(rootCause(operators.get("test_exits")).toString()).contains("with exit code 3");
        assertThat(rootCause(operators.get("test_exits_when_built")).toString()).contains("with exit code 4");
        assertThat(operators.get("test_sound").get("passed").asBoolean()).isTrue();
    }

    @Test
    void thePastedTestFailsUntilTheFaultIsMended() throws IOException {
        String faulty = """
                @proxlab.family(weight=(0, 10), scale=[abs], rows=range(2, 4))
                def test_faulty(weight, scale, rows): return ridge(weight, scale(1), shape=(rows, 2))
                @proxlab.family
                def test_other(): os._exit(1)
                """;

        Run run = check(python(faulty), "--only", "test_faulty");

        assertThat(run.out()).contains("With weight = ").doesNotContain("test_other", "demand");
        String test = pastedTest(run, "def test_faulty") + "test_faulty_minimises()";
        assertThat(exitCodeOf(python(faulty + "try:\n" + test.indent(1) + "except AssertionError: os._exit(7)")))
                .isEqualTo(7);
        assertThat(exitCodeOf(python(faulty.replace("scale(1)", "weight") + test)))
                .isZero();
    }

    private static int exitCodeOf(Path file) {
        String script = "import runpy, sys; sys.path.insert(0, 'src/main/python'); runpy.run_path(sys.argv[1])";
        return Programs.exitCode(OperatorCheck.DEFAULT_PYTHON, "-B", "-c", script, file.toString());
    }

    @Test
    void aMistakeInTheFileOrInOnlyIsBadInput() throws IOException {
        Run unknown = check(python("@proxlab.family\ndef test_a(): pass"), "--only", "a");
        Run reversed = check(python("@proxlab.family(width=(1, 0))\ndef test_a(width): pass"));

        assertThat(unknown.exitCode()).isEqualTo(2);
        assertThat(unknown.err()).contains("--only \"a\" names no family; library.py has test_a");
        assertThat(reversed.exitCode()).isEqualTo(2);
        assertThat(reversed.err()).contains("the interval of width must have finite ends", "(library.py:11)");
    }

    @Test
    void familiesInRKeepRowsAndColumnsApart() throws IOException {
        Programs.require("Rscript", "--version");
        String families = R_RIDGE + """
                sound <- prox_family(function(w, n) ridge(w * matrix(1:6, 2), w * matrix(1:6, 2)), w = c(0, 2), n = 1:3)
                faulty <- prox_family(function(f) ridge(f(1:6, 2), f(c(1, 2, 0, 4, 5, 6), 2)), f = list(matrix))
                """;
        Path file = Files.writeString(folder.resolve("library.R"), families);

        Run run = check(file);

        assertThat(run.out()).containsPattern("sound +passed.*\nfaulty +FAILED");
        String script = "source('src/main/R/proxlab/R/family.R')\ntest_that <- function(name, code) code\n"
                + families.replace("library(proxlab)", "").replace("proxlab::", "") + pastedTest(run, "test_that");
        Files.writeString(file, script);
        assertThat(Programs.exitCode("Rscript", file.toString())).isEqualTo(1);
        Files.writeString(file, script.replace("2, 0, 4", "2, 3, 4"));
        assertThat(Programs.exitCode("Rscript", file.toString())).isZero();
    }

    @Test
    @Tag("long")
    void theTestthatExpectationCarriesTheReportAndSeesGlobalVariables() throws IOException {
        Programs.require("Rscript", "-e", "library(testthat)");
        Path script = Files.writeString(folder.resolve("expect.R"), """
                Sys.setenv(R_USER_CACHE_DIR = tempdir(), PROXLAB_JAR = commandArgs(trailingOnly = TRUE), JAVA_TOOL_OPTIONS = "-XX:+UseG1GC")
                for (file in dir("src/main/R/proxlab/R", full.names = TRUE)) source(file)
                step <- 1
                faulty <- local({
                  half <- 0.5
                  prox_family(function(w) prox_operator(function(x) half * sum(x^2), function(x, mu) x / (1 + step)), w = 1:2)
                })
                testthat::expect_failure(expect_prox(faulty, tries = 20, time_limit = 60), "FAILED faulty: minimises")
                half <- function(x) sum(x^2) / 2
                narrow <- prox_family(w = 1:5, function(w) {
                  if (w > 1) stop("a slip") else prox_operator(half, function(x, mu) x / (1 + mu))
                })
                testthat::expect_warning(expect_prox(narrow, tries = 40, time_limit = 60), "declined 4 of .* a slip")
                absent <- prox_family(function() skip_if_not_installed("no.such.package"))
                testthat::expect_condition(expect_prox(absent), "no.such.package", class = "skip")
                """);

        assertThat(Programs.exitCode(
                        "Rscript", script.toString(), jarOfThisClassPath().toString()))
                .isZero();
    }

    private Path jarOfThisClassPath() throws IOException {
        Manifest manifest = new Manifest();
        Attributes attributes = manifest.getMainAttributes();
        attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        attributes.put(Attributes.Name.MAIN_CLASS, Main.class.getName());
        attributes.put(
                Attributes.Name.CLASS_PATH,
                Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                        .map(entry -> Path.of(entry).toUri().toString())
                        .collect(Collectors.joining(" ")));
        Path jar = folder.resolve("proxlab.jar");
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
        return jar;
    }

    @Test
    void anyProgramMayServeFamilies() throws IOException {
        Programs.require("/bin/sh", "-c", "true");
        Path server = Files.writeString(folder.resolve("zero.sh"), """
                while read -r request member third fourth mu rest; do
                  case $request in
                    info) echo ok families=yes ;;
                    families) printf 'family zero\\nchoice answer right\\nchoice answer wrong\\nok\\n' ;;
                    build) eval "wrong$member=$fourth"; echo ok shape=1 rho=0 ;;
                    value) echo ok 0 ;;
                    prox) if eval "[ \\$wrong$member = 1 ]"; then echo ok 5; else echo ok $rest; fi ;;
                    drop) echo ok ;;
                  esac
                done
                """);

        JsonNode law = rootCause(
                operators(check("--exec=sh '" + server + "'", "--json")).get("zero"));

        assertThat(law.at("/counterexample/parameters/answer").asText()).isEqualTo("wrong");
        assertThat(law.get("snippet").asText()).startsWith("build 0 0 1\nprox 0 float64 1 ");
    }
}
