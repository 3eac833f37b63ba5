package org.nonstat.functionals.internal.paths;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Arguments;
import org.nonstat.api.Functional;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Words;

/** Calls a functional, which may be anybody's code, so that a failure names it and the path. */
public final class Guard {
    private static final ThreadLocal<@Nullable Functional> RUNNING = new ThreadLocal<>();

    private Guard() {}

    /** The functional that this thread is inside. */
    public static Optional<Functional> running() {
        return Optional.ofNullable(RUNNING.get());
    }

    /** The value on one path, which must be finite. */
    public static double evaluate(Functional functional, Arguments arguments, Series path) {
        return requireFinite(functional, path, run(functional, path, () -> functional.evaluate(path, arguments)));
    }

    /** Whether a functional leaves its {@code evaluate} or its {@code curve} as an interface has it. */
    public static boolean inherits(Functional functional, String method, Class<?> from) {
        try {
            return functional
                            .getClass()
                            .getMethod(method, Series.class, Arguments.class)
                            .getDeclaringClass()
                    == from;
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException(method, e);
        }
    }

    public static double requireFinite(Functional functional, Series path, double value) {
        if (!Double.isFinite(value)) {
            throw NonstatException.badData(
                    functional.id() + " gave " + value + " on " + name(path.name()),
                    "Choose a strategy or a measure that has a value on every path");
        }
        return value;
    }

    /** A {@link NonstatException} is the user's error. Anything else is a fault of the functional, and not of the data. */
    public static <T> T run(Functional functional, Series path, Supplier<T> work) {
        if (path.size() == 0) {
            throw NonstatException.badData(name(path.name()) + " has no values", "Give a series that is not empty");
        }
        return call(functional, path.name(), work);
    }

    /** As {@link #run}, on what a name stands for. */
    public static <T> T call(Functional functional, String subject, Supplier<T> work) {
        Functional outer = RUNNING.get();
        RUNNING.set(functional);
        try {
            return work.get();
        } catch (NonstatException | CancellationException e) {
            throw e;
        } catch (Exception | LinkageError | StackOverflowError | AssertionError e) {
            throw new IllegalStateException(
                    Words.printable(functional.id() + " ("
                            + functional.getClass().getName() + ") crashed on " + name(subject) + ": " + e),
                    e);
        } finally {
            RUNNING.set(outer);
        }
    }

    private static String name(String path) {
        return path.replaceFirst("^path(?=\\d+$)", "path ");
    }
}
