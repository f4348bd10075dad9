package org.proxlab.laws.internal.quantities;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.proxlab.check.Comparison;
import org.proxlab.check.Comparison.Relation;
import org.proxlab.linear.Vectors;

/**
 * The two sides of a law on one input. An equation is the inequality |lhs - rhs| ≤ 0.
 *
 * @param allowances errors beyond those that the quantities carry; each is measured only if those before it do not suffice
 */
public record Sides(Quantity lhs, Relation relation, Quantity rhs, List<DoubleSupplier> allowances) {
    public static Sides atMost(Quantity lhs, Quantity rhs) {
        return new Sides(lhs, Relation.AT_MOST, rhs, List.of());
    }

    public static Sides equal(Quantity lhs, Quantity rhs) {
        return new Sides(lhs, Relation.EQUAL, rhs, List.of());
    }

    public Sides allowing(List<DoubleSupplier> errors) {
        return new Sides(lhs, relation, rhs, errors);
    }

    /** Returns by how much the sides miss the relation, before any allowance; NaN if a side is unknown. */
    public double excess() {
        return relation == Relation.EQUAL ? Vectors.distance(lhs.entries(), rhs.entries()) : lhs.value() - rhs.value();
    }

    /** Returns whether the sides miss the relation by more than all errors together explain. */
    public boolean isBroken() {
        double size = Vectors.norm(lhs.entries()) + Vectors.norm(rhs.entries());
        Comparison comparison =
                Comparison.atMost(excess(), 0).summedFrom(size).withOracleError(lhs.error() + rhs.error());
        for (Iterator<DoubleSupplier> rest = allowances.iterator(); rest.hasNext() && comparison.violation() > 0; ) {
            comparison = comparison.withOracleError(rest.next().getAsDouble());
        }
        return comparison.violation() > 0;
    }

    /** Returns the excess as a share of the two sides. */
    public double relativeExcess() {
        double share = excess() / (Vectors.norm(lhs.entries()) + Vectors.norm(rhs.entries()));
        return Double.isNaN(share) ? 1 : share;
    }

    /** Returns the calls that the sides depend on, one for each variable. */
    public List<Quantity> calls() {
        Map<String, Quantity> byName = new LinkedHashMap<>();
        Stream.concat(lhs.calls(), rhs.calls()).forEach(call -> byName.putIfAbsent(call.name(), call));
        return List.copyOf(byName.values());
    }
}
