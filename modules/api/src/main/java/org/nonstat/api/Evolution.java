package org.nonstat.api;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/** The law f(x, t) of each coming value, t = 1…H. */
public interface Evolution {
    /** Returns H. */
    int horizon();

    /** Returns the law of the value at a step from 1 to H. */
    Distribution at(int step);

    /** Returns the law of the coming window: the time average of f(x, t). */
    default Distribution average() {
        // The midpoint rule, on at most 100 laws.
        int count = Math.min(horizon(), 100);
        double[] weights = new double[count];
        Arrays.fill(weights, 1);
        return Distribution.mixture(
                IntStream.range(0, count)
                        .mapToObj(k -> at((int) ((k + 0.5) * horizon() / count) + 1))
                        .toList(),
                weights);
    }

    /** Returns what the model estimated, by name, for the summary of a result. */
    default Map<String, Double> estimates() {
        return Map.of();
    }
}
