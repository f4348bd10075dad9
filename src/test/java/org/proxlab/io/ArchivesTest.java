package org.proxlab.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.proxlab.io.Workbooks.row;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchivesTest {
    private static final double[][] ROWS = {{1.234, -2}, {4, 5e-7}};
    private static final String SHEET = row(1, "a", "b") + row(2, 1.234, -2) + row(3, 4, 5e-7);
    private static final TableReader SMALL = new TableReader(TableFormat.detected(), notice -> {}, 1 << 20);

    private static byte[] gzip(byte[] plain) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(plain);
        }
        return bytes.toByteArray();
    }

    private static byte[] gzip(String text) throws IOException {
        return gzip(text.getBytes(UTF_8));
    }

    private static Reading read(byte[] bytes) {
        return Reading.of(bytes, TableFormat.detected());
    }

    @Test
    void readsEveryMemberOfAGzipStream() throws IOException {
        SequenceInputStream members = new SequenceInputStream(
                new ByteArrayInputStream(gzip("a,b\n1.234,-2\n")), new ByteArrayInputStream(gzip("4,5e-7\n")));
        assertThat(SMALL.read("t.gz", members).rows()).isDeepEqualTo(ROWS);
    }

    private static byte[] joined(byte[] first, byte[] second) {
        return ByteBuffer.allocate(first.length + second.length)
                .put(first)
                .put(second)
                .array();
    }

    private static void assertNoFlippedBitGoesUnseen(byte[] whole, int from) {
        int refused = 0;
        for (int i = from; i < whole.length; i++) {
            byte[] changed = whole.clone();
            changed[i] ^= (byte) (1 << (i % 8));
            try {
                assertThat(read(changed).table().rows()).as("byte %d", i).isDeepEqualTo(ROWS);
            } catch (IllegalArgumentException e) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan((whole.length - from) / 2);
    }

    @Test
    void noDamageToALaterGzipMemberGoesUnseen() throws IOException {
        byte[] first = gzip("a,b\n1.234,-2\n");
        byte[] whole = joined(first, gzip("4,5e-7\n"));
        assertNoFlippedBitGoesUnseen(whole, first.length);
        for (int length = first.length + 1; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatIllegalArgumentException().isThrownBy(() -> read(cut)).withMessageContaining("cut short");
        }
    }

    @Test
    void tellsOfZerosAfterGzipButRefusesAnythingBehindThem() throws IOException {
        byte[] padded = joined(gzip("a,b\n1.234,-2\n4,5e-7\n"), new byte[20_000]);
        assertThat(read(padded).notices()).anyMatch(notice -> notice.contains("20000 zero bytes"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(joined(padded, gzip("1,2\n"))))
                .withMessageContaining("damaged");
    }

    @Test
    void noFlippedBitOfAWorkbookGoesUnseen() throws IOException {
        assertNoFlippedBitGoesUnseen(Workbooks.of(SHEET), 0);
    }

    @Test
    void readsStrictWorkbooks() throws IOException {
        assertThat(read(Workbooks.strict(SHEET)).table().rows()).isDeepEqualTo(ROWS);
    }

    @Test
    void readsIsoDatesAsItReadsOtherDates() throws IOException {
        StringBuilder sheet = new StringBuilder(row(1, "day", "a"));
        List<String> days = new ArrayList<>();
        for (int k = 0; k < 3000; k++) {
            days.add(LocalDate.of(2024, 1, 1).plusDays(k).toString());
            sheet.append(
                    row(k + 2, " s='1' t='d'><v>" + days.get(k) + (k % 2 == 0 ? "" : "T00:00:00") + "</v>", k % 7));
        }
        assertThat(read(Workbooks.of(sheet.toString())).table().textColumns().get("day"))
                .isEqualTo(days);
    }

    @Test
    void callsNoIntactWorkbookDamaged() throws IOException {
        byte[] unknown = Workbooks.of(SHEET + row(4, 3, " t='new'><v>1</v>"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(unknown))
                .withMessageContaining("cannot read")
                .withMessageNotContaining("damaged");
        byte[] infinite = Workbooks.of(SHEET + row(4, 3, "><v>INF</v>"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(infinite))
                .withMessageContaining("line 4, column \"b\": \"INF\" is infinite");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 20, 200_000})
    void refusesGzipThatIsCutShort(int rows) throws IOException {
        byte[] whole = gzip("a,b\n" + "1.5,2.25\n".repeat(rows));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(Arrays.copyOf(whole, whole.length - 9)))
                .withMessageContaining("damaged or cut short");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,0\n", "\n\n\n\n", "# ab\n"})
    void refusesGzipThatUnpacksBeyondTheLimits(String repeated) throws IOException {
        byte[] packed = gzip("a,b\n1,2\n" + repeated.repeat(1_200_000));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SMALL.read("t.gz", new ByteArrayInputStream(packed)))
                .withMessageContaining("too large");
    }

    @Test
    void readsAWorkbookFromAFileAStreamOrGzip(@TempDir Path folder) throws IOException {
        byte[] workbook = Workbooks.of(SHEET);
        assertThat(SMALL.read(Files.write(folder.resolve("t"), workbook)).rows())
                .isDeepEqualTo(ROWS);
        assertThat(read(workbook).table().rows()).isDeepEqualTo(ROWS);
        assertThat(read(gzip(workbook)).table().rows()).isDeepEqualTo(ROWS);
    }

    @Test
    void readsASheetAsPeopleLayItOut() throws IOException {
        Reading reading = read(Workbooks.of(row(1, "Results")
                + row(3, "day", "a", "b")
                + row(4, " s='1'><v>45292</v>", "><f>X1</f><v>1.234</v>", "-2")
                + row(5, " s='1'><v>45293</v>", 4, 5e-7)
                + row(7, "Total", "><f>SUM(B4:B5)</f><v>5.234</v>")));
        assertThat(reading.table().rows()).isDeepEqualTo(ROWS);
        assertThat(reading.table().textColumns().get("day")).containsExactly("2024-01-01", "2024-01-02");
        assertThat(reading.notices()).anyMatch(notice -> notice.contains("line 7"));
    }

    @Test
    void doubtsThreeDecimalsOnlyInText() throws IOException {
        assertThat(read(Workbooks.of(row(1, "a") + row(2, 1.269) + row(3, 870)))
                        .table()
                        .column("a"))
                .containsExactly(1.269, 870);
        byte[] typed = Workbooks.of(row(1, "a") + row(2, "1.269") + row(3, 870));
        assertThatIllegalArgumentException().isThrownBy(() -> read(typed)).withMessageContaining("--decimal");
    }

    @Test
    void namesTheSheetsThatItDoesNotRead() throws IOException {
        byte[] workbook = Workbooks.of(row(1, "Notes"), SHEET, row(1, "c") + row(2, 8));
        assertThat(read(workbook).notices())
                .singleElement()
                .asString()
                .contains("\"S2\", and not \"S1\", \"S3\"", "--sheet");
        TableFormat third = new TableFormat(
                null, null, null, null, line -> false, List.of(), TableFormat.Missing.DROP_ROW, false, "s3");
        assertThat(Reading.of(workbook, third).table().column("c")).containsExactly(8);
    }

    @ParameterizedTest
    @ValueSource(strings = {" t='e'><f>1/0</f><v>#DIV/0!</v>", "><f>A4*2</f>", "></c><c r='C4'>"})
    void neverTakesACellWithoutValueForZero(String cell) throws IOException {
        byte[] workbook = Workbooks.of(SHEET + row(4, 3, cell));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(workbook))
                .withMessageContaining("line 4, column \"b\"");
    }

    @Test
    void refusesAWorkbookThatIsDamagedOrUnpacksBeyondTheLimits() throws IOException {
        byte[] broken = Workbooks.of(SHEET + "<row r='4'><c r='A4'><v>1</c>");
        assertThatIllegalArgumentException().isThrownBy(() -> read(broken)).withMessageContaining("damaged");
        byte[] large = Workbooks.of(SHEET + " ".repeat(2 << 20));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SMALL.read("t.xlsx", new ByteArrayInputStream(large)))
                .withMessageContaining("the workbook is too large");
    }
}
