package org.nonstat.stationarity.internal.assessment;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.nonstat.api.Context;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.stationarity.Stationarity;
import org.nonstat.stationarity.internal.distance.Pairs;
import org.nonstat.stationarity.internal.monitor.Interval;
import org.nonstat.stationarity.internal.monitor.Plan;

/**
 * Chooses the window from the level of the baseline, averaged over the channels. A short window warns soonest, so it
 * takes the first local minimum; where the level only falls, the shortest window within a tenth of the lowest.
 *
 * @param best the place of the chosen window among those tried
 */
public record WindowSearch(Values meanLevels, int best, boolean isDip) {
    private static final double NEAR = 1.1;
    private static final int FEWEST_PAIRS = 5;

    /** Returns the level of one channel's baseline at each window, or NaN where it is too short. */
    public static double[] levels(Series series, Interval baseline, IntStream windows, Context context) {
        Timeline timeline = series.timeline();
        Series calm = series.slice(timeline.indexAtRow(baseline.from()), timeline.indexAtRow(baseline.to()));
        return windows.mapToDouble(window -> new Pairs(window, window, window).countIn(calm) < FEWEST_PAIRS
                        ? Double.NaN
                        : Stationarity.withWindow(window)
                                .withStep(Plan.usualStep(window))
                                .measure(calm, context)
                                .level())
                .toArray();
    }

    /** Chooses from each channel's {@link #levels} at ascending windows. */
    public static WindowSearch of(List<double[]> byChannel) {
        double[] mean = IntStream.range(0, byChannel.get(0).length)
                .mapToDouble(w -> byChannel.stream()
                        .mapToDouble(levels -> levels[w])
                        .filter(level -> level > 0)
                        .average()
                        .orElse(Double.NaN))
                .toArray();
        double lowest = Arrays.stream(mean)
                .filter(Double::isFinite)
                .min()
                .orElseThrow(() -> NonstatException.badData(
                                "the baseline is too short for every window of the search",
                                "Give shorter windows or a longer baseline")
                        .about("search"));
        OptionalInt dip = IntStream.range(1, mean.length - 1)
                .filter(w -> mean[w] < Math.min(mean[w - 1], mean[w + 1]))
                .findFirst();
        int best = dip.orElseGet(() -> IntStream.range(0, mean.length)
                .filter(w -> mean[w] <= NEAR * lowest)
                .findFirst()
                .orElseThrow());
        return new WindowSearch(Values.wrap(mean), best, dip.isPresent());
    }
}
