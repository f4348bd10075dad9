package org.proxlab.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class TablePropertiesTest {
    private static final String TELLING_BYTES = "\"\"\",;\t\n\r #.-e0\0\377";

    private static final List<String> PIECES = List.of(
            ",", ",", ";", " ", "\n", "\n", "\n", "\"", "#", "```", "sep=", "a", "NA", "0", "1", "2020", "1.500");

    private static Table read(byte[] bytes) throws IOException {
        return new TableReader(TableFormat.detected(), notice -> {}).read("t.csv", new ByteArrayInputStream(bytes));
    }

    @Property(tries = 1000)
    void everySavedFormGivesTheSameTable(@ForAll Random random) throws IOException {
        SavedTable saved = SavedTable.random(random);
        try {
            Table table = read(saved.bytes());
            assertThat(table.names()).as("%s", saved).isEqualTo(saved.names());
            assertThat(table.rows()).as("%s", saved).isDeepEqualTo(saved.rows());
        } catch (IllegalArgumentException e) {
            throw new AssertionError("refused " + saved, e);
        }
    }

    @Property(tries = 1500)
    void mangledBytesGiveASoundTableOrOneClearLine(@ForAll Random random) throws IOException {
        byte[] bytes = SavedTable.random(random).bytes();
        for (int wounds = 1 + random.nextInt(4); wounds > 0; wounds--) {
            bytes = mangled(bytes, random);
        }
        Statistics.collect(isReadSoundly(bytes));
        Statistics.coverage(outcomes -> {
            outcomes.check(true).percentage(share -> share > 5);
            outcomes.check(false).percentage(share -> share > 30);
        });
    }

    @Property(tries = 500)
    void anyJumbleOfTablePiecesGivesASoundTableOrOneClearLine(@ForAll Random random) throws IOException {
        String text = random.ints(random.nextInt(14), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
        Statistics.collect(isReadSoundly(text.getBytes(UTF_8)));
        Statistics.coverage(outcomes -> outcomes.check(true).percentage(share -> share > 2));
    }

    private static boolean isReadSoundly(byte[] bytes) throws IOException {
        try {
            Table table = read(bytes);
            assertThat(table.names()).isNotEmpty().doesNotHaveDuplicates().doesNotContain("");
            assertThat(table.rows())
                    .isNotEmpty()
                    .hasDimensions(table.rows().length, table.names().size());
            assertThat(Arrays.stream(table.rows()).flatMapToDouble(Arrays::stream))
                    .allMatch(Double::isFinite);
            return true;
        } catch (IllegalArgumentException e) {
            assertThat(e).hasMessageMatching("t\\.csv(, line \\d+(, column \".*\")?)?: \\P{Cc}{10,400}");
            return false;
        }
    }

    /** Replaces a stretch, which may be empty or run to the end, by a few bytes. */
    private static byte[] mangled(byte[] bytes, Random random) {
        int from = random.nextInt(bytes.length + 1);
        int to = random.nextInt(10) == 0 ? bytes.length : Math.min(bytes.length, from + random.nextInt(4));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(bytes, 0, from);
        for (int added = random.nextInt(3); added > 0; added--) {
            out.write(
                    random.nextBoolean()
                            ? random.nextInt(256)
                            : TELLING_BYTES.charAt(random.nextInt(TELLING_BYTES.length())));
        }
        out.write(bytes, to, bytes.length - to);
        return out.toByteArray();
    }
}
