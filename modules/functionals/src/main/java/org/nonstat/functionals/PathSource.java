package org.nonstat.functionals;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Bars;
import org.nonstat.api.Context;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Transform;
import org.nonstat.api.Words;
import org.nonstat.forecast.Forecast;
import org.nonstat.functionals.internal.paths.DerivedBundle;
import org.nonstat.stationarity.LevelCurve;
import org.nonstat.stationarity.Stationarity;
import org.nonstat.trajectories.Bundle;
import org.nonstat.trajectories.Generator;
import org.nonstat.transforms.LogReturn;

/**
 * Where the paths of an {@link Optimizer} or a {@link StressTest} come from: a generator on a history, or a bundle that
 * is made already.
 *
 * <pre>{@code PathSource source = PathSource.of(Generator.of(Forecast.withWindow(500)), prices, LogReturn.INSTANCE);}</pre>
 */
public final class PathSource {
    /** Two windows of two returns. */
    private static final int FEWEST_PRICES = 5;

    private static final Bars NOTHING = Bars.of(Series.of("nothing"));

    private record History(Generator generator, Bars known, Transform transform, Bars later) {
        Bundle generate(Context context) {
            return generator.generate(known, transform, context);
        }
    }

    // Exactly one of these is set.
    private final @Nullable History history;
    private final @Nullable Bundle given;

    private PathSource(@Nullable History history, @Nullable Bundle given) {
        this.history = history;
        this.given = given;
    }

    /**
     * Returns the futures of a series, drawn from a forecast of its transform. Missing values are left out.
     *
     * @throws NonstatException if the series has fewer than two values
     */
    public static PathSource of(Generator generator, Series series, Transform transform) {
        return of(generator, Bars.of(series), transform);
    }

    /**
     * Returns the futures of some bars, drawn from a forecast of the transform of their closes.
     *
     * @throws NonstatException if there are fewer than two
     */
    public static PathSource of(Generator generator, Bars bars, Transform transform) {
        return new PathSource(new History(generator, requireValues(bars, 2), transform, NOTHING), null);
    }

    private static Bars requireValues(Bars known, int least) {
        if (known.size() < least) {
            throw NonstatException.badData(
                    known.close().name() + " has " + Words.count(known.size(), "value")
                            + ", too few to draw paths from",
                    "Give a longer series");
        }
        return known;
    }

    /**
     * Returns paths that are made already. Any history that they keep only warms a strategy up. They are taken for prices if the first begins above 0, else for running sums.
     *
     * @throws NonstatException if the bundle has no path or no step
     */
    public static PathSource of(Bundle bundle) {
        return new PathSource(null, DerivedBundle.requireNotEmpty(bundle));
    }

    /** The usual futures of prices for some setups, with a share held back. The window and the horizon are chosen without it. */
    static PathSource ofPrices(Bars whole, double heldBack, List<Setup> setups, Context context) {
        Bars known = requireValues(whole.slice(0, known(whole, heldBack)), FEWEST_PRICES);
        Series returns = known.close().transform(LogReturn.INSTANCE);
        int window = LevelCurve.of(LevelCurve.roundWindows(returns).stream()
                        .map(length -> Stationarity.withWindow(length).measure(returns, context))
                        .toList())
                .recommended()
                .window();
        return of(
                        Generator.of(Forecast.withWindow(window)
                                .withHorizon(Math.max(window, Horizon.of(setups, known, context)))),
                        whole,
                        LogReturn.INSTANCE)
                .holdingBack(heldBack);
    }

    private static int known(Bars whole, double heldBack) {
        return (int) (whole.size() * (1 - heldBack));
    }

    /**
     * Returns this source with the values that really came after its history. They judge a choice, and never enter one. An
     * {@link Optimizer} uses them only {@link Optimizer#withHoldout with no holdout}.
     *
     * @throws NonstatException if it has no history
     */
    public PathSource followedBy(Series later) {
        return followedBy(Bars.of(later));
    }

    /** Returns this source with the bars that really came after its history, as {@link #followedBy(Series)} does. */
    public PathSource followedBy(Bars later) {
        if (history == null) {
            throw NonstatException.badUsage("a bundle has no history to follow", "Give a generator and a series");
        }
        return new PathSource(new History(history.generator(), history.known(), history.transform(), later), null);
    }

    /** This source as it stood before the last share of its history, which then is what followed. */
    PathSource holdingBack(double share) {
        if (history == null || share == 0) {
            return this;
        }
        Bars whole = history.known();
        // What is held back is never forecast, so nothing else would refuse a price of 0 in it.
        history.transform().apply(whole.close());
        int known = known(whole, share);
        return of(history.generator(), whole.slice(0, known), history.transform())
                .followedBy(whole.slice(known, whole.size()));
    }

    /** Returns the paths. Those of a generator depend on the context's seed. */
    public Bundle bundle(Context context) {
        return history != null ? history.generate(context) : requireNonNull(given);
    }

    /** Returns the history in the units of the paths. */
    public Optional<Series> history() {
        return Optional.ofNullable(history)
                .map(past -> (past.transform().inverse() == Transform.Inverse.NONE
                                ? past.transform().apply(past.known().close())
                                : past.known().close())
                        .withName("the history"));
    }

    /** Returns what really followed, from the last value of the history on, if that is known in the units of the paths. */
    public Optional<Series> continuation() {
        return Optional.ofNullable(history)
                .filter(past -> past.transform().inverse() != Transform.Inverse.NONE
                        && past.later().size() > 1)
                .map(past -> Series.of(
                        "what followed",
                        DoubleStream.concat(
                                        DoubleStream.of(past.known().close().last()),
                                        past.later().close().values().stream())
                                .toArray()));
    }

    /** Returns all that is real, in the units of the paths: the {@link #history}, and then the rest of its {@link #continuation}. */
    public Optional<Bars> realBars() {
        if (history == null || history.transform().inverse() == Transform.Inverse.NONE) {
            return history().map(Bars::of);
        }
        return Optional.of(continuation().isPresent() ? history.known().followedBy(history.later()) : history.known());
    }

    /** Two independent bundles: to choose on, and to measure the choice. One that was given is cut in halves. */
    List<Bundle> pair(Context context) {
        Bundle first = bundle(context);
        if (history != null) {
            return List.of(
                    first, bundle(context.withSeed(context.random("fresh", 0).nextLong())));
        }
        if (first.paths() < 4) {
            throw NonstatException.badData("the bundle has too few paths to keep half of them back", "Generate more");
        }
        int half = first.paths() / 2;
        return List.of(DerivedBundle.slice(first, 0, half), DerivedBundle.slice(first, half, first.paths()));
    }

    /** How a path is made from its steps. */
    Transform.Inverse inverse() {
        if (history != null) {
            return history.transform().inverse();
        }
        return requireNonNull(given).path(0).get(0) > 0 ? Transform.Inverse.EXP_SUM : Transform.Inverse.SUM;
    }

    /** The last window of the history, with the value before it. */
    Optional<Series> lastWindow() {
        return history()
                .map(series -> series.tail(
                        requireNonNull(history).generator().forecast().window() + 1));
    }

    @Override
    public String toString() {
        return history != null
                ? "futures of " + Words.count(history.known().size(), "value") + " of "
                        + history.known().close().name()
                : "a bundle of " + Words.count(requireNonNull(given).paths(), "path");
    }
}
