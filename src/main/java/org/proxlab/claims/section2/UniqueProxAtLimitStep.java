package org.proxlab.claims.section2;

import static org.proxlab.check.PreciseComparison.precise;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.dfp.Dfp;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.Oracles;
import org.proxlab.check.PreciseComparison;
import org.proxlab.check.Refutation;
import org.proxlab.functions.penalties.Mcp;

/** At mu = 1 / rho the prox objective of MCP is flat on a whole interval, so the minimiser is not unique. */
final class UniqueProxAtLimitStep extends Refutation<Mcp> {
    private static final int GRID = 16;

    UniqueProxAtLimitStep() {
        super("Section 2");
    }

    @Override
    protected Mcp instance(Draw draw) {
        return new Mcp(draw.logBetween("lambda", 0.1, 10), draw.logBetween("theta = mu", 0.1, 10));
    }

    /** Compares the least and the greatest minimiser, on a grid round x = θλ. */
    @Override
    protected Comparison check(Mcp g) {
        double x = g.theta() * g.lambda();
        DoubleUnaryOperator objective = y -> g.valueAt(y) + (y - x) * (y - x) / (2 * g.theta());
        double least = Oracles.minimize(objective, -2 * x, 2 * x).value();
        double[] minimisers = IntStream.rangeClosed(-GRID, GRID)
                .mapToDouble(i -> 2 * x * i / GRID)
                .filter(y -> Comparison.equal(objective.applyAsDouble(y), least).holds())
                .toArray();
        return Comparison.equal(minimisers[0], minimisers[minimisers.length - 1]);
    }

    @Override
    protected PreciseComparison confirm(Mcp g) {
        Dfp theta = precise(g.theta());
        Dfp x = theta.multiply(precise(g.lambda()));
        UnaryOperator<Dfp> objective = y -> {
            Dfp size = y.abs().lessThan(x) ? y.abs() : x;
            Dfp penalty = size.multiply(x.multiply(2).subtract(size));
            return penalty.add(y.subtract(x).square()).divide(theta.multiply(2));
        };
        List<Dfp> grid = IntStream.rangeClosed(-GRID, GRID)
                .mapToObj(i -> x.multiply(2 * i).divide(GRID))
                .toList();
        List<Dfp> minimisers = grid.stream()
                .filter(y -> grid.stream()
                        .noneMatch(rival -> PreciseComparison.atMost(objective.apply(y), objective.apply(rival))
                                .fails()))
                .toList();
        return PreciseComparison.equal(minimisers.get(0), minimisers.get(minimisers.size() - 1));
    }
}
