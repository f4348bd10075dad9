package org.proxlab.bench;

import java.lang.management.ManagementFactory;
import java.util.LongSummaryStatistics;
import org.proxlab.models.regression.Fit;
import org.proxlab.report.Numbers;
import org.proxlab.report.ResultTable;

/** The most live heap along the zero-sum path, the caller's own copy of the data and all the answers included. */
final class PathMemory {
    private static final int ROWS = 1000;

    private PathMemory() {}

    public static void main(String[] arguments) {
        ResultTable table =
                new ResultTable("columns", "data MB", "live MB", "beyond twice the data", "largest support");
        for (int columns : new int[] {2000, 5000, 20_000}) {
            long before = liveBytes();
            GaussianData data = GaussianData.of(ROWS, columns);
            LongSummaryStatistics live = new LongSummaryStatistics();
            int support = data.zeroSumLasso().withObserver(fit -> live.accept(liveBytes())).path(100, 0.01).stream()
                    .mapToInt(Fit::nonZeros)
                    .max()
                    .orElseThrow();
            double size = (double) Double.BYTES * data.x().length * data.x()[0].length;
            double used = (double) (live.getMax() - before);
            table.row(columns, megabytes(size), megabytes(used), megabytes(used - 2 * size), support);
        }
        System.out.print("Memory of the 100-value zero-sum path on " + ROWS + " rows\n" + table.text());
    }

    static long liveBytes() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static String megabytes(double bytes) {
        return Numbers.brief(bytes / 1e6);
    }
}
