package org.proxlab.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WideTablesTest {
    private static List<String> namesWithout(String ignored) {
        TableFormat format =
                new TableFormat(null, null, null, null, line -> false, List.of(ignored), TableFormat.Missing.DROP_ROW);
        return Reading.of("a,b,c,d,e:f,g\n5,1,x,7,3,9\n2,8,x,4,4,1\n".getBytes(UTF_8), format)
                .table()
                .names();
    }

    @Test
    void readsAHeaderOfMillionsOfCharacters() {
        String header =
                IntStream.range(0, 5000).mapToObj(j -> "n".repeat(900) + j).collect(Collectors.joining(";"));
        Reading reading = Reading.of(header + "\n" + "1;".repeat(4999) + "7\n" + "5;".repeat(4999) + "3\n");
        assertThat(reading.table().column("n".repeat(900) + 4999)).containsExactly(7, 3);
        assertThat(reading.notices()).isEmpty();
    }

    @Test
    void findsTheHeaderBelowThousandsOfComments() {
        assertThat(Reading.of("# one of many, many remarks\n".repeat(3000) + "a;b\n1;2\n3;5\n")
                        .table()
                        .column("b"))
                .containsExactly(2, 5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"b:d | a e:f g", "B:C,g | a d e:f", "c,e:f | a b d g", "c:e:f | a b g"})
    void ignoresRangesOfColumns(String ignored, String left) {
        assertThat(String.join(" ", namesWithout(ignored))).isEqualTo(left);
    }

    @ParameterizedTest
    @CsvSource({"d:b, in the other order", "b:z, has no column \"z\""})
    void namesWhatIsWrongWithARange(String ignored, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> namesWithout(ignored))
                .withMessageContaining(message);
    }
}
