package org.proxlab.io.operators.internal;

import java.util.List;
import java.util.Optional;
import org.proxlab.io.Names;

/**
 * The answer to one request.
 *
 * @param last the line that starts with {@code ok}, {@code error}, {@code refused} or {@code check-skipped}
 * @param notices the lines of the protocol that came before it
 */
record Reply(ReplyLine last, List<ReplyLine> notices) {
    boolean isOk() {
        return last.word().equals("ok");
    }

    boolean isRefused() {
        return last.word().equals("refused");
    }

    boolean isSkipped() {
        return last.word().equals("check-skipped");
    }

    /** Returns the message of a reply that is not ok, in a form that is safe to print. */
    String message() {
        return last.rest().isEmpty() ? "an error" : Names.printable(last.rest());
    }

    Optional<ReplyLine> notice(String word) {
        for (ReplyLine notice : notices) {
            if (notice.word().equals(word)) {
                return Optional.of(notice);
            }
        }
        return Optional.empty();
    }
}
