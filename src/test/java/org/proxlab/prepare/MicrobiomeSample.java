package org.proxlab.prepare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Generates the synthetic samples counts.tsv, people.csv and new-people.csv. It needs only the JDK, and gives the same
 * bytes on each: {@code java MicrobiomeSample.java FOLDER}.
 */
final class MicrobiomeSample {
    /** The true coefficients of the log-abundances, which sum to 0. Those of all other genera are 0. */
    static final Map<String, Double> EFFECTS =
            Map.of("Acidaminococcus", 1.0, "Dorea", 0.6, "Alistipes", -0.9, "Oscillibacter", -0.7);

    private static final List<String> GENERA = List.of("""
            Acidaminococcus Akkermansia Alistipes Anaerostipes Bacteroides Barnesiella Bifidobacterium Bilophila Blautia
            Butyricimonas Catenibacterium Clostridium Collinsella Coprococcus Desulfovibrio Dialister Dorea Eggerthella
            Escherichia Eubacterium Faecalibacterium Holdemania Lachnospira Lactobacillus Megamonas Megasphaera
            Odoribacter Oscillibacter Parabacteroides Paraprevotella Parasutterella Prevotella Roseburia Ruminococcus
            Streptococcus Subdoligranulum Sutterella Turicibacter Veillonella Zymophilus""".split("\\s+", 0));

    private record Subject(String id, int age, String sex, double bmi, long[] counts) {}

    private final Random random = new Random(1);
    private final double[] typicalLogs = GENERA.stream()
            .mapToDouble(genus -> (EFFECTS.containsKey(genus) ? 0 : 1.5) * random.nextGaussian())
            .toArray();

    public static void main(String[] arguments) throws IOException {
        for (Map.Entry<String, String> file : files().entrySet()) {
            Files.writeString(Path.of(arguments[0], file.getKey()), file.getValue());
        }
    }

    static Map<String, String> files() {
        MicrobiomeSample generator = new MicrobiomeSample();
        List<Subject> study = generator.subjects("S", 96);
        List<Subject> later = generator.subjects("N", 6);
        List<Subject> shuffled = new ArrayList<>(study);
        Collections.shuffle(shuffled, generator.random);
        return Map.of("counts.tsv", counts(study), "people.csv", people(shuffled), "new-people.csv", newPeople(later));
    }

    private List<Subject> subjects(String prefix, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> subject(String.format(Locale.ROOT, "%s%03d", prefix, number)))
                .toList();
    }

    private Subject subject(String id) {
        double[] logs = Arrays.stream(typicalLogs)
                .map(typical -> typical + 1.4 * random.nextGaussian())
                .toArray();
        double total = Arrays.stream(logs).map(StrictMath::exp).sum();
        int reads = 3000 + random.nextInt(9000);
        long[] counts = Arrays.stream(logs)
                .mapToLong(log -> (long) (reads * StrictMath.exp(log) / total + random.nextDouble()))
                .toArray();
        int age = 20 + random.nextInt(50);
        boolean male = random.nextBoolean();
        double bmi = 21 + 0.08 * age + (male ? 1.2 : 0) + 1.5 * random.nextGaussian();
        for (int j = 0; j < logs.length; j++) {
            bmi += EFFECTS.getOrDefault(GENERA.get(j), 0.0) * logs[j];
        }
        return new Subject(id, age, male ? "male" : "female", bmi, counts);
    }

    private static String counts(List<Subject> subjects) {
        StringBuilder text = new StringBuilder("# Constructed from biom file\n#OTU ID");
        subjects.forEach(subject -> text.append('\t').append(subject.id()));
        for (int j = 0; j < GENERA.size(); j++) {
            text.append('\n').append(GENERA.get(j));
            for (Subject subject : subjects) {
                text.append('\t').append(subject.counts()[j]);
            }
        }
        return text + "\n";
    }

    private static String people(List<Subject> subjects) {
        return subjects.stream()
                .map(one -> String.format(Locale.ROOT, "%s,%d,%s,%.1f\n", one.id(), one.age(), one.sex(), one.bmi()))
                .collect(Collectors.joining("", "sample,age,sex,bmi\n", ""));
    }

    private static String newPeople(List<Subject> subjects) {
        return subjects.stream()
                .map(one -> one.id() + "," + one.age() + "," + one.sex()
                        + Arrays.stream(one.counts())
                                .mapToObj(count -> "," + count)
                                .collect(Collectors.joining()))
                .collect(Collectors.joining("\n", "sample,age,sex," + String.join(",", GENERA) + "\n", "\n"));
    }
}
