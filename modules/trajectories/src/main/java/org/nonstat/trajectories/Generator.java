package org.nonstat.trajectories;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Evolution;
import org.nonstat.api.Parameter;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Transform;
import org.nonstat.api.Words;
import org.nonstat.forecast.Forecast;
import org.nonstat.trajectories.internal.BlockLength;
import org.nonstat.trajectories.internal.Days;
import org.nonstat.trajectories.internal.GeneratedBundle;
import org.nonstat.trajectories.internal.Levels;
import org.nonstat.trajectories.internal.Ranks;
import org.nonstat.trajectories.internal.StepTables;

/**
 * Draws paths x(t) = F⁻¹(y(t), t) from a forecast F, and sums increments back into levels. Path i depends on the seed and
 * on i alone.
 *
 * <pre>{@code
 * Bundle futures = Generator.of(Forecast.withWindow(1000)).withPaths(5000).generate(prices, LogReturn.INSTANCE, context);
 * }</pre>
 */
public final class Generator {
    /** Where the uniform numbers y(t) come from. */
    public enum Dependence {
        /** The ranks of the history, in blocks of random length. Paths keep its volatility clustering. */
        BLOCKS,

        /** Independent numbers, as published. */
        INDEPENDENT
    }

    /** What becomes of the mean of forecast increments. */
    public enum Drift {
        /** It is removed, so the expected level stays where it is. A window's mean return is mostly noise. */
        ZERO,
        KEEP
    }

    private static final Parameter<Integer> PATHS =
            Parameter.integer("paths", "The number of paths.", 1, 100_000_000).orElse("1000");
    private static final Parameter<Dependence> DEPENDENCE = Parameter.choice(
                    "dependence",
                    "blocks replays the serial dependence of the history; independent is the published method.",
                    Dependence.class)
            .orElse("blocks");
    private static final Parameter<Double> BLOCK = Parameter.number(
            "block", "The mean length of a block. Default: from the autocorrelation of the history.", 1, 1e9);
    private static final Parameter<Drift> DRIFT = Parameter.choice(
            "drift",
            "Whether increments keep their forecast mean. Default: zero for diff and log-return.",
            Drift.class);
    private static final Parameter<Double> VOLATILITY = Parameter.number(
                    "volatility", "A factor on the spread of the forecast values.", 0, 1000)
            .orElse("1");
    private static final Parameter<Double> TREND = Parameter.number(
                    "trend", "Added to every forecast value: for log-returns, the growth per step.", -1e15, 1e15)
            .orElse("0");
    private static final Parameter<Integer> DAYS =
            Parameter.integer("days", "The horizon in days, each as long as a usual day of the history.", 1, 100_000);
    private static final Parameter<Boolean> NO_GAPS =
            Parameter.flag("no-gaps", "Leave the jumps between days out of the history, and so out of the paths.");

    private final Forecast forecast;

    /** Values for this class's own parameters. */
    private final Arguments settings;

    private Generator(Forecast forecast, Arguments settings) {
        this.forecast = forecast;
        this.settings = settings;
    }

    /** Returns a generator of 1,000 paths with block dependence and zero drift. */
    public static Generator of(Forecast forecast) {
        return new Generator(forecast, Arguments.none());
    }

    private Generator with(Parameter<?> parameter, String text) {
        parameter.parse(text);
        return new Generator(forecast, settings.with(parameter.name(), text));
    }

    public Generator withPaths(int count) {
        return with(PATHS, Integer.toString(count));
    }

    public Generator withDependence(Dependence kind) {
        return with(DEPENDENCE, Words.id(kind));
    }

    /** Sets the mean length of a block, in place of the one that the history's autocorrelation gives. */
    public Generator withBlock(double length) {
        return with(BLOCK, Words.exact(length));
    }

    /** Sets the drift. It applies to increments only: values that are not summed always keep their mean. */
    public Generator withDrift(Drift kind) {
        return with(DRIFT, Words.id(kind));
    }

    /** Sets a factor on each forecast value's distance from the mean. */
    public Generator withVolatility(double factor) {
        return with(VOLATILITY, Words.exact(factor));
    }

    /** Sets what is added to each forecast value. */
    public Generator withTrend(double perStep) {
        return with(TREND, Words.exact(perStep));
    }

    public Forecast forecast() {
        return forecast;
    }

    /** Returns the options of an analysis that generates a bundle, with those of the forecast. */
    public static List<Parameter<?>> parameters() {
        return Stream.concat(
                        Forecast.parameters().stream(),
                        Stream.of(DAYS, PATHS, DEPENDENCE, BLOCK, DRIFT, VOLATILITY, TREND, NO_GAPS))
                .toList();
    }

    /** Returns the generator that values for the {@link #parameters} ask for, and tells the result what it chose. */
    public static Generator from(Selection selection, Arguments arguments, Result.Builder result, Context context) {
        Arguments timed = arguments
                .find(DAYS)
                .map(days -> arguments.with("horizon", Long.toString(Days.steps(selection.series(), days))))
                .orElse(arguments);
        Forecast forecast = Forecast.from(selection, timed, result, context);
        boolean increments = Levels.areSummed(selection.transform());
        if (!increments && arguments.find(DRIFT).equals(Optional.of(Drift.ZERO))) {
            result.warning("--drift zero applies to diff and log-return only, so these values keep their mean.");
        }
        result.parameter(
                DRIFT.name(), Words.id(increments ? arguments.find(DRIFT).orElse(Drift.ZERO) : Drift.KEEP));
        return new Generator(forecast, arguments);
    }

    /** Returns possible futures of a series, in its own units, from a forecast of its transform. */
    public Bundle generate(Series series, Transform transform, Context context) {
        Series original = series.withoutMissing();
        Series transformed = transform.apply(original);
        Series history =
                settings.get(NO_GAPS) && Levels.areSummed(transform) ? Days.withoutJumps(transformed) : transformed;
        Evolution evolution = forecast.of(history);
        Levels levels = Levels.of(
                original,
                history,
                transform,
                settings.find(DRIFT).orElse(Drift.ZERO) == Drift.ZERO,
                settings.get(VOLATILITY),
                settings.get(TREND));
        Ranks ranks = Ranks.of(Ranks.stretch(history, forecast), context);
        double block = settings.get(DEPENDENCE) == Dependence.INDEPENDENT
                ? 1
                : settings.find(BLOCK).orElseGet(() -> BlockLength.of(ranks));
        Timeline past = original.timeline();
        Timeline steps = past.rate().isEmpty()
                ? Timeline.indexed(forecast.horizon() + 1)
                : Timeline.regular(
                        forecast.horizon() + 1,
                        past.clock(),
                        past.time(past.size() - 1),
                        past.rate().getAsDouble());
        return new GeneratedBundle(
                settings.get(PATHS), steps, new StepTables(evolution, ranks, levels), levels, block, context);
    }
}
