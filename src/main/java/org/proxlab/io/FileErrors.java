package org.proxlab.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Plain words for I/O errors, several of which Java reports with a path and no cause. */
public final class FileErrors {
    private FileErrors() {}

    /** Returns the file, where the error knows it, and the cause. */
    public static String describe(IOException error) {
        return error instanceof FileSystemException known ? known.getFile() + ": " + reason(error) : reason(error);
    }

    static String reason(IOException error) {
        if (error instanceof NoSuchFileException) {
            return "no such file";
        }
        if (error instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = error instanceof FileSystemException known ? known.getReason() : error.getMessage();
        return reason == null ? error.getClass().getSimpleName() : reason;
    }
}
