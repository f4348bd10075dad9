package org.proxlab.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstraintsTest {
    private static final List<String> UNKNOWNS = List.of("weight", "age", "Dose", "dose");

    private static Table table(boolean hasHeader, String names, double... row) {
        return new Table("c.csv", List.of(names.split(" ")), new double[][] {row}, hasHeader);
    }

    @Test
    void matchesColumnsToUnknownsByName() {
        Constraints constraints =
                Constraints.of(table(true, "dose RHS AGE", 1, 2, 3), UNKNOWNS).andSumTo(7);
        assertThat(constraints.rows()).isDeepEqualTo(new double[][] {{0, 3, 0, 1}, {1, 1, 1, 1}});
        assertThat(constraints.rhs()).containsExactly(2, 7);
    }

    private static Constraints read(String text) throws IOException {
        TableReader reader = new TableReader(TableFormat.detected().forCoefficients(), notice -> {});
        return Constraints.of(reader.read("c.csv", new ByteArrayInputStream(text.getBytes(UTF_8))), UNKNOWNS);
    }

    @Test
    void turnsEveryInequalityIntoAtMost() throws IOException {
        Constraints constraints = read("age,weight,Relation,rhs\n1,2,<=,3\n4,5,=,6\n7,0,>=,0.05\n1,1,\u2264,0\n");
        assertThat(constraints.rows()).isDeepEqualTo(new double[][] {{5, 4, 0, 0}});
        assertThat(constraints.inequalityRows())
                .isDeepEqualTo(new double[][] {{2, 1, 0, 0}, {0, -7, 0, 0}, {1, 1, 0, 0}});
        assertThat(constraints.upperBounds()).containsExactly(3, -0.05, 0);
        assertThatIllegalArgumentException().isThrownBy(constraints::subspace).withMessageContaining("only equalities");
    }

    @Test
    void neverTakesAConstraintForARowOfSums() throws IOException {
        assertThat(read("age,weight\n11.5,27\n14,31.2\n19,20\n13,44\n57.5,122.2\n")
                        .rows())
                .hasNumberOfRows(5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,<,3 | must be <=, = or >=, but is \"<\"",
                "1,=, | the value is missing; fill it in",
                "1,,3 | the value is missing; write <=, = or >=",
                "l,=,3 | \"l\" is not a number; correct it"
            })
    void refusesADamagedConstraint(String row, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read("age,relation,rhs\n2,=,1\n" + row))
                .withMessageEndingWith(message);
    }

    @Test
    void takesColumnsWithoutHeaderInOrderIfAllAreThere() {
        assertThat(Constraints.of(table(false, "x1 x2 x3 x4", 1, 2, 3, 4), UNKNOWNS)
                        .rows()[0])
                .containsExactly(1, 2, 3, 4);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Constraints.of(table(false, "x1 x2", 1, 2), UNKNOWNS))
                .withMessageContaining("2 columns for 4 unknowns");
    }

    @ParameterizedTest
    @CsvSource({
        "wieght age, did you mean \"weight\"?",
        "q age, 'the names are \"weight\", \"age\"'",
        "age Age, names \"age\" twice",
        "DOSE age, could mean \"Dose\" or \"dose\""
    })
    void refusesNamesThatFitNoOneUnknown(String names, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Constraints.of(table(true, names, 1, 2), UNKNOWNS))
                .withMessageContaining(message);
    }
}
