package org.proxlab.laws.catalogue;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.proxlab.FixedSeed;
import org.proxlab.functions.MoreauEnvelope;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.functions.losses.LeastSquares;
import org.proxlab.functions.losses.SquaredDistance;
import org.proxlab.laws.CheckOptions;
import org.proxlab.laws.LinearMapLaws;
import org.proxlab.laws.SetLaws;
import org.proxlab.laws.SmoothLaws;
import org.proxlab.linear.LinearMap;

/** Holds everything built in to its laws, with random parameters. */
class BuiltInLawsTest {
    private static final int DRAWS = 3;
    private static final long FIRST_SEED = DRAWS * FixedSeed.VALUE;
    private static final CheckOptions OPTIONS =
            CheckOptions.defaults().withTries(100).withSeed(FixedSeed.VALUE);

    private static <T> Stream<T> draws(Function<Parameters, T> recipe) {
        return IntStream.range(0, DRAWS).mapToObj(k -> recipe.apply(new Parameters("", FIRST_SEED + k)));
    }

    @ParameterizedTest
    @MethodSource("org.proxlab.laws.catalogue.Catalogue#entries")
    void operator(Entry entry) {
        for (int k = 0; k < DRAWS; k++) {
            entry.check(FIRST_SEED + k, OPTIONS).assertPassed();
        }
    }

    /** An indicator projects again after cancellation; here the bare projection answers for itself. */
    @ParameterizedTest
    @FieldSource("org.proxlab.laws.catalogue.Catalogue#SETS")
    void set(Catalogue.SetEntry entry) {
        SetLaws.check(entry.recipe().apply(new Parameters(entry.name(), FixedSeed.VALUE)), OPTIONS)
                .assertPassed();
    }

    static Stream<SmoothFunction> smoothFunctions() {
        return Stream.<Function<Parameters, SmoothFunction>>of(
                        BuiltInLawsTest::leastSquares,
                        p -> new SquaredDistance(Ingredients.set(p), p.weight()),
                        BuiltInLawsTest::envelope)
                .flatMap(BuiltInLawsTest::draws);
    }

    private static SmoothFunction leastSquares(Parameters p) {
        LinearMap map = dense(p);
        return new LeastSquares(map, p.vector(map.rows()), p.weight());
    }

    private static SmoothFunction envelope(Parameters p) {
        ProxFunction g = Ingredients.weaklyConvex(p);
        return new MoreauEnvelope(g, p.step(g));
    }

    @ParameterizedTest
    @MethodSource("smoothFunctions")
    void smoothFunction(SmoothFunction h) {
        SmoothLaws.check(h, OPTIONS).assertPassed();
    }

    static Stream<LinearMap> linearMaps() {
        return Stream.<Function<Parameters, LinearMap>>of(
                        p -> LinearMap.identity(p.length()),
                        p -> LinearMap.differences(1 + p.length()),
                        BuiltInLawsTest::dense,
                        BuiltInLawsTest::sparse,
                        p -> dense(p).adjoint(),
                        p -> LinearMap.gridDifferences(p.integer(1, 4), p.integer(2, 4), p.integer(1, 4)),
                        BuiltInLawsTest::graph,
                        p -> LinearMap.diagonal(p.vector(p.length())),
                        p -> LinearMap.scaled(p.vector(1)[0], sparse(p)),
                        p -> LinearMap.compose(LinearMap.differences(5), LinearMap.dense(p.matrix(5, p.length()))),
                        p -> LinearMap.stack(LinearMap.gridDifferences(2, 3), LinearMap.dense(p.matrix(p.length(), 6))))
                .flatMap(BuiltInLawsTest::draws);
    }

    private static LinearMap dense(Parameters p) {
        return LinearMap.dense(p.matrix(p.length(), p.length()));
    }

    private static LinearMap graph(Parameters p) {
        int nodes = p.length();
        int[] from =
                IntStream.range(0, 2 * nodes).map(k -> p.integer(0, nodes - 1)).toArray();
        int[] to = Arrays.stream(from).map(k -> p.integer(0, nodes - 1)).toArray();
        return LinearMap.graphDifferences(nodes, from, to);
    }

    private static LinearMap sparse(Parameters p) {
        int rows = p.length();
        int columns = p.length();
        double[] values = p.vector(2 * p.length());
        int[] rowIndices =
                Arrays.stream(values).mapToInt(value -> p.integer(0, rows - 1)).toArray();
        int[] columnIndices = Arrays.stream(values)
                .mapToInt(value -> p.integer(0, columns - 1))
                .toArray();
        return LinearMap.sparse(rows, columns, rowIndices, columnIndices, values);
    }

    @ParameterizedTest
    @MethodSource("linearMaps")
    void linearMap(LinearMap map) {
        LinearMapLaws.check(map, OPTIONS).assertPassed();
    }
}
