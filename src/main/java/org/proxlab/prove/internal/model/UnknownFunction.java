package org.proxlab.prove.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Rational;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.algebra.VectorSum;
import org.proxlab.prove.internal.model.Sample.Origin;

/**
 * An unknown function of a class. A smooth one has one sample at a point. Any other may have several, which share the
 * value: the subgradient that {@code grad} returns need not be the one that a prox or a minimiser implies.
 */
public final class UnknownFunction implements Sampled {
    private record ProxCall(Vector point, Coefficient step) {}

    private final String name;
    private final FunctionClass traits;
    private final Unknowns unknowns;
    private final int space;
    private final List<Sample> samples = new ArrayList<>();
    private final Map<ProxCall, Sample> proxes = new HashMap<>();

    public UnknownFunction(String name, FunctionClass traits, Unknowns unknowns) {
        this.name = name;
        this.traits = traits;
        this.unknowns = unknowns;
        this.space = unknowns.newSpace();
    }

    @Override
    public String name() {
        return name;
    }

    public FunctionClass traits() {
        return traits;
    }

    public List<Sample> samples() {
        return Collections.unmodifiableList(samples);
    }

    public Optional<Sample> sampleAt(Vector x) {
        return samples.stream().filter(sample -> sample.point().equals(x)).findFirst();
    }

    /** Returns the points that lie in an indicator's set only because {@code grad} was asked there. */
    public List<Vector> assumedInSet() {
        return samples.stream()
                .filter(sample -> traits.indicator() && sample.origin() == Origin.ASKED)
                .map(Sample::point)
                .filter(x -> samples.stream()
                        .filter(other -> other.origin() == Origin.PROX || other.origin() == Origin.SOLUTION)
                        .noneMatch(other -> other.point().equals(x)))
                .toList();
    }

    public Scalar value(Vector x) {
        return sampleAt(x).orElseGet(() -> add(x, newGradient(x), Origin.VALUE)).value();
    }

    public Vector gradient(Vector x) {
        for (int i = 0; i < samples.size(); i++) {
            Sample known = samples.get(i);
            if (known.point().equals(x) && known.origin() == Origin.VALUE) {
                samples.set(i, new Sample(x, known.image(), known.value(), Origin.ASKED));
                return known.image();
            }
            if (known.point().equals(x) && (known.origin() == Origin.ASKED || traits.upper() != null)) {
                return known.image();
            }
        }
        return add(x, newGradient(x), Origin.ASKED).image();
    }

    /** Returns the sample at prox(x), which is x - step s for the subgradient s of that sample. */
    public Sample prox(Vector x, Coefficient step) {
        Coefficient lower = traits.lower();
        if (lower == null) {
            throw new IllegalArgumentException(
                    name + " may have no prox; declare it convex, weakly convex RHO or smooth L");
        }
        Coefficient convexity = step.multiply(lower).add(Rational.ONE);
        unknowns.domain()
                .require(
                        convexity,
                        Sign.POSITIVE,
                        () -> "the prox of " + name + " needs mu * rho < 1, and here it is "
                                + step.multiply(lower).negate() + "; take a smaller step");
        unknowns.place(x, space);
        return proxes.computeIfAbsent(new ProxCall(x, step), call -> {
            Vector s = determined()
                    ? newGradient(x).times(convexity.reciprocal())
                    : unknowns.newVector(space, "grad(" + name + ", prox(" + unknowns.label(x) + "))");
            return add(x.plus(step.negate(), s), s, Origin.PROX);
        });
    }

    /** Returns a subgradient at a point at which the function has not been asked. */
    Vector newGradient(Vector x) {
        unknowns.place(x, space);
        if (determined()) {
            Sample first = samples.get(0);
            return first.image().plus(Objects.requireNonNull(traits.lower()), x.minus(first.point()));
        }
        return unknowns.newVector(space, "grad(" + name + ", " + unknowns.label(x) + ")");
    }

    Sample add(Vector x, Vector subgradient, Origin origin) {
        unknowns.place(x, space);
        Sample sample =
                new Sample(x, subgradient, sampleAt(x).map(Sample::value).orElseGet(() -> newValue(x, origin)), origin);
        samples.add(sample);
        return sample;
    }

    private Scalar newValue(Vector x, Origin origin) {
        if (determined()) {
            Sample first = samples.get(0);
            Vector d = x.minus(first.point());
            return first.value()
                    .plus(first.image().dot(d))
                    .plus(Objects.requireNonNull(traits.lower()).half(), d.squaredNorm());
        }
        // An indicator has subgradients only where it is 0.
        return traits.indicator() && origin != Origin.VALUE
                ? Scalar.ZERO
                : unknowns.newValue(name + "(" + unknowns.label(x) + ")");
    }

    private boolean determined() {
        return traits.quadratic() && !samples.isEmpty();
    }

    @Override
    public int multipliers() {
        return samples.size() * (traits.lower() == null || traits.quadratic() ? 1 : samples.size());
    }

    @Override
    public List<Condition> conditions() {
        List<Condition> conditions = new ArrayList<>();
        Coefficient lower = traits.lower();
        for (int i = 0; i < samples.size(); i++) {
            for (int j = 0; j < samples.size(); j++) {
                if (i != j && lower != null && !traits.quadratic()) {
                    conditions.add(curvature(lower, i, j));
                }
            }
            conditions.addAll(conditionsAt(i));
        }
        return conditions;
    }

    /**
     * Returns |f(x) - f(y)| ≤ G|x - y| for each pair, as a semidefinite matrix. For a convex function that follows from the
     * bound on its subgradients.
     */
    public List<Condition> valueConditions() {
        List<Condition> conditions = new ArrayList<>();
        Coefficient lipschitz = traits.lipschitz();
        for (int i = 0; lipschitz != null && !traits.convex() && i < samples.size(); i++) {
            for (int j = 0; j < i; j++) {
                Sample x = samples.get(i);
                Sample y = samples.get(j);
                Scalar rise = x.value().minus(y.value());
                Scalar run = VectorSum.difference(x.point(), y.point()).squaredNorm();
                conditions.add(new Condition(
                        name + ".lipschitz(" + i + "," + j + ")",
                        new Scalar[][] {{Scalar.constant(lipschitz.square()), rise}, {rise, run}},
                        false,
                        Sample.neighbouring(samples, i, j),
                        () -> new Wording(
                                name + " is Lipschitz between " + label(x) + " and " + label(y),
                                Wording.times(
                                                lipschitz.square(),
                                                Wording.square(Wording.difference(label(x), label(y))))
                                        + " >= (" + value(x) + " - " + value(y) + ")^2")));
            }
        }
        return conditions;
    }

    private Condition curvature(Coefficient m, int i, int j) {
        Sample x = samples.get(i);
        Sample y = samples.get(j);
        return Condition.inequality(
                        name + ".curvature(" + i + "," + j + ")",
                        traits.curvatureGap(m, x, y),
                        () -> curvatureWording(m, x, y))
                .neighbouring(Sample.neighbouring(samples, i, j));
    }

    private Wording curvatureWording(Coefficient m, Sample x, Sample y) {
        String d = Wording.difference(label(x), label(y));
        String bound = value(x) + " >= " + value(y) + " + " + Wording.call("dot", gradient(y), d)
                + Wording.plus(m.half(), Wording.square(d));
        Coefficient upper = traits.upper();
        if (upper != null) {
            String change = gradient(x) + " - " + gradient(y) + Wording.plus(m.negate(), "(" + d + ")");
            bound += Wording.plus(upper.subtract(m).reciprocal().half(), Wording.square(change));
        }
        return new Wording(name + " at " + label(x) + ", from below by its tangent at " + label(y), bound);
    }

    private List<Condition> conditionsAt(int i) {
        Sample x = samples.get(i);
        List<Condition> conditions = new ArrayList<>();
        Coefficient lipschitz = traits.lipschitz();
        if (lipschitz != null) {
            conditions.add(Condition.inequality(
                    name + ".lipschitz(" + i + ")",
                    Scalar.constant(lipschitz.square()).minus(x.image().squaredNorm()),
                    () -> new Wording(
                            name + " is Lipschitz at " + label(x),
                            lipschitz.square() + " >= " + Wording.square(gradient(x)))));
        }
        if (traits.indicator() && !x.value().isZero()) {
            String key = name + ".indicator(" + i + ")";
            conditions.add(
                    x.origin() == Origin.VALUE
                            ? Condition.inequality(
                                    key, x.value(), () -> new Wording(name + " is not negative", value(x) + " >= 0"))
                            : Condition.equation(
                                    key, x.value(), () -> new Wording(label(x) + " is in the set", value(x) + " = 0")));
        }
        if (traits.quadratic() && x.origin() == Origin.SOLUTION) {
            Vector error = x.image().minus(newGradient(x.point()));
            conditions.add(Condition.inequality(
                    name + ".quadratic(" + i + ")",
                    error.squaredNorm().negate(),
                    () -> new Wording(
                            name + " has an affine gradient",
                            "0 >= "
                                    + Wording.square(gradient(x) + " - " + gradient(samples.get(0))
                                            + Wording.plus(
                                                    Objects.requireNonNull(traits.lower())
                                                            .negate(),
                                                    "(" + Wording.difference(label(x), label(samples.get(0)))
                                                            + ")")))));
        }
        return conditions;
    }

    private String label(Sample sample) {
        return unknowns.label(sample.point());
    }

    private String value(Sample sample) {
        return Wording.call(name, label(sample));
    }

    private String gradient(Sample sample) {
        return Wording.call("grad", name, label(sample));
    }
}
