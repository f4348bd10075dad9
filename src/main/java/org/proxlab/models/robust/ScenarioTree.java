package org.proxlab.models.robust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.proxlab.linear.Require;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;

/**
 * What is known when each part of a decision is made. Scenarios that share a node at some stage cannot yet be told
 * apart, so they must share that stage's part of the decision. Immutable: adding a stage returns a copy.
 *
 * <p>Each scenario has a block of {@link #width} unknowns, in the order of the stages, and the blocks are stacked.
 */
public final class ScenarioTree {
    /** Unknowns {@code first} to {@code first + width - 1} of a block, and the scenarios at each node. */
    private record Stage(int first, int width, List<int[]> nodes) {}

    private final int scenarios;
    private final List<Stage> stages;

    private ScenarioTree(int scenarios, List<Stage> stages) {
        this.scenarios = scenarios;
        this.stages = stages;
    }

    /** Starts a tree with the stage at which nothing is known yet, and this many unknowns are decided. */
    public static ScenarioTree root(int scenarios, int width) {
        return new ScenarioTree(Require.positive("the number of scenarios", scenarios), List.of())
                .thenStage(width, new int[scenarios]);
    }

    /**
     * Adds a stage with this many unknowns, at which scenario i is at the node labelled {@code nodeOf[i]}.
     *
     * @throws IllegalArgumentException if two scenarios that had parted meet again
     */
    public ScenarioTree thenStage(int width, int... nodeOf) {
        Require.positive("the width of a stage", width);
        if (nodeOf.length != scenarios) {
            throw new IllegalArgumentException(
                    "a stage needs a node for each of " + scenarios + " scenarios, but has " + nodeOf.length);
        }
        Map<Integer, List<Integer>> members = IntStream.range(0, scenarios)
                .boxed()
                .collect(Collectors.groupingBy(i -> nodeOf[i], LinkedHashMap::new, Collectors.toList()));
        List<int[]> nodes = members.values().stream()
                .map(node -> node.stream().mapToInt(Integer::intValue).toArray())
                .toList();
        if (!stages.isEmpty()) {
            requireBranching(stages.get(stages.size() - 1).nodes(), nodes);
        }
        List<Stage> longer = new ArrayList<>(stages);
        longer.add(new Stage(width(), width, nodes));
        return new ScenarioTree(scenarios, List.copyOf(longer));
    }

    /** Adds the stage at which the scenario is known, with this many unknowns of recourse. */
    public ScenarioTree thenRecourse(int width) {
        return thenStage(width, IntStream.range(0, scenarios).toArray());
    }

    private void requireBranching(List<int[]> parents, List<int[]> children) {
        int[] parentOf = new int[scenarios];
        parents.forEach(parent -> Arrays.stream(parent).forEach(i -> parentOf[i] = parent[0]));
        for (int[] child : children) {
            for (int i : child) {
                if (parentOf[i] != parentOf[child[0]]) {
                    throw new IllegalArgumentException("scenarios " + child[0] + " and " + i + " share a node at stage "
                            + (stages.size() + 1) + ", but had parted at stage " + stages.size());
                }
            }
        }
    }

    /** Returns N, the number of scenarios. */
    public int scenarios() {
        return scenarios;
    }

    /** Returns n, the number of unknowns in one scenario's block. */
    public int width() {
        return stages.stream().mapToInt(Stage::width).sum();
    }

    /** Returns the non-anticipative subspace of (32). A projection averages over each node, in O(nN) time. */
    public Subspace nonAnticipative() {
        return new Averaging(scenarios, width(), stages);
    }

    private record Averaging(int scenarios, int width, List<Stage> stages) implements Subspace {
        @Override
        public int ambientDimension() {
            return Math.multiplyExact(scenarios, width);
        }

        @Override
        public int dimension() {
            return stages.stream()
                    .mapToInt(stage -> stage.width() * stage.nodes().size())
                    .sum();
        }

        @Override
        public void project(double[] x, double[] out) {
            Vectors.copy(Require.length("x", x, ambientDimension()), Require.length("out", out, x.length));
            for (Stage stage : stages) {
                for (int[] node : stage.nodes()) {
                    for (int j = stage.first(); j < stage.first() + stage.width(); j++) {
                        average(out, node, j);
                    }
                }
            }
        }

        private void average(double[] x, int[] node, int unknown) {
            double sum = 0;
            for (int i : node) {
                sum += x[i * width + unknown];
            }
            for (int i : node) {
                x[i * width + unknown] = sum / node.length;
            }
        }

        @Override
        public void projectDirection(double[] direction, double[] out) {
            project(direction, out);
        }
    }
}
