package org.proxlab.io.operators.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.proxlab.laws.OperatorLostException;
import org.proxlab.laws.internal.family.Parameter;

class ConnectionTest {
    private static final String FAMILIES = """
            family ridge
            known-failure not mended yet
            choice method "a b"
            code methods.A
            interval weight 0 1e1
            choice method [1, null]
            range rows 7 1 -3
            family bare
            ok
            """;

    private final List<Integer> writes = new ArrayList<>();
    private final CapturedOutput printed = new CapturedOutput();
    private final ByteArrayOutputStream requests = new ByteArrayOutputStream() {
        @Override
        public void write(byte[] bytes) {
            writes.add(bytes.length);
        }
    };

    private Connection reading(InputStream replies, boolean marked) {
        return new Connection(replies, requests, printed, new Deadline(Duration.ZERO), marked);
    }

    private Connection reading(String replies) {
        return reading(new ByteArrayInputStream(replies.getBytes(UTF_8)), replies.contains("\u001e"));
    }

    private static Reply reply(Connection connection) throws IOException {
        List<Reply> replies = new ArrayList<>();
        connection.exchange(List.of("request"), replies::add);
        return replies.get(0);
    }

    private static double[] numbers(Connection connection) throws IOException {
        return Encoding.DECIMAL.read(reply(connection).last().rest());
    }

    @Test
    void readsNumbersAsOtherLanguagesWriteThemAndSkipsOtherLines() throws IOException {
        Connection connection = reading("loading ... ok\r\nrefused a cookie\n ok\t1.  -2E-3 +.5 Inf -inf -nan\r\n");

        assertThat(numbers(connection))
                .containsExactly(1, -0.002, 0.5, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN);
        assertThat(printed.lastLines()).endsWith("\"loading ... ok\", \"refused a cookie\"");
    }

    @Test
    void aGreetingWithoutALineFeedMayComeBeforeTheFirstReply() throws IOException {
        assertThat(reply(reading("Welcome!ok rho=0\n")).last().rest()).isEqualTo("rho=0");
    }

    @Test
    void onlyMarkedLinesCountFromABundledServer() throws IOException {
        assertThat(numbers(reading("error in profile\nok 1 \u001eproxlab ok 2\n")))
                .containsExactly(2);
    }

    @Test
    void onlyAnExtendedServerGetsBatchesAndNoBatchCanFillAPipe() throws IOException {
        List<String> batch = Collections.nCopies(1000, "value 1.0");
        Connection connection = reading("ok 1\n".repeat(2000));

        connection.exchange(batch, reply -> {});
        assertThat(writes).hasSize(1000);

        writes.clear();
        connection.extend();
        connection.exchange(batch, reply -> {});
        assertThat(writes).containsExactly(4090, 4090, 1820);
    }

    @Test
    void readsALineLongerThanItsBuffer() throws IOException {
        assertThat(numbers(reading("x\nok" + " 0.125".repeat(10_000) + "\n")))
                .hasSize(10_000)
                .containsOnly(0.125);
    }

    @Test
    void aWordThatIsNoNumberIsQuoted() {
        assertThatThrownBy(() -> numbers(reading("ok 1,5\n")))
                .isInstanceOf(OperatorLostException.class)
                .hasMessage("replied \"1,5\" where a number was due");
    }

    @Test
    void aLongQuoteIsNotCutInsideANumber() {
        assertThat(CapturedOutput.quote("1.2345678e-17 ".repeat(40))).matches("\"(1.2345678e-17 )+\\.{3}\"");
    }

    @Test
    void aLineWithoutEndIsRefused() {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return '1';
            }

            @Override
            public int read(byte[] bytes, int offset, int length) {
                Arrays.fill(bytes, offset, offset + length, (byte) '1');
                return length;
            }
        };

        assertThatThrownBy(() -> reply(reading(endless, false))).hasMessage("printed 32 MB without ending the line");
    }

    @Test
    void readsAListOfFamilies() throws IOException {
        Connection connection = reading(FAMILIES);
        connection.extend();

        List<FamilyListing> families = FamilyListing.parse(reply(connection).notices());

        assertThat(families).extracting(FamilyListing::name).containsExactly("ridge", "bare");
        assertThat(families.get(0).knownFailure()).contains("not mended yet");
        List<ListedValue> methods = List.of(
                new ListedValue(0, "a b", "methods.A"), new ListedValue(1, List.of(1, Optional.empty()), "[1, null]"));
        assertThat(families.get(0).parameters())
                .containsExactly(
                        new Parameter.Choices("method", methods),
                        new Parameter.Interval("weight", 0, 10),
                        new Parameter.Integers("rows", 7, -3, 3));
    }

    @Property(tries = 500)
    void mangledRepliesAreReadOrRefusedClearly(@ForAll Random random) throws IOException {
        byte[] bytes =
                (FAMILIES + "ok rho=0 shape=2xany dtypes=int64 tolerance=1e-6\nok AAAAAAAA8D8=\n").getBytes(UTF_8);
        for (int k = random.nextInt(4); k >= 0; k--) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
        }
        Connection connection = reading(new ByteArrayInputStream(bytes), false);
        connection.extend();
        boolean read = false;
        try {
            FamilyListing.parse(reply(connection).notices());
            Info.parse(reply(connection).last().arguments()).ofMember();
            Encoding.BASE64.read(reply(connection).last().rest());
            read = true;
        } catch (OperatorLostException | IllegalArgumentException refusal) {
            assertThat(refusal.getMessage())
                    .matches("(?s)replied .* was due|.* (must|needs|is empty).*")
                    .doesNotContainPattern("\\p{Cc}");
        } catch (EOFException lastLineLost) {
            assertThat(printed.lastLines()).isNotEmpty();
        }
        Statistics.collect(read);
        Statistics.coverage(outcomes -> {
            outcomes.check(true).percentage(share -> share > 2);
            outcomes.check(false).percentage(share -> share > 30);
        });
    }
}
