package org.proxlab.io.operators.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Starts servers from one command, and ends them all when it is closed. Any thread may call it. */
final class Launcher implements AutoCloseable {
    /**
     * @param name what messages call the file or the command
     * @param marksReplies whether it is one of the bundled servers, which mark each line of a reply
     */
    record Settings(String name, List<String> command, boolean marksReplies, Duration loadLimit, Duration callLimit) {}

    private final Settings settings;
    private final List<Server> started = new ArrayList<>();
    private boolean closed;

    Launcher(Settings settings) {
        this.settings = settings;
    }

    /** Returns a new server that has loaded the user's code, or throws an {@link IllegalArgumentException}. */
    Server start() {
        Server server = spawn();
        try {
            server.load();
            return server;
        } catch (IllegalArgumentException e) {
            server.close();
            throw e;
        }
    }

    synchronized boolean hasAnyPrinted() {
        return started.stream().anyMatch(server -> !server.printed().isEmpty());
    }

    @Override
    public synchronized void close() {
        closed = true;
        started.stream()
                .map(server -> Background.start(() -> {
                    server.close();
                    return true;
                }))
                .toList()
                .forEach(closing -> closing.join());
    }

    private synchronized Server spawn() {
        if (closed) {
            throw new IllegalArgumentException("the check of " + settings.name() + " has ended");
        }
        try {
            Server server = new Server(settings);
            started.add(server);
            return server;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
