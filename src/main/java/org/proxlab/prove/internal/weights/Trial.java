package org.proxlab.prove.internal.weights;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proxlab.internal.DoubleDouble;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.sdp.Block;
import org.proxlab.prove.internal.sdp.InteriorPoint;
import org.proxlab.prove.internal.sdp.Matrix;
import org.proxlab.prove.internal.sdp.Program;
import org.proxlab.prove.internal.signs.Valuation;

/**
 * A pencil solved at one value of the parameters, for the widest margin by which its cones can be definite. The solution lies
 * inside the set of all solutions, so what is zero in it is zero in every proof.
 */
final class Trial {
    private static final double LARGEST_WEIGHT = 1e4;
    private static final double DEPENDENT = 1e-22;
    private static final double LARGEST_FINAL_GAP = 1e-9;
    private static final int SCALING_ROUNDS = 6;

    /** How small an eigenvalue of a scaled cone is taken as zero. */
    private static final double KERNEL = 1e-7;

    enum Margin {
        ROOM,
        ZERO,
        NONE
    }

    /** A cone in numbers, on its rows that do not depend on the others. Its last matrix is the constant one. */
    private record NumericCone(int[] rows, DoubleDouble[][][] matrices, double[] scales) {}

    private final Valuation at;
    private final List<Integer> variables;
    private final List<NumericCone> cones = new ArrayList<>();
    private final double[] scales;
    private DoubleDouble[] solution;
    private boolean finite = true;
    private final Margin margin;

    Trial(Pencil pencil, Valuation at, double smallestGap) {
        this.at = at;
        this.variables = pencil.variables();
        this.scales = new double[variables.size() + 1];
        this.solution = DoubleDouble.zeros(variables.size());
        Arrays.fill(scales, 1);
        pencil.cones().forEach(cone -> cones.add(sampled(cone)));
        // At a pole of the pencil nothing can be learnt.
        margin = finite ? solve(smallestGap) : Margin.ROOM;
    }

    Margin margin() {
        return margin;
    }

    /** Returns the rows of a cone that do not depend on the others. */
    int[] rows(int cone) {
        return cones.get(cone).rows().clone();
    }

    double value(Vector entry) {
        DoubleDouble sum = DoubleDouble.ZERO;
        for (Map.Entry<Integer, Coefficient> term : entry.terms().entrySet()) {
            int position = variables.indexOf(term.getKey());
            sum = sum.plus(at.of(term.getValue()).times(position < 0 ? DoubleDouble.ONE : solution[position]));
        }
        return sum.high();
    }

    /** Returns a diagonal entry of a cone, on the scale at which its terms are about 1. */
    double scaledDiagonal(int cone, int row) {
        int position = Arrays.binarySearch(cones.get(cone).rows(), row);
        return position < 0 ? 1 : scaled(cones.get(cone)).at(position, position).high();
    }

    /**
     * Returns the kernel of a cone. For each row that depends on earlier ones at the solution, it has a vector that is 1 there
     * and 0 at every other such row.
     */
    Map<Integer, Map<Integer, Double>> kernel(int index) {
        NumericCone cone = cones.get(index);
        int size = cone.rows().length;
        double[][] rest = scaled(cone).doubles();
        double[][] basis = Matrix.diagonal(size, 1).doubles();
        Map<Integer, Map<Integer, Double>> kernel = new LinkedHashMap<>();
        for (int i = 0; i < size; i++) {
            if (rest[i][i] < KERNEL) {
                Map<Integer, Double> vector = new LinkedHashMap<>();
                for (int j = 0; j <= i; j++) {
                    if (Math.abs(basis[i][j]) > Math.sqrt(KERNEL) / 10) {
                        vector.put(cone.rows()[j], basis[i][j] * cone.scales()[j] / cone.scales()[i]);
                    }
                }
                kernel.put(cone.rows()[i], vector);
                continue;
            }
            for (int row = i + 1; row < size; row++) {
                double multiple = rest[row][i] / rest[i][i];
                for (int j = 0; j < size; j++) {
                    rest[row][j] -= multiple * rest[i][j];
                    basis[row][j] -= multiple * basis[i][j];
                }
            }
        }
        return kernel;
    }

    private Matrix scaled(NumericCone cone) {
        return Matrix.symmetric(cone.rows().length, (i, j) -> {
            DoubleDouble sum = cone.matrices()[variables.size()][i][j];
            for (int k = 0; k < variables.size(); k++) {
                sum = sum.plus(cone.matrices()[k][i][j].times(solution[k]));
            }
            return sum.times(cone.scales()[i] * cone.scales()[j]);
        });
    }

    private NumericCone sampled(Vector[][] cone) {
        int size = cone.length;
        DoubleDouble[][][] matrices = new DoubleDouble[scales.length][size][];
        Stream.of(matrices).forEach(matrix -> Arrays.setAll(matrix, i -> DoubleDouble.zeros(size)));
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                for (Map.Entry<Integer, Coefficient> term : cone[i][j].terms().entrySet()) {
                    int k = term.getKey() == Pencil.CONSTANT ? variables.size() : variables.indexOf(term.getKey());
                    DoubleDouble value = at.cleanly(term.getValue());
                    finite &= Double.isFinite(value.high());
                    matrices[k][i][j] = value;
                    matrices[k][j][i] = value;
                }
            }
        }
        int[] rows = independentRows(matrices, size);
        for (int k = 0; k < matrices.length; k++) {
            DoubleDouble[][] all = matrices[k];
            matrices[k] = IntStream.of(rows)
                    .mapToObj(i -> IntStream.of(rows).mapToObj(j -> all[i][j]).toArray(DoubleDouble[]::new))
                    .toArray(DoubleDouble[][]::new);
        }
        double[] ones = new double[rows.length];
        Arrays.fill(ones, 1);
        return new NumericCone(rows, matrices, ones);
    }

    /** A row that is the same combination of others in every matrix would leave no margin, and says nothing. */
    private static int[] independentRows(DoubleDouble[][][] matrices, int size) {
        List<int[]> columns = new ArrayList<>();
        for (int k = 0; k < matrices.length; k++) {
            for (int j = 0; j < size; j++) {
                if (Stream.of(matrices[k][j]).anyMatch(entry -> entry.high() != 0)) {
                    columns.add(new int[] {k, j});
                }
            }
        }
        double[] norms = columns.stream()
                .mapToDouble(column -> Stream.of(matrices[column[0]][column[1]])
                        .mapToDouble(entry -> Math.abs(entry.high()))
                        .max()
                        .orElseThrow())
                .map(norm -> Math.scalb(1.0, -Math.getExponent(norm)))
                .toArray();
        List<DoubleDouble[]> basis = new ArrayList<>();
        return IntStream.range(0, size)
                .filter(i -> {
                    DoubleDouble[] row = new DoubleDouble[columns.size()];
                    Arrays.setAll(row, c -> matrices[columns.get(c)[0]][i][columns.get(c)[1]].times(norms[c]));
                    double before = DoubleDouble.dot(row, row).high();
                    basis.forEach(unit ->
                            DoubleDouble.addScaled(DoubleDouble.dot(unit, row).negate(), unit, row));
                    DoubleDouble norm = DoubleDouble.dot(row, row).sqrt();
                    return norm.high() > DEPENDENT * Math.sqrt(before)
                            && basis.add(Stream.of(row)
                                    .map(entry -> entry.over(norm))
                                    .toArray(DoubleDouble[]::new));
                })
                .toArray();
    }

    /** Scales rows and variables by powers of 2, so that the entries are about 1 on the geometric mean. */
    private void equilibrate() {
        for (int round = 0; round < SCALING_ROUNDS; round++) {
            double[] logs = new double[scales.length];
            int[] counts = new int[scales.length];
            for (NumericCone cone : cones) {
                for (int i = 0; i < cone.rows().length; i++) {
                    double sum = 0;
                    int count = 0;
                    for (int k = 0; k < scales.length; k++) {
                        for (int j = 0; j < cone.rows().length; j++) {
                            double entry = Math.abs(cone.matrices()[k][i][j].high());
                            if (entry > 0) {
                                sum += Math.log(entry * scales[k] * cone.scales()[i] * cone.scales()[j]);
                                count++;
                            }
                        }
                    }
                    cone.scales()[i] *= Math.exp(-sum / Math.max(1, count) / 2);
                }
                for (int k = 0; k < scales.length; k++) {
                    for (int i = 0; i < cone.rows().length; i++) {
                        for (int j = 0; j <= i; j++) {
                            double entry = Math.abs(cone.matrices()[k][i][j].high());
                            if (entry > 0) {
                                logs[k] += Math.log(entry * scales[k] * cone.scales()[i] * cone.scales()[j]);
                                counts[k]++;
                            }
                        }
                    }
                }
            }
            Arrays.setAll(scales, k -> scales[k] * Math.exp(-logs[k] / Math.max(1, counts[k])));
        }
        Stream.concat(Stream.of(scales), cones.stream().map(NumericCone::scales))
                .forEach(all -> Arrays.setAll(all, i -> Math.scalb(1.0, Math.getExponent(all[i]))));
    }

    private Margin solve(double smallestGap) {
        equilibrate();
        int count = variables.size();
        List<Block> blocks = new ArrayList<>();
        cones.stream().filter(cone -> cone.rows().length > 0).forEach(cone -> blocks.add(block(cone)));
        blocks.add(bound(count, -1, 1));
        for (int k = 0; k < count; k++) {
            blocks.add(bound(k, 1, LARGEST_WEIGHT));
            blocks.add(bound(k, -1, LARGEST_WEIGHT));
        }
        DoubleDouble[] costs = DoubleDouble.zeros(count + 2);
        costs[count] = DoubleDouble.ONE.negate();
        InteriorPoint solver = new InteriorPoint(new Program(costs, blocks));
        Margin found = null;
        while (found == null && solver.gap() > smallestGap && solver.step()) {
            if (solver.slackError() < -solver.upperBound() / 1000 && solver.gap() < -solver.upperBound()) {
                found = Margin.ROOM;
            } else if (solver.costError() < solver.lowerBound() / 1000 && solver.gap() < solver.lowerBound()) {
                found = Margin.NONE;
            }
        }
        DoubleDouble[] z = solver.z();
        solution = IntStream.range(0, count)
                .mapToObj(k -> z[k].times(scales[k] / scales[count]))
                .toArray(DoubleDouble[]::new);
        cones.forEach(cone -> Arrays.setAll(cone.scales(), i -> cone.scales()[i] * Math.sqrt(scales[count])));
        return found != null ? found : solver.gap() < LARGEST_FINAL_GAP ? Margin.ZERO : Margin.NONE;
    }

    /** The program's variables are the pencil's, then the margin, then the constant 1. */
    private Block block(NumericCone cone) {
        int size = cone.rows().length;
        int count = variables.size();
        List<Block.Part> parts = new ArrayList<>();
        for (int variable = 0; variable <= count + 1; variable++) {
            int k = Math.min(variable, count);
            List<int[]> places = new ArrayList<>();
            List<DoubleDouble> weights = new ArrayList<>();
            for (int i = 0; i < size; i++) {
                for (int j = 0; j <= i; j++) {
                    DoubleDouble weight = variable == count
                            ? DoubleDouble.of(i == j ? -1 : 0)
                            : cone.matrices()[k][i][j].times(
                                    (i == j ? 1 : 2) * scales[k] * cone.scales()[i] * cone.scales()[j]);
                    if (weight.high() != 0) {
                        places.add(new int[] {i, j});
                        weights.add(weight);
                    }
                }
            }
            if (!places.isEmpty()) {
                parts.add(new Block.Part(
                        variable,
                        places.stream().mapToInt(place -> place[0]).toArray(),
                        places.stream().mapToInt(place -> place[1]).toArray(),
                        weights.toArray(DoubleDouble[]::new)));
            }
        }
        return new Block(Matrix.diagonal(size, 1), parts);
    }

    /** Returns the block of sign × variable / limit + 1 ≥ 0. */
    private Block bound(int variable, int sign, double limit) {
        int[] first = {0};
        return new Block(
                Matrix.diagonal(1, 1),
                List.of(
                        new Block.Part(variable, first, first, new DoubleDouble[] {DoubleDouble.of(sign / limit)}),
                        new Block.Part(variables.size() + 1, first, first, new DoubleDouble[] {DoubleDouble.ONE})));
    }
}
