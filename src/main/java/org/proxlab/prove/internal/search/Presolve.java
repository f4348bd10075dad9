package org.proxlab.prove.internal.search;

import java.util.List;
import java.util.stream.IntStream;
import org.proxlab.prove.internal.algebra.Vector;

/**
 * Removes what every proof has at zero, as far as signs and exact zeros show it. A multiplier or a direction that is
 * forced to zero leaves the program no interior, and then no rounded solution is feasible.
 */
final class Presolve {
    private Presolve() {}

    static void reduce(ProofSpace space) {
        Equations equations = space.equations();
        int known = -1;
        while (equations.consistent() && equations.count() > known) {
            known = equations.count();
            space.cones().stream().filter(cone -> isMultiplier(space, cone)).forEach(cone -> applySigns(space, cone));
            if (equations.count() == known) {
                Residues residues = new Residues(space);
                space.cones().stream()
                        .filter(cone -> !isMultiplier(space, cone))
                        .toList()
                        .forEach(cone ->
                                zeroDiagonal(cone, residues).forEach(i -> requireNull(space, cone, Vector.unknown(i))));
            }
        }
    }

    /** Drops the rows that follow from others for all multipliers, as one does where translation changes nothing. */
    static void dropDependentRows(Cone cone, List<long[][]> matrices) {
        cone.keep(Residues.independentRows(matrices).stream()
                .map(cone.coordinates()::get)
                .toList());
    }

    /** Adds the equations that the cone's matrix takes this direction to zero. */
    static void requireNull(ProofSpace space, Cone cone, Vector direction) {
        cone.times(direction, space.equations()).forEach(space.equations()::add);
    }

    static boolean isMultiplier(ProofSpace space, Cone cone) {
        return space.owner(cone).filter(condition -> condition.size() == 1).isPresent();
    }

    /** Drops dependent rows, and returns those left whose diagonal entry is always zero, so that the row must be. */
    private static List<Integer> zeroDiagonal(Cone cone, Residues residues) {
        List<long[][]> matrices = residues.matrices(cone);
        List<Integer> zero = IntStream.range(0, cone.coordinates().size())
                .filter(i -> matrices.stream().allMatch(matrix -> matrix[i][i] == 0))
                .mapToObj(cone.coordinates()::get)
                .toList();
        dropDependentRows(cone, matrices);
        return zero.stream().filter(cone.coordinates()::contains).toList();
    }

    /** A multiplier that equals minus a sum of others is zero, and so are they. */
    private static void applySigns(ProofSpace space, Cone cone) {
        Equations equations = space.equations();
        AffineForm form = equations.reduce(cone.products().values().iterator().next());
        int constant = form.coefficient(AffineForm.CONSTANT).signum();
        List<Integer> variables = form.variables();
        if (!variables.stream()
                .allMatch(v -> space.isNonNegative(v) && form.coefficient(v).signum() < 0)) {
            return;
        }
        if (constant < 0) {
            equations.contradict();
        } else if (constant == 0 || variables.isEmpty()) {
            variables.forEach(variable -> equations.add(AffineForm.variable(variable)));
            cone.keep(List.of());
        }
    }
}
