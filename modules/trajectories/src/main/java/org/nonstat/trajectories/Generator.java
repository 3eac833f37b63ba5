package org.nonstat.trajectories;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Evolution;
import org.nonstat.api.Parameter;
import org.nonstat.api.Require;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Transform;
import org.nonstat.api.Words;
import org.nonstat.forecast.Forecast;
import org.nonstat.trajectories.internal.analysis.GeneratorOptions;
import org.nonstat.trajectories.internal.sampling.Accumulator;
import org.nonstat.trajectories.internal.sampling.BlockLength;
import org.nonstat.trajectories.internal.sampling.Days;
import org.nonstat.trajectories.internal.sampling.Ranks;
import org.nonstat.trajectories.internal.sampling.StationaryBootstrap;
import org.nonstat.trajectories.internal.sampling.StepTables;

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

    private final Forecast forecast;
    // Set only on a fresh copy, before it is returned.
    private int paths = 1000;
    private Dependence dependence = Dependence.BLOCKS;
    private OptionalDouble block = OptionalDouble.empty();
    private Drift drift = Drift.ZERO;
    private double volatility = 1;
    private double trend;
    private boolean dayGaps = true;

    private Generator(Forecast forecast) {
        this.forecast = forecast;
    }

    /** Returns a generator of 1,000 paths with block dependence and zero drift. */
    public static Generator of(Forecast forecast) {
        return new Generator(forecast);
    }

    private Generator changed(Consumer<Generator> change) {
        Generator copy = new Generator(forecast);
        copy.paths = paths;
        copy.dependence = dependence;
        copy.block = block;
        copy.drift = drift;
        copy.volatility = volatility;
        copy.trend = trend;
        copy.dayGaps = dayGaps;
        change.accept(copy);
        return copy;
    }

    public Generator withPaths(int count) {
        return changed(copy -> copy.paths = Require.within("the number of paths", count, 1, 100_000_000));
    }

    public Generator withDependence(Dependence kind) {
        return changed(copy -> copy.dependence = requireNonNull(kind));
    }

    /** Sets the mean length of a block, in place of the one that the history's autocorrelation gives. */
    public Generator withBlock(double length) {
        return changed(copy -> copy.block = OptionalDouble.of(Require.within("the mean block", length, 1, 1e9)));
    }

    /** Sets the drift. It applies to increments only: values that are not summed always keep their mean. */
    public Generator withDrift(Drift kind) {
        return changed(copy -> copy.drift = requireNonNull(kind));
    }

    /** Sets a factor on each forecast value's distance from the mean. */
    public Generator withVolatility(double factor) {
        return changed(copy -> copy.volatility = Require.within("the factor on the volatility", factor, 0, 1000));
    }

    /** Sets what is added to each forecast value. */
    public Generator withTrend(double perStep) {
        return changed(copy -> copy.trend = Require.within("the trend", perStep, -1e15, 1e15));
    }

    /** Leaves the increment that opens each day out of the history, and so out of the paths. */
    public Generator withoutDayGaps() {
        return changed(copy -> copy.dayGaps = false);
    }

    public Forecast forecast() {
        return forecast;
    }

    /**
     * Returns the options of an analysis that generates a bundle, with those of the forecast.
     *
     * @deprecated declare the parameters that the analysis needs, and pass their values to {@link #of} and its methods
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public static List<Parameter<?>> parameters() {
        return GeneratorOptions.parameters();
    }

    /**
     * Returns the generator that values for the {@link #parameters} ask for, and tells the result what it chose.
     *
     * @deprecated use {@link #of}
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public static Generator from(Selection selection, Arguments arguments, Result.Builder result, Context context) {
        return GeneratorOptions.read(selection, arguments, result, context);
    }

    /** Returns possible futures of a series, in its own units, from a forecast of its transform. */
    public Bundle generate(Series series, Transform transform, Context context) {
        Series original = series.withoutMissing();
        Series transformed = transform.apply(original);
        Series history = !dayGaps && Accumulator.areSummed(transform) ? Days.withoutJumps(transformed) : transformed;
        Evolution evolution = forecast.of(history);
        Accumulator accumulator = Accumulator.of(original, history, transform, drift == Drift.ZERO, volatility, trend);
        Ranks ranks = Ranks.of(Ranks.stretch(history, forecast), context);
        double meanBlock = dependence == Dependence.INDEPENDENT ? 1 : block.orElseGet(() -> BlockLength.of(ranks));
        Timeline past = original.timeline();
        Timeline steps = past.rate().isEmpty()
                ? Timeline.indexed(forecast.horizon() + 1)
                : Timeline.regular(
                        forecast.horizon() + 1,
                        past.clock(),
                        past.time(past.size() - 1),
                        past.rate().getAsDouble());
        return new GeneratedBundle(
                paths,
                steps,
                new StationaryBootstrap(new StepTables(evolution, ranks, accumulator), accumulator, meanBlock),
                context);
    }

    @Override
    public String toString() {
        return Words.count(paths, "path") + " from the " + forecast;
    }
}
