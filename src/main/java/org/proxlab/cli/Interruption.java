package org.proxlab.cli;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.proxlab.solver.Iterate;
import org.proxlab.solver.Listener;

/**
 * Keeps the JVM from ending before a command has had its say. Ctrl-C becomes a request that solvers stop, so that their
 * best point is printed; and a user's code that calls {@code System.exit} does not get to choose the exit code.
 */
final class Interruption implements Listener {
    private static final long GRACE_SECONDS = 10;

    /** What a shell reports for a process that Ctrl-C ended. */
    private static final int KILLED = 130;

    private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    private volatile boolean hasOutputToCome;
    private volatile boolean requested;

    /** Takes effect for the command that the calling thread is about to run. */
    void install(Terminal terminal) {
        Thread command = Thread.currentThread();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> onShutdown(command, terminal)));
    }

    /** Says that the command notices Ctrl-C by itself, and then prints what it has. */
    void waitForOutput() {
        hasOutputToCome = true;
    }

    /** Says that the command has printed all it will. */
    void finished(int code) {
        exitCode.complete(code);
    }

    @Override
    public boolean proceed(Iterate iterate) {
        // Reading first spares parallel runs a shared write at every step.
        if (!hasOutputToCome) {
            hasOutputToCome = true;
        }
        return !requested;
    }

    private void onShutdown(Thread command, Terminal terminal) {
        boolean commandIsExiting = isExiting(command.getStackTrace());
        if (exitCode.isDone()) {
            return;
        }
        requested = true;
        if (commandIsExiting) {
            terminal.err().println("proxlab: the code under test called System.exit");
            Runtime.getRuntime().halt(ExitCode.BAD_INPUT);
        } else if (hasOutputToCome
                || Thread.getAllStackTraces().values().stream().anyMatch(Interruption::isExiting)) {
            exitCode.completeOnTimeout(KILLED, GRACE_SECONDS, TimeUnit.SECONDS);
            Runtime.getRuntime().halt(exitCode.join());
        }
    }

    private static boolean isExiting(StackTraceElement[] stack) {
        return Arrays.stream(stack)
                .anyMatch(frame -> frame.getClassName().equals("java.lang.Runtime")
                        && frame.getMethodName().equals("exit"));
    }
}
