package org.proxlab.laws;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.proxlab.laws.Values.Valued;
import org.proxlab.linear.Vectors;

/** The laws that hold the values against the declared modulus and Lipschitz constant. */
final class DeclarationLaws {
    /** A constant may have been rounded, or estimated by an iteration. */
    private static final double CONSTANT_ROUNDING = 1e-6;

    /** Within the slack of a membership test a value is often clipped, and so no longer convex. */
    private static final double SHORTEST_CHORD_NEAR_AN_EDGE = 1e-3;

    private final Bench bench;
    private final Values values;
    private final Function<Input, Answer> declaredLipschitz;
    private final Map<Integer, Answer> constants = new HashMap<>();

    /** Takes the call that gives the constant for an input's length: no number if none is declared. */
    DeclarationLaws(Bench bench, Function<Input, Answer> declaredLipschitz) {
        this.bench = bench;
        this.values = bench.values();
        this.declaredLipschitz = declaredLipschitz;
    }

    /** At the middle of a chord of half-length h, the value is at most rho h² / 2 above the chord. */
    Verdict modulus(Input input) {
        SplittableRandom random = input.random("modulus");
        double[] x = input.x();
        double[] p = bench.operator().peek(x, input.mu()).orElse(x);
        List<Verdict> verdicts = new ArrayList<>();
        for (Input neighbour : bench.neighbours(input)) {
            // The prox stretches the direction in which the function is least convex.
            double[] q = bench.operator().peek(neighbour.x(), input.mu()).orElse(p);
            verdicts.add(chord(
                    input,
                    values.at(x).isFinite() && random.nextBoolean() ? x : p,
                    Points.unit(Vectors.minus(q, p)),
                    random));
            verdicts.add(chord(input, x, Points.direction(random, x.length), random));
        }
        return Verdict.worst(verdicts.stream());
    }

    private Verdict chord(Input input, double[] centre, double[] direction, SplittableRandom random) {
        double shortest = bench.operator().isRestricted() ? SHORTEST_CHORD_NEAR_AN_EDGE : 1e-6;
        double size = bench.size(centre) > 0 ? bench.size(centre) : bench.scale(input);
        double h = Words.round(Math.max(shortest, size * Points.decades(random, -2.5, 0.3)), 1);
        Valued middle = values.at(centre);
        Valued a = values.at(Points.along(centre, -h, direction));
        Valued b = values.at(Points.along(centre, h, direction));
        if (!middle.isFinite() || !a.isFinite() || !b.isFinite()) {
            return Verdict.UNJUDGED;
        }
        double rho = bench.operator().rho();
        double bulge = (middle.value() - a.value()) / 2 + (middle.value() - b.value()) / 2;
        double excess = bulge - (1 + CONSTANT_ROUNDING) * rho * h * h / 2;
        if (isExcused(excess - values.rounding(a, middle), a, b)) {
            return Verdict.HOLDS;
        }
        Finding finding = bench.snippet(new Input(centre, input.mu()))
                .let("a", a.point())
                .let("b", b.point())
                .call("gx", Routine.VALUE, "x")
                .call("ga", Routine.VALUE, "a")
                .call("gb", Routine.VALUE, "b")
                .squaredDistance("d", "a", "b")
                .scalar("declared", Words.number(rho))
                .requireAtMost("gx", "(ga + gb) / 2 + declared * d / 8", excess)
                .finding("The value is " + Words.beside(a.value(), middle.value()) + " at "
                        + Words.beside(a.point(), centre) + " and " + Words.beside(b.value(), middle.value()) + " at "
                        + Words.beside(b.point(), centre) + ", but " + Words.beside(middle.value(), a.value())
                        + " half-way between them. That takes rho >= " + Words.beside(2 * bulge / (h * h), rho)
                        + ", and rho is " + Words.about(rho) + ". Either value is wrong or rho is too small; declare it"
                        + " infinite for a function that is not weakly convex.");
        // A case that the input itself shows reads better than one at its far-flung answer.
        return Verdict.failure(excess / bulge * Math.min(h, bench.size(input.x()) + 1) / size, finding);
    }

    /** |g(x) - g(y)| ≤ L |x - y|. The way from x to its prox is the steepest, so y is taken there. */
    Verdict lipschitz(Input input) {
        Answer declared = constants.computeIfAbsent(input.x().length, n -> declaredLipschitz.apply(input));
        if (declared.isRefusal() || (declared.numbers().length == 1 && !(declared.scalar() >= 0))) {
            String outcome = declared.isRefusal() ? declared.refusal() : "returned " + Words.number(declared.scalar());
            return Verdict.failure(
                    1, bench.snippet(input).findingWithoutCode(Routine.LIPSCHITZ.at(input) + " " + outcome + "."));
        }
        if (!Double.isFinite(declared.scalar())) {
            return Verdict.UNJUDGED;
        }
        List<double[]> others = new ArrayList<>();
        bench.operator().peek(input.x(), input.mu()).ifPresent(others::add);
        bench.neighbours(input).forEach(neighbour -> others.add(neighbour.x()));
        return Verdict.worst(others.stream().map(y -> slope(input, values.at(y), declared.scalar())));
    }

    private Verdict slope(Input input, Valued b, double constant) {
        Valued a = values.at(input.x());
        double distance = Vectors.distance(a.point(), b.point());
        double change = Math.abs(a.value() - b.value());
        if (Double.isNaN(change) || distance == 0) {
            return Verdict.UNJUDGED;
        }
        double excess = change - (1 + CONSTANT_ROUNDING) * constant * distance;
        if (Double.isFinite(change) && isExcused(excess, a, b)) {
            return Verdict.HOLDS;
        }
        Finding finding = bench.snippet(input)
                .let("y", b.point())
                .call("gx", Routine.VALUE, "x")
                .call("gy", Routine.VALUE, "y")
                .squaredDistance("d", "x", "y")
                .scalar("declared", Words.number(constant))
                .require("(gx - gy) * (gx - gy) <= 1.000001 * declared * declared * d")
                .finding("The value is " + Words.beside(a.value(), b.value()) + " at " + Words.vector(a.point())
                        + " and " + Words.beside(b.value(), a.value()) + " at " + Words.beside(b.point(), a.point())
                        + ": a slope of " + Words.beside(change / distance, constant)
                        + ", above the declared Lipschitz constant " + Words.beside(constant, change / distance)
                        + " for length " + a.point().length + ".");
        return Verdict.failure(Double.isFinite(change) ? excess / change : 1, finding);
    }

    /** Besides the values, the points themselves were rounded, which counts at the slope between them. */
    private boolean isExcused(double excess, Valued a, Valued b) {
        double distance = Vectors.distance(a.point(), b.point());
        double displacement = Accuracy.NEGLIGIBLE + bench.accuracy().likelyError(a.point(), b.point());
        double left = excess - values.rounding(a, b) - Math.abs(a.value() - b.value()) * displacement / distance;
        return !(left > 0) || left <= values.noise(a, b);
    }
}
