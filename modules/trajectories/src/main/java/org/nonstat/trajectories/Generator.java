package org.nonstat.trajectories;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.nonstat.api.Arguments;
import org.nonstat.api.Bars;
import org.nonstat.api.Context;
import org.nonstat.api.Evolution;
import org.nonstat.api.Parameter;
import org.nonstat.api.Require;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Transform;
import org.nonstat.api.Words;
import org.nonstat.forecast.Forecast;
import org.nonstat.trajectories.internal.analysis.GeneratorOptions;
import org.nonstat.trajectories.internal.sampling.Accumulator;
import org.nonstat.trajectories.internal.sampling.BarShapes;
import org.nonstat.trajectories.internal.sampling.BlockLength;
import org.nonstat.trajectories.internal.sampling.Days;
import org.nonstat.trajectories.internal.sampling.Gjr;
import org.nonstat.trajectories.internal.sampling.GjrPrices;
import org.nonstat.trajectories.internal.sampling.PathSampler;
import org.nonstat.trajectories.internal.sampling.Ranks;
import org.nonstat.trajectories.internal.sampling.Sessions;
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

    /** The fewest returns that the six coefficients of a GJR model are fitted to unasked. */
    private static final int FEWEST_FITTED = 250;

    private final Forecast forecast;
    // Set only on a fresh copy, before it is returned.
    private int paths = 1000;
    private Dependence dependence = Dependence.BLOCKS;
    private OptionalDouble block = OptionalDouble.empty();
    private Drift drift = Drift.ZERO;
    private double volatility = 1;
    private double trend;
    private boolean dayGaps = true;
    private OptionalDouble gjrShare = OptionalDouble.empty();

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
        copy.gjrShare = gjrShare;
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

    /**
     * Sets the share of the paths of log-returns that come from a GJR model of the volatility. Above 0, each path also gets
     * a random factor on its volatility. By default it is a half for daily prices with the default model and blocks, else 0.
     */
    public Generator withGjrShare(double share) {
        return changed(
                copy -> copy.gjrShare = OptionalDouble.of(Require.within("the share of GJR paths", share, 0, 1)));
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
        return generate(Bars.of(series), transform, context);
    }

    /**
     * Returns possible futures of bars, from a forecast of the transform of their closes. With log-returns or differences,
     * each step takes its gap, wicks and volume from the bar that it was drawn from. The closes do not depend on those.
     */
    public Bundle generate(Bars bars, Transform transform, Context context) {
        Series original = bars.close();
        boolean summed = Accumulator.areSummed(transform);
        Series transformed = transform.apply(original);
        Series history = !dayGaps && summed ? Days.withoutJumps(transformed) : transformed;
        Evolution evolution = forecast.of(history);
        Accumulator accumulator = Accumulator.of(original, history, transform, drift == Drift.ZERO, volatility, trend);
        Series stretch = Ranks.stretch(history, forecast);
        Ranks ranks = Ranks.of(stretch, context);
        double meanBlock = dependence == Dependence.INDEPENDENT ? 1 : block.orElseGet(() -> BlockLength.of(ranks));
        double share = transform.inverse() == Transform.Inverse.EXP_SUM ? gjrShare(history) : 0;
        Series fitted = history.tail(share > 0 ? Gjr.MOST_VALUES : 0);
        PathSampler sampler = new PathSampler(
                new StationaryBootstrap(new StepTables(evolution, stretch, ranks, accumulator), meanBlock),
                accumulator,
                share > 0
                        ? new GjrPrices(
                                new Gjr(fitted.toArray()),
                                accumulator,
                                evolution.average().mean())
                        : null,
                share);
        boolean prices = summed
                && (transform.inverse() == Transform.Inverse.EXP_SUM
                        || original.role().isPrice());
        return new GeneratedBundle(
                paths,
                prices
                        ? Sessions.following(original.timeline(), forecast.horizon())
                        : Sessions.unbroken(original.timeline(), forecast.horizon()),
                sampler,
                Optional.of(bars).filter(past -> transform.inverse() != Transform.Inverse.NONE),
                Optional.of(bars)
                        .filter(past ->
                                summed && (past.hasRange() || past.volume().isPresent()))
                        .map(past -> new BarShapes(
                                past,
                                history.tail(Math.max(stretch.size(), fitted.size()))
                                        .timeline())),
                context);
    }

    private double gjrShare(Series returns) {
        boolean suits = dependence == Dependence.BLOCKS
                && block.isEmpty()
                && forecast.model()
                        .id()
                        .equals(Forecast.withWindow(forecast.window()).model().id())
                && returns.size() >= FEWEST_FITTED
                && Sessions.isDaily(returns.timeline());
        return gjrShare.orElse(suits ? 0.5 : 0);
    }

    @Override
    public String toString() {
        return Words.count(paths, "path") + " from the " + forecast;
    }
}
