package org.proxlab.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Writes files whole or not at all. */
public final class OutputFile {
    private OutputFile() {}

    /** Refuses, before any work is done, a file that could not be written. */
    public static void requireWritable(Path file) throws IOException {
        if (file.toString().isEmpty() || file.toString().equals("-")) {
            throw new IllegalArgumentException(
                    "an output needs the name of a file, not " + Names.quoted(file.toString()));
        }
        if (Files.isDirectory(file)) {
            throw new IllegalArgumentException("cannot write " + file + ": it is a folder");
        }
        Path folder = destination(file).resolveSibling("");
        if (!isStream(file) && !Files.isDirectory(folder)) {
            throw new IllegalArgumentException("cannot write " + file + ": there is no folder " + folder);
        }
        if ((Files.exists(file) && !Files.isWritable(file)) || (!isStream(file) && !Files.isWritable(folder))) {
            throw new IllegalArgumentException("cannot write " + file + ": permission denied");
        }
    }

    /** Returns whether two paths lead to one file, through links too, whether or not it exists yet. */
    public static boolean same(Path a, Path b) throws IOException {
        if (Files.exists(a) && Files.exists(b)) {
            return Files.isRegularFile(a) && Files.isSameFile(a, b);
        }
        return destination(a).equals(destination(b));
    }

    /** Writes UTF-8 beside the file and then renames it, so that a failure leaves an earlier file as it was. */
    public static void write(Path file, String text) throws IOException {
        if (isStream(file)) {
            Files.write(file, text.getBytes(UTF_8), StandardOpenOption.APPEND);
            return;
        }
        Path destination = destination(file);
        Path draft = destination.resolveSibling(".proxlab-" + UUID.randomUUID() + ".tmp");
        try {
            Files.createFile(draft);
            copyPermissions(destination, draft);
            Files.write(draft, text.getBytes(UTF_8), StandardOpenOption.WRITE, StandardOpenOption.DSYNC);
            Files.move(draft, destination, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new IOException("cannot write " + file + ": " + FileErrors.reason(e), e);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** A pipe, a device or a file that the shell has opened must be written to and not replaced. */
    private static boolean isStream(Path file) {
        return Files.exists(file)
                && (!Files.isRegularFile(file) || file.toString().matches("/dev/(std...|fd/\\d+)"));
    }

    /** Follows links, so that the file is replaced and a link to it stays a link. */
    private static Path destination(Path file) throws IOException {
        if (Files.isRegularFile(file)) {
            return file.toRealPath();
        }
        Path folder = file.toAbsolutePath().resolveSibling("");
        return Files.isDirectory(folder) ? folder.toRealPath().resolve(file.getFileName()) : file.toAbsolutePath();
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view != null && Files.exists(from)) {
            view.setPermissions(Files.getPosixFilePermissions(from));
        }
    }
}
