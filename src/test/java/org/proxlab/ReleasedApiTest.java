package org.proxlab;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Defines the Java API: what is public or protected outside the internal packages and the chapters of claims. japicmp compares it with the release. */
class ReleasedApiTest {
    @Test
    void noSignatureMentionsAnInternalType() {
        assertThat(api().flatMap(type -> type.getMembers().stream())
                        .filter(ReleasedApiTest::isVisible)
                        .filter(member ->
                                member.getAllInvolvedRawTypes().stream().anyMatch(ReleasedApiTest::isInternal))
                        .map(JavaMember::getFullName))
                .isEmpty();
    }

    /** Writes the baseline for japicmp, which needs the classes' supertypes too. */
    @Test
    @EnabledIfSystemProperty(named = "proxlab.record", matches = "true")
    void recordRelease() throws IOException {
        List<String> files = api().flatMap(type -> type.getAllClassesSelfIsAssignableTo().stream())
                .filter(type -> type.getPackageName().startsWith("org.proxlab"))
                .map(type -> type.getName().replace('.', '/') + ".class")
                .distinct()
                .sorted()
                .toList();
        assertThat(files).contains("org/proxlab/solver/Problem.class");
        try (ZipOutputStream jar =
                new ZipOutputStream(Files.newOutputStream(Path.of("src/test/compatibility/api.jar")))) {
            for (String file : files) {
                ZipEntry entry = new ZipEntry(file);
                // A fixed time, so that the same classes give the same file.
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                jar.putNextEntry(entry);
                try (InputStream bytes = ClassLoader.getSystemResourceAsStream(file)) {
                    bytes.transferTo(jar);
                }
            }
        }
    }

    private static Stream<JavaClass> api() {
        return ArchitectureTest.SOURCE.stream().filter(ReleasedApiTest::isApi);
    }

    private static boolean isApi(JavaClass type) {
        return isVisible(type)
                && !isInternal(type)
                && type.getEnclosingClass().map(ReleasedApiTest::isApi).orElse(true);
    }

    private static boolean isVisible(HasModifiers element) {
        return element.getModifiers().contains(JavaModifier.PUBLIC)
                || element.getModifiers().contains(JavaModifier.PROTECTED);
    }

    private static boolean isInternal(JavaClass type) {
        return type.getPackageName()
                .matches("org\\.proxlab((\\..*)?\\.internal|\\.claims\\.(section\\d|appendix))(\\..*)?");
    }
}
