package org.proxlab.io.operators.internal;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proxlab.io.JavaSource;

/** The fields and methods of a user's class, static or not and whatever their visibility. */
final class ReflectedClass {
    private final Class<?> type;
    private @Nullable Object instance;

    ReflectedClass(Class<?> type) {
        this.type = type;
    }

    boolean canInstantiate() {
        return !Modifier.isAbstract(type.getModifiers())
                && Arrays.stream(type.getDeclaredConstructors()).anyMatch(made -> made.getParameterCount() == 0);
    }

    Object instance() {
        if (instance == null) {
            instance = JavaSource.instantiate(type);
        }
        return instance;
    }

    Optional<Method> method(String name, Class<?>... parameters) {
        return declared(Class::getDeclaredMethods)
                .filter(method -> method.getName().equals(name) && !Modifier.isAbstract(method.getModifiers()))
                .filter(method -> Modifier.isStatic(method.getModifiers()) || !Modifier.isAbstract(type.getModifiers()))
                .filter(method -> Arrays.equals(method.getParameterTypes(), parameters))
                .findFirst();
    }

    /** Returns what a method of this name without parameters gives, or else a field of this name in any case. */
    OptionalDouble number(String name) {
        Optional<Member> field = declared(Class::getDeclaredFields)
                .filter(declared -> declared.getName().equalsIgnoreCase(name))
                .filter(declared -> Modifier.isStatic(declared.getModifiers()) || canInstantiate())
                .map(Member.class::cast)
                .findFirst();
        return asNumber(
                name,
                method(name)
                        .map(Member.class::cast)
                        .or(() -> field)
                        .map(this::read)
                        .orElse(null));
    }

    /** Returns the content of the first static field, or method without parameters, that has one of these types. */
    Optional<Object> firstStaticOf(List<Class<?>> kinds) {
        Stream<Member> fields = declared(Class::getDeclaredFields)
                .filter(field -> kinds.stream().anyMatch(kind -> kind.isAssignableFrom(field.getType())))
                .map(Member.class::cast);
        Stream<Method> methods = declared(Class::getDeclaredMethods)
                .filter(method -> method.getParameterCount() == 0)
                .filter(method -> kinds.stream().anyMatch(kind -> kind.isAssignableFrom(method.getReturnType())))
                .sorted(Comparator.comparing(Method::getName));
        return Stream.concat(fields, methods)
                .filter(declared -> Modifier.isStatic(declared.getModifiers()))
                .findFirst()
                .map(this::read);
    }

    /** Calls the method, and throws what it throws. */
    @Nullable
    Object call(Method method, Object... arguments) {
        try {
            return method.invoke(receiver(method), arguments);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException unchecked
                    ? unchecked
                    : new IllegalStateException(e.getCause());
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    @Nullable
    Object receiver(Member declared) {
        return Modifier.isStatic(declared.getModifiers()) ? null : instance();
    }

    static OptionalDouble asNumber(String name, @Nullable Object declared) {
        if (declared == null) {
            return OptionalDouble.empty();
        }
        if (declared instanceof OptionalInt whole) {
            return whole.stream().asDoubleStream().findFirst();
        }
        if (declared instanceof OptionalDouble optional) {
            return optional;
        }
        if (declared instanceof Number number) {
            return OptionalDouble.of(number.doubleValue());
        }
        throw new IllegalArgumentException(name + " must be a number, but is " + declared);
    }

    private @Nullable Object read(Member declared) {
        try {
            return declared instanceof Field field ? field.get(receiver(field)) : call((Method) declared);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private <M extends AccessibleObject> Stream<M> declared(Function<Class<?>, M[]> declarations) {
        return Stream.<Class<?>>iterate(
                        type, owner -> owner != null && !owner.getModule().isNamed(), Class::getSuperclass)
                .flatMap(owner -> Arrays.stream(declarations.apply(owner)))
                .filter(AccessibleObject::trySetAccessible);
    }
}
