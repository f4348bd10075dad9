package org.proxlab.io.operators.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.PrintStream;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiFunction;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.io.JavaSource;
import org.proxlab.io.Names;
import org.proxlab.laws.CheckOptions;
import org.proxlab.laws.LawReport;
import org.proxlab.laws.LawResult.Status;
import org.proxlab.laws.LinearMapLaws;
import org.proxlab.laws.SetLaws;
import org.proxlab.laws.SmoothLaws;
import org.proxlab.laws.internal.family.SingleCheck;
import org.proxlab.linear.LinearMap;
import org.proxlab.sets.ConvexSet;

/** Finds what there is to check in a Java file, and runs its laws in this JVM. */
public final class JavaOperator {
    private static final List<Class<?>> KINDS =
            List.of(ProxFunction.class, ConvexSet.class, SmoothFunction.class, LinearMap.class);

    private static final Duration TIME_TO_LOAD = Duration.ofSeconds(15);

    private JavaOperator() {}

    /** What the file offers, and the tolerance that it declares. */
    private record Loaded(Object subject, double tolerance) {}

    public static LawReport check(Path file, CheckOptions options, FailureCache cache) {
        CapturedOutput printed = new CapturedOutput();
        PrintStream out = System.out;
        PrintStream err = System.err;
        InputStream in = System.in;
        PrintStream captured = new PrintStream(printed, true, UTF_8);
        use(InputStream.nullInputStream(), captured, captured);
        boolean stillRunning = false;
        try {
            Loaded loaded = loadInTime(file, options.timeLimit(), printed);
            double tolerance = options.tolerance() > 0 ? options.tolerance() : loaded.tolerance();
            LawReport report = check(file, loaded.subject(), options.withTolerance(tolerance), cache);
            stillRunning = report.law("responds").status() != Status.PASSED;
            return printed.notedIn(report, Names.printable(String.valueOf(file.getFileName())));
        } finally {
            // A thread cannot be killed, and one that hangs may go on printing.
            if (!stillRunning) {
                use(in, out, err);
            }
        }
    }

    private static void use(InputStream in, PrintStream out, PrintStream err) {
        System.setIn(in);
        System.setOut(out);
        System.setErr(err);
    }

    private static LawReport check(Path file, Object subject, CheckOptions options, FailureCache cache) {
        if (subject instanceof ProxFunction g) {
            boolean hasOut = !(g instanceof PlainClass plain) || plain.takesOut();
            return cache.around(past -> new SingleCheck(options.withInPlace(hasOut), past)
                    .of(g, () -> Optional.of((ProxFunction) load(file).subject())));
        }
        if (subject instanceof ConvexSet set) {
            return SetLaws.check(set, options);
        }
        return subject instanceof SmoothFunction h
                ? SmoothLaws.check(h, options)
                : LinearMapLaws.check((LinearMap) subject, options);
    }

    private static Loaded loadInTime(Path file, Duration timeLimit, CapturedOutput printed) {
        Duration limit = timeLimit.compareTo(TIME_TO_LOAD) > 0 ? timeLimit : TIME_TO_LOAD;
        try {
            return Background.start(() -> load(file)).get(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw new IllegalArgumentException(
                    file + " was not ready within " + limit.toSeconds() + " s" + printed.lastLines(), e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IllegalArgumentException refusal) {
                throw refusal;
            }
            throw new IllegalArgumentException("cannot load " + file + ": " + e.getCause(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("loading " + file + " was interrupted", e);
        }
    }

    private static Loaded load(Path file) {
        List<Class<?>> classes = JavaSource.compile(file);
        return first(classes, JavaOperator::subjectOf)
                .or(() -> {
                    // This names what is missing, if a class would do but for its constructor.
                    classes.stream()
                            .filter(JavaOperator::isCheckable)
                            .findFirst()
                            .ifPresent(JavaSource::instantiate);
                    // A helper class may have a method called prox too, so one without a value is the last resort.
                    return first(classes, (type, reflected) -> PlainClass.withoutValue(reflected));
                })
                .orElseThrow(() ->
                        new IllegalArgumentException(file + " has nothing to check. It needs a class with the methods"
                                + " value(double[] x) and prox(double[] x, double mu), or prox alone, or one that implements ProxFunction,"
                                + " ConvexSet, SmoothFunction or LinearMap."));
    }

    private static Optional<Loaded> first(
            List<Class<?>> classes, BiFunction<Class<?>, ReflectedClass, Optional<?>> finder) {
        for (Class<?> type : classes) {
            ReflectedClass reflected = new ReflectedClass(type);
            Optional<?> subject = finder.apply(type, reflected);
            if (subject.isPresent()) {
                return Optional.of(
                        new Loaded(subject.get(), reflected.number("tolerance").orElse(0)));
            }
        }
        return Optional.empty();
    }

    private static Optional<Object> subjectOf(Class<?> type, ReflectedClass reflected) {
        if (isCheckable(type) && reflected.canInstantiate()) {
            return Optional.of(reflected.instance());
        }
        Optional<Object> plain =
                isCheckable(type) ? Optional.empty() : PlainClass.of(reflected).map(Object.class::cast);
        return plain.or(() -> reflected.firstStaticOf(KINDS));
    }

    private static boolean isCheckable(Class<?> type) {
        return !Modifier.isAbstract(type.getModifiers())
                && KINDS.stream().anyMatch(kind -> kind.isAssignableFrom(type));
    }
}
