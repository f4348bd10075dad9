package org.proxlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressTest {
    @Test
    @Timeout(60)
    void silentWorkIsShownByItsLatestMessage() throws InterruptedException {
        StringWriter err = new StringWriter();
        PrintWriter writer = new PrintWriter(err);
        Progress progress =
                new Progress(new Terminal(InputStream.nullInputStream(), writer, writer, false, new Interruption()));
        progress.stage("factorising");
        Runnable stop = progress.startTimer();
        while (err.getBuffer().isEmpty()) {
            Thread.sleep(50);
        }
        stop.run();
        assertThat(err.toString()).matches("(\\[\\d+ s] factorising\\R)+");
    }
}
