package org.proxlab.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintWriter;

/**
 * All that connects a command to its user, so that tests can stand in for one.
 *
 * @param interactive whether a person is watching, so that a line may be redrawn
 */
record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean interactive, Interruption interruption) {
    /** Returns the streams of this process, in UTF-8 whatever the locale. */
    static Terminal ofProcess() {
        return new Terminal(
                System.in,
                new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8),
                new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8),
                isInteractive(),
                new Interruption());
    }

    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal() is not in Java 17.
    private static boolean isInteractive() {
        // Java 22 to 24 hand out a console even when the streams are redirected.
        System.setProperty("jdk.console", "java.base");
        Console console = System.console();
        return console != null && !"dumb".equals(System.getenv("TERM"));
    }
}
