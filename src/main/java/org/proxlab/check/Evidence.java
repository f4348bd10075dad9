package org.proxlab.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What the trials of one run have shown so far: the tightest instances, the controls caught, the branches met. */
final class Evidence<I> {
    /** The highest trials for one statement, from which the tightness search starts. */
    static final class Leaders<I> {
        private static final int KEPT = 3;

        private record Entry<I>(Trial<I> trial, double height) {}

        private final Function<Trial<I>, Comparison> statement;
        private final List<Entry<I>> entries = new ArrayList<>();
        private boolean refuted;

        Leaders(Function<Trial<I>, Comparison> statement) {
            this.statement = statement;
        }

        void offer(Trial<I> trial) {
            Comparison comparison = statement.apply(trial);
            refuted |= comparison.violation() > 0;
            if (comparison.ratio().isPresent()) {
                entries.add(new Entry<>(trial, TightnessSearch.height(comparison)));
                entries.sort(Comparator.comparingDouble(entry -> -entry.height()));
                entries.subList(Math.min(KEPT, entries.size()), entries.size()).clear();
            }
        }

        /** Returns the trial of this rank, or the lowest kept if there are fewer. */
        Optional<Trial<I>> ranked(int rank) {
            return entries.isEmpty()
                    ? Optional.empty()
                    : Optional.of(
                            entries.get(Math.min(rank, entries.size() - 1)).trial());
        }

        Function<Trial<I>, Comparison> statement() {
            return statement;
        }
    }

    private record Watched<I>(String name, Leaders<I> leaders) {}

    private final Leaders<I> leaders = new Leaders<>(Trial::comparison);
    private final List<Watched<I>> controls = new ArrayList<>();
    private final Map<String, Predicate<I>> unmetBranches;

    Evidence(Claim<I> claim) {
        if (claim.sharp()) {
            controls.add(new Watched<>(
                    "the bound cut by 10%",
                    new Leaders<>(trial -> trial.comparison().withRhsTimes(0.9))));
        }
        for (Control<I> control : claim.controls()) {
            controls.add(new Watched<>(control.name(), new Leaders<>(trial -> trial.evaluate(control.check()))));
        }
        this.unmetBranches = new TreeMap<>(claim.branches());
    }

    void add(Trial<I> trial) {
        leaders.offer(trial);
        uncaughtControls().forEach(control -> control.offer(trial));
        trial.instance().ifPresent(instance -> unmetBranches.values().removeIf(branch -> branch.test(instance)));
    }

    Leaders<I> leaders() {
        return leaders;
    }

    Stream<Leaders<I>> uncaughtControls() {
        return controls.stream().map(Watched::leaders).filter(control -> !control.refuted);
    }

    List<Outcome.ControlOutcome> controls() {
        return controls.stream()
                .map(control -> new Outcome.ControlOutcome(control.name(), control.leaders().refuted))
                .toList();
    }

    List<String> unmetBranches() {
        return List.copyOf(unmetBranches.keySet());
    }
}
