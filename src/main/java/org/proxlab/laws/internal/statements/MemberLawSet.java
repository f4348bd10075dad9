package org.proxlab.laws.internal.statements;

import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.proxlab.laws.LawResult.Status;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.inputs.Modulus;
import org.proxlab.laws.internal.inputs.ProxContext;
import org.proxlab.laws.internal.statements.LawVerdict.Breach;

/** The laws for a member of a family: those of any prox, with the rules for families, and those of its other parts. */
public final class MemberLawSet extends ProxLawSet {
    private final ProxContext context;
    private final Supplier<Iterator<Input>> inputs;
    private final BooleanSupplier familyIsNonConvex;

    /** Takes a test of whether any member so far has turned out not to be convex. */
    public MemberLawSet(ProxContext context, Supplier<Iterator<Input>> inputs, BooleanSupplier familyIsNonConvex) {
        super(context);
        this.context = context;
        this.inputs = inputs;
        this.familyIsNonConvex = familyIsNonConvex;
    }

    @Override
    public List<Law> laws() {
        Stream<Law> laws = Stream.of(
                        super.laws().stream().map(this::inAFamily).toList(),
                        new InterfaceLaws(new ProxQuantities(context)).laws(),
                        new NumberTypeLaws(context).laws(),
                        List.of(
                                new ExtremeInputLaw(context).law(),
                                new DerivativeLaw(new ProxQuantities(context)).law()))
                .flatMap(List::stream)
                .map(law -> law.alsoExplainedBy(BatchLaw.NAME));
        return Stream.concat(laws, Stream.of(new BatchLaw(context).law())).toList();
    }

    @Override
    public Iterator<Input> inputs() {
        return inputs.get();
    }

    private Law inAFamily(Law law) {
        if (law.name().equals(Law.FINITE)) {
            return law.onlyOn(input -> !refusesTheStep(input));
        }
        if (!context.modulus().isFound()) {
            return law;
        }
        if (law.name().equals(Law.MODULUS)) {
            return new Law(law.name(), "rho is not declared, but found from the values", input -> {
                law.judge().apply(input).ifBreach(this::raisingTheModulus);
                return LawVerdict.UNJUDGED;
            });
        }
        return restsOnRho(law) ? law.onBreach(this::raisingTheModulus) : law;
    }

    /**
     * A function that is not weakly convex may refuse long steps. So may one with no declared rho, if the limit on the
     * step holds for the whole family, as that of MCP still does at the weight 0.
     */
    private boolean refusesTheStep(Input input) {
        Modulus modulus = context.modulus();
        return context.operator().answer(input).isRefusal()
                && (Double.isInfinite(modulus.rho()) || (modulus.isFound() && familyIsNonConvex.getAsBoolean()))
                && context.operator()
                        .tryProx(input.x(), 1e-9 * Math.min(1, input.mu()))
                        .isPresent();
    }

    /**
     * Handles a breach of a law that assumed a found rho. If the values show that rho was too small, it is raised and
     * the breach is dropped. Otherwise the breach is a warning, and only minimises can fail the prox.
     */
    private LawVerdict raisingTheModulus(Breach breach) {
        if (!context.modulus().isTooSmallAmong(breach.points())) {
            return breach.with(Status.WARNING);
        }
        context.objectives().clear();
        return LawVerdict.UNJUDGED;
    }
}
