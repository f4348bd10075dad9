package org.proxlab.laws.internal.statements;

import static org.proxlab.laws.internal.terms.Inequality.atMost;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.calls.Response;
import org.proxlab.laws.internal.calls.Routine;
import org.proxlab.laws.internal.inputs.ProxContext;
import org.proxlab.laws.internal.inputs.Segment;
import org.proxlab.laws.internal.operator.Call.Method;
import org.proxlab.laws.internal.operator.Declarations.Feature;
import org.proxlab.laws.internal.terms.Inequality;
import org.proxlab.laws.internal.terms.Term;

/** The laws that hold the values against the declared modulus and Lipschitz constant. */
final class DeclarationLaws {
    /** A constant may have been rounded, or estimated by an iteration. */
    private static final double CONSTANT_ROUNDING = 1e-6;

    private final ProxTerms g;
    private final ProxContext context;
    private final Map<Integer, Response> constants = new HashMap<>();

    DeclarationLaws(ProxTerms g) {
        this.g = g;
        this.context = g.context();
    }

    Law modulus() {
        return new Law(
                Law.MODULUS,
                "the value is as convex as rho declares",
                input -> Judgement.worst(Segment.around(input, context).stream().map(this::modulus)));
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
    private Judgement modulus(Segment chord) {
        Term a = Term.vector("a", chord.a());
        Term b = Term.vector("b", chord.b());
        Term ga = g.value(a);
        Term gb = g.value(b);
        Term gx = g.value(Term.vector("x", chord.middle()));
        Term rho = g.rho().withError(CONSTANT_ROUNDING * g.rho().value());
        Inequality law = atMost(
                        gx.minus(ga).plus(gx.minus(gb)).times(0.5),
                        rho.times(0.125).times(a.minus(b).squaredNorm()))
                .allowing(context.valueErrors(chord.a(), chord.middle(), chord.b()));
        return Double.isFinite(law.excess())
                ? Judgement.of(law, writer -> writer.tooConcave(law, ga, gx, gb, rho.value()))
                        .ifBreach(breach -> breach.withClarity(breach.clarity() * chord.prominence()))
                : Judgement.UNJUDGED;
    }

    /** The way from x to its prox is the steepest, so y is taken there, and at the neighbours of x. */
    private Judgement lipschitz(Input input) {
        Response constant = constant(input.x().length);
        if (constant.failed() || (constant.numbers().length == 1 && !(constant.scalar() >= 0))) {
            return Judgement.failure(1, writer -> writer.unusable(Routine.LIPSCHITZ, constant, 1));
        }
        Stream<Term> answer = context.operator().tryProx(input.x(), input.mu()).map(p -> Term.vector("y", p)).stream();
        return Double.isFinite(constant.scalar())
                ? Judgement.worst(Stream.concat(answer, g.neighbours(input))
                        .map(y -> lipschitz(Term.x(input), y, constant.scalar())))
                : Judgement.UNJUDGED;
    }

    /** |g(x) - g(y)| ≤ L |x - y|. */
    private Judgement lipschitz(Term x, Term y, double constant) {
        Term gx = g.value(x);
        Term gy = g.value(y);
        Term declared = Term.number("declared", constant).withError(CONSTANT_ROUNDING * constant);
        Inequality law = atMost(gx.minus(gy).norm(), declared.times(x.minus(y).norm()));
        Inequality lenient = Double.isFinite(law.excess())
                ? law.allowing(context.valueErrors(x.entries(), y.entries(), y.entries()))
                : law;
        return Judgement.of(lenient, writer -> writer.tooSteep(law, gx, gy, constant));
    }

    private Response constant(int length) {
        return constants.computeIfAbsent(
                length, n -> context.operator().call(Method.LIPSCHITZ, new Input(new double[n], 1)));
    }
}
