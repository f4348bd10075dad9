package org.proxlab.laws.internal.statements;

import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.proxlab.laws.Finding;
import org.proxlab.laws.LawResult.Status;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.calls.Routine;
import org.proxlab.laws.internal.findings.FindingWriter;
import org.proxlab.laws.internal.quantities.Quantity;
import org.proxlab.laws.internal.quantities.Sides;

/** What a law says of one input. */
public sealed interface LawVerdict {
    LawVerdict HOLDS = new NoBreach(true);
    LawVerdict UNJUDGED = new NoBreach(false);

    /** The law held, or the input could not test it. */
    record NoBreach(boolean wasTested) implements LawVerdict {
        @Override
        public LawVerdict ifBreach(Function<Breach, LawVerdict> change) {
            return this;
        }
    }

    /**
     * The law is broken.
     *
     * @param clarity the error as a share of the numbers involved; shrinking keeps it from fading into rounding
     * @param writeUp makes the finding, without a further call of the operator
     * @param suspects other inputs that took part, one of which may be the one that was answered wrongly
     * @param points the answers and the other points whose values the law compared, if it rests on rho
     */
    record Breach(
            Status status,
            double clarity,
            Function<FindingWriter, Finding> writeUp,
            List<Input> suspects,
            List<double[]> points)
            implements LawVerdict {
        /** An error of this share is plain to see. */
        public static final double CLEAR = 0.05;

        @Override
        public LawVerdict ifBreach(Function<Breach, LawVerdict> change) {
            return change.apply(this);
        }

        Breach with(Status other) {
            return new Breach(other, clarity, writeUp, suspects, points);
        }

        public Breach withClarity(double other) {
            return new Breach(status, Math.min(1, other), writeUp, suspects, points);
        }

        /** Returns the breach with a remark at the end of its message. */
        public Breach followedBy(String remark) {
            Function<Finding, Finding> extend = finding ->
                    new Finding(finding.message() + " " + remark, finding.counterexample(), finding.snippet());
            return new Breach(status, clarity, writeUp.andThen(extend), suspects, points);
        }
    }

    static Breach failure(double clarity, Function<FindingWriter, Finding> writeUp) {
        return new Breach(Status.FAILED, Math.min(1, clarity), writeUp, List.of(), List.of());
    }

    static LawVerdict of(Sides law) {
        return of(law, writer -> writer.broken(law));
    }

    static LawVerdict of(Sides law, Function<FindingWriter, Finding> writeUp) {
        if (!law.isBroken()) {
            return Double.isNaN(law.excess()) ? UNJUDGED : HOLDS;
        }
        return breach(law, writeUp);
    }

    /** Returns the breach of an inequality that is known to be broken. */
    static Breach breach(Sides law, Function<FindingWriter, Finding> writeUp) {
        List<Input> suspects = law.calls().stream()
                .filter(call -> Routine.PROX.equals(call.routine()) || Routine.PROJECT.equals(call.routine()))
                .map(Quantity::arguments)
                .toList();
        List<double[]> points = law.calls().stream()
                .map(call -> call.isVector() ? call.entries() : call.arguments().x())
                .distinct()
                .toList();
        return new Breach(Status.FAILED, law.relativeExcess(), writeUp, suspects, points);
    }

    /** Returns the first breach; failing that, holds if any verdict does. */
    static LawVerdict worst(Stream<LawVerdict> verdicts) {
        LawVerdict worst = UNJUDGED;
        for (Iterator<LawVerdict> rest = verdicts.iterator(); rest.hasNext() && !(worst instanceof Breach); ) {
            LawVerdict next = rest.next();
            worst = next.equals(UNJUDGED) ? worst : next;
        }
        return worst;
    }

    /** Changes a breach, and leaves any other verdict as it is. */
    LawVerdict ifBreach(Function<Breach, LawVerdict> change);
}
