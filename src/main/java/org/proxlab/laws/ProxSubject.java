package org.proxlab.laws;

import static org.proxlab.laws.CallLaws.FINITE;
import static org.proxlab.laws.CallLaws.STATELESS;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.proxlab.functions.ProxFunction;
import org.proxlab.laws.Input.Effort;
import org.proxlab.laws.Tally.Case;
import org.proxlab.linear.Vectors;

/** A prox function with the list of its laws, and which of them explains which. */
final class ProxSubject implements Subject {
    static final String IN_DOMAIN = "in-domain";
    static final String MINIMISES = "minimises";
    static final String SUBGRADIENT = "subgradient";
    static final String COCOERCIVE = "cocoercive";

    private static final String MODULUS = "declared-modulus";

    private final ProxFunction g;

    private final Watchdog watchdog;
    private final Bench bench;
    private final Operator operator;
    private final ProxManners manners;

    /** Takes the function and, if there is one, a source of copies that have never been called. */
    ProxSubject(
            ProxFunction g,
            Optional<Supplier<? extends ProxFunction>> fresh,
            Routine routine,
            Watchdog watchdog,
            CheckOptions options) {
        this.g = g;

        this.watchdog = watchdog;
        operator = new Operator(g, routine, watchdog);
        bench = Bench.of(operator, Points.lengths(watchdog.declared("dimension", g::dimension)), options);
        manners = new ProxManners(g, fresh, watchdog, bench);
    }

    @Override
    public List<Law> laws() {
        OptimalityLaws optimality = new OptimalityLaws(bench);
        Law largeSteps = new Law(
                        "large-steps", "at mu * rho >= 1 it refuses, or finds a minimiser", optimality::largeStep)
                .onlyOn(input -> !operator.admits(input.mu()))
                .skippedIf(operator.admits(Double.MAX_VALUE), "rho sets no limit on the step")
                .explainedBy(STATELESS, MODULUS, MINIMISES);
        Stream<Law> others = Stream.of(definition(optimality), consequences(optimality), declarations(), manners.laws())
                .flatMap(List::stream)
                .map(law -> law.onlyOn(input -> operator.admits(input.mu())));
        return Stream.concat(others, Stream.of(largeSteps)).toList();
    }

    private List<Law> definition(OptimalityLaws optimality) {
        DomainLaws domain = new DomainLaws(bench);
        return List.of(
                new Law(FINITE, "the answer has the length of x and finite entries", manners::finite)
                        .explainedBy(STATELESS, MODULUS),
                new Law(IN_DOMAIN, "the answer has a finite value", domain::inDomain).explainedBy(STATELESS),
                new Law(MINIMISES, "no point has a smaller objective than the answer", optimality::minimises)
                        .explainedBy(STATELESS, MODULUS, IN_DOMAIN),
                new Law("value-defined", "the value is a number, or infinite", domain::valueDefined)
                        .explainedBy(IN_DOMAIN));
    }

    private List<Law> consequences(OptimalityLaws optimality) {
        PairLaws pairs = new PairLaws(bench);
        EnvelopeLaws envelope = new EnvelopeLaws(bench);
        List<String> causes = new ArrayList<>(List.of(STATELESS, MODULUS, IN_DOMAIN, MINIMISES));
        List<Law> laws = new ArrayList<>();
        for (Law law : List.of(
                new Law(SUBGRADIENT, "(x - p) / mu is a subgradient at the answer p", optimality::subgradient),
                new Law("resolvent", "answers at different steps agree", pairs::resolvent),
                new Law("prox-lipschitz", "answers are no further apart than rho allows", pairs::lipschitz),
                new Law(COCOERCIVE, "answers move with their inputs, and firmly", pairs::cocoercive),
                new Law("envelope-gradient", "the envelope has the gradient (x - p) / mu", envelope::gradient),
                new Law("envelope-monotone", "the envelope falls as the step grows", envelope::monotone))) {
            laws.add(needingModulus(law.explainedBy(causes.toArray(String[]::new))));
            causes.add(law.name());
        }
        return laws;
    }

    private List<Law> declarations() {
        DeclarationLaws declared = new DeclarationLaws(bench, this::declaredLipschitz);
        boolean undeclared = bench.survey().lengths().stream()
                .map(n -> declaredLipschitz(new Input(new double[n], 1)))
                .allMatch(answer -> !answer.isRefusal() && answer.numbers().length == 0);
        return List.of(
                needingModulus(new Law(MODULUS, "the value is as convex as rho declares", declared::modulus))
                        .explainedBy(STATELESS),
                new Law("declared-lipschitz", "the value is no steeper than declared", declared::lipschitz)
                        .skippedIf(undeclared, "no Lipschitz constant is declared")
                        .explainedBy(STATELESS));
    }

    private Law needingModulus(Law law) {
        return law.skippedIf(Double.isInfinite(operator.rho()), "needs a finite rho");
    }

    private Answer declaredLipschitz(Input input) {
        return watchdog.call(
                Routine.LIPSCHITZ,
                input,
                () -> g.lipschitz(input.x().length).stream().toArray());
    }

    @Override
    public String centralLaw() {
        return MINIMISES;
    }

    @Override
    public Iterator<Input> inputs() {
        return new ProxInputs(bench);
    }

    @Override
    public List<Integer> lengths() {
        return bench.survey().lengths();
    }

    @Override
    public boolean mustAnswer(Input input) {
        return bench.options().allSteps() || operator.admits(input.mu());
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        bench.accuracy().note().ifPresent(notes::add);
        List<Integer> refused = bench.survey().refusedLengths();
        if (!refused.isEmpty()) {
            String first = refused.subList(0, Math.min(5, refused.size())).toString();
            notes.add("Lengths on which value and prox both raise an error were left out: "
                    + first.substring(1, first.length() - 1) + (refused.size() > 5 ? " and more." : "."));
        }
        if (Double.isInfinite(operator.rho())) {
            notes.add("With an infinite rho, a global minimiser is only held against a choice of strong rivals.");
        }
        return notes;
    }

    @Override
    public List<String> hints(Law law, Case simplest) {
        Input input = simplest.input();
        if (!List.of(FINITE, IN_DOMAIN, MINIMISES).contains(law.name())) {
            return List.of();
        }
        List<String> hints = new ArrayList<>();
        if (simplest.breach().clarity() >= Shrinker.CLEAR && isRightAtStepOne(law, input)) {
            hints.add("With mu = 1 the answers near this x are right, so look at how the step is used.");
        }
        if (input.x().length > Math.max(4, lengths().get(0))) {
            hints.add("No shorter case turned up, so look at the ends of loops and blocks.");
        }
        return hints;
    }

    private boolean isRightAtStepOne(Law law, Input input) {
        double[] x = input.x();
        return input.mu() != 1
                && Math.abs(Math.log10(input.mu())) <= 1
                && DoubleStream.of(
                                1, 0.5, 0.75, 1.5, 2, 1 / input.mu(), 1 / Math.sqrt(input.mu()), 2 / (1 + input.mu()))
                        .mapToObj(factor -> new Input(Vectors.scaled(factor, x), 1, Effort.THOROUGH))
                        .allMatch(other -> law.judge().apply(other).equals(Verdict.HOLDS));
    }
}
