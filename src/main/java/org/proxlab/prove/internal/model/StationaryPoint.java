package org.proxlab.prove.internal.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.model.Sample.Origin;
import org.proxlab.prove.internal.model.VaryingScalar.Call;

/**
 * A point at which each function of an objective has a new sample.
 *
 * @param residual what the sum and chain rules make of their subgradients; it is zero if one of the unknowns could be solved for
 */
public record StationaryPoint(Vector point, Map<Call, Sample> samples, Vector residual) {
    /** Returns a new point, and solves for it or for one subgradient if it can. The consumer gives the point its name. */
    public static StationaryPoint of(Objective objective, String label, Consumer<Vector> naming, Origin origin) {
        Unknowns unknowns = objective.unknowns();
        Optional<Coefficient> curvature = objective
                .curvatureOfProducts()
                .filter(c -> unknowns.domain().isKnown(c, Sign.NON_ZERO))
                .filter(c -> objective.calls().keySet().stream().allMatch(call -> call.step() == null));
        if (curvature.isPresent()) {
            return solvedForPoint(objective, curvature.get(), label, naming, origin);
        }
        Vector point = unknowns.newVector(unknowns.newSpace(), label);
        naming.accept(point);
        List<Call> solvable = objective.calls().entrySet().stream()
                .filter(term -> objective.invertibleSlope(term.getKey()).isPresent()
                        && unknowns.domain().isKnown(term.getValue(), Sign.NON_ZERO))
                .map(Map.Entry::getKey)
                .toList();
        // A term that still has some freedom takes up the balance.
        Optional<Call> last = solvable.stream()
                .filter(call -> !call.function().determined())
                .reduce((first, second) -> second)
                .or(() -> solvable.stream().findFirst());
        StationaryPoint others = sampled(objective, point, origin, last.orElse(null));
        return last.map(call -> others.balancedBy(call, objective, origin)).orElse(others);
    }

    /** Returns the point with any subgradients there, for other terms to balance. */
    public static StationaryPoint at(Vector point, Objective objective) {
        return sampled(objective, point, Origin.SOLUTION, null);
    }

    /** Lets {@code grad} at this point return these subgradients. */
    public void answerGrad() {
        samples.forEach((call, sample) -> call.function().answerGradWith(sample));
    }

    /** The derivative at x is curvature x plus what the same subgradients give at 0, as for a prox. */
    private static StationaryPoint solvedForPoint(
            Objective objective, Coefficient curvature, String label, Consumer<Vector> naming, Origin origin) {
        Map<Call, Vector> subgradients = new LinkedHashMap<>();
        Vector point = objective
                .derivative(
                        Vector.ZERO,
                        call -> subgradients.computeIfAbsent(
                                call, first -> call.function().newSubgradient(label)))
                .times(objective.unknowns().domain().reciprocal(curvature).negate());
        naming.accept(point);
        Map<Call, Sample> samples = new LinkedHashMap<>();
        subgradients.forEach((call, s) ->
                samples.put(call, call.function().add(objective.at(point).of(call.argument()), s, origin)));
        return new StationaryPoint(point, samples, Vector.ZERO);
    }

    private static StationaryPoint sampled(Objective objective, Vector point, Origin origin, @Nullable Call omitted) {
        Map<Call, Sample> samples = new LinkedHashMap<>();
        Vector residual = objective.derivative(point, call -> {
            if (call.equals(omitted)) {
                return Vector.ZERO;
            }
            Vector x = objective.at(point).of(call.argument());
            return samples.computeIfAbsent(
                            call,
                            first -> call.function().add(x, call.function().newGradient(x), origin))
                    .image();
        });
        objective.unknowns().join(point, residual);
        return new StationaryPoint(point, samples, residual);
    }

    private StationaryPoint balancedBy(Call call, Objective objective, Origin origin) {
        Coefficient factor = objective
                .sum()
                .coefficient(call)
                .multiply(objective.invertibleSlope(call).orElseThrow());
        Map<Call, Sample> all = new LinkedHashMap<>(samples);
        all.put(
                call,
                call.function()
                        .add(
                                objective.at(point).of(call.argument()),
                                residual.times(objective
                                        .unknowns()
                                        .domain()
                                        .reciprocal(factor)
                                        .negate()),
                                origin));
        return new StationaryPoint(point, all, Vector.ZERO);
    }

    /** Returns that the residual is zero. */
    public Condition condition(String key, Unknowns unknowns) {
        return Condition.inequality(
                key,
                residual.squaredNorm().negate(),
                () -> new Wording(
                        unknowns.label(point) + " is stationary",
                        "0 >= " + Wording.square(unknowns.expanded(residual))));
    }
}
