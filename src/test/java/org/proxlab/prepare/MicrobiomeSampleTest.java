package org.proxlab.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class MicrobiomeSampleTest {
    private static final Path SAMPLES = Path.of("src/main/resources/samples");

    @Test
    void theShippedFilesAreTheGeneratedOnes() {
        MicrobiomeSample.files()
                .forEach((name, text) -> assertThat(SAMPLES.resolve(name)).hasContent(text));
    }

    @Test
    void aFitFindsTheEffectsThatWerePutIn() throws IOException {
        DesignMatrix design = Preparation.ofResponse("bmi")
                .withComposition("Acidaminococcus:Zymophilus")
                .withUnpenalised("age", "sex")
                .prepare(DataFiles.of(SAMPLES.resolve("counts.tsv"))
                        .transposed()
                        .joining(SAMPLES.resolve("people.csv"))
                        .withNotices(notice -> {}));
        FittedModel model = design.model(design.regression().fit(0.1));
        // The noise gives each coefficient a standard error of about 0.12.
        MicrobiomeSample.EFFECTS.forEach(
                (genus, effect) -> assertThat(model.coefficients().get(genus)).isCloseTo(effect, within(0.3)));
    }
}
