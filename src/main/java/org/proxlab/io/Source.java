package org.proxlab.io;

import java.util.ArrayList;
import java.util.List;

/** A file that is being read: it words errors with their place, and collects notices of what was assumed or left out. */
final class Source {
    private final String name;
    private final List<String> notices = new ArrayList<>();

    Source(String name) {
        this.name = Names.printable(name);
    }

    String name() {
        return name;
    }

    IllegalArgumentException error(String cause) {
        return new IllegalArgumentException(name + ": " + cause);
    }

    IllegalArgumentException error(long line, String cause) {
        return new IllegalArgumentException(name + ", line " + line + ": " + cause);
    }

    IllegalArgumentException error(long line, String column, String cause) {
        return new IllegalArgumentException(
                name + ", line " + line + ", column " + Names.quoted(column) + ": " + cause);
    }

    void notice(String text) {
        notices.add(name + ": " + text);
    }

    List<String> notices() {
        return notices;
    }
}
