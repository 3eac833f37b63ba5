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
import org.nonstat.api.Transform;
import org.nonstat.api.Words;
import org.nonstat.forecast.Forecast;
import org.nonstat.trajectories.internal.GeneratedBundle;
import org.nonstat.trajectories.internal.Levels;
import org.nonstat.trajectories.internal.Ranks;
import org.nonstat.trajectories.internal.StepTables;

/**
 * Draws paths x(t) = F⁻¹(y(t), t) from a forecast F, and sums increments back into levels. Path i depends on the seed
 * and on i alone.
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
    private static final Parameter<Drift> DRIFT = Parameter.choice(
            "drift",
            "Whether increments keep their forecast mean. Default: zero for diff and log-return.",
            Drift.class);

    private final Forecast forecast;
    private final int paths;
    private final Dependence dependence;
    private final Drift drift;

    private Generator(Forecast forecast, int paths, Dependence dependence, Drift drift) {
        this.forecast = forecast;
        this.paths = paths;
        this.dependence = dependence;
        this.drift = drift;
    }

    /** Returns a generator of 1,000 paths with block dependence and zero drift. */
    public static Generator of(Forecast forecast) {
        return new Generator(forecast, 1000, Dependence.BLOCKS, Drift.ZERO);
    }

    public Generator withPaths(int count) {
        return new Generator(forecast, count, dependence, drift);
    }

    public Generator withDependence(Dependence kind) {
        return new Generator(forecast, paths, kind, drift);
    }

    /** Sets the drift. It applies to increments only: values that are not summed always keep their mean. */
    public Generator withDrift(Drift kind) {
        return new Generator(forecast, paths, dependence, kind);
    }

    /** Returns the options of an analysis that generates a bundle, with those of the forecast. */
    public static List<Parameter<?>> parameters() {
        return Stream.concat(Forecast.parameters().stream(), Stream.of(PATHS, DEPENDENCE, DRIFT))
                .toList();
    }

    /** Returns the generator that values for the {@link #parameters} ask for, and tells the result what it chose. */
    public static Generator from(Selection selection, Arguments arguments, Result.Builder result, Context context) {
        Forecast forecast = Forecast.from(selection, arguments, result, context);
        boolean increments = Levels.areSummed(selection.transform());
        Drift drift = increments ? arguments.find(DRIFT).orElse(Drift.ZERO) : Drift.KEEP;
        if (!increments && arguments.find(DRIFT).equals(Optional.of(Drift.ZERO))) {
            result.warning("--drift zero applies to diff and log-return only, so these values keep their mean.");
        }
        result.parameter(DRIFT.name(), Words.id(drift));
        return new Generator(forecast, arguments.get(PATHS), arguments.get(DEPENDENCE), drift);
    }

    /** Returns possible futures of a series, in its own units, from a forecast of its transform. */
    public Bundle generate(Series series, Transform transform, Context context) {
        Series original = series.withoutMissing();
        Series history = transform.apply(original);
        Evolution evolution = forecast.of(history);
        Levels levels = Levels.of(original, history, transform);
        Ranks ranks = Ranks.of(history, forecast.window(), context);
        double block = dependence == Dependence.BLOCKS ? Math.min(100, ranks.size() / 10.0 + 1) : 1;
        return new GeneratedBundle(
                paths, new StepTables(evolution, ranks, levels, drift == Drift.ZERO), levels, block, context);
    }
}
