package org.proxlab.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.proxlab.io.TableFormat;
import org.proxlab.io.TableFormat.Missing;

class JoinTest {
    private static final Preparation Y = Preparation.ofResponse("y");
    private static final String ROWS = "id,a/S1,5/S2,0/S3,9";

    private final Tables tables = new Tables();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "# Constructed from biom file/#OTU ID\tS1\tS2\tS3/a\t5.0\t0.0\t9.0/b\t1.0\t7.0\t2.0 | id,y/S3,30/S1,10/S2,20",
                "#OTU ID\t101\t007\t7/a\t5\t0\t9/b\t1\t7\t2 | id,y/7,30/101,10/007,20",
                ",1,2,3/a,5,0,9/b,1,7,2 | ,y/3,30/1,10/2,20",
                "Bacterium,1.10,1.1,3/a,5,0,9/b,1,7,2 | id,y/3,30/1.10,10/1.1,20",
                "S1 S2 S3/a 5 0 9/b 1 7 2 | y/S3 30/S1 10/S2 20",
                "#OTU ID\tS1\tS2\tS3\ttaxonomy/a\t5\t0\t9\tk__B; p__F/b\t1\t7\t2\tk__B; p__F | id,y/S3,30/S1,10/S2,20",
                "taxon,S1,S2,S3,Total/a,5,0,9,14/b,1,7,2,10/Total,6,7,11,24 | id,y/S3,30/S1,10/S2,20",
                "taxon,S1,S2,S3/a,5,0,9/b,1,7,2 | #SampleID\ty/#q2:types\tnumeric/S3\t30/S1\t10/S2\t20"
            })
    void matchesTransposedSamplesByName(String counts, String people) throws IOException {
        DesignMatrix design = Y.prepare(tables.of(counts, people).transposed());
        assertThat(design.terms()).containsExactly("a", "b");
        assertThat(design.column("a")).containsExactly(5, 0, 9);
        assertThat(design.response()).containsExactly(10, 20, 30);
    }

    @ParameterizedTest
    @ValueSource(strings = {"id,S1,S2,S3/a,5,0,9/g,u,v,u/y,10,20,30", "a,5,0,9/g,u,v,u/y,10,20,30"})
    void transposesWithOrWithoutNamesOfSamples(String table) throws IOException {
        DesignMatrix design = Y.prepare(tables.of(table).transposed());
        assertThat(design.column("a")).containsExactly(5, 0, 9);
        assertThat(design.column("g=v")).containsExactly(0, 1, 0);
    }

    @Test
    void aTransposedResponseMayBeTheSumOfTheOthers() throws IOException {
        DataFiles files = tables.of("id,A,B,C/a,15,20,39/b,41,17,22/c,3,50,8/d,9,1,77/y,68,88,146");
        assertThat(Y.prepare(files.transposed()).response()).containsExactly(68, 88, 146);
    }

    @Test
    void namesTheCellOfATransposedFile() {
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> Y.prepare(tables.of("id,S1,S2,S3/a,5,x,9/y,1,2,4").transposed()))
                .withMessageStartingWith("main.csv, line 2, column \"S2\": for \"a\", \"x\" is not a number");
    }

    @Test
    void joinsSeveralFilesOnTheColumnThatTheyName() throws IOException {
        DataFiles files = tables.of(
                        "a,id,note/5,01,p/0,02,/9,03,", "id,g/03,u/02,v/01,u", "who,y,z/02,20,/01,10,/03,30,")
                .withFormat(TableFormat.detected().withIgnored("note,z"));
        DesignMatrix design = Y.prepare(files);
        assertThat(design.terms()).containsExactly("a", "g=v");
        assertThat(design.response()).containsExactly(10, 20, 30);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "id,y/S1,1/s3,3 | 2 samples of main.csv are missing: \"S2\", \"S3\", while only this file has \"s3\"",
                "id,y/S1,1/S2,2/S3,4/S2,5 | 1 sample is repeated: \"S2\" (on line 3 and line 5)",
                "id,y/S1,1/,2/S3,4 | line 3 has no name",
                "id,y/T1,1/T2,2 | no sample is in both",
                "id,S1,S2,S3/y,1,2,4 | make it the main file, with --transpose",
                "id,a,y/S1,1,1/S2,1,2/S3,1,4 | both have a column \"a\"",
                "id,y/S1,1/S2,two/S3,4 | if the line is not data, remove line 3"
            })
    void namesTheSamplesThatDoNotMatch(String people, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Y.prepare(tables.of(ROWS, people)))
                .withMessageContaining(message);
    }

    @Test
    void namesEverySampleThatItLeavesOut() throws IOException {
        DataFiles files = tables.of(ROWS + "/S5,2", "id,y/S4,40/S3,30/S1,10/S5,NA")
                .withFormat(TableFormat.detected().withMissing(Missing.DROP_ROW));
        assertThat(Y.prepare(files).response()).containsExactly(10, 30);
        assertThat(String.join("\n", tables.notices))
                .contains("this file lacks: \"S2\"", "main.csv lacks: \"S4\"", "missing values: \"S5\"");
    }
}
