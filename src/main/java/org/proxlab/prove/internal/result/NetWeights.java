package org.proxlab.prove.internal.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.checker.Evaluation;
import org.proxlab.prove.internal.checker.Example;
import org.proxlab.prove.internal.checker.Proof;
import org.proxlab.prove.internal.checker.ProofChecker;
import org.proxlab.prove.internal.model.Condition;
import org.proxlab.prove.internal.model.Implication;

/**
 * Gives one weight to conditions that are multiples of each other. Two inequalities that make up an equality would
 * otherwise have large weights that nearly cancel.
 */
final class NetWeights {
    /** A condition with its value at a random instance. */
    private record Used(Condition condition, BigFraction weight, BigFraction value) {}

    private NetWeights() {}

    static Proof of(Implication theorem, Proof proof) {
        Random random = new Random(1);
        Evaluation first = randomInstance(theorem, random);
        Evaluation second = randomInstance(theorem, random);
        // Multiples have the same ratio of values at two instances. The checker confirms the result.
        Map<BigFraction, List<Used>> multiples = new LinkedHashMap<>();
        for (Condition condition : theorem.withReserve().conditions()) {
            BigFraction[][] weight = proof.multipliers().get(condition.key());
            BigFraction value =
                    weight == null || weight.length > 1 ? BigFraction.ZERO : first.of(condition.expression());
            if (weight != null && value.signum() != 0) {
                multiples
                        .computeIfAbsent(second.of(condition.expression()).divide(value), ratio -> new ArrayList<>())
                        .add(new Used(condition, weight[0][0], value));
            }
        }
        Map<String, BigFraction[][]> weights = new LinkedHashMap<>(proof.multipliers());
        multiples.values().stream().filter(group -> group.size() > 1).forEach(group -> merge(group, weights));
        Proof net = new Proof(proof.factor(), weights);
        return weights.size() < proof.multipliers().size()
                        && ProofChecker.fault(theorem, net).isEmpty()
                ? net
                : proof;
    }

    private static void merge(List<Used> group, Map<String, BigFraction[][]> weights) {
        BigFraction total = group.stream()
                .map(used -> used.weight().multiply(used.value()))
                .reduce(BigFraction.ZERO, BigFraction::add);
        group.forEach(used -> weights.remove(used.condition().key()));
        group.stream()
                .filter(used -> total.signum() != 0
                        && (used.condition().equality() || used.value().signum() == total.signum()))
                .findFirst()
                .ifPresent(kept ->
                        weights.put(kept.condition().key(), new BigFraction[][] {{total.divide(kept.value())}}));
    }

    private static Evaluation randomInstance(Implication theorem, Random random) {
        BigFraction[][] vectors = Stream.generate(() -> randomNumbers(1, random))
                .limit(theorem.vectorCount())
                .toArray(BigFraction[][]::new);
        BigFraction[] values = randomNumbers(theorem.valueCount(), random);
        values[0] = BigFraction.ONE;
        return new Evaluation(new Example(vectors, values, Map.of()));
    }

    private static BigFraction[] randomNumbers(int count, Random random) {
        return random.ints(count).mapToObj(BigFraction::new).toArray(BigFraction[]::new);
    }
}
