package org.nonstat.forecast.internal.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.EvolutionModel;
import org.nonstat.api.Extensions;
import org.nonstat.api.Length;
import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.forecast.Forecast;
import org.nonstat.forecast.internal.evolution.Evolutions;
import org.nonstat.forecast.internal.evolution.RandomWalk;
import org.nonstat.stationarity.LevelCurve;
import org.nonstat.stationarity.Stationarity;

/** The options of every analysis that forecasts. */
public final class ForecastOptions {
    private static final String GROUP = "Forecast";
    private static final Parameter<Length> WINDOW = Parameter.length(
                    "window",
                    "The latest values that the forecast starts from. Default: the window that stationarity recommends.")
            .inGroup(GROUP);
    private static final Parameter<Length> HORIZON = Parameter.length(
                    "horizon", "How far to look ahead. Default: one window, or as far as a strategy needs to trade.")
            .inGroup(GROUP);
    private static final Parameter<EvolutionModel> MODEL = Parameter.extension(
                    "model", "How the distribution evolves.", EvolutionModel.class)
            .orElse("relaxation")
            .inGroup(GROUP)
            .advanced();

    private ForecastOptions() {}

    /** The window, the horizon, the model, and the parameters of every installed model, each under the models that have it. */
    public static List<Parameter<?>> parameters() {
        Map<String, Parameter<?>> byName = new LinkedHashMap<>();
        Map<String, List<String>> owners = new HashMap<>();
        for (EvolutionModel model : Extensions.all(EvolutionModel.class)) {
            for (Parameter<?> parameter : model.descriptor().parameters()) {
                byName.putIfAbsent(parameter.name(), parameter);
                owners.computeIfAbsent(parameter.name(), name -> new ArrayList<>())
                        .add(model.id());
            }
        }
        List<Parameter<?>> all = new ArrayList<>(List.of(WINDOW, HORIZON, MODEL));
        byName.forEach((name, parameter) -> all.add(parameter
                .inGroup(GROUP)
                .advanced()
                .onlyWith(MODEL, owners.getOrDefault(name, List.of()).toArray(String[]::new))));
        return List.copyOf(all);
    }

    /** The forecast that the options ask for. The result is told what was chosen for the user. */
    public static Forecast read(Selection selection, Arguments arguments, Result.Builder result, Context context) {
        return read(selection, arguments, 0, result, context);
    }

    /** As above, with a default horizon of no less than the steps that a strategy needs to trade. */
    public static Forecast read(
            Selection selection, Arguments arguments, int leastHorizon, Result.Builder result, Context context) {
        Series series = selection.requireVariation().series();
        int window = arguments
                .find(WINDOW)
                .map(length -> length.on(series.timeline()))
                .orElseGet(() -> recommendedWindow(series, context));
        Evolutions.requireWindowIn(series, window);
        int horizon = arguments
                .find(HORIZON)
                .map(length -> length.on(series.timeline()))
                .orElse(Math.max(window, leastHorizon));
        if (!arguments.has(WINDOW)) {
            result.finding("The forecast starts from the last "
                    + Quantity.lengthOf(selection.original()).spell(window)
                    + ", the window that 'nonstat stationarity' recommends.");
        }
        if (!arguments.has(HORIZON)) {
            result.finding(
                    horizon > window
                            ? "The futures are longer than one window, so that the strategy has time to trade."
                            : "The forecast looks one window ahead, since that is the span over which change was measured.");
        }
        if (RandomWalk.resembles(series)) {
            result.warning(
                    Result.Severity.SERIOUS,
                    selection.title()
                            + " wanders, drifts or jumps, so its older values say little of the next ones. If it is a price or a running total, try --transform "
                            + (series.values().stream().allMatch(value -> value > 0)
                                    ? "log-return or diff."
                                    : "diff."));
        }
        result.parameter(WINDOW.name(), window).parameter(HORIZON.name(), horizon);
        return Forecast.withWindow(window).withHorizon(horizon).withModel(arguments.get(MODEL), arguments);
    }

    private static int recommendedWindow(Series series, Context context) {
        return LevelCurve.of(LevelCurve.roundWindows(series).stream()
                        .map(window -> Stationarity.withWindow(window).measure(series, context))
                        .toList())
                .recommended()
                .window();
    }
}
