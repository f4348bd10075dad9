package org.proxlab.claims;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.proxlab.check.Claim;
import org.proxlab.check.Erratum;
import org.proxlab.check.Verdict;

/** Holds the notes and the manual to the code. */
class NotesTest {
    private static final Path NOTES = Path.of("proofs-notes");
    private static final List<Claim<?>> CLAIMS = Paper.claims();
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)\\s]+)\\)");
    private static final Pattern CODE = Pattern.compile("(?s)```.*?```|`[^`\n]*`");

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Path> pages(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".md")).toList();
        }
    }

    @Test
    void everyClaimHasOneCompleteNote() throws IOException {
        List<String> sections = pages(NOTES).stream()
                .flatMap(page -> Stream.of(read(page).split("\n## ")))
                .toList();
        CLAIMS.forEach(claim -> assertThat(sections)
                .filteredOn(section -> section.startsWith(claim.id() + "\n"))
                .as("the note on %s", claim.id())
                .singleElement()
                .asString()
                .containsSubsequence(fields(claim))
                .contains(claim.getClass().getNestHost().getSimpleName() + ".java"));
    }

    private static List<String> fields(Claim<?> claim) {
        if (claim instanceof Erratum) {
            return List.of(
                    "**The paper says.**",
                    "**Counterexample.**",
                    "**Left side.**",
                    "**Right side.**",
                    "**With a pencil.**",
                    "**Repair.**",
                    "**Check.**",
                    "**Code.**");
        }
        String statement = claim.expected() == Verdict.HOLDS ? "**Statement.**" : "**Statement (false).**";
        return List.of(statement, "**Hypotheses.**", "**Idea.**", "**Check.**", "**Cannot show.**", "**Code.**");
    }

    @Test
    void theIndexListsEveryPage() throws IOException {
        String index = read(NOTES.resolve("README.md"));
        assertThat(pages(NOTES).stream().map(page -> page.getFileName().toString()))
                .filteredOn(page -> !index.contains("(" + page + ")"))
                .containsExactly("README.md");
    }

    @Test
    void noLinkIsDead() throws IOException {
        List<Path> pages = new ArrayList<>(pages(NOTES));
        pages.addAll(pages(Path.of("docs")));
        pages.addAll(pages(Path.of(".")));
        assertThat(pages.stream()
                        .flatMap(page -> LINK.matcher(CODE.matcher(read(page)).replaceAll(""))
                                .results()
                                .map(link -> link.group(1))
                                .filter(target -> !exists(page, target))
                                .map(target -> page + " -> " + target)))
                .isEmpty();
    }

    private static boolean exists(Path page, String target) {
        String[] parts = target.split("#", 2);
        Path file = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
        return Files.exists(file) && (parts.length == 1 || anchors(file).contains(parts[1]));
    }

    private static List<String> anchors(Path page) {
        return read(page)
                .lines()
                .filter(line -> line.matches("#+ .*"))
                .map(line -> line.replaceFirst("#+ ", "")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d _-]", "")
                        .replace(' ', '-'))
                .toList();
    }
}
