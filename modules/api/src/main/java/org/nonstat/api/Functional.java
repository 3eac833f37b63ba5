package org.nonstat.api;

import java.util.Optional;

/** Maps a path to a number: a strategy's return, a drawdown, a passage time. */
public interface Functional extends Extension {
    /**
     * Evaluates one path, whose first value is the last known one.
     *
     * @param arguments values for the functional's own parameters
     */
    double evaluate(Series path, Arguments arguments);

    /** Returns the functional's course along the path, with a value for each of the path's, if it has one. */
    default Optional<Values> curve(Series path, Arguments arguments) {
        return Optional.empty();
    }
}
