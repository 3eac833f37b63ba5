package org.nonstat.stationarity.internal.monitor;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Context;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;

/** The channels that could be watched, and those that could not. A slow or sparse channel must not stop the others. */
public record Attempts<T>(List<T> watched, List<Failure> failures) {
    /** Why a channel cannot be watched. */
    public record Failure(String name, NonstatException cause) {}

    private record Attempt<T>(@Nullable T result, @Nullable Failure failure) {}

    /**
     * Asks for each channel when its turn comes, and keeps none.
     *
     * @throws NonstatException if no channel can be watched
     */
    public static <T> Attempts<T> of(
            int count, IntFunction<Series> channels, Function<Series, T> watch, Context context) {
        List<Attempt<T>> all = context.map("Watching", count, c -> attempt(channels.apply(c), watch));
        Attempts<T> attempts = new Attempts<>(
                all.stream().map(Attempt::result).filter(Objects::nonNull).toList(),
                all.stream().map(Attempt::failure).filter(Objects::nonNull).toList());
        if (attempts.watched().isEmpty()) {
            throw attempts.failures().get(0).cause();
        }
        return attempts;
    }

    private static <T> Attempt<T> attempt(Series series, Function<Series, T> watch) {
        try {
            return new Attempt<>(watch.apply(series), null);
        } catch (NonstatException e) {
            return new Attempt<>(null, new Failure(series.name(), e));
        }
    }
}
