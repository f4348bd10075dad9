package org.proxlab.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReaderTest {
    private static final double[][] ROWS = {{1.5, -2, 3}, {4, 5, 6}};

    private final List<String> notices = new ArrayList<>();

    private Table read(String text, TableFormat format) throws IOException {
        return new TableReader(format, notices::add).read("t.csv", new ByteArrayInputStream(text.getBytes(UTF_8)));
    }

    private Table read(String text) throws IOException {
        return read(text, TableFormat.detected());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,b,c\n1.5,-2,3\n4,5,6",
                "a,b,c\r1.5,-2,3\r\n   \n,,\n4,5,6\n\n\032",
                "a;b;c\n1,5;-2;3\n4;5;6\n",
                "a|b|c\n1.5|-2|3\n4|5|6\n",
                "  a   b  c\n 1.5  -2  3\n   4   5  6\n",
                "\"sep=;\",,\na;b;c\n1.5;-2;3\n4;5;6\n",
                "a,b,c\n\"1,5\",-2,3\n4,5,6\n",
                "a , \"b\" ,\u00A0c\n +1.5 , \u22122 , 3.\n.4e1,\uFF15,600E\u22122\n",
                "a,b,c\n1.5,-2,3,\n4,5,6,,\n",
                ",a,,b,c,\n,1.5,,-2,3,\n,4,,5,6,\n",
                "a\tb\tc\t\n1,5\t-2\t3\n4\t5\t6\n",
            })
    void readsWithoutRemark(String text) throws IOException {
        Table table = read(text);
        assertThat(table.names()).containsExactly("a", "b", "c");
        assertThat(table.rows()).isDeepEqualTo(ROWS);
        assertThat(notices).isEmpty();
    }

    static Stream<Arguments> tablesWithExtras() {
        String rows = "1.5,-2,3\n4,5,6\n";
        return Stream.of(
                arguments("Results of 2024\n\na,b,c\n" + rows, "starts on line 3"),
                arguments("2024\na,b,c\n" + rows, "starts on line 2"),
                arguments("Results,,\na,b,c\n" + rows, "starts on line 2"),
                arguments("Author,Me\nRows,2\na,b,c\n" + rows, "starts on line 3"),
                arguments("One, two, three\n\na,b,c\n" + rows, "starts on line 3"),
                arguments("Inputs,,Output\na,b,c\n" + rows, "starts on line 2"),
                arguments("# one, two, three, 4\na,b,c\n" + rows, "starts on line 2"),
                arguments("a,b,c\n1.5,-2,3\n# checked\n4,5,6\n", "1 line of comment (line 3)"),
                arguments("```csv\na,b,c\n" + rows + "```\n", "1 line of comment (line 5)"),
                arguments(",a,b,c\n0,1.5,-2,3\n1,4,5,6\n", "first column"),
                arguments("Unnamed: 0,a,b,c\n0,1.5,-2,3\n1,4,5,6\n", "\"Unnamed: 0\": an index"),
                arguments(",Unnamed: 0,a,b,c\n0,3,1.5,-2,3\n1,8,4,5,6\n", "\"Unnamed: 0\": an index"),
                arguments(
                        "Unnamed: 0.1,Unnamed: 0,a,b,c\n0,3,1.5,-2,3\n1,8,4,5,6\n", "\"Unnamed: 0.1\", \"Unnamed: 0\""),
                arguments("...1,a,b,c,Unnamed: 4\n1,1.5,-2,3,\n2,4,5,6,\n", "\"...1\", \"Unnamed: 4\""),
                arguments("a,who,b,c\n1.5,P1,-2,3\n4,P2,5,6\n", "\"who\", which names the rows"),
                arguments("a b c\n3 1.5 -2 3\n7 4 5 6\n", "first column"),
                arguments("a\tb\tc\n9\t1.5\t-2\t3\n9.1\t4\t5\t6\n", "first column"),
                arguments("a,b,c\n12,1.5,-2,3\nlast,4,5,6\n", "first column"),
                arguments("\"\",\"a\",\"b\",\"c\"\n\"Fiat 128\",1.5,-2,3\n\"Volvo\",4,5,6\n", "first column"),
                arguments("\"a\" \"b\" \"c\"\n\"1\" 1.5 -2 3\n\"2\" 4 5 6\n", "first column"));
    }

    @ParameterizedTest
    @MethodSource("tablesWithExtras")
    void tellsWhatItLeavesOut(String text, String notice) throws IOException {
        Table table = read(text);
        assertThat(table.names()).containsExactly("a", "b", "c");
        assertThat(table.rows()).isDeepEqualTo(ROWS);
        assertThat(notices).anyMatch(given -> given.startsWith("t.csv: ") && given.contains(notice));
    }

    static Stream<Arguments> badTables() {
        return Stream.of(
                arguments("", "t.csv: there is no table in it"),
                arguments(" \n,,\n", "t.csv: there is no table in it"),
                arguments("```\n```\n", "t.csv: there is no table in it"),
                arguments("a,b\n", "no rows of numbers under the header on line 1"),
                arguments(
                        "a,b\n1,2\n3,\n",
                        "line 3, column \"b\": the value is missing; leave out such rows with --drop"),
                arguments("a,b\nNA,2\n3,4\n", "line 2, column \"a\": the value is missing (\"NA\")"),
                arguments("a,b\n#N/A,2\n3,4\n", "line 2, column \"a\": the value is missing"),
                arguments("a,b\n#DIV/0!,2\n3,4\n", "line 2, column \"a\": \"#DIV/0!\" is not a number"),
                arguments("a,b\nca. 1,2\n3,4\n", "line 2, column \"a\": \"ca. 1\" is not a number"),
                arguments("a,b\n\nca. 1,2\n3,4\n", "line 3, column \"a\": \"ca. 1\" is not a number"),
                arguments("a,b\n1,2\n3,4f\n", "line 3, column \"b\": \"4f\" is not a number"),
                arguments("a,b\n1,2\n3,2\u00B2\n", "is not a number"),
                arguments("a,b\n1,-Inf\n", "line 2, column \"b\": \"-Inf\" is infinite"),
                arguments("a,b\n1,1e999\n", "\"1e999\" is infinite"),
                arguments("a,b\n1.5x,2\n2.5x,3\n3.1x,7\n", "line 2, column \"a\": \"1.5x\" is not a number"),
                arguments("a,b\nkg,m\n1,2\n", "give --skip-lines 2; if it is the header, give --skip-lines 1"),
                arguments("a,b,c\n1,2\n4,5,6\n7,8,9\n", "line 2: there are 2 cells, but the header on line 1 has 3"),
                arguments("a,b\n1,2\n3,4,5\n", "line 3: there are 3 cells, but the header on line 1 has 2"),
                arguments("a,b\n9,5,3\n4,2,6\n7,8,1\n", "line 2: there are 3 cells"),
                arguments("a\n1,5\n2,5\n", "another --separator"),
                arguments("a,,c\n1,2,3\n", "line 2: column 2 holds \"2\", but has no name on line 1"),
                arguments("a,b,a\n1,2,3\n", "line 1: columns 1 and 3 are both named \"a\""),
                arguments("a;b\n1,234;5\n", "line 2, column \"a\": \"1,234\" could have three decimals"),
                arguments("a;b\n1.234;5\n", "--decimal point or --decimal comma"),
                arguments("a;b\n1.5;2\n3;4,5\n", "line 3, column \"b\": \"4,5\" and \"1.5\" on line 2"),
                arguments("0,1,2\n0.5,1.5,2.5\n", "--header or --no-header"),
                arguments("2019,2020\n5,7\n", "--header or --no-header"),
                arguments("a,b\n1,\"2\n3,4\n", "line 2: a quote opens here and is never closed"),
                arguments("a,b\n1,2\n3,\"4\"5\n", "line 3: cell 2 has text after its closing quote"),
                arguments("\"a\"b,c\n1,2\n", "line 1: cell 1 has text after its closing quote"),
                arguments("a,b\n1,2\n3,\0004\n", "line 3: there is a zero byte"),
                arguments("a,b\n1,x\033[2J\n", "\"x\\u001b[2J\" is not a number"),
                arguments("PK\3\4rest", "the workbook is damaged"));
    }

    @ParameterizedTest
    @MethodSource("badTables")
    void namesTheFaultAndItsPlace(String text, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(text))
                .withMessageStartingWith("t.csv")
                .withMessageContaining(message);
        assertThat(notices).isEmpty();
    }

    @Test
    void keepsTheFirstRowOfATableWithoutHeader() throws IOException {
        Table table = read("1.5,-2,3\n4,5,6\n");
        assertThat(table.names()).containsExactly("x1", "x2", "x3");
        assertThat(table.rows()).isDeepEqualTo(ROWS);
        assertThat(notices).singleElement().asString().contains("x1, x2", "--header");
    }

    @Test
    void readsTheHeadersOfNumPyAndPandas() throws IOException {
        assertThat(read("# a b c\n1.5 -2 3\n4 5 6\n").names()).containsExactly("a", "b", "c");
        assertThat(read("# a,b,c\n1.5,-2,3\n4,5,6\n").column("a")).containsExactly(1.5, 4);
        assertThat(read(",0,1,2\n0,1.5,-2,3\n1,4,5,6\n").rows()).isDeepEqualTo(ROWS);
    }

    @Test
    void allowsNumbersAmongTheNames() throws IOException {
        assertThat(read(",2019,2020\nChile,1,2\n").names()).containsExactly("2019", "2020");
        assertThat(read("y,400,402\n1.5,-2,3\n4,5,6\n").names()).containsExactly("y", "400", "402");
    }

    @Test
    void readsThousandsThatCannotBeDecimals() throws IOException {
        assertThat(read("a;b;c\n1.234,5;1.234.567;1\u00A0234\n").rows()[0]).containsExactly(1234.5, 1234567, 1234);
    }

    @Test
    void allowsAnythingInAnIgnoredColumn() throws IOException {
        String text = "a,\"x, y\",b,Note,c\n1.5,one;two,-2,\"two\nlines\",3\n4,,5,5\" nail,6\n";
        assertThat(read(text, TableFormat.detected().withIgnored("x, y", "note"))
                        .rows())
                .isDeepEqualTo(ROWS);
    }

    @Test
    void anOpenQuoteInAnIgnoredColumnSwallowsNoRows() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(
                        "a,note\n1,\"open\n2,shut\n", TableFormat.detected().withIgnored("note")))
                .withMessageContaining("line 2: a quote opens here");
    }

    @Test
    void aStrayByteDoesNotGarbleUtf8() throws IOException {
        InputStream bytes = new ByteArrayInputStream("\303\251,note\n2,\377\n".getBytes(ISO_8859_1));
        assertThat(new TableReader(TableFormat.detected().withIgnored("note"), notices::add)
                        .read("t.csv", bytes)
                        .names())
                .containsExactly("é");
        assertThat(notices).singleElement().asString().contains("some bytes are not");
    }

    @ParameterizedTest
    @CsvSource({
        "id, 1 2 3, true",
        "X, 0 1 2, true",
        "case, 101 102 103 104, true",
        "Patient ID, 17 4 92, true",
        "dose, 17 4 92, false",
        "id, 1 2 2, false"
    })
    void pointsOutAColumnThatCountsTheRows(String name, String values, boolean noticed) throws IOException {
        Table table = read(name + ",y\n" + values.replace(" ", ",0.5\n") + ",0.7\n");
        assertThat(table.names()).containsExactly(name, "y");
        assertThat(notices).hasSize(noticed ? 1 : 0).allMatch(notice -> notice.endsWith("--ignore \"" + name + '"'));
    }

    @Test
    void saysWhenItAssumesWindows1252() throws IOException {
        InputStream bytes = new ByteArrayInputStream("Größe\n\2262\n".getBytes(ISO_8859_1));
        assertThat(new TableReader(TableFormat.detected(), notices::add)
                        .read("t.csv", bytes)
                        .column("GRÖSSE"))
                .containsExactly(-2);
        assertThat(notices).singleElement().asString().contains("Windows-1252", "--encoding");
    }

    @ParameterizedTest
    @ValueSource(strings = {"7", ",", "7\n"})
    void refusesEndlessInput(String repeated) {
        InputStream endless = new InputStream() {
            private long position;

            @Override
            public int read() {
                return repeated.charAt((int) (position++ % repeated.length()));
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                return super.read(buffer, offset, length);
            }
        };
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new TableReader(TableFormat.detected(), notices::add, 1 << 20).read("t.csv", endless))
                .withMessageMatching("t.csv, line \\d+: .*(limit of 1000000|too large).*");
    }

    @Test
    void foreseesThatAFileWillNotFit(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), "a\n" + "7\n".repeat(4_000_000));
        // The limit itself would be reached on line 131,074.
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new TableReader(TableFormat.detected(), notices::add, 8 << 20).read(file))
                .withMessageContaining("line 65537: the table is too large")
                .withMessageContaining("-Xmx");
    }
}
