package org.proxlab.laws;

import java.util.Optional;
import org.proxlab.linear.Vectors;

/** The laws on where the value is defined. */
final class DomainLaws {
    private final Bench bench;
    private final Operator operator;

    DomainLaws(Bench bench) {
        this.bench = bench;
        this.operator = bench.operator();
    }

    /** The answer has a finite value. To miss the domain by rounding alone earns a warning. */
    Verdict inDomain(Input input) {
        Optional<double[]> answer = operator.peek(input.x(), input.mu());
        if (answer.isEmpty()) {
            return Verdict.UNJUDGED;
        }
        double[] p = answer.get();
        double value = operator.value(p);
        if (Double.isFinite(value)) {
            return Verdict.HOLDS;
        }
        if (value != Double.POSITIVE_INFINITY) {
            return Verdict.failure(1, finding(input, p, ", on which value " + outcome(p) + "."));
        }
        if (bench.domain().isAtPole(p)) {
            return Verdict.failure(
                    1,
                    finding(
                            input,
                            p,
                            ", where the value is infinite. The right answer is small but not 0: look for a"
                                    + " difference of nearly equal numbers."));
        }
        if (bench.probe(input).isPresent() || bench.domain().isTooThinToTell(input.x(), input.mu(), p)) {
            return Verdict.warning(
                    1,
                    finding(
                            input,
                            p,
                            ", which value puts outside the domain, though rounding alone can explain that. A solver"
                                    + " would see an infinite objective there: give the test in value a little slack."));
        }
        String fault = operator.routine().takesStep()
                ? ", which is outside the domain: its value is infinite."
                : ", which is not in the set: projecting it again moves it.";
        return Verdict.failure(clarity(input, p), finding(input, p, fault));
    }

    /** The value is a number or +∞. Outside the domain anything else harms no prox, so it earns only a warning. */
    Verdict valueDefined(Input input) {
        if (operator.value(input.x()) > Double.NEGATIVE_INFINITY) {
            return Verdict.HOLDS;
        }
        return Verdict.warning(
                1,
                bench.snippet(input)
                        .call("gx", Routine.VALUE, "x")
                        .require("gx == gx")
                        .finding(Routine.VALUE.at(input) + " " + outcome(input.x())
                                + ". It should return a number, or infinity outside the domain."));
    }

    private String outcome(double[] point) {
        Answer answer = operator.valueAnswer(point);
        return answer.isRefusal() ? answer.refusal() : "returned " + Words.number(answer.scalar());
    }

    /** An answer that is still outside after a fair move towards the centre is clearly so. */
    private double clarity(Input input, double[] p) {
        double[] centre = bench.survey().centre(p.length);
        boolean far = !Double.isFinite(operator.value(Points.between(p, Shrinker.CLEAR, centre)));
        return far && Vectors.norm(p) > Shrinker.CLEAR * bench.scale(input) ? 1 : Shrinker.CLEAR / 10;
    }

    private Finding finding(Input input, double[] p, String fault) {
        Routine routine = operator.routine();
        Snippet snippet = bench.snippet(input).noting("returned", p).call("p", routine, "x");
        if (routine.takesStep()) {

            snippet.call("gp", Routine.VALUE, "p").requireFinite("gp");
        } else {
            double moved =
                    operator.peek(p, 1).map(q -> Vectors.squaredDistance(p, q)).orElse(0.0);
            snippet.call("q", routine, "p").squaredDistance("moved", "p", "q").requireAtMost("moved", "", moved);
        }
        return snippet.finding(bench.call(input) + " returned "
                + (bench.probe(input).isEmpty() ? Words.about(p) : Words.vector(p)) + fault);
    }
}
