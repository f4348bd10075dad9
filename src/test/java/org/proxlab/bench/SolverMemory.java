package org.proxlab.bench;

import java.util.LongSummaryStatistics;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.linear.LinearMap;
import org.proxlab.solver.Options;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Solver;

/** The most live heap while the recommended solver denoises an image, the problem included, at sizes ten times apart. */
final class SolverMemory {
    private static final int STEPS = 100;
    private static final int STEPS_APART = 25;

    private SolverMemory() {}

    public static void main(String[] arguments) {
        for (int side : new int[] {162, 512, 1619}) {
            long before = PathMemory.liveBytes();
            Problem problem = PlainLoopComparison.denoising(
                    Images.noisy(Images.shapes(side), 0.1), new L1Norm(0.15), LinearMap.gridDifferences(side, side));
            LongSummaryStatistics live = new LongSummaryStatistics();
            Solver.recommended()
                    .solve(problem, Options.defaults().withMaxIterations(STEPS).withListener(at -> {
                        if (at.index() % STEPS_APART == 0) {
                            live.accept(PathMemory.liveBytes() - before);
                        }
                        return true;
                    }));
            System.out.printf(
                    "%,10d pixels: %5.0f MB, %d bytes each%n",
                    side * side, live.getMax() / 1e6, live.getMax() / side / side);
        }
    }
}
