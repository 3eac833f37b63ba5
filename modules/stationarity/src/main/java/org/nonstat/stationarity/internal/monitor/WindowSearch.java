package org.nonstat.stationarity.internal.monitor;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Input;
import org.nonstat.api.Layer;
import org.nonstat.api.Length;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.stationarity.Stationarity;
import org.nonstat.stationarity.internal.distance.Pairs;

/**
 * Chooses the window from the level of the baseline, averaged over the channels. A short window warns soonest, so it
 * takes the first local minimum; where the level only falls, the shortest window within a tenth of the lowest.
 */
final class WindowSearch {
    private static final double NEAR = 1.1;

    private WindowSearch() {}

    static Length choose(Input input, Settings settings, Result.Builder result, Context context) {
        Timeline reference = input.selection().series().timeline();
        List<Length> windows = settings.arguments().get(Settings.SEARCH).stream()
                .sorted(Comparator.comparingInt(window -> window.on(reference)))
                .toList();
        List<double[]> byChannel = context.map(
                "Searching for the window",
                input.count(),
                c -> levels(input.selection(c).series(), windows, settings, context));
        double[] mean = IntStream.range(0, windows.size())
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
                                "the baseline is too short for every window of --search",
                                "Give shorter windows or a longer --baseline")
                        .about(Settings.SEARCH.name()));
        OptionalInt dip = IntStream.range(1, mean.length - 1)
                .filter(w -> mean[w] < Math.min(mean[w - 1], mean[w + 1]))
                .findFirst();
        int best = dip.orElseGet(() -> IntStream.range(0, mean.length)
                .filter(w -> mean[w] <= NEAR * lowest)
                .findFirst()
                .orElseThrow());
        Table table = Table.of("search", mean.length)
                .column("window", w -> windows.get(w).on(reference))
                .column("meanLevel", w -> mean[w])
                .build();
        result.finding(
                        "The search chose a window of " + windows.get(best) + ": "
                                + (dip.isPresent()
                                        ? "the baseline's mean level has its first dip there."
                                        : "the baseline's mean level has no dip, and longer windows lower it by less than a tenth."))
                .table(table)
                .chart(Chart.of("Mean level of the baseline against window", Axis.of("window, values"))
                        .withPanel(
                                Axis.of("level"),
                                Layer.line("mean of the channels", table.numbers("window"), Values.wrap(mean)),
                                Layer.atX("chosen", windows.get(best).on(reference))
                                        .as(Layer.Tone.ALERT)));
        return windows.get(best);
    }

    /** The default baseline is that of the shortest window, so that no window's own ends before it. */
    private static double[] levels(Series series, List<Length> windows, Settings settings, Context context) {
        Timeline timeline = series.timeline();
        Interval rows = settings.baseline(
                timeline,
                settings.length(Settings.SEGMENT, timeline)
                        .orElse(6 * windows.get(0).on(timeline)));
        Series calm = series.slice(timeline.indexAtRow(rows.from()), timeline.indexAtRow(rows.to()));
        return windows.stream()
                .mapToInt(window -> window.on(timeline))
                .mapToDouble(window -> new Pairs(window, window, window).countIn(calm) < 5
                        ? Double.NaN
                        : Stationarity.withWindow(window)
                                .withStep(Math.max(1, window / 10))
                                .measure(calm, context)
                                .level())
                .toArray();
    }
}
