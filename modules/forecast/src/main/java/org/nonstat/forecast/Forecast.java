package org.nonstat.forecast;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Evolution;
import org.nonstat.api.EvolutionModel;
import org.nonstat.api.Extensions;
import org.nonstat.api.Length;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Words;
import org.nonstat.forecast.internal.RelaxationModel;
import org.nonstat.stationarity.LevelCurve;
import org.nonstat.stationarity.Stationarity;

/**
 * How to forecast the law of the coming values of a series: the window, the horizon and the model.
 *
 * <pre>{@code Distribution next = Forecast.withWindow(1000).of(returns).average();}</pre>
 */
public final class Forecast {
    /** The longest horizon, in steps. */
    public static final int LONGEST_HORIZON = 10_000_000;

    private static final Parameter<Length> WINDOW = Parameter.length(
            "window", "The latest values that the forecast starts from. Default: chosen from the stationarity level.");
    private static final Parameter<Length> HORIZON =
            Parameter.length("horizon", "How far to look ahead. Default: one window.");
    private static final Parameter<EvolutionModel> MODEL = Parameter.extension(
                    "model", "How the distribution evolves.", EvolutionModel.class)
            .orElse("relaxation");

    private final int window;
    private final int horizon;
    private final EvolutionModel model;
    private final Arguments arguments;

    private Forecast(int window, int horizon, EvolutionModel model, Arguments arguments) {
        if (window < 2) {
            throw NonstatException.badUsage(
                            "a window of " + window + " has no distribution", "Give a --window of at least 2")
                    .about("window");
        }
        if (horizon < 1 || horizon > LONGEST_HORIZON) {
            throw NonstatException.badUsage(
                            "a horizon of " + Words.count(horizon) + " is out of range",
                            "Give a --horizon from 1 to " + Words.count(LONGEST_HORIZON))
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

    /** Sets the model, with values for its own parameters. */
    public Forecast withModel(EvolutionModel newModel, Arguments modelArguments) {
        return new Forecast(window, horizon, newModel, modelArguments);
    }

    /** Returns the options of an analysis that forecasts: window, horizon, model and those of every installed model. */
    public static List<Parameter<?>> parameters() {
        return Stream.concat(
                        Stream.of(WINDOW, HORIZON, MODEL),
                        Extensions.all(EvolutionModel.class).stream()
                                .flatMap(model -> model.descriptor().parameters().stream()))
                .distinct()
                .toList();
    }

    /** Returns the forecast that values for the {@link #parameters} ask for, and tells the result what it chose and why. */
    public static Forecast from(Selection selection, Arguments arguments, Result.Builder result, Context context) {
        Series series = selection.requireVariation().series();
        int window = arguments
                .find(WINDOW)
                .map(length -> length.on(series.timeline()))
                .orElseGet(() -> chooseWindow(series, result, context));
        requireWindowIn(series, window);
        int horizon = arguments
                .find(HORIZON)
                .map(length -> length.on(series.timeline()))
                .orElse(window);
        if (!arguments.has(HORIZON) && horizon == window) {
            result.finding("The horizon is one window, " + Words.count(horizon, "step")
                    + ", since the level tells how far the distribution moves in that time and no further.");
        }
        if (wanders(series)) {
            result.warning(
                    selection.title()
                            + " wanders like a price or a running total, so its past values say little of the next ones. Try --transform log-return or diff.");
        }
        result.parameter(WINDOW.name(), window).parameter(HORIZON.name(), horizon);
        return new Forecast(window, horizon, arguments.get(MODEL), arguments);
    }

    private static int chooseWindow(Series series, Result.Builder result, Context context) {
        LevelCurve curve = LevelCurve.of(LevelCurve.roundWindows(series).stream()
                .map(window -> Stationarity.withWindow(window).measure(series, context))
                .toList());
        result.finding("The forecast uses a window of "
                + Words.count(curve.recommended().window()) + " values: " + curve.reason() + ".");
        return curve.recommended().window();
    }

    /** A random walk of n steps has a variance of about n/6 squared steps; a stationary series has far less. */
    private static boolean wanders(Series series) {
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

    private static void requireWindowIn(Series history, int window) {
        if (window > history.size()) {
            throw NonstatException.badData(
                            "a window of " + Words.count(window) + " is longer than " + history.name() + ", which has "
                                    + Words.count(history.size(), "value"),
                            "Give a shorter --window; a tenth of the series or less works best")
                    .about("window");
        }
    }

    /** Returns the level of the latest 40 windows of a history, or the noise level if it has fewer than 3. */
    public static double level(Series history, int window) {
        return history.size() / window < 3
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

    /**
     * Forecasts what follows the last value of a series. Missing values are left out.
     *
     * @throws NonstatException if the series is shorter than the window
     */
    public Evolution of(Series history) {
        Series present = history.withoutMissing();
        requireWindowIn(present, window);
        return model.forecast(present, window, horizon, arguments);
    }
}
