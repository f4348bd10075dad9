package org.proxlab.io.operators.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A process that does not outlive its check, and neither do those it starts. */
final class ChildProcess implements AutoCloseable {
    /** Where it exists, this gives the process a group of its own, in which even its orphans can be found. */
    private static final Path SETSID = Path.of("/usr/bin/setsid");

    private static final long GRACE_MILLIS = 500;

    private static final Map<Integer, String> SIGNALS =
            Map.of(134, " (aborted)", 137, " (killed, perhaps for lack of memory)", 139, " (segmentation fault)");

    private static final Path SHELL = Path.of("/bin/sh");

    private final Process process;

    /** Kills the process and its group when its own input ends, which happens even if this JVM is killed. */
    private final Optional<Process> killer;

    private final CompletableFuture<Long> drained;
    private final Thread onShutdown = new Thread(this::kill);

    ChildProcess(List<String> command, OutputStream errors) throws IOException {
        process = inOwnGroup(command).start();
        String script = "read line; kill -s KILL -- -" + process.pid() + " " + process.pid();
        killer = Files.isExecutable(SHELL)
                ? Optional.of(inOwnGroup(List.of(SHELL.toString(), "-c", script))
                        .redirectError(Redirect.DISCARD)
                        .start())
                : Optional.empty();
        Runtime.getRuntime().addShutdownHook(onShutdown);
        drained = Background.start(() -> process.getErrorStream().transferTo(errors));
        // Processes that it leaves behind could hold the pipes open, and make its end look like a hang.
        Background.attempt(() -> {
            process.waitFor();
            return killGroup();
        });
    }

    InputStream replies() {
        return process.getInputStream();
    }

    OutputStream requests() {
        return process.getOutputStream();
    }

    /** Waits so long for the process to end, and returns whether it has. */
    boolean endsWithin(long millis) throws InterruptedException {
        return process.waitFor(millis, TimeUnit.MILLISECONDS);
    }

    /** Says what became of a process whose pipes have closed. */
    String describeEnd() {
        if (!awaitEnd(process)) {
            return "closed its input or output";
        }
        drained.exceptionally(error -> 0L)
                .completeOnTimeout(0L, GRACE_MILLIS, TimeUnit.MILLISECONDS)
                .join();
        int code = process.exitValue();
        return "ended the process with exit code " + code + SIGNALS.getOrDefault(code, "");
    }

    /** Closes its input, which lets an interpreter clear up after itself, and then kills whatever is left. */
    @Override
    public void close() {
        List<ProcessHandle> descendants = process.descendants().toList();
        // In the background, since a request that nobody reads may be blocking the pipe.
        Background.attempt(() -> {
            process.getOutputStream().close();
            return true;
        });
        awaitEnd(process);
        kill();
        descendants.forEach(ProcessHandle::destroyForcibly);
        try {
            Runtime.getRuntime().removeShutdownHook(onShutdown);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and does no harm.
        }
    }

    void kill() {
        List<ProcessHandle> descendants = process.descendants().toList();
        killGroup();
        process.toHandle().destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
        awaitEnd(process);
    }

    private static ProcessBuilder inOwnGroup(List<String> command) {
        Stream<String> prefix = Files.isExecutable(SETSID) ? Stream.of(SETSID.toString()) : Stream.empty();
        return new ProcessBuilder(Stream.concat(prefix, command.stream()).toList());
    }

    private boolean killGroup() {
        if (killer.isEmpty()) {
            return false;
        }
        try {
            killer.get().getOutputStream().close();
            return awaitEnd(killer.get());
        } catch (IOException ended) {
            return false;
        }
    }

    private static boolean awaitEnd(Process process) {
        try {
            return process.waitFor(GRACE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
