package org.nonstat.stationarity.internal.monitor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.nonstat.api.Distribution;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Result;
import org.nonstat.api.Table;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.transforms.Stretch;

/** Compares marked states, such as sleep and waking, by the C distance between their distributions of local levels. */
final class StateComparison {
    private static final int MOST_STATES = 30;

    private record Row(String series, String one, String other, Values first, Values second) {
        double distance() {
            return Distribution.ofSample(first).distanceTo(Distribution.ofSample(second));
        }

        /** Kolmogorov's 5% point for independent samples of these sizes. */
        double chance() {
            return Math.min(1, 1.3581 * Math.sqrt(1.0 / first.size() + 1.0 / second.size()));
        }
    }

    private StateComparison() {}

    static void addTo(Result.Builder result, List<Channel> channels, Settings settings) {
        List<Row> rows = new ArrayList<>();
        for (Channel channel : channels) {
            List<Map.Entry<String, Values>> states =
                    List.copyOf(levelsByState(channel, settings).entrySet());
            for (int i = 0; i < states.size(); i++) {
                for (Map.Entry<String, Values> other : states.subList(i + 1, states.size())) {
                    rows.add(new Row(
                            channel.name(),
                            states.get(i).getKey(),
                            other.getKey(),
                            states.get(i).getValue(),
                            other.getValue()));
                }
            }
        }
        if (rows.isEmpty()) {
            result.warning(
                    "Fewer than two of the --states hold a whole segment, so none are compared. Name them, as in awake=0:600s, or shorten --segment.");
            return;
        }
        result.finding("The states differ in their local levels in "
                        + rows.stream()
                                .filter(row -> row.distance() > row.chance())
                                .count() + " of " + Words.count(rows.size(), "comparison")
                        + "; chance would give up to 5% of them.")
                .table(Table.of("states", rows)
                        .column("series", Row::series)
                        .column("state", Row::one)
                        .column("other", Row::other)
                        .column("segments", row -> row.first().size())
                        .column("otherSegments", row -> row.second().size())
                        .column(
                                "median",
                                row -> Distribution.ofSample(row.first()).quantile(0.5))
                        .column(
                                "otherMedian",
                                row -> Distribution.ofSample(row.second()).quantile(0.5))
                        .column("distance", Row::distance)
                        .column("chance", Row::chance)
                        .build());
    }

    private static Map<String, Values> levelsByState(Channel channel, Settings settings) {
        Map<String, Values> levels = new LinkedHashMap<>();
        for (Stretch state : settings.marked(Settings.STATES, channel.timeline())) {
            Values inside = Values.wrap(channel.segments().stream()
                    .filter(segment -> segment.start() >= state.from()
                            && segment.start() + channel.plan().segment() <= state.to())
                    .mapToDouble(Channel.Segment::level)
                    .filter(Double::isFinite)
                    .toArray());
            if (inside.size() > 0) {
                levels.merge(
                        state.label(),
                        inside,
                        (some, more) -> Values.wrap(DoubleStream.concat(some.stream(), more.stream())
                                .toArray()));
            }
        }
        if (levels.size() > MOST_STATES) {
            throw NonstatException.badUsage(
                            "--states names more than the limit of " + MOST_STATES + " states",
                            "Choose among them with annotations:TEXT")
                    .about(Settings.STATES.name());
        }
        return levels;
    }
}
