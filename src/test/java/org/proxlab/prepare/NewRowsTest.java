package org.proxlab.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NewRowsTest {
    private final Tables tables = new Tables();

    @TempDir
    Path folder;

    private FittedModel saved(Preparation preparation, String rows, double lambda) throws IOException {
        DesignMatrix design = preparation.prepare(tables.of(rows));
        design.model(design.regression().fit(lambda)).save(folder.resolve("m.json"));
        tables.notices.clear();
        return FittedModel.load(folder.resolve("m.json"));
    }

    private FittedModel saved(String rows) throws IOException {
        return saved(Preparation.ofResponse("y"), rows, 0);
    }

    private void assertPredicts(FittedModel model, String rows, double... values) throws IOException {
        assertThat(model.predict(tables.of(rows)).values()).containsExactly(values, within(1e-6));
    }

    private void assertRefuses(FittedModel model, String rows, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> model.predict(tables.of(rows)))
                .withMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"%, ''", "'', %", "‰, ''"})
    void refusesAFractionSignOnOneSideOnly(String fitted, String given) throws IOException {
        FittedModel model = saved("x,y/10#,1/20#,2/70#,7".replace("#", fitted));
        assertRefuses(model, "x/10" + given, "that sign changes the value");
        assertPredicts(model, "x/30" + fitted, 3);
        assertPredicts(model, "x/0" + given, 0);
    }

    @Test
    void refusesThatInACompositionToo() throws IOException {
        Preparation shares = Preparation.ofResponse("y").withComposition("a,b").withPseudoCount(0.01);
        assertRefuses(saved(shares, "a,b,y/10%,90%,1/0%,100%,0/60%,40%,5", 0), "a,b/10.5,89.5", "that sign");
    }

    @Test
    void warnsOfACurrencyThatIsLeftOff() throws IOException {
        assertPredicts(saved("x,y/$10,1/$20,2/$70,7"), "x/30", 3);
        assertThat(tables.notices).singleElement().asString().contains("had \"$\"");
    }

    @Test
    void needsNoColumnWhoseCoefficientsAreZero() throws IOException {
        String rows = "a,b,c,site,y/9,1,4,u,3/1,9,4,u,-3/8,2,5,v,2/2,8,5,v,-2";
        Preparation counts = Preparation.ofResponse("y").withComposition("a:c");
        FittedModel model = saved(counts, rows, 0.5);
        assertThat(model.coefficients()).containsEntry("c", 0.0).containsEntry("site=v", 0.0);
        double expected = model.intercept() + model.coefficients().get("a") * Math.log(7.5 / 0.5);
        assertPredicts(model, "a,b/7,0", expected);
        assertPredicts(model, "a,b,c,site/7,0,NA,new", expected);
        assertRefuses(model, "a,c/7,3", "lacks the column \"b\"");
        assertPredicts(saved(counts, rows, 100), "other/5/8", 0, 0);
    }

    @Test
    void readsTruthValuesInAnyLetterCase() throws IOException {
        assertPredicts(saved("x,y/TRUE,5/FALSE,1/TRUE,5/FALSE,1"), "x/True/false/TRUE", 5, 1, 5);
        assertThat(tables.notices).isEmpty();
    }

    @Test
    void readsOtherLevelsSoOnlyIfThatLeavesNoDoubt() throws IOException {
        FittedModel model = saved("x,y/AA,5/aa,1/AB,3/AA,5/aa,1/AB,3");
        assertPredicts(model, "x/Ab/aa", 3, 1);
        assertThat(tables.notices).singleElement().asString().contains("\"Ab\" is read as the level \"AB\"");
        assertRefuses(model, "x/Aa", "was not in the data");
        assertRefuses(model, "x/Ab/AB", "was not in the data");
    }
}
