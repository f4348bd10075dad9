package org.proxlab.prove;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the manual's list of the code that a verdict rests on true. */
class TrustedCodeTest {
    private static final Path MANUAL = Path.of("docs/proving-for-all.md");
    private static final List<String> PACKAGES = List.of("syntax", "algebra", "model", "translation", "checker");

    @Test
    void theManualNamesEveryFileAndTheirSize() throws IOException {
        String manual = Files.readString(MANUAL);
        long lines = 0;
        for (String name : PACKAGES) {
            Matcher row = Pattern.compile("(?m)^\\| \\[`" + name + "`].*\\| (.*) \\|$")
                    .matcher(manual);
            assertThat(row.find()).as("a row for %s in %s", name, MANUAL).isTrue();
            List<Path> files = files(name);
            assertThat(row.group(1).split(", "))
                    .as("the files of %s in %s", name, MANUAL)
                    .containsExactlyInAnyOrderElementsOf(files.stream()
                            .map(file -> file.getFileName().toString().replace(".java", ""))
                            .toList());
            for (Path file : files) {
                lines += Files.readAllLines(file).size();
            }
        }
        Matcher size = Pattern.compile("about ([0-9,]+) lines in all").matcher(manual);
        assertThat(size.find()).isTrue();
        assertThat(Long.parseLong(size.group(1).replace(",", ""))).isCloseTo(lines, withinPercentage(5));
    }

    @Test
    void itUsesNoOtherPartOfTheProver() throws IOException {
        Pattern used = Pattern.compile("org\\.proxlab\\.prove\\.internal\\.(\\w+)");
        for (String name : PACKAGES) {
            for (Path file : files(name)) {
                assertThat(used.matcher(Files.readString(file)).results().map(found -> found.group(1)))
                        .as("%s", file)
                        .isSubsetOf(PACKAGES);
            }
        }
    }

    private static List<Path> files(String name) throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/main/java/org/proxlab/prove/internal", name))) {
            return files.filter(file -> !file.endsWith("package-info.java")).toList();
        }
    }
}
