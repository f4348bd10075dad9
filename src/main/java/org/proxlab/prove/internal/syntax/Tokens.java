package org.proxlab.prove.internal.syntax;

import java.util.List;

/** The tokens of one line, read from left to right. */
final class Tokens {
    private final List<Token> tokens;
    private int position;

    Tokens(String source, int line) {
        this(source, line, Limits.TOKENS_IN_A_LINE);
    }

    Tokens(String source, int line, int most) {
        this.tokens = Lexer.tokens(source, line, most);
    }

    /** Returns whether the rest of the line has this token. */
    boolean holds(String text) {
        return tokens.stream().skip(position).anyMatch(token -> token.is(text));
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(position + ahead, tokens.size() - 1));
    }

    Token next() {
        Token token = peek();
        position++;
        return token;
    }

    boolean atEnd() {
        return peek().kind() == Token.Kind.END_OF_LINE;
    }

    /** Steps over the next token if it has this text. */
    boolean accept(String text) {
        boolean found = peek().is(text);
        if (found) {
            position++;
        }
        return found;
    }

    void expect(String text, String example) {
        if (!accept(text)) {
            throw expected("'" + text + "'", example);
        }
    }

    Token word(String example) {
        if (peek().kind() != Token.Kind.WORD) {
            throw expected("a name", example);
        }
        return next();
    }

    TheoremError expected(String what, String example) {
        return peek().error("expected " + what + " but found " + peek().quoted() + "; write, for example, " + example);
    }
}
