package org.proxlab.prepare;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proxlab.models.regression.Fit;
import org.proxlab.models.regression.Loss;

class FittedModelTest {
    /** Written when format 1 was new. It must never be written again, and must open in every release. */
    private static final Path FORMAT_ONE = Path.of("src/test/resources/models/format-1.json");

    private static final String HEADER = "who,SITE,income,q,p,c,b,a/";
    private static final String ROW = HEADER + "N1,Oslo,$50,0.25,0.75,20,0,7";

    private final Tables tables = new Tables();

    @TempDir
    Path folder;

    private double[] predict(Path model) throws IOException {
        return FittedModel.load(model).predict(tables.of(ROW)).values();
    }

    @Test
    void formatOneStillPredictsWhatItsNumbersSay() throws IOException {
        double eta = 1.15406454053211
                + 0.5446741228161529 * log(7.5)
                + 0.09499464659348941 * log(0.5)
                - 0.6396687694096419 * log(20.5)
                + 1.138139044786821 * log(0.75)
                - 1.1381390447868212 * log(0.25)
                - 0.0086971102514784 * 50
                - 0.07388963317628729;
        assertThat(predict(FORMAT_ONE)).containsExactly(new double[] {1 / (1 + exp(-eta))}, within(1e-14));
        assertThat(FittedModel.load(FORMAT_ONE).positiveLabel()).contains("yes");
    }

    @Test
    void aModelMayBeReformatted() throws IOException {
        ObjectMapper sorting = new ObjectMapper().enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS);
        String compact = sorting.writeValueAsString(sorting.readValue(FORMAT_ONE.toFile(), Map.class));
        assertThat(predict(Files.writeString(folder.resolve("m.json"), "\uFEFF" + compact)))
                .isEqualTo(predict(FORMAT_ONE));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"format\": 1 | \"format\": 2 | format 2, which is newer",
                "\"format\": 1 | \"format\": \"1\" | /format should be a number",
                "\"format\": 1 | \"format\": 0 | is no format",
                "\"format\": 1, | '' | /format is missing",
                "proxlab model | other | not a saved model",
                "logit | probit | should be \"identity\" or \"logit\"",
                "logit | identity | /checksum does not match",
                "\"intercept\": [^,]+ | \"intercept\": 1e999 | should be finite",
                "\"intercept\": [^,]+ | \"intercept\": null | /intercept is missing",
                "\"intercept\": [^,]+ | \"intercept\": 1 | /checksum does not match",
                "\\{\"name\": \"b\".* | '' | /checksum does not match",
                "\"b\" | \"a\" | has a name twice",
                "\"Oslo\", | '' | one number for each level",
                "log-share | spline | unknown type",
                "(?s)\"columns.* | '' | line 10: the model is damaged: its JSON is cut short",
                "(?s).* | a,b | not a saved model",
                "(?s).* | '' | not a saved model",
                "\\z | {} | has more text after its end"
            })
    void refusesADamagedOrNewerFile(String pattern, String replacement, String message) throws IOException {
        Path file = folder.resolve("m.json");
        Files.writeString(file, Files.readString(FORMAT_ONE).replaceFirst(pattern, replacement));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FittedModel.load(file))
                .withMessageStartingWith(file.toString())
                .withMessageContaining(message);
    }

    @Test
    void noChangedByteChangesAPredictionUnseen() throws IOException {
        byte[] whole = Files.readAllBytes(FORMAT_ONE);
        double[] right = predict(FORMAT_ONE);
        int refused = 0;
        for (int i = 0; i < whole.length; i++) {
            byte[] changed = whole.clone();
            changed[i] ^= (byte) (1 << (i % 8));
            try {
                assertThat(predict(Files.write(folder.resolve("m.json"), changed)))
                        .isEqualTo(right);
            } catch (IllegalArgumentException e) {
                assertThat(e).hasMessageContaining("m.json");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(whole.length / 2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "site,income,q,p,c,b/Oslo,$50,0.25,0.75,20,0 | lacks the column \"a\", which the model needs",
                "site,incom,q,p,c,b,a/Oslo,$50,0.25,0.75,20,0,7 | is it the column \"incom\"?",
                HEADER
                        + "N1,Rome,$50,0.25,0.75,20,0,7 | line 2, column \"SITE\": the level \"Rome\" was not in the data",
                HEADER + "N1,Oslo,many,0.25,0.75,20,0,7 | \"many\" is not a number",
                HEADER + "N1,Oslo,,0.25,0.75,20,0,7 | line 2, column \"income\": the value is missing",
                HEADER + "N1,Oslo,€50,0.25,0.75,20,0,7 | has \"€\" here, but had \"$\"",
                HEADER + "N1,Oslo,$50,0,1,20,0,7 | 0 has no logarithm",
                HEADER + "N1,Oslo,$50,0.25,0.75,0.7,0,0.3 | fitted to counts"
            })
    void namesWhatItCannotPredictFrom(String rows, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FittedModel.load(FORMAT_ONE).predict(tables.of(rows)))
                .withMessageContaining(message)
                .withMessageNotContaining("--ignore");
    }

    @Test
    void aModelTooLargeForTheHeapIsNotCalledDamaged() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ModelReader.read(FORMAT_ONE, 1000))
                .withMessageContainingAll("too large", "-Xmx")
                .withMessageNotContaining("damaged");
    }

    @Test
    void looksAtNoOtherColumn() throws IOException {
        Predictions predictions = FittedModel.load(FORMAT_ONE)
                .predict(tables.of(ROW.replace("/", ",ill,note/") + ",,7/N2,none,$9,0.5,0.5,1,1,1,NA,see above"));
        assertThat(predictions.rows()).containsExactly("N1", "N2");
        assertThat(predictions.values()[0]).isEqualTo(predict(FORMAT_ONE)[0]);
    }

    @ParameterizedTest
    @CsvSource({"weight, 0.5, 1.5, N1", "id, 007, 008, 007", "ill, yes, no, N1", "batch, u, u, N1"})
    void namesRowsByNoMeasurement(String first, String one, String two, String name) throws IOException {
        String cells = ROW.substring(HEADER.length());
        String rows = first + "," + HEADER + one + "," + cells + "/" + two + "," + cells.replace("N1", "N2");
        assertThat(FittedModel.load(FORMAT_ONE).predict(tables.of(rows)).rows())
                .first()
                .isEqualTo(name);
    }

    @Property(tries = 40)
    void aSavedModelPredictsItsTrainingRowsAsTheFitDid(@ForAll Random random) throws IOException {
        Loss loss = List.of(Loss.squared(), Loss.logistic(), Loss.quantile(0.3), Loss.huber(1))
                .get(random.nextInt(4));
        List<List<String>> columns = randomColumns(random, 30, loss == Loss.logistic());
        DesignMatrix design = Preparation.ofResponse("y")
                .withLoss(loss)
                .withWeights("w")
                .withComposition("a:c")
                .withUnpenalised("x")
                .prepare(tables.of(asRows(columns)));
        Fit fit = design.regression().withStandardization(random.nextBoolean()).fit(0.02);
        Path file = Files.createTempFile("proxlab", ".json");
        try {
            design.model(fit).save(file);
            Collections.shuffle(columns.subList(1, columns.size()), random);
            String transposed =
                    columns.stream().map(column -> String.join(",", column)).collect(Collectors.joining("/"));
            DataFiles again = random.nextBoolean()
                    ? tables.of(asRows(columns))
                    : tables.of(transposed).transposed();
            assertThat(FittedModel.load(file).predict(again).values())
                    .containsExactly(design.regression().predictions(fit), within(1e-12));
        } finally {
            Files.delete(file);
        }
    }

    private static List<List<String>> randomColumns(Random random, int rows, boolean labels) {
        List<List<String>> columns = new ArrayList<>();
        for (String name : List.of("id", "a", "b", "c", "x", "g", "w", "y")) {
            List<String> cells = new ArrayList<>(List.of(name));
            IntStream.range(0, rows)
                    .mapToObj(row -> switch (name) {
                        case "id" -> "S" + row;
                        case "a", "b", "c", "w" -> random.nextInt(name.equals("w") ? 4 : 50);
                        case "g" -> List.of("low", "high", "none").get(random.nextInt(3));
                        default -> labels && name.equals("y") ? random.nextBoolean() : random.nextGaussian();
                    })
                    .forEach(cell -> cells.add(cell.toString()));
            columns.add(cells);
        }
        return columns;
    }

    private static String asRows(List<List<String>> columns) {
        return IntStream.range(0, columns.get(0).size())
                .mapToObj(row -> columns.stream().map(column -> column.get(row)).collect(Collectors.joining(",")))
                .collect(Collectors.joining("/"));
    }
}
