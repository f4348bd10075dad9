package org.proxlab.claims;

import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.proxlab.check.Claim;
import org.proxlab.check.Outcome;

/** Runs claims on seeds 1 to N and prints their cost, their least tightness and any surprise: {@code N [ID...]}. */
final class SeedSweep {
    private SeedSweep() {}

    public static void main(String[] args) {
        int seeds = Integer.parseInt(args[0]);
        List<String> selectors = List.of(args).subList(1, args.length);
        long surprised = 0;
        for (Claim<?> claim : selectors.isEmpty() ? Paper.claims() : Paper.claims(selectors)) {
            long start = System.nanoTime();
            List<Outcome> outcomes =
                    LongStream.rangeClosed(1, seeds).mapToObj(claim::examine).toList();
            List<Outcome> surprising =
                    outcomes.stream().filter(outcome -> !outcome.asExpected()).toList();
            System.out.printf(
                    Locale.ROOT,
                    "%-52s %6.3f s a seed, tightness from %.4f, %d surprises%n",
                    claim.id(),
                    (System.nanoTime() - start) / 1e9 / seeds,
                    outcomes.stream()
                            .flatMapToDouble(outcome -> outcome.tightness().stream())
                            .min()
                            .orElse(Double.NaN),
                    surprising.size());
            surprising.stream()
                    .limit(2)
                    .forEach(outcome -> System.out.println("    seed " + outcome.seed() + ": " + outcome.surprises()));
            surprised += surprising.size();
        }
        System.exit(surprised == 0 ? 0 : 1);
    }
}
