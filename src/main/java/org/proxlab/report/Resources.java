package org.proxlab.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Files that ship in the jar. A relative name is looked up beside this class. */
final class Resources {
    private Resources() {}

    static String text(String name) {
        return new String(bytes(name), UTF_8);
    }

    /** Returns the names of the files in the folder that holds this one, whether that is on disk or in the jar. */
    static List<String> siblingsOf(String name) {
        try {
            URL url = Objects.requireNonNull(Resources.class.getResource(name), name);
            if (!(url.openConnection() instanceof JarURLConnection inJar)) {
                return namesIn(Path.of(url.toURI()).resolveSibling(""));
            }
            try (FileSystem jar =
                    FileSystems.newFileSystem(Path.of(inJar.getJarFileURL().toURI()))) {
                return namesIn(jar.getPath(name).resolveSibling(""));
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("cannot list the files beside " + name, e);
        }
    }

    private static List<String> namesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .sorted()
                    .toList();
        }
    }

    static byte[] bytes(String name) {
        try (InputStream in = Resources.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalStateException("the jar lacks " + name);
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
