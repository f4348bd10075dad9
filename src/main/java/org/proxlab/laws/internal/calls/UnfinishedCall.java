package org.proxlab.laws.internal.calls;

/** Ends a check at a call that hung or ended its process. The message says which: "did not return within 5 s". */
public final class UnfinishedCall extends RuntimeException {
    private final transient Routine routine;
    private final transient Input input;

    UnfinishedCall(Routine routine, Input input, String outcome) {
        super(outcome);
        this.routine = routine;
        this.input = input;
    }

    /** Returns the end of a check at a function of this name that takes no x, such as one that builds an operator. */
    public static UnfinishedCall of(String function, String outcome) {
        return new UnfinishedCall(Routine.declaration(function), new Input(new double[0], 1), outcome);
    }

    public Routine routine() {
        return routine;
    }

    public Input input() {
        return input;
    }
}
