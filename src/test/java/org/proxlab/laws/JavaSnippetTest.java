package org.proxlab.laws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.proxlab.laws.Formulas.HUBER;
import static org.proxlab.laws.Formulas.L1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proxlab.FixedSeed;
import org.proxlab.functions.ProxFunction;
import org.proxlab.io.JavaSource;

class JavaSnippetTest {
    private record Sample(String law, String snippet, ProxFunction faulty, ProxFunction mended) {}

    private final List<Sample> samples = new ArrayList<>();

    private void collect(ProxFunction faulty, ProxFunction mended) {
        for (LawResult law : ProxLaws.check(faulty, CheckOptions.defaults().withSeed(FixedSeed.VALUE))
                .laws()) {
            law.finding()
                    .filter(finding -> !finding.snippet().isEmpty())
                    .ifPresent(finding -> samples.add(new Sample(law.name(), finding.snippet(), faulty, mended)));
        }
    }

    @Test
    void eachSnippetFailsUntilTheFaultIsMended(@TempDir Path folder) throws IOException, ReflectiveOperationException {
        collect(Formulas.huber((t, mu) -> 1), HUBER);
        collect(L1.withProx((x, mu) -> Specimen.map(L1.prox(x, mu), t -> t * t / t)), L1);
        FaultyOperators.badManners().stream()
                .filter(fault -> List.of("overwrites-output", "in-place", "input-untouched")
                        .contains(fault.law()))
                .forEach(fault -> collect(fault.operator().get(), L1));
        String methods = IntStream.range(0, samples.size())
                .mapToObj(i -> "public static void test%d(ProxFunction g) {%s}"
                        .formatted(i, samples.get(i).snippet()))
                .collect(Collectors.joining("\n"));
        Class<?> tests = JavaSource.compile(Files.writeString(folder.resolve("Snippets.java"), """
                        import static org.junit.jupiter.api.Assertions.assertTrue;
                        import java.util.Arrays;
                        import org.proxlab.functions.ProxFunction;
                        public class Snippets { %s }
                        """.formatted(methods)))
                .get(0);

        assertThat(samples).extracting(Sample::law).contains("minimises", "resolvent", "envelope-gradient", "finite");
        for (int i = 0; i < samples.size(); i++) {
            Sample sample = samples.get(i);
            var test = tests.getMethod("test" + i, ProxFunction.class);
            test.invoke(null, sample.mended());
            assertThatThrownBy(() -> test.invoke(null, sample.faulty()), "%s", sample.snippet())
                    .hasCauseInstanceOf(AssertionError.class);
        }
    }
}
