package org.nonstat.trajectories.internal.diagnostics;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nonstat.api.Distribution;
import org.nonstat.api.Series;
import org.nonstat.api.Transform;
import org.nonstat.api.Values;
import org.nonstat.binning.SelfConsistentLevel;
import org.nonstat.forecast.Forecast;
import org.nonstat.trajectories.Bundle;
import org.nonstat.trajectories.internal.sampling.Accumulator;
import org.nonstat.trajectories.internal.sampling.Ranks;
import org.nonstat.transforms.Autocorrelation;

/** Whether generated paths look like the series: the three published checks, the tails and the clustering of volatility. */
public final class Resemblance {
    /** The shares of values that lie beyond the sizes at which the tails are compared. */
    public static final Values TAIL_SHARES = Values.of(0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5);

    private static final int MOST_PATHS = 100;
    private static final int MOST_VALUES = 1_000_000;
    private static final int LONGEST_LAG = 100;

    /** One figure or curve of the history, and the same of the paths. */
    public record Comparison(Values real, Values generated) {}

    private final Transform transform;
    private final Series real;
    private final int window;
    private final List<Values> paths;
    private final List<Distribution> distributions;
    private final double[] realSizes;
    private final double[] generatedSizes;

    /** The history is transformed already. */
    public Resemblance(Series history, Transform transform, Forecast forecast, Bundle bundle) {
        boolean summed = Accumulator.areSummed(transform);
        this.transform = transform;
        this.real = Ranks.stretch(history, forecast);
        this.window = forecast.window();
        this.paths = IntStream.range(
                        0, Math.min(bundle.paths(), Math.max(2, Math.min(MOST_PATHS, MOST_VALUES / bundle.steps()))))
                .mapToObj(bundle::path)
                .map(path -> (summed ? path.transform(transform) : path.tail(bundle.steps())).values())
                .toList();
        this.distributions = paths.stream().map(Distribution::ofSample).toList();
        double centre = summed ? 0 : real.values().stream().average().orElse(0);
        this.realSizes =
                real.values().stream().map(value -> Math.abs(value - centre)).toArray();
        this.generatedSizes = paths.stream()
                .flatMapToDouble(Values::stream)
                .map(value -> Math.abs(value - centre))
                .toArray();
    }

    /** The self-consistent level of the distances from each path to the next. */
    public double betweenPaths() {
        return SelfConsistentLevel.of(
                Values.computed(
                        distributions.size() - 1, i -> distributions.get(i).distanceTo(distributions.get(i + 1))),
                1);
    }

    public double toLastWindow() {
        return levelAgainst(real.tail(window).values());
    }

    /** Against the untransformed values that followed the history; NaN if there are too few. */
    public double toContinuation(Series later) {
        int steps = paths.get(0).size();
        Values followed = later.size() <= steps
                ? Values.of()
                : later.slice(0, steps + 1).transform(transform).values();
        return followed.size() == 0 ? Double.NaN : levelAgainst(followed);
    }

    private double levelAgainst(Values sample) {
        Distribution other = Distribution.ofSample(sample);
        return SelfConsistentLevel.of(
                Values.computed(distributions.size(), i -> distributions.get(i).distanceTo(other)), 1);
    }

    /** The size that each of the {@link #TAIL_SHARES} of the values exceed. */
    public Comparison tails() {
        return new Comparison(tail(realSizes), tail(generatedSizes));
    }

    private static Values tail(double[] sizes) {
        Distribution distribution = Distribution.ofSample(Values.wrap(sizes));
        return Values.wrap(TAIL_SHARES.stream()
                .map(share -> distribution.quantile(1 - share))
                .toArray());
    }

    /** The autocorrelation of the sizes from lag 1 on, unless the paths are too short for any. */
    public Optional<Comparison> clustering() {
        int lags = Math.min(LONGEST_LAG, Math.min(real.size(), paths.get(0).size()) / 4);
        return lags == 0
                ? Optional.empty()
                : Optional.of(new Comparison(
                        Values.wrap(Autocorrelation.of(realSizes, lags)).slice(1, lags + 1),
                        Values.wrap(Autocorrelation.of(generatedSizes, lags)).slice(1, lags + 1)));
    }
}
