package org.nonstat.forecast.internal.evolution;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.nonstat.api.Distribution;
import org.nonstat.api.Evolution;
import org.nonstat.api.Values;
import org.nonstat.binning.Bins;

/** How a forecast distribution moves over its horizon, at up to 201 steps: its quantiles, its density and its distance. */
public final class ForecastTrack {
    /** The probabilities of the quantiles that are kept. */
    public static final List<Double> PROBABILITIES = List.of(0.05, 0.25, 0.5, 0.75, 0.95);

    private static final int MOST_STEPS = 200;
    private static final int BINS = 60;

    private record Snapshot(double[] quantiles, double[] shares, double distance) {}

    private final Evolution evolution;
    private final Distribution last;
    private final Distribution end;
    private final int[] steps;
    private final Bins bins;
    private final List<Snapshot> snapshots;

    /** {@code last} is the distribution of the last window, and {@code mean} the evolution's average. */
    public ForecastTrack(Evolution evolution, Distribution mean, Distribution last) {
        this.evolution = evolution;
        this.last = last;
        this.end = evolution.at(evolution.horizon());
        this.steps = IntStream.rangeClosed(0, MOST_STEPS)
                .map(k -> 1 + (int) ((evolution.horizon() - 1L) * k / MOST_STEPS))
                .distinct()
                .toArray();
        this.bins = Bins.of(mean.quantile(0.005), mean.quantile(0.995), BINS);
        this.snapshots = Arrays.stream(steps)
                .mapToObj(evolution::at)
                .map(at -> new Snapshot(
                        PROBABILITIES.stream().mapToDouble(at::quantile).toArray(),
                        IntStream.range(0, BINS)
                                .mapToDouble(bin -> at.cdf(bins.edge(bin + 1)) - at.cdf(bins.edge(bin)))
                                .toArray(),
                        at.distanceTo(last)))
                .toList();
    }

    public int size() {
        return steps.length;
    }

    public int step(int index) {
        return steps[index];
    }

    /** {@code which} is a place in {@link #PROBABILITIES}. */
    public double quantile(int index, int which) {
        return snapshots.get(index).quantiles()[which];
    }

    /** The distance from the last window, in the C norm. */
    public double distance(int index) {
        return snapshots.get(index).distance();
    }

    public Values binCentres() {
        return Values.computed(BINS, bin -> (bins.edge(bin) + bins.edge(bin + 1)) / 2);
    }

    /** The mass of each bin at each step, bin after bin. */
    public Values masses() {
        return Values.computed(
                BINS * steps.length, cell -> snapshots.get(cell % steps.length).shares()[cell / steps.length]);
    }

    /** How far, in a step, the forecast moves the quantile of the last window that stands at x. */
    public double velocity(double x) {
        return (end.quantile(last.cdf(x)) - last.quantile(last.cdf(x))) / evolution.horizon();
    }

    /** The first step at which the forecast is further than a level from the last window. */
    public OptionalInt departure(double level) {
        return IntStream.range(0, steps.length)
                .filter(k -> distance(k) > level)
                .limit(1)
                .map(k -> {
                    int within = k == 0 ? 0 : steps[k - 1];
                    int beyond = steps[k];
                    while (beyond - within > 1) {
                        int middle = (within + beyond) >>> 1;
                        if (evolution.at(middle).distanceTo(last) > level) {
                            beyond = middle;
                        } else {
                            within = middle;
                        }
                    }
                    return beyond;
                })
                .findFirst();
    }
}
