package org.proxlab.prove.internal.syntax;

/** A word, number or symbol, with its place in the file. Pasted symbols already have their ASCII text. */
public record Token(Kind kind, String text, int line, int column) {
    public enum Kind {
        WORD,
        NUMBER,
        SYMBOL,
        END_OF_LINE
    }

    public boolean is(String expected) {
        return text.equals(expected);
    }

    /** Returns an error at this token. */
    public TheoremError error(String problem) {
        return new TheoremError(line, column, problem);
    }

    String quoted() {
        return kind == Kind.END_OF_LINE ? "the end of the line" : "'" + text + "'";
    }
}
