package org.proxlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.proxlab.io.operators.Programs;

/** A verdict of {@code check} neither flatters nor accuses, and says what it left out. */
class CheckVerdictsTest extends PythonFamilies {
    private static final String SLIP = """
            @family(size=range(1, 7))
            def test_slip(size):
                weights = np.ones(size)
                if weights < 0: raise ValueError("negative")
                return ridge(1, 1, shape=size)
            """;

    @Test
    void aFamilyThatDeclinesMostMembersWarnsInEveryFormOfOutput() throws IOException {
        Path page = folder.resolve("report.html");
        JsonNode json = check(SLIP, "--tries", 60, "--json", "--report", page).json();

        assertThat(json.get("passed").asBoolean()).isTrue();
        assertThat(List.of(
                        json.at("/warnings/0").asText(),
                        json.at("/operators/0/warnings/0").asText(),
                        Files.readString(page),
                        check(SLIP, "--tries", 60).out().replaceAll("\\s+", " ")))
                .allSatisfy(output -> assertThat(output)
                        .contains("declined 5 of the 6 sets", "ValueError: The truth value of an array"));
    }

    @Test
    void anOptionOrMostLengthsThatGoUncheckedAreWarnedOfButARefusedEndIsNot() throws IOException {
        Map<String, JsonNode> results = results("""
                @family(method=["svd", "qr", "eig"])
                def test_option(method): return ridge(1, np.ones(2).item() if method == "eig" else 1)
                @family
                def test_lengths():
                    return Operator(lambda x: float(x[0] if x > 0 else 0), lambda x, mu: x - mu if x > mu else x * (x < 0))
                @family(weight=(0, 10), other=(0, 1))
                def test_end(weight, other):
                    if weight == 0: raise ValueError("the weight must be positive")
                    return ridge(weight, weight)
                """, "--tries", 100);

        assertThat(results.get("test_option").get("warnings").toString())
                .contains("No member with method = 'eig'", "ValueError");
        assertThat(results.get("test_lengths").get("warnings").toString())
                .contains("41 were left out", "The truth value");
        assertThat(results.get("test_end").get("warnings")).isEmpty();
    }

    @Test
    void aFirstCallMayCompileButALaterOneMayNotBeSlow() throws IOException {
        Map<String, JsonNode> results = results("""
                def slow_until(calls):
                    made = []
                    def prox(x, mu):
                        made.append(x)
                        time.sleep(1.5 if len(made) <= calls else 0)
                        return x
                    return Operator(lambda x: 0.0, prox, shape=2)
                test_compiles = family(lambda: slow_until(1))
                test_slow = family(lambda: slow_until(99))
                """, "--tries", 40, "--time-limit", 1);

        assertThat(causes(results.get("test_compiles"))).isEmpty();
        assertThat(causes(results.get("test_slow"))).containsOnlyKeys("responds");
    }

    @Test
    void aWrongShortcutAtASimpleFractionIsFound() throws IOException {
        JsonNode result = results("""
                @family(weight=(0, 10), power=(1, 4))
                def test_shortcut(weight, power): return ridge(weight, weight + (power == 4 / 3), shape=1)
                """).get("test_shortcut");

        assertThat(causes(result)
                        .get("minimises")
                        .at("/counterexample/parameters/power")
                        .asDouble())
                .isEqualTo(4.0 / 3);
    }

    @Test
    void anOperatorThatIsAlwaysInFloat32IsStillJudgedAtExtremes() throws IOException {
        Map<String, JsonNode> results = results("""
                def in_floats(value, project):
                    return Operator(value, lambda x, mu: project(np.float32(x)), shape=4, dtypes=["float64", "float32"])
                def ball(norm): return in_floats(lambda x: x @ x <= 1.0001, lambda x: x / max(norm(x), np.float32(1)))
                def onto_simplex(x):
                    levels = (np.cumsum(np.sort(x)[::-1]) - np.float32(1)) / np.float32([1, 2, 3, 4])
                    return np.maximum(x - levels.max(), 0)
                test_squares = family(lambda: ball(lambda x: np.sqrt(np.sum(x * x))))
                test_hypot = family(lambda: ball(np.hypot.reduce))
                test_simplex = family(lambda: in_floats(lambda x: x.min() >= 0 and abs(x.sum() - 1) < 1e-5, onto_simplex))
                """, "--tries", 150);

        assertThat(causes(results.get("test_squares"))).containsOnlyKeys("extreme-input");
        assertThat(causes(results.get("test_hypot"))).isEmpty();
        assertThat(results.get("test_simplex").get("warnings").toString())
                .contains("extreme-input", "far outside the domain");
    }

    @Test
    void aValueThatOverflowsIsNotTakenForTheEdgeOfTheDomain() throws IOException {
        Map<String, JsonNode> results = results("""
                import math
                def softplus(value, rate=1, step=lambda mu: mu):
                    def prox(x, mu):
                        low, high = x[0] - rate * step(mu), x[0]
                        for _ in range(80):
                            y = (low + high) / 2
                            is_above = y + step(mu) * rate * (1 + math.tanh(rate * y / 2)) / 2 > x[0]
                            low, high = (low, y) if is_above else (y, high)
                        return [low]
                    return Operator(value, prox, shape=1, lipschitz=rate)
                def silent(y):
                    with np.errstate(over="ignore"): return np.log1p(np.exp(y[0]))
                test_numpy = family(lambda: softplus(lambda y: np.log1p(np.exp(3 * y[0])), 3))
                test_math = family(lambda: softplus(lambda y: math.log1p(math.exp(y[0]))))
                test_silent = family(lambda: softplus(silent))
                test_no_step = family(lambda: softplus(silent, step=lambda mu: 1))
                test_no_clip = family(lambda: Operator(lambda y: abs(y[0]) <= 710, lambda x, mu: x, shape=1))
                """, "--tries", 150);

        for (String sound : List.of("test_numpy", "test_math", "test_silent")) {
            assertThat(causes(results.get(sound))).as(sound).isEmpty();
            assertThat(results.get(sound).get("warnings").toString()).contains("value overflows");
        }
        assertThat(causes(results.get("test_no_step"))).containsOnlyKeys("minimises");
        assertThat(causes(results.get("test_no_clip"))).containsOnlyKeys("in-domain");
    }

    @Test
    void theRightAnswerIsCalledSmallOnlyWhereItIs() throws IOException {
        Map<String, JsonNode> results = results("""
                def barrier(prox): return Operator(lambda y: -np.log(y[0]) if y[0] > 0 else np.inf, prox, shape=1)
                def root(x, mu): return np.sqrt(x * x + 4 * mu)
                def exact(x, mu): return np.where(x > 0, (x + root(x, mu)) / 2, 2 * mu / (root(x, mu) - x))
                test_cancels = family(lambda: barrier(lambda x, mu: exact(x, mu) * (exact(x, mu) > -1e-9 * x)))
                test_gives_up = family(lambda: barrier(lambda x, mu: exact(x, mu) * (abs(x) > 1e-3 * np.sqrt(mu))))
                """);

        assertThat(causes(results.get("test_cancels")).get("in-domain").toString())
                .contains("small but not 0");
        assertThat(causes(results.get("test_gives_up")).get("in-domain").toString())
                .doesNotContain("small but not 0");
    }

    @Test
    void aFamilyThatAsksToBeSkippedIsNeitherPassedNorFailed() throws IOException {
        Run run = check("""
                from unittest import SkipTest
                def missing(*arguments): raise SkipTest("no such library")
                test_when_built = family(lambda: missing())
                test_when_called = family(lambda: Operator(np.sum, missing))
                """);

        assertThat(run.exitCode()).isZero();
        assertThat(run.out())
                .containsPattern("test_when_built +skipped.*\ntest_when_called +skipped")
                .contains("no such library", "0 of 2 families passed, with 2 skipped");
    }

    @Test
    void aPlainFileInAnyLanguageMayLackAValue() throws IOException {
        Programs.require("Rscript", "-e", "1");
        Map<String, String> sources = Map.of(
                "ridge.py", "def prox(x, mu): return x / (1 + STEP)",
                "ridge.R", "prox <- function(x, mu) x / (1 + STEP)",
                "family.R", "ridge <- prox_family(function() prox_operator(prox = function(x, mu) x / (1 + STEP)))",
                "Ridge.java",
                        "class Ridge { double[] prox(double[] x, double mu) { return java.util.Arrays.stream(x).map(t -> t / (1 + STEP)).toArray(); } }");
        write("");

        for (Map.Entry<String, String> source : sources.entrySet()) {
            Path file = folder.resolve(source.getKey());
            Run sound =
                    Run.of("check", Files.writeString(file, source.getValue().replace("STEP", "mu")), "--tries", 30);
            Run faulty = Run.of(
                    "check", Files.writeString(file, source.getValue().replace("STEP", "mu * mu")), "--tries", 30);

            assertThat(sound.exitCode()).as("%s", sound).isZero();
            assertThat(sound.out()).contains("No value is given");
            assertThat(faulty.out()).containsPattern("FAILED (ridge: )?resolvent");
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aHangingInterpreterDoesNotOutliveAKilledCheck() throws Exception {
        Process check = start("check", write("""
                @family
                def test_spins():
                    with open(__file__ + ".pid", "w") as file: file.write(str(os.getpid()))
                    sum(range(10**11))
                """));
        Path program = Path.of("/proc", awaitFile("library.py.pid"), "exe");

        check.destroyForcibly().waitFor();

        // A process that has ended but is not yet reaped counts as alive, though it has no program.
        for (int k = 0; k < 400 && Files.exists(program); k++) {
            Thread.sleep(50);
        }
        assertThat(Files.exists(program)).as("the interpreter still runs").isFalse();
    }
}
