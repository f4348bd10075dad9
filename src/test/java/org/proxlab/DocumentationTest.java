package org.proxlab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.commons.annotation.Testable;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.ReflectionSupport;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.proxlab.io.JavaSource;

/** Compiles every Java block of the README and the manual, runs those with a main method, and launches the tests. */
class DocumentationTest {
    private static final Pattern JAVA_BLOCK = Pattern.compile("(?ms)^ *```java *\\R(.*?)^ *```");

    @TempDir
    Path folder;

    @TestFactory
    List<DynamicTest> examplesWork() throws IOException {
        List<DynamicTest> examples = new ArrayList<>();
        for (Path page : pages()) {
            String text = Files.readString(page);
            for (MatchResult block : JAVA_BLOCK.matcher(text).results().toList()) {
                long line = text.substring(0, block.start(1)).lines().count();
                Path file = folder.resolve(page.getFileName() + "-line-" + line + ".java");
                examples.add(dynamicTest(page + ", line " + line, () -> run(Files.writeString(file, block.group(1)))));
            }
        }
        assertThat(examples).isNotEmpty();
        return examples;
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> manual = Files.list(Path.of("docs"))) {
            return Stream.concat(Stream.of(Path.of("README.md")), manual.sorted())
                    .filter(page -> page.toString().endsWith(".md"))
                    .toList();
        }
    }

    private static void run(Path file) throws Throwable {
        List<Class<?>> classes = JavaSource.compile(file);
        assertThat(classes).isNotEmpty();
        for (Class<?> type : classes) {
            Method main =
                    ReflectionSupport.findMethod(type, "main", String[].class).orElse(null);
            if (main != null) {
                runQuietly(main);
            } else if (hasTests(type)) {
                launch(type);
            }
        }
    }

    private static void runQuietly(Method main) throws Throwable {
        PrintStream out = System.out;
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        try {
            main.setAccessible(true);
            main.invoke(null, (Object) new String[0]);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        } finally {
            System.setOut(out);
        }
    }

    /** A claim inherits its property, and one shown in the manual may be false on purpose; it is only compiled. */
    private static boolean hasTests(Class<?> type) {
        return Stream.of(type.getDeclaredMethods())
                .anyMatch(method -> AnnotationSupport.isAnnotated(method, Testable.class));
    }

    private static void launch(Class<?> type) throws Throwable {
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectClass(type))
                                .build(),
                        listener);
        TestExecutionSummary summary = listener.getSummary();
        if (!summary.getFailures().isEmpty()) {
            throw summary.getFailures().get(0).getException();
        }
        assertThat(summary.getTestsSucceededCount()).isPositive();
    }
}
