package org.nonstat.api;

/** Maps a path to a number: a strategy's return, a drawdown, a passage time. */
public interface Functional extends Extension {
    /**
     * Evaluates one path, whose first value is the last known one.
     *
     * @param arguments values for the functional's own parameters
     */
    double evaluate(Series path, Arguments arguments);
}
