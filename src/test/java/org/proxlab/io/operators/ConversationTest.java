package org.proxlab.io.operators;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.proxlab.laws.CheckOptions;
import org.proxlab.laws.LawReport;
import org.proxlab.laws.OperatorLostException;
import org.proxlab.laws.ProxLaws;

class ConversationTest {
    private static final String REPLIES =
            "ok rho=0 dimension=2\nok 1.5\n" + "changed-input 1 2\nok 0.25 -1e-3\nerror no\nok 3 4\n".repeat(3);

    private final ByteArrayOutputStream requests = new ByteArrayOutputStream();
    private final Chatter chatter = new Chatter();

    private Conversation hearing(InputStream replies) {
        return new Conversation(replies, requests, chatter, () -> "ended");
    }

    private Conversation hearing(String replies) {
        return hearing(new ByteArrayInputStream(replies.getBytes(UTF_8)));
    }

    @Test
    void readsNumbersAsOtherLanguagesWriteThemAndSkipsChatter() {
        Conversation conversation = hearing("loading\r\nokay then\n ok\t1.  -2E-3 +.5 Inf -inf -nan\r\n");

        assertThat(conversation.ask("prox", 0.5, -1e-8).numbers())
                .containsExactly(1, -0.002, 0.5, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN);
        assertThat(requests.toString(UTF_8)).isEqualTo("prox 0.5 -1.0E-8\n");
        assertThat(chatter.first()).contains("\"loading\"");
    }

    @Test
    void readsALineLongerThanItsBuffer() {
        assertThat(hearing("x\nok" + " 0.125".repeat(10_000) + "\n")
                        .ask("value")
                        .numbers())
                .hasSize(10_000)
                .containsOnly(0.125);
    }

    @Test
    void aWordThatIsNoNumberIsQuoted() {
        assertThatThrownBy(() -> hearing("ok 1,5\n").ask("value", 1).numbers())
                .isInstanceOf(OperatorLostException.class)
                .hasMessage("replied \"1,5\" where a number was due");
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

        assertThatThrownBy(() -> hearing(endless).ask("info")).hasMessage("printed 32 MB without ending the line");
    }

    @Property(tries = 300)
    void mangledRepliesEndInAClearRefusalOrAClearFailure(@ForAll Random random) {
        byte[] bytes = REPLIES.getBytes(UTF_8);
        for (int k = random.nextInt(8); k >= 0; k--) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
        }
        String said;
        try {
            RemoteFunction g = new RemoteFunction("it", hearing(new ByteArrayInputStream(bytes)));
            LawReport report = ProxLaws.check(g, CheckOptions.defaults());
            assertThat(report.passed()).isFalse();
            said = report.law("responds").finding().orElseThrow().message();
            assertThat(said).matches("(?s)(prox|value)\\(x = .*\\) (replied .* was due|ended.*)\\.");
        } catch (IllegalArgumentException refusal) {
            said = refusal.getMessage();
            assertThat(said).matches("(?s)(cannot load it|it: dimension|rho must).*");
        }
        assertThat(said).doesNotContain("Exception").doesNotContainPattern("\\p{Cc}");
    }
}
