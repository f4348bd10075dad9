package org.proxlab.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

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
