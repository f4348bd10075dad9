package org.proxlab.prove.internal.syntax;

/** The largest theorem that is accepted. docs/proving.md and docs/proving-for-all.md state these numbers. */
public final class Limits {
    public static final int CHARACTERS = 100_000;
    public static final int TOKENS_IN_A_LINE = 1_000;
    public static final int TOKENS_IN_A_FORMULA = 4_000;
    public static final int NESTING = 40;
    public static final int DEPTH_WITH_DEFINITIONS = 600;
    public static final int LOOP_LENGTH = 10_000;
    public static final int EXPONENT = 1_000;
    public static final int FRACTION_DIGITS = 3_000;
    public static final int OPERATIONS = 2_000_000;
    public static final int UNKNOWN_VECTORS = 220;
    public static final int UNKNOWN_NUMBERS = 300;
    public static final int MULTIPLIED_VECTORS = 500;
    public static final int INEQUALITIES = 25_000;

    /** The multipliers that the solver cannot leave out at first: all but those between distant samples. */
    public static final int MULTIPLIERS = 3_000;

    public static final int FREE_PARAMETERS = 16;
    public static final int CASES = 512;
    public static final int SECONDS_FOR_WEIGHTS = 120;
    public static final int SECONDS_FOR_A_COUNTEREXAMPLE = 90;
    public static final int SECONDS_FOR_A_CHECK = 60;

    private Limits() {}
}
