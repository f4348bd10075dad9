package org.proxlab.laws.internal.family;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.proxlab.check.internal.Digits;
import org.proxlab.laws.CheckOptions;
import org.proxlab.laws.Finding;
import org.proxlab.laws.LawReport;
import org.proxlab.laws.LawResult;
import org.proxlab.laws.LawResult.Status;
import org.proxlab.laws.internal.calls.ArrayLayout;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.family.FamilyReport.Verdict;
import org.proxlab.laws.internal.findings.Prose;
import org.proxlab.laws.internal.inputs.MemberInputs;
import org.proxlab.laws.internal.inputs.Modulus;
import org.proxlab.laws.internal.operator.Declarations;
import org.proxlab.laws.internal.search.CounterexampleSearch;
import org.proxlab.laws.internal.search.OperatorSource;
import org.proxlab.laws.internal.statements.LawSet;
import org.proxlab.laws.internal.statements.MemberLawSet;

/** Holds operators in any language to the prox laws. Checks of different families may run at the same time. */
public final class FamilyCheck {
    /** So many inputs take a member through each kind of input once. */
    private static final int LEAST_INPUTS_PER_MEMBER = 22;

    /** A wrong shortcut for one value of a parameter shows on almost any input. */
    private static final int INPUTS_PER_FRACTION = 8;

    /** How often the parameters that are not fixed are drawn again while the family declines them. */
    private static final int DRAWS_PER_MEMBER = 20;

    private final List<ParameterRange> ranges;
    private final MemberPlan plan;
    private final PastFailures past;
    private final BuiltMembers built;
    private final List<Map<Integer, Double>> fixedParameters;
    private final int inputsPerMember;
    private final int firstFraction;
    private final Map<List<Double>, Modulus> checked = new LinkedHashMap<>();
    private final Set<List<Double>> drawn = new HashSet<>();

    private FamilyCheck(OperatorFamily family, CheckOptions options, PastFailures past) {
        this.past = past;
        ranges = family.parameters().stream().map(ParameterRange::new).toList();
        plan = new MemberPlan(ranges, options.seed());
        built = new BuiltMembers(family, ranges, options);
        fixedParameters = new ArrayList<>(plan.fixedParameters(options.tries()));
        inputsPerMember =
                Math.max(Math.min(LEAST_INPUTS_PER_MEMBER, options.tries()), options.tries() / fixedParameters.size());
        firstFraction = fixedParameters.size();
        fixedParameters.addAll(plan.fractions(options.tries()));
    }

    /**
     * Checks members with ordinary and special parameters, and shrinks each failure to its simplest member and input.
     */
    public static FamilyReport of(OperatorFamily family, CheckOptions options, PastFailures past) {
        CheckOptions strict = options.withAllSteps(true);
        LawReport replayed = new FamilyCheck(family, strict, past).replay(family.name(), strict);
        FamilyCheck check = new FamilyCheck(family, strict, past);
        try (BuiltMembers members = check.built) {
            List<OperatorSource> planned = IntStream.range(0, check.fixedParameters.size())
                    .<OperatorSource>mapToObj(index -> check.new PlannedMember(index))
                    .toList();
            LawReport searched =
                    PastFailures.followedBy(replayed, () -> CounterexampleSearch.run(family.name(), strict, planned));
            DeclinedMembers declined = new DeclinedMembers(check.ranges, members, check.drawn, check.checked.keySet());
            if (declined.skipReason().isPresent()
                    && searched.passed()
                    && members.firstCrash().isEmpty()) {
                List<String> why =
                        List.of("It was skipped: " + declined.skipReason().orElseThrow());
                return new FamilyReport(
                        new LawReport(family.name(), options.seed(), List.of(), List.of(), why),
                        Verdict.SKIPPED,
                        0,
                        "",
                        Optional.empty());
            }
            LawReport report = check.completed(searched, declined);
            return new FamilyReport(
                    report,
                    Verdict.of(report, family.knownFailure().isPresent()),
                    check.checked.size(),
                    check.rho(),
                    family.knownFailure());
        }
    }

    /** Builds members of its own, so that what is measured on them does not change the search that follows. */
    private LawReport replay(String name, CheckOptions options) {
        try (built) {
            return past.replay(
                    name,
                    options,
                    failure -> MemberChoice.of(failure, ranges).map(choice -> new ChosenMember(choice, 0)));
        }
    }

    private LawReport completed(LawReport report, DeclinedMembers declined) {
        List<LawResult> laws = new ArrayList<>(report.laws());
        Optional<Finding> crash = built.firstCrash();
        Status status = crash.isPresent() ? Status.FAILED : Status.PASSED;
        laws.add(
                1,
                new LawResult(
                        "constructs",
                        "each member is built, or its parameters are declined",
                        status,
                        checked.size(),
                        crash,
                        Optional.empty()));
        if (checked.isEmpty() && crash.isEmpty() && report.passed()) {
            laws.add(CounterexampleSearch.notEnoughEvidence(
                    0, "The family declined all parameters that were tried. " + declined.firstError()));
        }
        List<String> notes = new ArrayList<>(report.notes());
        List<String> gaps = new ArrayList<>(report.gaps());
        if (!checked.isEmpty()) {
            notes.add(0, "Checked " + Prose.count(checked.size(), "member") + " of the family, with " + rho() + ".");
            gaps.addAll(0, declined.gaps());
        }
        return new LawReport(report.subject(), report.seed(), laws, notes, gaps);
    }

    private String rho() {
        DoubleSummaryStatistics moduli =
                checked.values().stream().mapToDouble(Modulus::estimate).summaryStatistics();
        if (checked.isEmpty()) {
            return "";
        }
        String least = Prose.number(Digits.round(moduli.getMin(), 2));
        String most = Prose.number(Digits.round(moduli.getMax(), 2));
        return "rho " + (least.equals(most) ? most : least + " to " + most) + " (" + sourceOfRho() + ")";
    }

    private String sourceOfRho() {
        if (checked.values().stream().anyMatch(Modulus::isFound)) {
            return "found";
        }
        return checked.values().stream().anyMatch(Modulus::isAssumed) ? "assumed" : "declared";
    }

    /** The operator that a choice singles out, on the inputs for this place in the plan. */
    private class ChosenMember implements OperatorSource {
        final int index;
        MemberChoice choice;
        private ArrayLayout layout = ArrayLayout.VECTOR;

        ChosenMember(MemberChoice choice, int index) {
            this.choice = choice;
            this.index = index;
        }

        @Override
        public Optional<LawSet> prepare() {
            return built.context(choice).map(context -> {
                layout = context.operator().layout();
                double[] numbers = IntStream.range(0, ranges.size())
                        .mapToDouble(i -> ranges.get(i).number(choice.codes().get(i)))
                        .toArray();
                int inputs = index < firstFraction ? inputsPerMember : INPUTS_PER_FRACTION;
                return new MemberLawSet(
                        context, () -> MemberInputs.of(context, numbers, index, inputs), built::anyIsNonConvex);
            });
        }

        @Override
        public Optional<Map<String, Object>> parameters() {
            return Optional.of(built.values(choice.codes()));
        }

        @Override
        public void failedOn(Input input) {
            past.add(choice.failure(input, ranges));
        }

        @Override
        public ArrayLayout layout() {
            return layout;
        }

        @Override
        public List<OperatorSource> simpler() {
            Declarations declared = built.operator(choice.codes()).orElseThrow().declarations();
            return choice.simpler(ranges).stream()
                    .filter(other -> !other.codes().equals(choice.codes())
                            || !other.layout(declared).equals(layout))
                    .<OperatorSource>map(other -> new ChosenMember(other, index))
                    .toList();
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof ChosenMember that && choice.equals(that.choice);
        }

        @Override
        public int hashCode() {
            return choice.hashCode();
        }
    }

    /** A member of the plan, which is drawn again while the family declines it. */
    private final class PlannedMember extends ChosenMember {
        PlannedMember(int index) {
            super(plan.draw(fixedParameters.get(index), index), index);
        }

        @Override
        public Optional<LawSet> prepare() {
            drawn.add(choice.codes());
            for (int k = 1;
                    k < DRAWS_PER_MEMBER && built.operator(choice.codes()).isEmpty();
                    k++) {
                choice = plan.draw(fixedParameters.get(index), index);
            }
            built.context(choice).ifPresent(context -> checked.put(choice.codes(), context.modulus()));
            return super.prepare();
        }
    }
}
