package org.proxlab.io.operators.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.proxlab.io.OutputFile;
import org.proxlab.laws.LawReport;
import org.proxlab.laws.internal.family.PastFailure;
import org.proxlab.laws.internal.family.PastFailures;

/**
 * Keeps the failures of a file or a command for its next check. Each family has a file of its own, so that runs side by side
 * do not collide. Nothing that is wrong with the cache stops a check.
 *
 * @param source tells the file or the command from others that share the folder
 */
public record FailureCache(Optional<Path> folder, String source) {
    public static final FailureCache NONE = new FailureCache(Optional.empty(), "");

    private static final List<String> PROJECT_FILES =
            List.of("pyproject.toml", "setup.py", "setup.cfg", "pom.xml", "DESCRIPTION", ".git");
    private static final String DEFAULT_FOLDER = ".proxlab";
    private static final int LONGEST_NAME = 60;

    /** Takes the value of {@code --cache}. Without one, the folder is in the root of the file's project, or else beside it. */
    public static FailureCache ofFile(Path file, Optional<String> given) {
        Path absolute = file.toAbsolutePath().normalize();
        Path parent = Optional.ofNullable(absolute.getParent()).orElse(absolute);
        Path root = Stream.iterate(parent, Objects::nonNull, Path::getParent)
                .filter(above ->
                        given.isEmpty() && PROJECT_FILES.stream().anyMatch(name -> Files.exists(above.resolve(name))))
                .findFirst()
                .orElse(parent);
        return of(given, root, root.relativize(absolute).toString());
    }

    public static FailureCache ofCommand(String command, Optional<String> given) {
        return of(given, Path.of(""), command);
    }

    private static FailureCache of(Optional<String> given, Path root, String source) {
        return given.equals(Optional.of("none"))
                ? NONE
                : new FailureCache(Optional.of(given.map(Path::of).orElse(root.resolve(DEFAULT_FOLDER))), source);
    }

    /** Runs the check of a source that has no families. */
    LawReport around(Function<PastFailures, LawReport> check) {
        Entry entry = open("");
        return entry.save(check.apply(entry.failures), true);
    }

    Entry open(String family) {
        String readable = (family.isEmpty() ? source : family).replaceAll("\\W+", "_");
        String name = readable.substring(0, Math.min(readable.length(), LONGEST_NAME)) + "-"
                + Integer.toHexString(List.of(source, family).hashCode());
        return new Entry(folder.map(path -> path.resolve(name + ".properties")));
    }

    /** The past failures of one family. */
    static final class Entry {
        private final Optional<Path> file;
        private final List<String> notices = new ArrayList<>();
        private final PastFailures failures;

        private Entry(Optional<Path> file) {
            this.file = file;
            failures =
                    new PastFailures(file.filter(Files::exists).map(this::read).orElse(List.of()));
        }

        PastFailures failures() {
            return failures;
        }

        /** Stores the failures that were found, and returns the report with any notices. Only a finished check forgets any. */
        LawReport save(LawReport report, boolean isFinished) {
            List<String> notes = new ArrayList<>(report.notes());
            try {
                if (file.isPresent() && !failures.found().isEmpty()) {
                    write(file.get());
                } else if (file.isPresent() && isFinished && Files.exists(file.get())) {
                    Files.delete(file.get());
                }
            } catch (IOException | IllegalArgumentException e) {
                notes.add("The failures could not be kept for the next run in " + file.orElseThrow() + ".");
            }
            List<String> gaps =
                    Stream.concat(report.gaps().stream(), notices.stream()).toList();
            return new LawReport(report.subject(), report.seed(), report.laws(), notes, gaps);
        }

        private List<PastFailure> read(Path path) {
            try {
                return FailureFormat.parse(Files.readString(path));
            } catch (IOException | IllegalArgumentException e) {
                notices.add("Past failures were not tried, since " + path + " is damaged or cannot be read.");
                return List.of();
            }
        }

        private void write(Path path) throws IOException {
            Path folder = path.resolveSibling("");
            if (!Files.isDirectory(folder)) {
                Files.writeString(Files.createDirectories(folder).resolve(".gitignore"), "*\n");
            }
            OutputFile.write(path, FailureFormat.text(failures.found()));
        }
    }
}
