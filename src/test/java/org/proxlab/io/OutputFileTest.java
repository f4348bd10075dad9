package org.proxlab.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @TempDir
    Path folder;

    @Test
    void replacesAFileAndLeavesNoDraft() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "a longer old text");
        OutputFile.write(file, "neü");
        assertThat(Files.readString(file)).isEqualTo("neü");
        assertThat(folder.toFile().list()).containsExactly("a.csv");
    }

    @Test
    void aFailedWriteLeavesNothing() {
        Path file = folder.resolve("n".repeat(300));
        assertThatIOException()
                .isThrownBy(() -> OutputFile.write(file, "text"))
                .withMessageStartingWith("cannot write");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void refusesEarlyWhatCannotBeWritten() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> OutputFile.requireWritable(folder))
                .withMessageContaining("it is a folder");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> OutputFile.requireWritable(folder.resolve("absent/a.csv")))
                .withMessageContaining("there is no folder");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void seesThroughLinks() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "old");
        assertThat(OutputFile.same(file, Files.createSymbolicLink(folder.resolve("soft"), file)))
                .isTrue();
        assertThat(OutputFile.same(file, Files.createLink(folder.resolve("hard"), file)))
                .isTrue();
        assertThat(OutputFile.same(folder.resolve("new"), folder.resolve("./new")))
                .isTrue();
        assertThat(OutputFile.same(file, folder.resolve("new"))).isFalse();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsALinkAndThePermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("soft"), file);
        OutputFile.write(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }
}
