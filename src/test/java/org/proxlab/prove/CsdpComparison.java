package org.proxlab.prove;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.proxlab.internal.DoubleDouble;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.sdp.Block;
import org.proxlab.prove.internal.sdp.Matrix;
import org.proxlab.prove.internal.sdp.Program;
import org.proxlab.prove.internal.search.Scaling;
import org.proxlab.prove.internal.search.WorstCase;
import org.proxlab.prove.internal.translation.Script;
import org.proxlab.report.Numbers;
import org.proxlab.report.ResultTable;

/** The prover's solver beside CSDP (Debian's coinor-csdp), on the very same programs. */
public final class CsdpComparison {
    private static final int RUNS = 3;
    private static final Pattern OPTIMUM = Pattern.compile("Dual objective value: (\\S+)");

    private CsdpComparison() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        ResultTable table = new ResultTable(
                "theorem", "N", "variables", "ratio", "CSDP's ratio", "seconds", "CSDP's seconds", "times CSDP");
        for (int steps : new int[] {30, 20, 10}) {
            compare("gradient-descent", steps, table);
        }
        compare("fista", 15, table);
        compare("halpern", 30, table);
        System.out.print("The worst case alone: the best of " + RUNS + " runs, in a warm JVM and in a new process\n"
                + table.text());
    }

    private static void compare(String id, int steps, ResultTable table) throws IOException, InterruptedException {
        Implication theorem = Script.parse(id, Theorem.shipped(id).text())
                .with("N", "" + steps)
                .implication();
        WorstCase.Search search = new WorstCase.Search(theorem, new Scaling(theorem));
        Program program = search.program();
        Path file = Files.createTempFile("proxlab-bench", ".dat-s");
        try {
            write(program, file);
            double seconds = Double.POSITIVE_INFINITY;
            double csdpSeconds = Double.POSITIVE_INFINITY;
            double ratio = 0;
            double csdpRatio = 0;
            for (int run = 0; run < RUNS; run++) {
                long start = System.nanoTime();
                ratio = search.solve().orElseThrow().ratio();
                long middle = System.nanoTime();
                csdpRatio = (csdp(file) + program.costs()[program.variables()].high()) * search.unit();
                seconds = Math.min(seconds, (middle - start) / 1e9);
                csdpSeconds = Math.min(csdpSeconds, (System.nanoTime() - middle) / 1e9);
            }
            if (!(Math.abs(ratio - csdpRatio) < 1e-4 * ratio)) {
                throw new AssertionError(id + ": the ratio is " + ratio + ", and CSDP has " + csdpRatio);
            }
            table.row(
                    id,
                    steps,
                    program.variables(),
                    ratio,
                    csdpRatio,
                    Numbers.brief(seconds),
                    Numbers.brief(csdpSeconds),
                    Numbers.significant(seconds / csdpSeconds, 2));
        } finally {
            Files.delete(file);
        }
    }

    /** CSDP's exit code is not zero when it falls a little short of its tolerance, so only its output is judged. */
    private static double csdp(Path file) throws IOException, InterruptedException {
        Process process = new ProcessBuilder("csdp", file.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        process.waitFor();
        Matcher optimum = OPTIMUM.matcher(output);
        if (!optimum.find()) {
            throw new IOException("CSDP found no optimum:\n" + output);
        }
        return Double.parseDouble(optimum.group(1));
    }

    /** Writes SDPA's sparse format, with all the 1 by 1 blocks as one diagonal block, which is fastest for CSDP. */
    private static void write(Program program, Path file) throws IOException {
        List<Block> scalars =
                program.blocks().stream().filter(block -> block.size() == 1).toList();
        List<Block> matrices =
                program.blocks().stream().filter(block -> block.size() > 1).toList();
        try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
            out.println(program.variables() + "\n" + (matrices.size() + 1));
            out.println(-scalars.size() + " "
                    + matrices.stream().map(block -> "" + block.size()).collect(Collectors.joining(" ")));
            out.println(Arrays.stream(program.costs(), 0, program.variables())
                    .map(cost -> "" + cost.high())
                    .collect(Collectors.joining(" ")));
            IntStream.range(0, scalars.size()).forEach(k -> write(scalars.get(k), 1, k, program.variables(), out));
            IntStream.range(0, matrices.size())
                    .forEach(k -> write(matrices.get(k), k + 2, 0, program.variables(), out));
        }
    }

    private static void write(Block block, int number, int offset, int variables, PrintWriter out) {
        DoubleDouble[] ones =
                Collections.nCopies(variables + 1, DoubleDouble.ONE).toArray(DoubleDouble[]::new);
        for (Block.Part part : block.parts()) {
            boolean constant = part.variable() == variables;
            Matrix matrix = new Block(block.vectors(), List.of(part)).at(ones);
            double noise = 1e-25 * matrix.largestEntry();
            for (int i = 0; i < block.size(); i++) {
                for (int j = i; j < block.size(); j++) {
                    double entry = matrix.at(i, j).high();
                    if (Math.abs(entry) > noise) {
                        out.println((constant ? 0 : part.variable() + 1) + " " + number + " " + (offset + i + 1) + " "
                                + (offset + j + 1) + " " + (constant ? -entry : entry));
                    }
                }
            }
        }
    }
}
