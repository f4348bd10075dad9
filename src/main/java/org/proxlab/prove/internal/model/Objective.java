package org.proxlab.prove.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.algebra.Rational;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.model.VaryingScalar.Call;
import org.proxlab.prove.internal.model.VaryingScalar.Product;

/**
 * A function of one point that the sum and chain rules apply to: a weighted sum of values at affine images of the point, and
 * of inner products of such images.
 */
public record Objective(Variable variable, VaryingScalar sum, Unknowns unknowns) {
    /** Returns the objective, and requires that the rules apply. */
    public static Objective of(Variable variable, VaryingScalar sum, Unknowns unknowns) {
        if (!sum.arguments().allMatch(argument -> argument.isAffineIn(variable))) {
            throw new IllegalArgumentException("the sum and chain rules need the point to occur only in values, inner"
                    + " products and squares of its affine images, and not in a grad, a prox or an operator");
        }
        unknowns.domain()
                .strictly(() -> sum.terms(Call.class).forEach((call, weight) -> {
                    if (call.step() != null) {
                        call.function().requireProx(call.step());
                    } else if (!call.isSmooth()) {
                        unknowns.domain()
                                .require(
                                        weight,
                                        Sign.POSITIVE,
                                        () -> call.function().name() + " is not smooth, so the"
                                                + " sum rule needs a positive weight on it, and here that is "
                                                + Fractions.brief(weight));
                    }
                }));
        return new Objective(variable, sum, unknowns);
    }

    /** Returns the functions that it asks. */
    public List<UnknownFunction> functions() {
        return calls().keySet().stream().map(Call::function).toList();
    }

    /** Returns the members that it asks at the point itself. */
    public List<Sampled> asked() {
        return sum.askedAt(variable);
    }

    public Scalar value(Vector x) {
        return at(x).of(sum);
    }

    /** Returns what the rules make of the subgradients that {@code grad} gives. */
    public Vector gradient(Vector x) {
        return derivative(x, call -> call.function().gradient(at(x).of(call.argument())));
    }

    /** Returns this plus |point - x|² / (2 step), and requires that this has exactly one minimiser. */
    public Objective proximal(String name, Vector x, Coefficient step) {
        Domain domain = unknowns.domain();
        domain.strictly(() -> UnknownFunction.requireProx(name, leastCurvature().orElse(null), step, domain));
        VaryingPoint distance = VaryingPoint.of(variable).minus(VaryingPoint.of(x));
        return new Objective(
                variable,
                sum.plus(step.reciprocal().half(), VaryingScalar.of(new Product(distance, distance))),
                unknowns);
    }

    /** Returns whether the rules hold without a condition on domains, as they do for one rough term at the point itself. */
    public boolean isAlwaysQualified() {
        List<Call> rough =
                calls().keySet().stream().filter(call -> !call.isSmooth()).toList();
        return rough.size() <= 1
                && rough.stream().allMatch(call -> invertibleSlope(call).isPresent());
    }

    /** Returns whether it is a convex function plus positive multiples of values. */
    boolean isConvexButForValues() {
        VaryingScalar rest = sum;
        for (Map.Entry<Call, Coefficient> term : calls().entrySet()) {
            if (term.getKey().step() == null && unknowns.domain().isKnown(term.getValue(), Sign.POSITIVE)) {
                rest = rest.plus(term.getValue().negate(), VaryingScalar.of(term.getKey()));
            }
        }
        return new Objective(variable, rest, unknowns).isConvex();
    }

    boolean isConvex() {
        return leastCurvature()
                .filter(lower -> unknowns.domain().isKnown(lower, Sign.NON_NEGATIVE))
                .isPresent();
    }

    /** Returns an L for which L|x|²/2 less this is convex, if one is known. */
    Optional<Coefficient> greatestCurvature() {
        return new Objective(variable, sum.negate(), unknowns).leastCurvature().map(Coefficient::negate);
    }

    Map<Call, Coefficient> calls() {
        return sum.terms(Call.class);
    }

    Substitution at(Vector x) {
        return new Substitution(Map.of(variable, x), unknowns);
    }

    /** Returns c if a value is taken at c times the point plus a fixed one, and c is not 0. */
    Optional<Coefficient> invertibleSlope(Call call) {
        return call.argument()
                .slope(variable)
                .filter(c -> call.step() == null && unknowns.domain().isKnown(c, Sign.NON_ZERO));
    }

    /** Applies the rules to these subgradients of the functions. The gradient of an envelope is that of its prox. */
    Vector derivative(Vector x, Function<Call, Vector> subgradient) {
        Vector total = Vector.ZERO;
        for (Map.Entry<Call, Coefficient> term : calls().entrySet()) {
            Call call = term.getKey();
            Vector s = call.step() == null
                    ? subgradient.apply(call)
                    : call.function()
                            .prox(at(x).of(call.argument()), call.step())
                            .image();
            total = unknowns.plus(total, term.getValue(), call.argument().pullBack(s, unknowns));
        }
        for (Map.Entry<Product, Coefficient> term : sum.terms(Product.class).entrySet()) {
            List<VaryingPoint> sides = term.getKey().arguments();
            for (int i = 0; i < 2; i++) {
                if (!sides.get(i).isFixed()) {
                    total = unknowns.plus(
                            total, term.getValue(), sides.get(i).pullBack(at(x).of(sides.get(1 - i)), unknowns));
                }
            }
        }
        return total;
    }

    /** Returns c if the inner products add up to c|x|²/2 plus an affine function. */
    Optional<Coefficient> curvatureOfProducts() {
        return total(
                sum.terms(Product.class),
                (product, weight) -> curvature(product).map(weight::multiply));
    }

    /** Returns an m for which this less m|x|²/2 is convex, if one is known. */
    private Optional<Coefficient> leastCurvature() {
        return total(calls(), this::leastCurvature)
                .flatMap(values ->
                        total(sum.terms(Product.class), this::leastCurvature).map(values::add));
    }

    private Optional<Coefficient> leastCurvature(Call call, Coefficient weight) {
        Coefficient lower = call.function().traits().lower();
        Coefficient upper = call.function().traits().upper();
        if (call.step() != null && lower != null) {
            lower = lower.divide(call.step().multiply(lower).add(Rational.ONE));
            upper = call.step().reciprocal();
        }
        return Optional.ofNullable(unknowns.domain().isAtLeast(weight, Rational.ZERO) ? lower : upper)
                .map(bound -> composed(bound.multiply(weight), call.argument()));
    }

    private Optional<Coefficient> leastCurvature(Product product, Coefficient weight) {
        Domain domain = unknowns.domain();
        return curvature(product)
                .map(weight::multiply)
                .or(() -> Optional.of(
                        product.left().linearPart().equals(product.right().linearPart())
                                ? composed(weight.multiply(2), product.left())
                                : domain.abs(weight)
                                        .multiply(-2)
                                        .multiply(product.left().norm(domain))
                                        .multiply(product.right().norm(domain))));
    }

    /** A linear map may have a kernel, so it keeps no positive curvature. */
    private Coefficient composed(Coefficient curvature, VaryingPoint argument) {
        Domain domain = unknowns.domain();
        return argument.slope(variable)
                .map(slope -> curvature.multiply(slope.square()))
                .orElseGet(() -> domain.min(curvature, Rational.ZERO)
                        .multiply(argument.norm(domain).square()));
    }

    private Optional<Coefficient> curvature(Product product) {
        return product.left().isFixed() || product.right().isFixed()
                ? Optional.of(Rational.ZERO)
                : product.left()
                        .slope(variable)
                        .flatMap(a -> product.right()
                                .slope(variable)
                                .map(b -> a.multiply(b).multiply(2)));
    }

    private static <P> Optional<Coefficient> total(
            Map<P, Coefficient> terms, BiFunction<P, Coefficient, Optional<Coefficient>> share) {
        Optional<Coefficient> total = Optional.of(Rational.ZERO);
        for (Map.Entry<P, Coefficient> term : terms.entrySet()) {
            total = total.flatMap(
                    soFar -> share.apply(term.getKey(), term.getValue()).map(soFar::add));
        }
        return total;
    }
}
