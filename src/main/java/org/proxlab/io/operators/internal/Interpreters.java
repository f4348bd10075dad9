package org.proxlab.io.operators.internal;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.proxlab.laws.Language;

/** The programs that run Python and R files, each a path or a name on the PATH. */
public record Interpreters(String python, String rscript) {
    private static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");

    public static final Interpreters DEFAULT = new Interpreters(WINDOWS ? "python" : "python3", "Rscript");

    /** Returns whether the file runs in this JVM, and so needs no interpreter. */
    public static boolean isJava(Path file) {
        return extension(file).equals("java");
    }

    static Language languageOf(Path file) {
        return switch (extension(file)) {
            case "py" -> Language.PYTHON;
            case "r" -> Language.R;
            default ->
                throw new IllegalArgumentException(
                        file + " is not a .java, .py or .R file; for another language use --exec");
        };
    }

    static List<String> shell(String command) {
        return WINDOWS ? List.of("cmd", "/c", command) : List.of("/bin/sh", "-c", command);
    }

    /** Returns the start of the command that runs a script. */
    List<String> command(Language language) {
        return language == Language.PYTHON
                ? List.of(installed(python, "name one with --python"), "-B")
                : List.of(installed(rscript, "install R, or name one with --rscript"));
    }

    private static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    private static String installed(String program, String remedy) {
        Stream<String> folders =
                Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator));
        Stream<Path> places = Path.of(program).getParent() != null
                ? Stream.of(Path.of(program))
                : folders.map(folder -> Path.of(folder, program));
        if (!WINDOWS && places.noneMatch(place -> Files.isRegularFile(place) && Files.isExecutable(place))) {
            throw new IllegalArgumentException("cannot find the program " + program + "; " + remedy);
        }
        return program;
    }
}
