package org.proxlab.laws.internal.statements;

import static org.proxlab.laws.internal.statements.Law.FINITE;
import static org.proxlab.laws.internal.statements.Law.IN_DOMAIN;
import static org.proxlab.laws.internal.statements.Law.MINIMISES;
import static org.proxlab.laws.internal.statements.Law.MODULUS;
import static org.proxlab.laws.internal.statements.Law.STATELESS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.proxlab.laws.internal.calls.GuardedOperator;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.calls.Input.Thoroughness;
import org.proxlab.laws.internal.findings.ProxNotes;
import org.proxlab.laws.internal.inputs.Modulus;
import org.proxlab.laws.internal.inputs.ProxContext;
import org.proxlab.laws.internal.inputs.ProxInputs;
import org.proxlab.laws.internal.inputs.RivalSearch;
import org.proxlab.laws.internal.statements.LawVerdict.Breach;
import org.proxlab.linear.Vectors;

/** The list of the laws of a prox, and which of them explains which. */
public class ProxLawSet implements LawSet {
    private static final String STEP_ADVICE = "The two are equal for any prox, so look at how the step is used.";
    private static final String RHO_ADVICE =
            "Either an answer is wrong, or the function is less convex than rho says; without a value, rho is 0 unless it is declared.";

    private final ProxContext context;
    private final Modulus modulus;
    private final ProxQuantities g;
    private final Set<String> restingOnRho = new HashSet<>();

    public ProxLawSet(ProxContext context) {
        this.context = context;
        this.modulus = context.modulus();
        this.g = new ProxQuantities(context);
    }

    @Override
    public List<Law> laws() {
        OptimalityLaws optimality = new OptimalityLaws(g, new RivalSearch(context));
        DomainLaws domain = new DomainLaws(g);
        DeclarationLaws declared = new DeclarationLaws(g);
        ProxCallLaws calls = new ProxCallLaws(context);

        List<Law> laws = new ArrayList<>();
        laws.add(calls.finite().explainedBy(STATELESS, MODULUS));
        laws.add(needingValue(domain.inDomain()).explainedBy(STATELESS));
        laws.add(needingValue(optimality.minimises()).explainedBy(STATELESS, MODULUS, IN_DOMAIN));
        laws.add(needingValue(domain.valueDefined()).explainedBy(IN_DOMAIN));
        laws.addAll(consequences(optimality));
        laws.add(needingValue(needingModulus(declared.modulus())).explainedBy(STATELESS));
        laws.add(declared.lipschitz().explainedBy(STATELESS));
        laws.addAll(calls.laws());
        laws.replaceAll(law -> law.onlyOn(input -> modulus.admits(input.mu())));
        laws.add(optimality
                .largeSteps()
                .onlyOn(input -> !modulus.admits(input.mu()))
                .skippedIf(!modulus.isFound() && modulus.admits(Double.MAX_VALUE), "rho sets no limit on the step")
                .explainedBy(STATELESS, MODULUS, centralLaw()));
        return laws;
    }

    /** These follow from the definition, so a failure of the definition, or of one before them, explains them. */
    private List<Law> consequences(OptimalityLaws optimality) {
        PairLaws pairs = new PairLaws(g);
        List<Law> laws = new ArrayList<>();
        laws.add(needingValue(needingModulus(optimality.subgradient())));
        laws.add(
                operator().hasValue()
                        ? needingModulus(pairs.resolvent())
                        : pairs.resolvent().advising(STEP_ADVICE));
        pairs.laws().forEach(law -> laws.add(needingModulus(operator().hasValue() ? law : law.advising(RHO_ADVICE))));
        laws.add(inPlaceOfValue(pairs.monotone().skippedIf(Double.isFinite(modulus.rho()), "cocoercive covers it")));
        laws.add(inPlaceOfValue(new GradientFieldLaw(g).law()));
        new EnvelopeLaws(g).laws().forEach(law -> laws.add(needingValue(needingModulus(law))));
        List<String> causes = new ArrayList<>(List.of(STATELESS, MODULUS, IN_DOMAIN, MINIMISES));
        for (int k = 0; k < laws.size(); k++) {
            laws.set(k, laws.get(k).explainedBy(causes.toArray(String[]::new)));
            causes.add(laws.get(k).name());
        }
        return laws;
    }

    private Law needingValue(Law law) {
        return law.skippedIf(!operator().hasValue(), "needs a value");
    }

    private Law inPlaceOfValue(Law law) {
        return law.skippedIf(operator().hasValue(), "minimises covers it");
    }

    /** A found modulus can become infinite in the course of a check. */
    private Law needingModulus(Law law) {
        restingOnRho.add(law.name());
        return law.onlyOn(input -> Double.isFinite(modulus.rho()))
                .skippedIf(Double.isInfinite(modulus.rho()), "needs a finite rho");
    }

    boolean restsOnRho(Law law) {
        return restingOnRho.contains(law.name());
    }

    @Override
    public String centralLaw() {
        return operator().hasValue() ? MINIMISES : Law.RESOLVENT;
    }

    @Override
    public Iterator<Input> inputs() {
        return new ProxInputs(context);
    }

    @Override
    public List<Integer> lengths() {
        return context.scales().lengths();
    }

    @Override
    public boolean accepts(int length) {
        return lengths().contains(length)
                || (length > Collections.max(lengths())
                        && operator().layout().hasFreeAxis()
                        && context.scales().accepts(length));
    }

    @Override
    public void prefetch(Input input) {
        context.prefetch(input);
    }

    @Override
    public GuardedOperator operator() {
        return context.operator();
    }

    @Override
    public boolean mustAnswer(Input input) {
        return context.options().allSteps() || modulus.admits(input.mu());
    }

    @Override
    public List<String> notes() {
        return ProxNotes.of(context);
    }

    @Override
    public List<String> gaps() {
        return ProxNotes.gaps(context);
    }

    @Override
    public List<String> hints(Law law, Input input, Breach breach) {
        if (!List.of(FINITE, IN_DOMAIN, MINIMISES).contains(law.name())) {
            return List.of();
        }
        List<String> hints = new ArrayList<>();
        if (breach.clarity() >= Breach.CLEAR && isRightAtStepOne(law, input)) {
            hints.add("With mu = 1 the answers near this x are right, so look at how the step is used.");
        }
        if (input.x().length
                > Math.max(4 * operator().layout().stride(), lengths().get(0))) {
            hints.add("No shorter case turned up, so look at the ends of loops and blocks.");
        }
        return hints;
    }

    private boolean isRightAtStepOne(Law law, Input input) {
        double mu = input.mu();
        return mu != 1
                && Math.abs(Math.log10(mu)) <= 1
                && DoubleStream.of(1, 0.5, 0.75, 1.5, 2, 1 / mu, 1 / Math.sqrt(mu), 2 / (1 + mu))
                        .mapToObj(factor -> new Input(Vectors.scaled(factor, input.x()), 1, Thoroughness.THOROUGH))
                        .allMatch(other -> law.judge().apply(other).equals(LawVerdict.HOLDS));
    }
}
