package org.proxlab.prepare;

import static java.lang.Math.log;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import org.assertj.core.api.ThrowableAssertAlternative;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proxlab.io.TableFormat;
import org.proxlab.io.TableFormat.Missing;
import org.proxlab.models.regression.Fit;
import org.proxlab.models.regression.Loss;

class PreparationTest {
    private static final Preparation Y = Preparation.ofResponse("y");
    private static final Preparation LOGISTIC = Y.withLoss(Loss.logistic());

    private final Tables tables = new Tables();

    private ThrowableAssertAlternative<IllegalArgumentException> refusal(Preparation preparation, String table) {
        return assertThatIllegalArgumentException().isThrownBy(() -> preparation.prepare(tables.of(table)));
    }

    @Test
    void aCategoryHasATermForEachLevelButTheFirst() throws IOException {
        DesignMatrix design = Y.prepare(tables.of("dose,y,who/none,1,P7/low,2,P2/high,4,P9/none,3,P4/low,9,P1"));
        assertThat(design.terms()).containsExactly("dose=low", "dose=none");
        assertThat(design.column("dose=none")).containsExactly(1, 0, 0, 1, 0);
        assertThat(tables.notices)
                .anyMatch(notice -> notice.contains("\"who\", which names the rows"))
                .anyMatch(notice -> notice.contains("3 levels, measured against \"high\""));
    }

    @Test
    void pointsOutLevelsThatLookLikeSlips() throws IOException {
        DesignMatrix design = Y.prepare(tables.of("town,y/K\u00F6ln,1/Ko\u0308ln,2/Oslo,4/Oslo,3/oslo.,9"));
        assertThat(design.terms()).containsExactly("town=Oslo", "town=oslo.");
        assertThat(String.join("\n", tables.notices))
                .contains("\"oslo.\" is in one row only", "\"Oslo\" and \"oslo.\" count as different levels");
    }

    @Test
    void numbersAreLevelsAmongWordsOrWhenAsked() throws IOException {
        assertThat(Y.prepare(tables.of("kids,y/0,1/1-2,2/3+,4/1-2,3/3+,9")).terms())
                .containsExactly("kids=1-2", "kids=3+");
        assertThat(Y.withCategories("site,dose")
                        .prepare(tables.of("site,dose,y/1,5%,1/2.0,5%,2/2,10%,4"))
                        .terms())
                .containsExactly("site=2", "dose=5%");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x,y/1,1/l,2/1,4/2,3 | line 3, column \"x\": \"l\" is not a number; correct it, or if the line is not data",
                "x,y/1,1/two,2 | \"two\" is not a number",
                "x,y/1.5,1/n.d.,2/n.d.,4/n.d.,3/2.5,7 | if they are all levels, give --categories \"x\"",
                "x,y/<0.1,1/<0.2,2/>9.5,4 | \"<0.1\" is not a number",
                "x,y/a,1/,2/a,4/b,8 | line 3, column \"x\": the value is missing; leave out such rows with --drop-missing (1 of 4)",
                "x,z,y/1,,1/2,,2 | the column \"z\" has no values; leave it out with --ignore \"z\"",
                "x,$z,y/1,,1/2,,2 | --ignore '$z'",
                "x,y/1,2/2,5/4,4/Source: us,/n = 3, | \"Source: us\" is not a number; if the line is not data, give --skip-lines 5",
                "x,y/1e200,1/2,3 | line 2, column \"x\": 1.0E200 is too large",
                "who,y/P1,1/P2,2 | has no column besides \"y\"",
                "s,s=b,y/a,1,1/b,0,2/a,5,4 | two terms would be called \"s=b\"",
                "name,S1,S2/x,1,2/y,3,5 | so give --transpose"
            })
    void namesTheFault(String table, String message) {
        refusal(Y, table).withMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x,y/1,yes/2,no/3,yes | --loss logistic",
                "x,y/1,1/2,oops/3,2 | correct it",
                "x,y/1,1/2,low/3,2/4,low/5,3 | is not a number",
                "x,y/1,NA/2,NA/3,2/4,1 | --drop-missing",
                "x,y/1,/2, | has no values"
            })
    void neverAdvisesIgnoringTheResponse(String table, String advice) {
        refusal(Y, table).withMessageContaining(advice).withMessageNotContaining("--ignore");
    }

    @ParameterizedTest
    @CsvSource({"Yes, No, ", "TRUE, FALSE, ", "case, control, ", "ill, well, ILL", "2, 1, 2", "+, -, +"})
    void aResponseOfTwoLabelsIsOneForThePositive(String one, String zero, String given) throws IOException {
        DesignMatrix design = (given == null ? LOGISTIC : LOGISTIC.withPositive(given))
                .prepare(tables.of("x,y/1," + zero + "/5," + one + "/2," + one));
        assertThat(design.response()).containsExactly(0, 1, 1);
        assertThat(design.positiveLabel()).contains(one);
    }

    @Test
    void neverGuessesWhichLabelIsPositive() {
        refusal(LOGISTIC, "x,y/1,ill/2,well").withMessageContaining("--positive LABEL");
        refusal(LOGISTIC, "x,y/1,1/2,2").withMessageContaining("--positive");
        refusal(LOGISTIC, "x,y/1,yes/2,no/4,Yes").withMessageContaining("3 labels");
        refusal(LOGISTIC.withPositive("sick"), "x,y/1,ill/2,well").withMessageContaining("--positive is \"sick\"");
    }

    @Test
    void countsGetHalfAndSharesNothing() throws IOException {
        DesignMatrix design = Y.withComposition("a:c")
                .withComposition("p", "q")
                .prepare(tables.of("a,b,c,p,q,age,y/0,3,9,0.2,0.8,30,1/4,1,0,0.5,0.5,41,2"));
        assertThat(design.column("a")).containsExactly(new double[] {log(0.5), log(4.5)}, within(1e-15));
        assertThat(design.column("p")).containsExactly(new double[] {log(0.2), log(0.5)}, within(1e-15));
        assertThat(design.column("age")).containsExactly(30, 41);
    }

    @Test
    void sharesWithZerosNeedAPseudoCount() throws IOException {
        String shares = "a,b,y/0.25,0.75,1/0,1,2";
        Preparation composition = Y.withComposition("a,b");
        refusal(composition, shares).withMessageContainingAll("line 3, column \"a\"", "--pseudo-count 0.13");
        refusal(composition.withPseudoCount(0), shares).withMessageContaining("--pseudo-count above 0");
        assertThat(composition.withPseudoCount(0.01).prepare(tables.of(shares)).column("a")[1])
                .isCloseTo(log(0.01), within(1e-15));
    }

    @Test
    void countsWithAPointForThousandsAreNotTakenForShares() {
        refusal(Y.withComposition("a:b"), "a\tb\ty/0\t1.004\t1/12\t870\t2")
                .withMessageContaining("look like counts, but 1.004 is not a whole number");
        assertThat(tables.notices).singleElement().asString().contains("--decimal comma");
    }

    @Test
    void aNameMayHoldColonsAndCommas() throws IOException {
        DesignMatrix design =
                Y.withComposition("g:A:g:B, sp.").prepare(tables.of("g:A,x,\"g:B, sp.\",z,y/1,2,3,4,5/2,2,7,1,3"));
        assertThat(design.column("x")[0]).isCloseTo(log(2.5), within(1e-15));
        assertThat(design.column("z")).containsExactly(4, 1);
    }

    @ParameterizedTest
    @CsvSource({
        "b:a, in the other order",
        "a:cc, 'names \"cc\"'",
        "a, at least two columns",
        "b:c, both the response and part of a composition",
        "'a,c', '-1 is negative'"
    })
    void refusesWhatIsNoComposition(String columns, String message) {
        refusal(Y.withComposition(columns), "a,b,y,c/1,2,3,4/2,1,4,-1").withMessageContaining(message);
    }

    @Test
    void onlyTheCompositionSumsToZeroAndOnlyTheRestIsPenalised() throws IOException {
        DesignMatrix design = Y.withComposition("a:c")
                .withUnpenalised("AGE,sex")
                .prepare(tables.of("age,a,b,c,sex,y/30,0,3,9,f,1/41,4,1,0,m,2/25,8,2,2,m,7/60,1,1,5,f,3/33,9,0,4,f,8"));
        Fit empty = design.regression().fit(100);
        assertThat(design.terms()).containsExactly("age", "a", "b", "c", "sex=m");
        assertThat(Arrays.stream(empty.coefficients()).mapToObj(value -> value != 0))
                .containsExactly(true, false, false, false, true);
        double[] full = design.regression().fit(0.01).coefficients();
        assertThat(full[1]).isNotZero().isCloseTo(-full[2] - full[3], within(1e-12));
    }

    @Test
    void aWeightOfTwoIsARepeatedRow() throws IOException {
        Fit weighted = Y.withWeights("w")
                .prepare(tables.of("x,g,w,y/1,a,2,3/2,b,1,1/4,a,1,8/7,b,1,9/9,b,0,99"))
                .regression()
                .fit(0.1);
        Fit repeated = Y.prepare(tables.of("x,g,y/1,a,3/1,a,3/2,b,1/4,a,8/7,b,9"))
                .regression()
                .fit(0.1);
        assertThat(weighted.coefficients()).containsExactly(repeated.coefficients(), within(1e-9));
        refusal(Y.withWeights("w"), "x,w,y/1,1,1/2,-1,2").withMessageContaining("line 3, column \"w\": a weight");
    }

    @Test
    void levelsComeFromTheRowsThatAreKept() throws IOException {
        DataFiles files = tables.of("g,y/a,NA/b,1/c,2/b,4")
                .withFormat(TableFormat.detected().withMissing(Missing.DROP_ROW));
        assertThat(Y.prepare(files).terms()).containsExactly("g=c");
    }
}
