package org.proxlab.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmountsTest {
    private static Reading read(String cells) {
        return Reading.of("a\tb\n" + cells.replace("/", "\t7\n") + "\t9\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "$80/$75.5/-$3/$-4 | 80 75.5 -3 -4 | \"$80\" is read as 80",
                "$80/75/62 | 80 75 62 | the currency is dropped",
                "$1,234/$12/$ - | 1234 12 0 | \"$1,234\" is read as 1234",
                "1.234,50 €/12,5 €/1 000 € | 1234.5 12.5 1000 | \"1.234,50 €\" is read as 1234.5",
                "USD 80/USD 5 | 80 5 | the currency is dropped",
                "80%/1.1 %/-5%/0 | 0.8 0.011 -0.05 0 | \"80%\" is read as 0.8",
                "2‰/15‰ | 0.002 0.015 | ‰",
                "(80.5)/12/(3) | -80.5 12 -3 | brackets mean a negative amount: \"(80.5)\" is read as -80.5",
                "($80)/$(1,200.50)/$7 | -80 -1200.5 7 | brackets mean a negative amount",
                "(5%)/12% | -0.05 0.12 | brackets mean a negative amount",
                "80 kg/7.5 kg | 80 7.5 | the unit is dropped",
                "80kg/7.5kg | 80 7.5 | the unit is dropped",
                "21°C/-3 °C | 21 -3 | the unit is dropped"
            })
    void readsAColumnThatLeavesNoDoubt(String cells, String values, String notice) {
        Reading reading = read(cells);
        assertThat(reading.table().column("a"))
                .containsExactly(Arrays.stream(values.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
        assertThat(reading.notices()).anyMatch(given -> given.contains("column \"a\"") && given.contains(notice));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "$80/€75 | \"$80\" (line 2) and \"€75\" (line 3) are in different units",
                "80%/$75 | different units",
                "80%/75 | may or may not both be percentages",
                "(80)/-75/3 | unclear whether brackets mean a negative amount",
                "1.234 €/2 € | could have three decimals or be in the thousands",
                "(-5)/3/4 | \"(-5)\" is not a number",
                "(5/3/4 | \"(5\" is not a number",
                "$5k/$3/$4 | \"$5k\" is not a number",
                "80 kg/75/70 | \"80 kg\" is not a number",
                "1.5 kg/2.5 lb | \"1.5 kg\" is not a number"
            })
    void refusesAColumnThatLeavesDoubt(String cells, String message) {
        assertThatIllegalArgumentException().isThrownBy(() -> read(cells)).withMessageContaining(message);
    }

    @Test
    void tellsAmountsFromNames() {
        assertThat(Reading.of("5%,95%\n1,2\n3,4\n").table().names()).containsExactly("5%", "95%");
        assertThat(Reading.of("$1,$2\n$3,$5\n").table().rows()).hasNumberOfRows(2);
    }

    @Test
    void findsTheTotalOfAmounts() {
        assertThat(Reading.of("a;b\n$10;5%\n$25;7%\n$7;1%\nTotal;13%\n").table().column("a"))
                .containsExactly(10, 25, 7);
    }
}
