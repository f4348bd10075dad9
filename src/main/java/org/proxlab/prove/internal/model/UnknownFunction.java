package org.proxlab.prove.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Rational;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.algebra.Vector;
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
        return traits.first(trait -> trait.gradient(this, x))
                .orElseGet(() -> unknowns.newVector(space, "grad(" + name + ", " + unknowns.label(x) + ")"));
    }

    Sample add(Vector x, Vector subgradient, Origin origin) {
        unknowns.place(x, space);
        Scalar value = sampleAt(x)
                .map(Sample::value)
                .or(() -> traits.first(trait -> trait.value(this, x, subgradient, origin)))
                .orElseGet(() -> unknowns.newValue(name + "(" + unknowns.label(x) + ")"));
        Sample sample = new Sample(x, subgradient, value, origin);
        samples.add(sample);
        return sample;
    }

    /** Returns whether the samples so far leave the function no freedom. */
    boolean determined() {
        return traits.isotropic() && !samples.isEmpty();
    }

    @Override
    public int multipliers() {
        return samples.size()
                + traits.all().stream()
                        .mapToInt(trait -> trait.multipliers(samples.size()))
                        .sum();
    }

    @Override
    public List<Condition> conditions() {
        List<Condition> conditions = new ArrayList<>();
        for (int i = 0; i < samples.size(); i++) {
            for (FunctionTrait trait : traits.all()) {
                conditions.addAll(trait.conditions(this, i));
            }
        }
        return conditions;
    }

    /** Returns further true conditions, which are costly. */
    public List<Condition> valueConditions() {
        return traits.all().stream()
                .flatMap(trait -> trait.reserve(this).stream())
                .toList();
    }

    /** Returns the key of a condition on a sample. */
    String key(String condition, int i) {
        return name + "." + condition + "(" + i + ")";
    }

    String key(String condition, int i, int j) {
        return name + "." + condition + "(" + i + "," + j + ")";
    }

    String label(Sample sample) {
        return unknowns.label(sample.point());
    }

    String valueText(Sample sample) {
        return Wording.call(name, label(sample));
    }

    String gradientText(Sample sample) {
        return Wording.call("grad", name, label(sample));
    }
}
