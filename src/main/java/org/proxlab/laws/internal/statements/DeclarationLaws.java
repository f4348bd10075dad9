package org.proxlab.laws.internal.statements;

import static org.proxlab.laws.internal.quantities.Sides.atMost;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.proxlab.laws.internal.calls.CallResponse;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.calls.Routine;
import org.proxlab.laws.internal.inputs.ProxContext;
import org.proxlab.laws.internal.inputs.Segment;
import org.proxlab.laws.internal.operator.Call.Method;
import org.proxlab.laws.internal.operator.Declarations.Feature;
import org.proxlab.laws.internal.quantities.Quantity;
import org.proxlab.laws.internal.quantities.Sides;

/** The laws that hold the values against the declared modulus and Lipschitz constant. */
final class DeclarationLaws {
    /** A constant may have been rounded, or estimated by an iteration. */
    private static final double CONSTANT_ROUNDING = 1e-6;

    private final ProxQuantities g;
    private final ProxContext context;
    private final Map<Integer, CallResponse> constants = new HashMap<>();

    DeclarationLaws(ProxQuantities g) {
        this.g = g;
        this.context = g.context();
    }

    Law modulus() {
        return new Law(
                Law.MODULUS,
                "the value is as convex as rho declares",
                input ->
                        LawVerdict.worst(Segment.around(input, context).stream().map(this::modulus)));
    }

    Law lipschitz() {
        boolean undeclared = !context.operator().declarations().has(Feature.LIPSCHITZ)
                || context.scales().lengths().stream()
                        .map(this::constant)
                        .allMatch(constant -> !constant.failed() && constant.numbers().length == 0);
        return new Law("declared-lipschitz", "the value is no steeper than declared", this::lipschitz)
                .skippedIf(undeclared, "no Lipschitz constant is declared");
    }

    /** At the middle x of a chord from a to b, g(x) - (g(a) + g(b)) / 2 ≤ rho |a - b|² / 8. */
    private LawVerdict modulus(Segment chord) {
        Quantity a = Quantity.vector("a", chord.a());
        Quantity b = Quantity.vector("b", chord.b());
        Quantity ga = g.value(a);
        Quantity gb = g.value(b);
        Quantity gx = g.value(Quantity.vector("x", chord.middle()));
        Quantity rho = g.rho().withError(CONSTANT_ROUNDING * g.rho().value());
        Sides law = atMost(
                        gx.minus(ga).plus(gx.minus(gb)).times(0.5),
                        rho.times(0.125).times(a.minus(b).squaredNorm()))
                .allowing(context.errors().inDifferences(chord.a(), chord.middle(), chord.b()));
        return Double.isFinite(law.excess())
                ? LawVerdict.of(law, writer -> writer.tooConcave(law, ga, gx, gb, rho.value()))
                        .ifBreach(breach -> breach.withClarity(breach.clarity() * chord.prominence()))
                : LawVerdict.UNJUDGED;
    }

    /** The way from x to its prox is the steepest, so y is taken there, and at the neighbours of x. */
    private LawVerdict lipschitz(Input input) {
        CallResponse constant = constant(input.x().length);
        if (constant.failed() || (constant.numbers().length == 1 && !(constant.scalar() >= 0))) {
            return LawVerdict.failure(1, writer -> writer.calls().unusable(Routine.LIPSCHITZ, constant, 1));
        }
        if (!context.operator().hasValue()) {
            return movesAtMost(input, constant.scalar());
        }
        Stream<Quantity> answer =
                context.operator().tryProx(input.x(), input.mu()).map(p -> Quantity.vector("y", p)).stream();
        return Double.isFinite(constant.scalar())
                ? LawVerdict.worst(Stream.concat(answer, g.neighbours(input))
                        .map(y -> lipschitz(Quantity.x(input), y, constant.scalar())))
                : LawVerdict.UNJUDGED;
    }

    /** |g(x) - g(y)| ≤ L |x - y|. */
    private LawVerdict lipschitz(Quantity x, Quantity y, double constant) {
        Quantity gx = g.value(x);
        Quantity gy = g.value(y);
        if (context.infiniteValues().overflowsAt(x.entries())
                || context.infiniteValues().overflowsAt(y.entries())) {
            return LawVerdict.UNJUDGED;
        }
        Quantity declared = Quantity.number("declared", constant).withError(CONSTANT_ROUNDING * constant);
        Sides law = atMost(gx.minus(gy).norm(), declared.times(x.minus(y).norm()));
        Sides lenient = Double.isFinite(law.excess())
                ? law.allowing(context.errors().inDifferences(x.entries(), y.entries(), y.entries()))
                : law;
        return LawVerdict.of(lenient, writer -> writer.tooSteep(law, gx, gy, constant));
    }

    /** |x - p| ≤ mu L, since (x - p) / mu is a subgradient. */
    private LawVerdict movesAtMost(Input input, double constant) {
        Quantity x = Quantity.x(input);
        Quantity mu = Quantity.mu(input);
        Quantity declared = Quantity.number("lipschitz", constant).withError(CONSTANT_ROUNDING * constant);
        return Double.isFinite(constant)
                ? LawVerdict.of(atMost(x.minus(g.prox("p", x, mu)).norm(), mu.times(declared)))
                : LawVerdict.UNJUDGED;
    }

    private CallResponse constant(int length) {
        return constants.computeIfAbsent(
                length, n -> context.operator().call(Method.LIPSCHITZ, new Input(new double[n], 1)));
    }
}
