package org.proxlab.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Compiles one Java source file in memory, against the running class path, and loads its classes. */
public final class JavaSource {
    private static final int ERRORS_SHOWN = 5;

    private JavaSource() {}

    /**
     * Returns the named classes of the file, not yet initialised: first the one called after the file, then the other
     * top-level ones, then the nested ones. They share a class loader of their own.
     *
     * @throws IllegalArgumentException if the file cannot be read or compiled, or this Java has no compiler
     */
    public static List<Class<?>> compile(Path file) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new IllegalArgumentException("cannot compile " + file + ": the Java in "
                    + System.getProperty("java.home") + " has no compiler. Run proxlab with a JDK, 17 or later.");
        }
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        try (ClassFiles classFiles = new ClassFiles(compiler.getStandardFileManager(null, Locale.ROOT, UTF_8))) {
            List<String> options = List.of("-proc:none", "-g", "-classpath", System.getProperty("java.class.path"));
            List<Source> sources = List.of(new Source(file));
            if (!compiler.getTask(Writer.nullWriter(), classFiles, diagnostics, options, null, sources)
                    .call()) {
                throw new IllegalArgumentException(file + " does not compile:\n" + errors(diagnostics));
            }
            return load(classFiles.bytes, String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""));
        } catch (IOException e) {
            String cause = Files.exists(file) ? "it is not a readable file" : "there is no such file";
            throw new IllegalArgumentException("cannot read " + file + ": " + cause, e);
        }
    }

    /**
     * Returns an instance made by the constructor without parameters, whatever its visibility.
     *
     * @throws IllegalArgumentException if there is no such constructor, or it throws
     */
    public static <T> T instantiate(Class<T> type) {
        try {
            Constructor<T> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (InvocationTargetException | ExceptionInInitializerError e) {
            throw new IllegalArgumentException("new " + type.getSimpleName() + "() threw " + e.getCause(), e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(type.getSimpleName() + " needs a constructor without parameters", e);
        }
    }

    private static String errors(DiagnosticCollector<JavaFileObject> diagnostics) {
        return diagnostics.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .limit(ERRORS_SHOWN)
                .map(error -> "  line " + error.getLineNumber() + ": "
                        + error.getMessage(Locale.ROOT).replaceAll("\\s*\\R\\s*", "; "))
                .collect(Collectors.joining("\n"));
    }

    private static List<Class<?>> load(Map<String, ByteArrayOutputStream> bytes, String fileName) {
        ClassLoader loader = new ClassLoader(JavaSource.class.getClassLoader()) {
            /** The file's own classes come first, so that an edited copy of a library class is the one that runs. */
            @Override
            protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                ByteArrayOutputStream code = bytes.get(name);
                if (code == null) {
                    return super.loadClass(name, resolve);
                }
                Class<?> loaded = findLoadedClass(name);
                return loaded != null ? loaded : defineClass(name, code.toByteArray(), 0, code.size());
            }
        };
        List<Class<?>> classes = new ArrayList<>();
        for (String name : bytes.keySet()) {
            try {
                classes.add(loader.loadClass(name));
            } catch (ClassNotFoundException e) {
                throw new IllegalStateException("the compiled class " + name + " is missing", e);
            }
        }
        return classes.stream()
                .filter(type -> type.getCanonicalName() != null)
                .sorted(Comparator.<Class<?>, Boolean>comparing(Class::isMemberClass)
                        .thenComparing(type -> !type.getSimpleName().equals(fileName)))
                .toList();
    }

    private static final class Source extends SimpleJavaFileObject {
        private final String text;

        Source(Path file) throws IOException {
            super(file.toUri(), Kind.SOURCE);
            text = new String(Files.readAllBytes(file), UTF_8).replaceFirst("^\uFEFF", "");
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }

        /** As with {@code java File.java}, a public class need not be called after its file. */
        @Override
        public boolean isNameCompatible(String simpleName, Kind kind) {
            return kind == Kind.SOURCE && !simpleName.endsWith("-info");
        }
    }

    private static final class ClassFiles extends ForwardingJavaFileManager<JavaFileManager> {
        final Map<String, ByteArrayOutputStream> bytes = new TreeMap<>();

        ClassFiles(JavaFileManager standard) {
            super(standard);
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(URI.create("memory:/class" + bytes.size()), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return bytes.computeIfAbsent(name, unused -> new ByteArrayOutputStream());
                }
            };
        }
    }
}
