package org.proxlab.laws;

import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.proxlab.laws.LawResult.Status;

/** What a law says of one input. */
sealed interface Verdict {
    Verdict HOLDS = Plain.HOLDS;
    Verdict UNJUDGED = Plain.UNJUDGED;

    enum Plain implements Verdict {
        HOLDS,
        UNJUDGED
    }

    /**
     * The law is broken.
     *
     * @param clarity the error as a share of the numbers involved; shrinking keeps it from fading into rounding
     * @param suspects other inputs that took part, one of which may be the one that was answered wrongly
     */
    record Breach(Status status, double clarity, Finding finding, List<Input> suspects) implements Verdict {}

    static Verdict failure(double clarity, Finding finding, Input... suspects) {
        return new Breach(Status.FAILED, Math.min(1, clarity), finding, List.of(suspects));
    }

    /** Returns the first breach; failing that, holds if any verdict does. */
    static Verdict worst(Stream<Verdict> verdicts) {
        Verdict worst = UNJUDGED;
        for (Iterator<Verdict> rest = verdicts.iterator(); rest.hasNext() && !(worst instanceof Breach); ) {
            Verdict next = rest.next();
            worst = next.equals(UNJUDGED) ? worst : next;
        }
        return worst;
    }

    static Verdict warning(double clarity, Finding finding) {
        return new Breach(Status.WARNING, Math.min(1, clarity), finding, List.of());
    }
}
