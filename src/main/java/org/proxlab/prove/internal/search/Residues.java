package org.proxlab.prove.internal.search;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.algebra.Vector;

/**
 * Evaluates cones at random multipliers modulo a prime. That shows which entries vanish and which rows depend on others
 * for all multipliers, with no tolerance and no long fractions. An unlucky draw could only make the search fail.
 */
final class Residues {
    private static final long PRIME = Integer.MAX_VALUE;
    private static final BigInteger MODULUS = BigInteger.valueOf(PRIME);
    private static final int DRAWS = 4;

    private final Map<BigFraction, Long> residues = new HashMap<>();
    private final List<long[]> draws = new ArrayList<>();

    Residues(ProofSpace space) {
        Random random = new Random(0);
        for (int draw = 0; draw < DRAWS; draw++) {
            long[] free = random.longs(space.variableCount(), 1, PRIME).toArray();
            draws.add(IntStream.range(0, free.length)
                    .mapToLong(variable -> at(space.equations().reduce(AffineForm.variable(variable)), free))
                    .toArray());
        }
    }

    /** Returns the cone's matrix, on its coordinates, at each draw. */
    List<long[][]> matrices(Cone cone) {
        int size = cone.coordinates().size();
        Map<Vector, long[]> vectors = new HashMap<>();
        Function<Vector, long[]> residue = vector -> vectors.computeIfAbsent(
                vector,
                unused -> cone.coordinates().stream()
                        .mapToLong(i -> of(vector.fraction(i)))
                        .toArray());
        List<long[][]> matrices = new ArrayList<>();
        for (long[] draw : draws) {
            Map<Vector, long[]> partners = new HashMap<>();
            cone.products()
                    .forEach((product, form) -> add(
                            partners.computeIfAbsent(product.left(), u -> new long[size]),
                            at(form, draw),
                            residue.apply(product.right())));
            long[][] matrix = new long[size][size];
            partners.forEach((vector, partner) -> {
                long[] u = residue.apply(vector);
                for (int i = 0; i < size; i++) {
                    add(matrix[i], u[i], partner);
                    add(matrix[i], partner[i], u);
                }
            });
            matrices.add(matrix);
        }
        return matrices;
    }

    /**
     * Returns rows that span the rest in all the matrices at once. It prefers late rows, so that where translation is a
     * symmetry, the first point of the theorem is the one that moves to the origin.
     */
    static List<Integer> independentRows(List<long[][]> matrices) {
        Map<Integer, long[]> echelon = new LinkedHashMap<>();
        Deque<Integer> independent = new ArrayDeque<>();
        for (int i = matrices.get(0).length - 1; i >= 0; i--) {
            int index = i;
            long[] row = matrices.stream()
                    .flatMapToLong(matrix -> Arrays.stream(matrix[index]))
                    .toArray();
            echelon.forEach((pivot, known) -> add(row, PRIME - row[pivot], known));
            OptionalInt pivot =
                    IntStream.range(0, row.length).filter(j -> row[j] != 0).findFirst();
            if (pivot.isPresent()) {
                long inverse = inverse(row[pivot.getAsInt()]);
                echelon.put(
                        pivot.getAsInt(),
                        Arrays.stream(row).map(entry -> entry * inverse % PRIME).toArray());
                independent.addFirst(i);
            }
        }
        return List.copyOf(independent);
    }

    private long at(AffineForm form, long[] values) {
        long sum = 0;
        for (Map.Entry<Integer, BigFraction> term : form.terms().entrySet()) {
            sum = (sum + of(term.getValue()) * (term.getKey() == AffineForm.CONSTANT ? 1 : values[term.getKey()]))
                    % PRIME;
        }
        return sum;
    }

    private long of(BigFraction value) {
        return residues.computeIfAbsent(
                value,
                unused -> value.getNumerator().mod(MODULUS).longValue()
                        * inverse(value.getDenominator().mod(MODULUS).longValue())
                        % PRIME);
    }

    private static long inverse(long residue) {
        return residue == 0
                ? 0
                : BigInteger.valueOf(residue).modInverse(MODULUS).longValue();
    }

    private static void add(long[] sum, long factor, long[] row) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] = (sum[i] + factor * row[i]) % PRIME;
        }
    }
}
