package org.proxlab.prove.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Rational;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.algebra.VectorSum;

/** A class of operators, by its constants. A trait that it lacks, or that another of its traits implies, is null. */
public record OperatorClass(
        @Nullable Coefficient monotonicity,
        @Nullable Coefficient cocoercivity,
        @Nullable Coefficient lipschitz) {
    static final List<String> FORMS = List.of("monotone", "strongly monotone M", "cocoercive B", "lipschitz L");

    /** What a trait says is not negative. Its statement is made from the texts of the step and of the change. */
    record Inequality(String trait, Scalar slack, BinaryOperator<String> statement) {}

    /** Returns the class, and requires that it has members. */
    public static OperatorClass of(GivenTraits given) {
        Coefficient monotonicity = given.greatest("monotone", "strongly monotone");
        Coefficient cocoercivity = given.greatest("cocoercive");
        Coefficient lipschitz = given.least("lipschitz");
        Domain domain = given.domain();
        Supplier<String> empty = () -> "no operator has these traits; make M at most L, and at most 1 / B";
        Coefficient m = Objects.requireNonNullElse(monotonicity, Rational.ZERO);
        if (lipschitz != null) {
            domain.require(lipschitz.subtract(m), Sign.NON_NEGATIVE, empty);
        }
        if (cocoercivity == null || cocoercivity.isZero()) {
            return new OperatorClass(cocoercivity == null ? monotonicity : m, null, lipschitz);
        }
        Coefficient greatestSlope = domain.reciprocal(cocoercivity);
        domain.require(greatestSlope.subtract(m), Sign.NON_NEGATIVE, empty);
        boolean implied = lipschitz != null && domain.isKnown(lipschitz.subtract(greatestSlope), Sign.NON_NEGATIVE);
        return new OperatorClass(m.isZero() ? null : m, cocoercivity, implied ? null : lipschitz);
    }

    /** Returns the inequalities for the step between two points and the change in the output. */
    List<Inequality> inequalities(VectorSum step, VectorSum change) {
        List<Inequality> all = new ArrayList<>();
        if (monotonicity != null) {
            all.add(new Inequality(
                    "monotone",
                    change.dot(step).minus(step.squaredNorm().times(monotonicity)),
                    (d, t) -> Wording.call("dot", t, d) + " >= " + Wording.times(monotonicity, Wording.square(d))));
        }
        if (cocoercivity != null) {
            all.add(new Inequality(
                    "cocoercive",
                    change.dot(step).minus(change.squaredNorm().times(cocoercivity)),
                    (d, t) -> Wording.call("dot", t, d) + " >= " + Wording.times(cocoercivity, Wording.square(t))));
        }
        if (lipschitz != null) {
            all.add(new Inequality(
                    "lipschitz",
                    step.squaredNorm().times(lipschitz.square()).minus(change.squaredNorm()),
                    (d, t) -> Wording.times(lipschitz.square(), Wording.square(d)) + " >= " + Wording.square(t)));
        }
        return all;
    }

    /**
     * Returns whether samples that meet the inequalities always belong to a member. One trait extends by the theorems of
     * Kirszbraun and Minty; several do so on a line, or from two samples.
     */
    public boolean extendsFrom(int samples, int dimension) {
        return hasOneTrait() || dimension == 1 || samples <= 2;
    }

    public boolean singleValued() {
        return cocoercivity != null || lipschitz != null;
    }

    public boolean hasOneTrait() {
        return Stream.of(monotonicity, cocoercivity, lipschitz)
                        .filter(Objects::nonNull)
                        .count()
                == 1;
    }

    /** Returns the least slope that a member on a line can have. */
    public Coefficient leastSlope() {
        if (monotonicity != null) {
            return monotonicity;
        }
        return cocoercivity != null
                ? Rational.ZERO
                : Objects.requireNonNull(lipschitz).negate();
    }

    /** Returns the greatest slope that a member on a line can have, or null if there is none. */
    public @Nullable Coefficient greatestSlope() {
        return lipschitz != null || cocoercivity == null ? lipschitz : cocoercivity.reciprocal();
    }
}
