package org.nonstat.api;

/** Forecasts how the distribution of a series will change. */
public interface EvolutionModel extends Extension {
    /**
     * Returns the law of each of the next {@code horizon} values.
     *
     * @param history all that is known, without missing values, and at least one window long
     * @param window the number of latest values whose distribution is the starting point
     * @param arguments values for the model's own parameters
     */
    Evolution forecast(Series history, int window, int horizon, Arguments arguments);
}
