package org.proxlab.prove.internal.syntax;

/** A fault at a line and column of a theorem, both counted from 1. */
public final class TheoremError extends IllegalArgumentException {
    private static final long serialVersionUID = 1;
    private static final int SHOWN_EITHER_SIDE = 60;

    private final int line;
    private final int column;
    private final String problem;

    TheoremError(int line, int column, String problem) {
        super("line " + line + ", column " + column + ": " + problem);
        this.line = line;
        this.column = column;
        this.problem = problem;
    }

    public String problem() {
        return problem;
    }

    /** Returns another error at the same place. */
    public TheoremError restated(String other) {
        return new TheoremError(line, column, other);
    }

    /** Returns the error as a user sees it: with the theorem's name, the line itself and a mark under the place. */
    public IllegalArgumentException in(String name, String text) {
        String source = text.lines().skip(line - 1L).findFirst().orElse("").replaceAll("[\\p{Cc}\\p{Cf}]", " ");
        int start = Math.min(source.length(), Math.max(0, column - 1 - SHOWN_EITHER_SIDE));
        String shown = source.substring(start, Math.min(source.length(), column + SHOWN_EITHER_SIDE));
        String mark = shown.isBlank() ? "" : "\n  " + shown + "\n  " + " ".repeat(column - 1 - start) + "^";
        return new IllegalArgumentException(name + ", " + getMessage() + mark, this);
    }
}
