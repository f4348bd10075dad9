package org.proxlab.cli;

/** What a command's exit status means. */
final class ExitCode {
    /** Checks came out as expected, or the solver reached its tolerance. */
    static final int DONE = 0;

    /** A law failed, or a claim or an audit did not come out as expected. */
    static final int FAILED = 1;

    /** Bad usage or input. */
    static final int BAD_INPUT = 2;

    /** A solver stopped short; its best point was still printed. */
    static final int STOPPED_SHORT = 3;

    /** A fault in proxlab itself, kept apart so that no script takes it for a verdict. */
    static final int INTERNAL_ERROR = 70;

    private ExitCode() {}
}
