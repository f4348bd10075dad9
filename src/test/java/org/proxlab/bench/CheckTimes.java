package org.proxlab.bench;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Times whole runs of {@code ./proxlab check} on Python: one plain file, and 40 NumPy families with parameters. */
public final class CheckTimes {
    private static final String SPECIMENS = "src/test/resources/specimens/families.py";
    private static final Pattern WITH_PARAMETERS = Pattern.compile("(?m)^@twins\\(\"[^\"]+\",.*\\Rdef (\\w+)");

    private CheckTimes() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Commands.output("./proxlab", "--version");
        time("check huber.py (target 1.5 s)", 9, 1, List.of("src/main/resources/samples/huber.py"));

        // Sound families take longest, since no failure ends their search.
        List<String> families = new ArrayList<>(List.of(SPECIMENS));
        WITH_PARAMETERS
                .matcher(Files.readString(Path.of(SPECIMENS)))
                .results()
                .limit(40)
                .forEach(found -> families.add("--only=sound_" + found.group(1)));
        time("check of 40 sound families (target 60 s)", 3, 0, families);
    }

    private static void time(String name, int runs, int exitCode, List<String> arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("./proxlab", "check", "--cache=none"));
        command.addAll(arguments);
        double[] seconds = new double[runs];
        for (int run = 0; run < runs; run++) {
            long start = System.nanoTime();
            Process process = new ProcessBuilder(command)
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start();
            if (process.waitFor() != exitCode) {
                throw new IllegalStateException(command + " ended with code " + process.exitValue());
            }
            seconds[run] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(seconds);
        System.out.printf(
                Locale.ROOT,
                "%s: median %.2f s of %d runs, from %.2f to %.2f%n",
                name,
                seconds[runs / 2],
                runs,
                seconds[0],
                seconds[runs - 1]);
    }
}
