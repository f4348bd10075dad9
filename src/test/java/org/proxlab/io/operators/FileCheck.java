package org.proxlab.io.operators;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.io.TempDir;
import org.proxlab.FixedSeed;
import org.proxlab.laws.CheckOptions;
import org.proxlab.laws.Finding;
import org.proxlab.laws.LawReport;

/** A test that writes operators to files and checks them, with few inputs, since each is plainly right or wrong. */
abstract class FileCheck {
    static final CheckOptions OPTIONS =
            CheckOptions.defaults().withSeed(FixedSeed.VALUE).withTries(60).withTimeLimit(Duration.ofSeconds(30));

    @TempDir
    Path folder;

    static Finding finding(LawReport report, String law) {
        return report.law(law).finding().orElseThrow(() -> new AssertionError(law + " held:\n" + report));
    }

    Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    LawReport check(String name, String source) throws IOException {
        return OperatorCheck.ofFile(write(name, source), OperatorCheck.DEFAULT_PYTHON, OPTIONS);
    }
}
