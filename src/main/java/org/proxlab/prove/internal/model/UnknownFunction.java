package org.proxlab.prove.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.algebra.VectorSum;
import org.proxlab.prove.internal.model.Sample.Origin;

/**
 * An unknown function of a class. A smooth one has one sample at a point. Any other may have several, which share the
 * value: the subgradient that {@code grad} returns need not be the one that a prox or a minimiser implies.
 */
public final class UnknownFunction implements Member {
    private record ProxCall(Vector point, BigFraction step) {}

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
    public Sample prox(Vector x, BigFraction step) {
        BigFraction lower = traits.lower();
        if (lower == null) {
            throw new IllegalArgumentException(
                    name + " may have no prox; declare it convex, weakly convex RHO or smooth L");
        }
        BigFraction convexity = step.multiply(lower).add(1);
        if (convexity.signum() <= 0) {
            throw new IllegalArgumentException("the prox of " + name + " needs mu * rho < 1, and here it is "
                    + Fractions.text(step.multiply(lower).negate()) + "; take a smaller step");
        }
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
                    .plus(Objects.requireNonNull(traits.lower()).divide(2), d.squaredNorm());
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
        BigFraction lower = traits.lower();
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
        BigFraction lipschitz = traits.lipschitz();
        for (int i = 0; lipschitz != null && !traits.convex() && i < samples.size(); i++) {
            for (int j = 0; j < i; j++) {
                Sample x = samples.get(i);
                Sample y = samples.get(j);
                Scalar rise = x.value().minus(y.value());
                Scalar run = VectorSum.difference(x.point(), y.point()).squaredNorm();
                String riseTex = value(x) + " - " + value(y);
                conditions.add(new Condition(
                        name + ".lipschitz(" + i + "," + j + ")",
                        name + " is Lipschitz between " + label(x) + " and " + label(y),
                        "\\begin{pmatrix}" + Tex.number(lipschitz.pow(2)) + " & " + riseTex + " \\\\ " + riseTex + " & "
                                + Tex.square(tex(x) + " - " + Tex.grouped(label(y))) + "\\end{pmatrix} \\succeq 0",
                        new Scalar[][] {{Scalar.constant(lipschitz.pow(2)), rise}, {rise, run}},
                        false,
                        Sample.neighbouring(samples, i, j)));
            }
        }
        return conditions;
    }

    private Condition curvature(BigFraction m, int i, int j) {
        Sample x = samples.get(i);
        Sample y = samples.get(j);
        String d = tex(x) + " - " + Tex.grouped(label(y));
        String bound =
                value(x) + " \\ge " + value(y) + " + " + Tex.dot(gradient(y), d) + Tex.plus(m.divide(2), Tex.square(d));
        BigFraction upper = traits.upper();
        if (upper != null) {
            String change = gradient(x) + " - " + gradient(y) + Tex.plus(m.negate(), "(" + d + ")");
            bound += Tex.plus(upper.subtract(m).multiply(2).reciprocal(), Tex.square(change));
        }
        return Condition.inequality(
                        name + ".curvature(" + i + "," + j + ")",
                        name + " at " + label(x) + ", from below by its tangent at " + label(y),
                        bound,
                        traits.curvatureGap(m, x, y))
                .neighbouring(Sample.neighbouring(samples, i, j));
    }

    private List<Condition> conditionsAt(int i) {
        Sample x = samples.get(i);
        List<Condition> conditions = new ArrayList<>();
        BigFraction lipschitz = traits.lipschitz();
        if (lipschitz != null) {
            conditions.add(Condition.inequality(
                    name + ".lipschitz(" + i + ")",
                    name + " is Lipschitz at " + label(x),
                    Tex.number(lipschitz.pow(2)) + " \\ge " + Tex.square(gradient(x)),
                    Scalar.constant(lipschitz.pow(2)).minus(x.image().squaredNorm())));
        }
        if (traits.indicator() && !x.value().isZero()) {
            String key = name + ".indicator(" + i + ")";
            conditions.add(
                    x.origin() == Origin.VALUE
                            ? Condition.inequality(key, name + " is not negative", value(x) + " \\ge 0", x.value())
                            : Condition.equation(key, label(x) + " is in the set", value(x) + " = 0", x.value()));
        }
        if (traits.quadratic() && x.origin() == Origin.SOLUTION) {
            Vector error = x.image().minus(newGradient(x.point()));
            conditions.add(Condition.inequality(
                    name + ".quadratic(" + i + ")",
                    name + " has an affine gradient",
                    "0 \\ge "
                            + Tex.square(gradient(x) + " - " + gradient(samples.get(0)) + " - L(" + tex(x) + " - "
                                    + Tex.grouped(label(samples.get(0))) + ")"),
                    error.squaredNorm().negate()));
        }
        return conditions;
    }

    private String label(Sample sample) {
        return unknowns.label(sample.point());
    }

    private String tex(Sample sample) {
        return Tex.of(label(sample));
    }

    private String value(Sample sample) {
        return Tex.of(name) + "(" + tex(sample) + ")";
    }

    private String gradient(Sample sample) {
        return (traits.upper() == null ? "\\partial " : "\\nabla ") + value(sample);
    }
}
