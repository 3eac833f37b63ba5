package org.nonstat.api;

import java.util.Map;

/** The law f(x, t) of each coming value, t = 1…H. */
public interface Evolution {
    /** Returns H. */
    int horizon();

    /** Returns the law of the value at a step from 1 to H. */
    Distribution at(int step);

    /** Returns the law of the coming window: the time average of f(x, t). */
    Distribution average();

    /** Returns what the model estimated, by name, for the summary of a result. */
    default Map<String, Double> estimates() {
        return Map.of();
    }
}
