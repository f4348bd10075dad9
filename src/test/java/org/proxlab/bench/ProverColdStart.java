package org.proxlab.bench;

import java.io.IOException;
import org.proxlab.cli.Main;
import org.proxlab.report.Numbers;
import org.proxlab.report.ResultTable;

/** The whole {@code prove} command in a new JVM, exact check included. */
final class ProverColdStart {
    private static final int RUNS = 3;

    private ProverColdStart() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        ResultTable table = new ResultTable("result", "seconds");
        for (int steps : new int[] {10, 30}) {
            double best = Double.POSITIVE_INFINITY;
            String output = "";
            for (int run = 0; run < RUNS; run++) {
                long start = System.nanoTime();
                output = Commands.outputInNewJvm(Main.class, "prove", "gradient-descent", "--set", "N=" + steps);
                best = Math.min(best, (System.nanoTime() - start) / 1e9);
            }
            table.row(output.lines().findFirst().orElseThrow(), Numbers.brief(best));
        }
        System.out.print("prove in a new JVM: the best of " + RUNS + " runs\n" + table.text());
    }
}
