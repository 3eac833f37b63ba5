package org.nonstat.forecast;

import java.util.List;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Evolution;
import org.nonstat.api.EvolutionModel;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Require;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Words;
import org.nonstat.forecast.internal.analysis.ForecastOptions;
import org.nonstat.forecast.internal.evolution.Evolutions;
import org.nonstat.forecast.internal.relaxation.RelaxationModel;
import org.nonstat.stationarity.LevelCurve;
import org.nonstat.stationarity.Stationarity;

/**
 * How to forecast the distribution of the coming values of a series: the window, the horizon and the model.
 *
 * <pre>{@code Distribution next = Forecast.withWindow(1000).of(returns).average();}</pre>
 */
public final class Forecast {
    /** The longest horizon, in steps. */
    public static final int LONGEST_HORIZON = 10_000_000;

    private final int window;
    private final int horizon;
    private final EvolutionModel model;
    private final Arguments arguments;

    private Forecast(int window, int horizon, EvolutionModel model, Arguments arguments) {
        if (window < 2) {
            throw NonstatException.badUsage(
                            "a window of " + window + " has no distribution", "Give a window of at least 2")
                    .about("window");
        }
        if (horizon < 1 || horizon > LONGEST_HORIZON) {
            throw NonstatException.badUsage(
                            "a horizon of " + Words.count(horizon) + " is out of range",
                            "Give a horizon from 1 to " + Words.count(LONGEST_HORIZON))
                    .about("horizon");
        }
        this.window = window;
        this.horizon = horizon;
        this.model = model;
        this.arguments = arguments;
    }

    /** Returns the {@code relaxation} forecast of the next window. */
    public static Forecast withWindow(int window) {
        return new Forecast(window, Math.min(window, LONGEST_HORIZON), new RelaxationModel(), Arguments.none());
    }

    public Forecast withHorizon(int steps) {
        return new Forecast(window, steps, model, arguments);
    }

    /**
     * Sets the model, with values for its own parameters. Arguments of other names are passed on to it unread, so that an
     * analysis may hand over all of its own.
     *
     * @throws NonstatException if a value is not one that its parameter takes
     */
    public Forecast withModel(EvolutionModel newModel, Arguments modelArguments) {
        newModel.descriptor().parameters().forEach(modelArguments::find);
        return new Forecast(window, horizon, newModel, modelArguments);
    }

    /**
     * Returns the options of an analysis that forecasts: window, horizon, model and those of every installed model.
     *
     * @deprecated declare the parameters that the analysis needs, and pass their values to {@link #withWindow}
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public static List<Parameter<?>> parameters() {
        return ForecastOptions.parameters();
    }

    /**
     * Returns the forecast that values for the {@link #parameters} ask for, and tells the result what it chose and why.
     *
     * @deprecated use {@link #withWindow}, with {@link LevelCurve#recommended} to choose the window
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public static Forecast from(Selection selection, Arguments arguments, Result.Builder result, Context context) {
        return ForecastOptions.read(selection, arguments, result, context);
    }

    /** Returns the level of the latest 40 windows of a history, or the noise level if it has fewer than 3. */
    public static double level(Series history, int window) {
        return history.size() / Require.atLeast("the window", window, 1) < 3
                ? Stationarity.noiseLevel(window)
                : Stationarity.withWindow(window)
                        .measure(Series.of(
                                "",
                                history.tail((int) Math.min(history.size(), 40L * window))
                                        .toArray()))
                        .level();
    }

    public int window() {
        return window;
    }

    public int horizon() {
        return horizon;
    }

    public EvolutionModel model() {
        return model;
    }

    /** Returns the values for the model's own parameters. */
    public Arguments modelArguments() {
        return arguments;
    }

    /**
     * Forecasts what follows the last value of a series. Missing values are left out.
     *
     * @throws NonstatException if the series is shorter than the window
     */
    public Evolution of(Series history) {
        Series present = history.withoutMissing();
        Evolutions.requireWindowIn(present, window);
        if (present.values().stream().anyMatch(Double::isInfinite)) {
            throw NonstatException.badData(
                    history.name() + " has an infinite value", "Leave it out, or make it missing");
        }
        return model.forecast(present, window, horizon, arguments);
    }

    @Override
    public String toString() {
        return model.id() + " forecast of " + Words.count(horizon, "step") + " from a window of " + Words.count(window);
    }
}
