package org.nonstat.recording.signals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nonstat.api.Context;
import org.nonstat.api.Series;

/** How large the channels are drawn. */
final class Scales {
    /** A long channel is judged by its beginning, since a filter would have to pass through all before any other part. */
    private static final int JUDGED = 30_000;

    private static final int MOST_FITTED = 2_000_000;
    /** A channel that is this many times larger or smaller than its like gets a scale of its own. */
    private static final double UNLIKE = 8;

    /** As in {@link Channel}. */
    record Scale(double spread, double centre, boolean common) {}

    private Scales() {}

    /** Fast signals of the most usual unit share one scale. Any other channel fills its own lane. */
    static List<Scale> of(List<Series> channels, boolean paged, Context context) {
        List<Scale> own = context.map("", channels.size(), k -> own(channels.get(k), paged));
        Map<String, List<Double>> byUnit = new LinkedHashMap<>();
        IntStream.range(0, own.size())
                .filter(k -> Double.isNaN(own.get(k).centre()))
                .forEach(k -> byUnit.computeIfAbsent(channels.get(k).unit(), unit -> new ArrayList<>())
                        .add(own.get(k).spread()));
        return byUnit.entrySet().stream()
                .max(Comparator.comparingInt(unit -> unit.getValue().size()))
                .map(most -> {
                    double usual = most.getValue().stream()
                            .sorted()
                            .toList()
                            .get(most.getValue().size() / 2);
                    return IntStream.range(0, own.size())
                            .mapToObj(k -> Double.isNaN(own.get(k).centre())
                                            && channels.get(k).unit().equals(most.getKey())
                                            && Math.abs(Math.log(own.get(k).spread() / usual)) < Math.log(UNLIKE)
                                    ? new Scale(usual, Double.NaN, true)
                                    : own.get(k))
                            .toList();
                })
                .orElse(own);
    }

    private static Scale own(Series channel, boolean paged) {
        if (paged && !channel.isMarker()) {
            double[] sorted = channel.values().slice(0, Math.min(channel.size(), JUDGED)).stream()
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            double spread = sorted.length == 0
                    ? 0
                    : sorted[sorted.length - 1 - sorted.length / 100] - sorted[sorted.length / 100];
            if (spread > 0) {
                return new Scale(spread, Double.NaN, false);
            }
        }
        DoubleSummaryStatistics all =
                channel.values().slice(0, Math.min(channel.size(), paged ? 10 * JUDGED : MOST_FITTED)).stream()
                        .filter(Double::isFinite)
                        .summaryStatistics();
        return all.getMax() > all.getMin()
                ? new Scale(1.15 * (all.getMax() - all.getMin()), (all.getMax() + all.getMin()) / 2, false)
                : new Scale(1, all.getAverage(), false);
    }
}
