package org.proxlab.io.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.proxlab.io.Names;

/** A file that is being read: it words errors with their place, and collects notices of what was assumed or left out. */
public final class Source {
    /** What a file is read for, which decides the options that reach it. */
    public enum Role {
        /** The command's main table, which every option reaches. */
        MAIN,
        /** Further columns for the main table. The options about lines, header, separator and sheet do not reach it. */
        JOINED,
        /** Rows of coefficients. Only the encoding and the decimal mark reach it, and no row is ever left out. */
        COEFFICIENTS
    }

    private final String name;
    private final Role role;
    private final List<String> remarks = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();

    public Source(String name, Role role) {
        this.name = Names.printable(name);
        this.role = role;
    }

    public String name() {
        return name;
    }

    public Role role() {
        return role;
    }

    public IllegalArgumentException error(String cause) {
        return new IllegalArgumentException(name + ": " + cause);
    }

    public IllegalArgumentException error(long line, String cause) {
        return new IllegalArgumentException(name + ", line " + line + ": " + cause);
    }

    public IllegalArgumentException error(long line, String column, String cause) {
        return new IllegalArgumentException(
                name + ", line " + line + ", column " + Names.quoted(column) + ": " + cause);
    }

    /** Returns the end of a message with advice about an option of the main table, or nothing for any other file. */
    public String layoutAdvice(String text) {
        return role == Role.MAIN ? "; " + text : "";
    }

    /** Returns how to be rid of a line. On any file but the main one, the option would take a line from that one. */
    public String toSkip(long line) {
        return role == Role.MAIN ? "give --skip-lines " + line : "remove line " + line;
    }

    public void notice(String text) {
        notices.add(name + ": " + text);
    }

    /** Notes what is as it should be, and only helps to read the result. */
    public void remark(String text) {
        remarks.add(name + ": " + text);
    }

    /** Hands over the notices and the remarks so far. */
    public void giveNotices(Consumer<String> listener, Consumer<String> remarkListener) {
        remarks.forEach(remarkListener);
        remarks.clear();
        notices.forEach(listener);
        notices.clear();
    }
}
