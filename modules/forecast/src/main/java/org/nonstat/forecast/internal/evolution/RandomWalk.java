package org.nonstat.forecast.internal.evolution;

import java.util.stream.IntStream;
import org.nonstat.api.Series;

/** Tells a running total from a series whose values return. */
public final class RandomWalk {
    private RandomWalk() {}

    /** A random walk of n steps has a variance of about n/6 squared steps; a stationary series has far less. */
    public static boolean resembles(Series series) {
        double steps = IntStream.range(1, series.size())
                .mapToDouble(i -> Math.pow(series.get(i) - series.get(i - 1), 2))
                .average()
                .orElse(0);
        double mean = series.values().stream().average().orElse(0);
        double variance = series.values().stream()
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElse(0);
        return series.size() >= 100 && variance > steps * series.size() / 40;
    }
}
