package org.proxlab.claims.section6.robust;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.claims.internal.fixtures.robust.RadialMinorant;
import org.proxlab.functions.MoreauEnvelope;
import org.proxlab.solver.Problem;

/**
 * A claim that a penalised objective grows quadratically once the weight exceeds twice the curvature of a minorant. Its
 * control shows that the threshold cannot be lowered.
 */
@Effort(tries = 300, searchSteps = 100)
abstract class CoercivityClaim extends Claim<CoercivityClaim.Instance> {
    /** Points are drawn out to here, far enough for a weight 1% too small to show. */
    static final double FAR = 1e6;

    /** An objective at one point as a function of the weight, with that point's distance from a set within the radius. */
    record Instance(
            DoubleUnaryOperator objective, RadialMinorant minorant, double distance, double radius, double margin) {}

    CoercivityClaim(String source) {
        super(source);
    }

    static double margin(Draw draw) {
        return draw.logBetween("m", 0.01, 10);
    }

    static double smoothed(Problem problem, double mu, double[] x) {
        return problem.h().value(x) + new MoreauEnvelope(problem.g(), mu).value(x);
    }

    @Override
    protected final Comparison check(Instance at) {
        return at.minorant.grows(
                at.objective.applyAsDouble(at.minorant.weight(at.margin)), at.distance, at.radius, at.margin);
    }

    @Override
    protected final List<Control<Instance>> controls() {
        return List.of(new Control<>(
                "bounded below with lambda 1% under the threshold",
                at -> at.minorant.grows(
                        at.objective.applyAsDouble(at.minorant.weight(-0.01)), 0, at.radius, at.margin)));
    }
}
