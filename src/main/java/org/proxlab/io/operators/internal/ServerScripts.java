package org.proxlab.io.operators.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.proxlab.laws.Language;

/** The Python or R side of the protocol, copied from the jar into a temporary folder. */
final class ServerScripts implements AutoCloseable {
    private static final List<String> PYTHON = List.of(
            "serve.py",
            "proxlab/__init__.py",
            "proxlab/_arrays.py",
            "proxlab/_calls.py",
            "proxlab/_declarations.py",
            "proxlab/_errors.py",
            "proxlab/_family.py",
            "proxlab/_frameworks.py",
            "proxlab/_jvm.py",
            "proxlab/_loading.py",
            "proxlab/_on_numpy.py",
            "proxlab/_operator.py",
            "proxlab/_prove.py",
            "proxlab/_server.py");

    private static final List<String> R =
            List.of("serve.R", "proxlab/R/family.R", "server/calls.R", "server/declarations.R", "server/session.R");

    /** The files and folders that were made, the latest first. */
    private final Deque<File> created = new ArrayDeque<>();

    private final Path main;

    ServerScripts(Language language) throws IOException {
        List<String> names = language == Language.PYTHON ? PYTHON : R;
        String resources = "/org/proxlab/io/operators/" + (language == Language.PYTHON ? "python/" : "R/");
        Path folder = track(Files.createTempDirectory("proxlab"));
        for (String name : names) {
            try (InputStream source = Objects.requireNonNull(getClass().getResourceAsStream(resources + name), name)) {
                Files.copy(source, track(withParents(folder.resolve(name))));
            }
        }
        main = folder.resolve(names.get(0));
    }

    /** Returns the script to run. */
    Path main() {
        return main;
    }

    @Override
    public void close() {
        created.forEach(File::delete);
    }

    private Path withParents(Path path) throws IOException {
        Path parent = Objects.requireNonNull(path.getParent());
        if (!Files.exists(parent)) {
            track(Files.createDirectory(withParents(parent)));
        }
        return path;
    }

    private Path track(Path path) {
        created.push(path.toFile());
        // After Ctrl-C, close is never reached.
        path.toFile().deleteOnExit();
        return path;
    }
}
