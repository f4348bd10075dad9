package org.proxlab.prove.internal.sdp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.proxlab.internal.DoubleDouble;

/**
 * Solves a program with many optional variables by holding most of them at zero. Each has a block of size 1 that keeps it
 * from being negative, and the dual equation of a variable that is left out gives that block's X. Where this is
 * negative, the variable is taken in and the {@link InteriorPoint} method goes back a few steps. All results are those of the
 * whole program.
 */
public final class ColumnGeneration {
    /** With fewer optional variables, a second start costs more than leaving them out saves. */
    private static final int FEWEST_OPTIONAL = 60;

    /** The Newton matrix of this many variables takes 290 MB. */
    private static final int MOST_VARIABLES = 6_000;

    /** A negative X is believed once it exceeds the solver's own errors by this factor. */
    private static final double SIGNIFICANT = 3;

    /** The solver goes back to a gap of this many times what the violation could change the objective by. */
    private static final double RETREAT = 3;

    /** Early iterates break conditions that the solution meets. They count once the gap is this small, or small for its bounds. */
    private static final double SMALL_GAP = 1e-4;

    private final Program program;
    private final Map<Integer, Integer> ownBlocks;
    private final BitSet omitted = new BitSet();

    /** The variable of each block that is an optional variable's own, and otherwise -1. */
    private final int[] owners;

    private final int[] variablePlaces;
    private final int[] blockPlaces;
    private final List<Integer> sharedScalars = new ArrayList<>();
    private final List<Integer> sharedMatrices = new ArrayList<>();
    private final List<SolverBlock> shared = new ArrayList<>();
    private final List<InteriorPoint.Iterate> path = new ArrayList<>();
    private InteriorPoint solver;
    private Row reducedCosts;
    private double violation;

    /** Takes the block of each optional variable, in which that variable has the factor 1. */
    public ColumnGeneration(Program program, Map<Integer, Integer> ownBlocks) {
        this.program = program;
        this.ownBlocks = ownBlocks.size() < FEWEST_OPTIONAL ? Map.of() : ownBlocks;
        List<Block> blocks = program.blocks();
        owners = new int[blocks.size()];
        Arrays.fill(owners, -1);
        this.ownBlocks.forEach((variable, block) -> {
            omitted.set(variable);
            owners[block] = variable;
        });
        for (int k = 0; k < owners.length && !omitted.isEmpty(); k++) {
            if (blocks.get(k).size() > 1) {
                sharedMatrices.add(k);
                shared.add(new DenseBlock(blocks.get(k)));
            } else if (owners[k] < 0) {
                sharedScalars.add(k);
            }
        }
        shared.add(new DiagonalBlock(sharedScalars.stream().map(blocks::get).toList()));
        variablePlaces = new int[program.costs().length];
        blockPlaces = new int[blocks.size()];
        reducedCosts = Row.of(program.costs());
        solver = new InteriorPoint(restricted());
    }

    /** Takes one step, which may be to start again, or returns false if no more progress can be made. */
    public boolean step() {
        path.add(solver.iterate());
        if (!solver.step()) {
            path.clear();
            return extend();
        }
        price();
        double error = solver.gap() + solver.costError();
        boolean nearEnd = error < Math.max(SMALL_GAP, Math.max(Math.abs(upperBound()), Math.abs(lowerBound())) / 5);
        if (nearEnd && violation * solver.largestVariable() > SIGNIFICANT * error) {
            extend();
        }
        return true;
    }

    /** Starts again with more variables if one that is left out has a negative X, and returns whether it did. */
    public boolean extend() {
        int used = program.variables() - omitted.cardinality();
        if (!(violation > 0) || used >= MOST_VARIABLES) {
            return false;
        }
        double[] x = reducedCosts.high();
        int[] added = omitted.stream()
                .filter(variable -> x[variable] < violation)
                .boxed()
                .sorted(Comparator.comparingDouble(variable -> x[variable]))
                .limit(Math.min(used / 2 + FEWEST_OPTIONAL, MOST_VARIABLES - used))
                .mapToInt(Integer::intValue)
                .toArray();
        // Leaving out the last few saves less than another return would cost.
        boolean fewLeft = omitted.cardinality() - added.length < used / 2 && program.variables() <= MOST_VARIABLES;
        restart(fewLeft ? omitted.stream().toArray() : added);
        return true;
    }

    /** Goes back along the path to where the gap leaves room for the violation, and gives the new blocks that mean gap. */
    private void restart(int[] added) {
        double least = violation;
        double room = violation * solver.largestVariable() * RETREAT;
        Optional<InteriorPoint.Iterate> earlier =
                path.stream().filter(iterate -> iterate.gap() > room).reduce((first, second) -> second);
        earlier.ifPresent(solver::resume);
        price();
        DoubleDouble[] z = z();
        Matrix[] x = new Matrix[owners.length];
        Matrix[] slack = new Matrix[owners.length];
        Arrays.setAll(x, this::x);
        Arrays.setAll(slack, this::slack);
        for (int variable : added) {
            int block = Objects.requireNonNull(ownBlocks.get(variable));
            double entry = Math.max(least, reducedCosts.high()[variable]);
            x[block] = Matrix.diagonal(1, entry);
            slack[block] = Matrix.diagonal(1, solver.meanGap() / entry);
            omitted.clear(variable);
        }
        solver = new InteriorPoint(restricted());
        if (earlier.isPresent()) {
            int[] blocks =
                    IntStream.range(0, owners.length).filter(k -> !isOmitted(k)).toArray();
            solver.start(
                    IntStream.range(0, z.length)
                            .filter(j -> !omitted.get(j))
                            .mapToObj(j -> z[j])
                            .toArray(DoubleDouble[]::new),
                    k -> slack[blocks[k]],
                    k -> x[blocks[k]]);
        }
        path.clear();
        violation = 0;
    }

    /**
     * Returns each block of X at the end of the central path. X may approach it only like the root of the gap, so two
     * points on the path are extrapolated in that root, which doubles the correct digits.
     */
    public List<Matrix> limit() {
        List<Matrix> earlier = centred();
        double earlierRoot = Math.sqrt(gap());
        solver.step();
        List<Matrix> later = centred();
        double root = Math.sqrt(gap());
        double reach = root < 0.9 * earlierRoot ? root / (earlierRoot - root) : 0;
        return IntStream.range(0, owners.length)
                .mapToObj(k -> later.get(k).plus(reach, later.get(k).plus(-1, earlier.get(k))))
                .toList();
    }

    private List<Matrix> centred() {
        solver.centre();
        price();
        return IntStream.range(0, owners.length).mapToObj(this::x).toList();
    }

    /** Returns the variables, and then the constant 1. */
    public DoubleDouble[] z() {
        DoubleDouble[] used = solver.z();
        DoubleDouble[] z = new DoubleDouble[variablePlaces.length];
        Arrays.setAll(z, j -> omitted.get(j) ? DoubleDouble.ZERO : used[variablePlaces[j]]);
        return z;
    }

    public Matrix x(int block) {
        return isOmitted(block)
                ? Matrix.of(1, 1, (i, j) -> reducedCosts.at(owners[block]))
                : solver.x(blockPlaces[block]);
    }

    public Matrix slack(int block) {
        return isOmitted(block) ? Matrix.zeros(1, 1) : solver.slack(blockPlaces[block]);
    }

    public double upperBound() {
        return solver.upperBound();
    }

    public double lowerBound() {
        return solver.lowerBound();
    }

    public double gap() {
        return solver.gap();
    }

    public double slackError() {
        return solver.slackError();
    }

    public double costError() {
        return solver.costError() + violation * solver.largestVariable();
    }

    private boolean isOmitted(int block) {
        return owners[block] >= 0 && omitted.get(owners[block]);
    }

    private void price() {
        if (omitted.isEmpty()) {
            return;
        }
        Row products = Row.zeros(variablePlaces.length);
        for (int k = 0; k < sharedMatrices.size(); k++) {
            shared.get(k).addProducts(x(sharedMatrices.get(k)), products);
        }
        shared.get(sharedMatrices.size())
                .addProducts(
                        Matrix.of(
                                1,
                                sharedScalars.size(),
                                (i, k) -> x(sharedScalars.get(k)).at(0, 0)),
                        products);
        reducedCosts = Row.of(program.costs()).plus(-1, products.normalised());
        violation = 0;
        for (int j = omitted.nextSetBit(0); j >= 0; j = omitted.nextSetBit(j + 1)) {
            violation = Math.max(violation, -reducedCosts.high()[j]);
        }
    }

    private Program restricted() {
        List<DoubleDouble> costs = new ArrayList<>();
        for (int j = omitted.nextClearBit(0); j < variablePlaces.length; j = omitted.nextClearBit(j + 1)) {
            variablePlaces[j] = costs.size();
            costs.add(program.costs()[j]);
        }
        List<Block> blocks = new ArrayList<>();
        for (int k = 0; k < owners.length; k++) {
            if (!isOmitted(k)) {
                blockPlaces[k] = blocks.size();
                blocks.add(restricted(program.blocks().get(k)));
            }
        }
        return new Program(costs.toArray(DoubleDouble[]::new), blocks);
    }

    private Block restricted(Block block) {
        List<Block.Part> parts = new ArrayList<>();
        for (Block.Part part : block.parts()) {
            if (!omitted.get(part.variable())) {
                parts.add(new Block.Part(variablePlaces[part.variable()], part.left(), part.right(), part.weights()));
            }
        }
        return new Block(block.vectors(), parts);
    }
}
