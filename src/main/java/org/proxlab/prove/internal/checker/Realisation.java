package org.proxlab.prove.internal.checker;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Rational;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.VectorSum;
import org.proxlab.prove.internal.model.CurvatureTrait;
import org.proxlab.prove.internal.model.FunctionClass;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.model.QuadraticTrait;
import org.proxlab.prove.internal.model.Sample;
import org.proxlab.prove.internal.model.UnknownFunction;
import org.proxlab.prove.internal.model.Unknowns;

/**
 * What samples must satisfy, beyond the conditions of their class, for a real function to pass through them. Without
 * smoothness, that function is the maximum of one piece for each sample. An L-smooth one is the Moreau envelope, with step
 * 1/L, of such a maximum through the points x - g/L with the values f - |g|²/(2L).
 */
public final class Realisation {
    private Realisation() {}

    /** Returns whether the pieces must be Huber functions to stay Lipschitz, which needs a test of its own. */
    public static boolean fromHuberPieces(FunctionClass traits) {
        return traits.lipschitz() != null && traits.lower() != null && !traits.convex();
    }

    /** Returns whether no formula is known for the class, so that a convex member of it is sought. */
    public static boolean takenConvex(FunctionClass traits) {
        return traits.lower() == null;
    }

    /** Returns whether an example must give the function's Hessian, as it does for a quadratic. */
    public static boolean needsHessian(UnknownFunction function) {
        return function.traits().trait(QuadraticTrait.class).isPresent()
                && !function.samples().isEmpty();
    }

    /** Returns how low an eigenvalue of that Hessian may be. */
    public static BigFraction leastEigenvalue(Implication theorem, UnknownFunction function) {
        Coefficient lower = function.traits().lower();
        return lower == null
                        || function.samples().stream().anyMatch(sample -> supportsGlobally(theorem, function, sample))
                ? BigFraction.ZERO
                : lower.fraction();
    }

    /** Returns further expressions that must not be negative. */
    public static List<Scalar> inequalities(Implication theorem) {
        Set<Scalar> inequalities = new LinkedHashSet<>();
        for (UnknownFunction function : theorem.sampled(UnknownFunction.class)) {
            FunctionClass traits = function.traits();
            traits.all().forEach(trait -> inequalities.addAll(trait.realisation(function)));
            CurvatureTrait convex = new CurvatureTrait(Rational.ZERO, traits.upper());
            for (Sample sample : function.samples()) {
                if (takenConvex(traits) || supportsGlobally(theorem, function, sample)) {
                    function.samples().forEach(x -> inequalities.add(convex.aboveTangent(x, sample)));
                }
            }
        }
        inequalities.remove(Scalar.ZERO);
        theorem.conditions()
                .forEach(condition -> inequalities.remove(condition.equality() ? Scalar.ZERO : condition.expression()));
        return List.copyOf(inequalities);
    }

    /**
     * Returns whether the tangent at this sample must lie below the whole of a function that is not convex. If that holds
     * for each term of a sum, a stationary point of the sum is a global minimiser.
     */
    public static boolean supportsGlobally(Implication theorem, UnknownFunction function, Sample sample) {
        return !function.traits().convex()
                && theorem.unknowns().minimisers().stream()
                        .anyMatch(best -> !best.convex() && best.restsOn(function, sample));
    }

    /** Returns why no example of the theorem can be shown to be real, if that is so. */
    public static Optional<String> obstacle(Implication theorem) {
        Unknowns unknowns = theorem.unknowns();
        return Stream.concat(
                        unknowns.universals().stream()
                                .map(all -> "an example must meet the hypothesis on line " + all.line()
                                        + " at all points, and is known to do so only at its own"),
                        unknowns.minimisers().stream()
                                .filter(best -> !best.followsFromTangents())
                                .map(best -> "an example must have " + unknowns.label(best.point())
                                        + " as a global minimiser of an expression"
                                        + " that is not convex, and is known only to be stationary there"))
                .findFirst();
    }

    /** Returns the curvature of the pieces: the lower bound m of the class, or m / (1 - m/L) under an envelope. */
    public static BigFraction pieceCurvature(FunctionClass traits) {
        BigFraction m =
                Objects.requireNonNullElse(traits.lower(), Rational.ZERO).fraction();
        return m.divide(BigFraction.ONE.subtract(m.multiply(envelopeStep(traits))));
    }

    /** Returns 1/L, or 0 if the function needs no envelope. */
    public static BigFraction envelopeStep(FunctionClass traits) {
        Coefficient upper = traits.upper();
        return upper == null || traits.isotropic()
                ? BigFraction.ZERO
                : upper.reciprocal().fraction();
    }

    /** Returns the sample of the maximum whose envelope passes through this one. */
    public static Sample underEnvelope(FunctionClass traits, Sample x) {
        Coefficient step = Coefficient.of(envelopeStep(traits).negate());
        return new Sample(
                x.point().plus(step, x.image()),
                x.image(),
                x.value().plus(step.half(), x.image().squaredNorm()),
                x.origin());
    }

    /**
     * The test that one sample lies above the straight part of another's Huber piece: drop ≤ G|r|, wherever |r| &gt; G/rho.
     * The piece of y is f(y) + |g|²/(2 rho) - H(r) at x, with r = x - y - g/rho, where H is rho |r|²/2 up to |r| = G/rho
     * and G|r| - G²/(2 rho) beyond. On the curved part, the curvature condition already says that x lies above it.
     */
    public record HuberTest(Scalar drop, Scalar squaredDistance, BigFraction slope, BigFraction rho) {}

    /** Returns the tests for each pair of samples of each function that is made of Huber pieces. */
    public static List<HuberTest> huberTests(Implication theorem) {
        List<HuberTest> tests = new ArrayList<>();
        for (UnknownFunction function : theorem.sampled(UnknownFunction.class)) {
            FunctionClass traits = function.traits();
            List<Sample> samples = fromHuberPieces(traits)
                    ? function.samples().stream()
                            .map(sample -> underEnvelope(traits, sample))
                            .toList()
                    : List.of();
            samples.forEach(y -> samples.forEach(x -> tests.add(huberTest(traits, x, y))));
        }
        return tests;
    }

    private static HuberTest huberTest(FunctionClass traits, Sample x, Sample y) {
        Coefficient rho = Coefficient.of(pieceCurvature(traits).negate());
        Coefficient slope = Objects.requireNonNull(traits.lipschitz());
        Scalar squares = y.image().squaredNorm().plus(Scalar.constant(slope.square()));
        VectorSum r =
                VectorSum.difference(x.point(), y.point()).plus(rho.reciprocal().negate(), VectorSum.of(y.image()));
        return new HuberTest(
                y.value().minus(x.value()).plus(rho.multiply(2).reciprocal(), squares),
                r.squaredNorm(),
                slope.fraction(),
                rho.fraction());
    }
}
