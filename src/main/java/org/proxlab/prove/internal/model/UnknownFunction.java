package org.proxlab.prove.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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

    /** The samples of implicit steps, which {@code grad} returns at their points, and whether it did. */
    private final Map<Sample, Boolean> answers = new LinkedHashMap<>();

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

    @Override
    public List<Vector> points() {
        return samples.stream().map(Sample::point).toList();
    }

    /** Returns the samples whose subgradients {@code grad} returned. */
    public List<Sample> asked() {
        return samples.stream()
                .filter(sample -> sample.origin() == Origin.ASKED || answers.getOrDefault(sample, false))
                .toList();
    }

    /** Returns whether {@code grad} returned the subgradient of an implicit step, where there may be others. */
    public boolean choseSubgradient() {
        return !traits.differentiable() && answers.containsValue(true);
    }

    @Override
    public Optional<String> askedAtSolution() {
        return Sample.askedAtSolution(samples).map(x -> Wording.call("grad", name, unknowns.label(x)));
    }

    /** Returns whether the theorem declares a global minimiser of this function alone. */
    boolean hasMinimiser() {
        return unknowns.minimisers().stream()
                .map(Minimiser::objective)
                .anyMatch(objective -> objective
                        .sum()
                        .equals(VaryingScalar.of(
                                new VaryingScalar.Call(this, VaryingPoint.of(objective.variable()), null))));
    }

    void answerGradWith(Sample sample) {
        answers.put(sample, false);
    }

    public Optional<Sample> sampleAt(Vector x) {
        return samples.stream().filter(sample -> sample.point().equals(x)).findFirst();
    }

    /** Returns the points that lie in an indicator's set only because {@code grad} was asked there. */
    public List<Vector> assumedInSet() {
        return (traits.indicator() ? samples.stream() : Stream.<Sample>empty())
                .filter(sample -> sample.origin() == Origin.ASKED)
                .map(Sample::point)
                .filter(x -> samples.stream()
                        .filter(other -> other.origin() != Origin.ASKED && other.origin() != Origin.VALUE)
                        .noneMatch(other -> other.point().equals(x)))
                .toList();
    }

    public Scalar value(Vector x) {
        return sampleAt(x).orElseGet(() -> add(x, newGradient(x), Origin.VALUE)).value();
    }

    public Vector gradient(Vector x) {
        for (int i = 0; i < samples.size(); i++) {
            Sample known = samples.get(i);
            if (known.point().equals(x) && answers.replace(known, true) != null) {
                return known.image();
            }
            if (known.point().equals(x) && known.origin() == Origin.VALUE) {
                samples.set(i, new Sample(x, known.image(), known.value(), Origin.ASKED));
                return known.image();
            }
            if (known.point().equals(x) && (known.origin() == Origin.ASKED || traits.differentiable())) {
                return known.image();
            }
        }
        return add(x, newGradient(x), Origin.ASKED).image();
    }

    /** Returns the sample at prox(x), which is x - step s for the subgradient s of that sample. */
    public Sample prox(Vector x, Coefficient step) {
        Coefficient convexity = requireProx(step);
        unknowns.place(x, space);
        return proxes.computeIfAbsent(new ProxCall(x, step), call -> {
            Vector s = determined()
                    ? newGradient(x).times(convexity.reciprocal())
                    : newSubgradient("prox(" + unknowns.label(x) + ")");
            return add(x.plus(step.negate(), s), s, Origin.PROX);
        });
    }

    /** The envelope is f(p) + |p - x|² / (2 step) at the prox p. */
    public Scalar envelope(Vector x, Coefficient step) {
        Sample prox = prox(x, step);
        unknowns.describe(prox.point(), Wording.call("prox", name, unknowns.label(x), step.toString()));
        return prox.value().plus(step.half(), prox.image().squaredNorm());
    }

    public Coefficient requireProx(Coefficient step) {
        return requireProx(name, traits.lower(), step, unknowns.domain());
    }

    /** Returns 1 + step lower, and requires that it is positive. */
    static Coefficient requireProx(String name, @Nullable Coefficient lower, Coefficient step, Domain domain) {
        if (lower == null) {
            throw new IllegalArgumentException(
                    name + " may have no prox; declare it convex, weakly convex RHO or smooth L");
        }
        Coefficient convexity = step.multiply(lower).add(Rational.ONE);
        domain.require(
                convexity,
                Sign.POSITIVE,
                () -> "the prox of " + name + " needs mu * rho < 1, and here it is "
                        + step.multiply(lower).negate() + "; take a smaller step");
        return convexity;
    }

    Vector newSubgradient(String at) {
        return unknowns.newVector(space, Wording.call("grad", name, at));
    }

    Domain domain() {
        return unknowns.domain();
    }

    /** Returns a subgradient at a point at which the function has not been asked. */
    Vector newGradient(Vector x) {
        unknowns.place(x, space);
        return traits.first(trait -> trait.gradient(this, x)).orElseGet(() -> newSubgradient(unknowns.label(x)));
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
