package org.nonstat.stationarity.internal.analysis.monitor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Layer;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.stationarity.Alarm;
import org.nonstat.stationarity.internal.assessment.PlannedChannel;
import org.nonstat.stationarity.internal.monitor.Interval;
import org.nonstat.stationarity.internal.monitor.JointAlarm;
import org.nonstat.stationarity.internal.monitor.Plan;

/** The charts of local levels and alarms. */
final class MonitorCharts {
    private static final int MOST_PANELS = 6;
    private static final int MOST_COLUMNS = 2000;

    private final Watched watched;
    private final PlannedChannel fastest;

    MonitorCharts(Watched watched) {
        this.watched = watched;
        this.fastest = watched.fastest();
    }

    /** Every channel's level beside its baseline's, over the count of channels in alarm. */
    Chart heatMap() {
        List<PlannedChannel> channels = watched.channels();
        int count = channels.size();
        int segments = fastest.channel().localLevels().size();
        int columns = Math.min(MOST_COLUMNS, segments);
        long[] middles = IntStream.range(0, columns)
                .mapToLong(k -> middle(fastest, (int) ((long) k * segments / columns)))
                .toArray();
        Layer map = Layer.heatMap(
                "times the baseline level",
                Values.computed(columns, k -> position(fastest, middles[k])),
                Values.computed(count, c -> c),
                Values.computed(
                        columns * count,
                        cell -> relativeLevel(channels.get(count - 1 - cell / columns), middles[cell % columns])));
        List<Layer> tally = new ArrayList<>(List.of(
                baselines("baseline", fastest),
                alarms("joint alarm", fastest, watched.monitoring().jointAlarms()),
                tally()));
        tally.addAll(events());
        return Chart.of("How fast each channel changes, and the alarms", Axis.of(fastest.timeline()))
                .withPanel(
                        Axis.of(
                                "",
                                IntStream.range(0, count)
                                        .mapToObj(
                                                c -> channels.get(count - 1 - c).name())
                                        .toList()),
                        map)
                .withPanel(Axis.of("channels in alarm"), tally)
                .withCaption(
                        "Bright cells are segments in which a channel's distribution changes faster than it did in the baseline."
                                + " Below is the count of channels in alarm, shaded where it makes the joint alarm.");
    }

    private static long middle(PlannedChannel channel, int segment) {
        return channel.timeline()
                .row(channel.segmentIndex(segment) + channel.plan().segment() / 2);
    }

    private double relativeLevel(PlannedChannel planned, long commonRow) {
        Timeline timeline = planned.timeline();
        int index = timeline.indexAtRow(JointAlarm.convert(commonRow, fastest.timeline(), timeline));
        Values levels = planned.channel().localLevels();
        int k = Values.computed(levels.size(), planned.channel()::segmentStart)
                        .firstFrom(Interval.row(index, timeline) + 1.0)
                - 1;
        return k < 0 || index >= planned.segmentIndex(k) + planned.plan().segment()
                ? Double.NaN
                : levels.get(k) / planned.channel().baselineLevel();
    }

    private Layer tally() {
        Interval rows = Interval.of(fastest.timeline());
        LongUnaryOperator rowAt = k -> rows.from() + k * rows.length() / MOST_COLUMNS;
        return Layer.steps(
                "",
                Values.computed(MOST_COLUMNS + 1, k -> position(fastest, rowAt.applyAsLong(k))),
                Values.computed(
                        MOST_COLUMNS + 1,
                        k -> watched.monitoring()
                                .channelsInAlarm((int) rowAt.applyAsLong(k))
                                .size()));
    }

    /** A panel for each of a few channels. */
    Chart levels() {
        boolean many = watched.channels().size() > MOST_PANELS;
        Chart chart = Chart.of(
                "Level of change over time" + (many ? ", in the channels most in alarm" : ""),
                Axis.of(fastest.timeline()));
        Comparator<PlannedChannel> order =
                Comparator.comparingDouble(planned -> many ? -planned.channel().timeInAlarm() : 0);
        for (PlannedChannel planned :
                watched.channels().stream().sorted(order).limit(MOST_PANELS).toList()) {
            boolean first = chart.panels().isEmpty();
            Values levels = planned.channel().localLevels();
            List<Layer> layers = new ArrayList<>(List.of(
                    baselines(first ? "baseline" : "", planned),
                    alarms(first ? "alarm" : "", planned, planned.channel().alarms()),
                    Layer.atY(first ? "baseline level" : "", planned.channel().baselineLevel()),
                    Layer.line(
                            first ? "level of change" : "",
                            Values.computed(levels.size(), k -> position(planned, middle(planned, k))),
                            levels)));
            layers.addAll(first ? events() : List.of());
            chart = chart.withPanel(Axis.of(planned.name()), layers);
        }
        return chart.withCaption(
                "The line is how far the distribution moves from one window to the next in each segment, from 0 to 1. An alarm looks back, so it follows a rise.");
    }

    private List<Layer> events() {
        double[] places = fastest.plan().events().stream()
                .mapToDouble(event -> position(fastest, event.from()))
                .toArray();
        return places.length == 0 ? List.of() : List.of(Layer.atX("event", places));
    }

    private static Layer baselines(String name, PlannedChannel channel) {
        List<Plan.Phase> phases = channel.plan().phases();
        return Layer.spans(
                        name,
                        Values.computed(
                                phases.size(),
                                k -> position(channel, phases.get(k).baseline().from())),
                        Values.computed(
                                phases.size(),
                                k -> position(channel, phases.get(k).baseline().to())))
                .as(Layer.Tone.FAINT);
    }

    private static Layer alarms(String name, PlannedChannel channel, List<Alarm> alarms) {
        return Layer.spans(
                name,
                Values.computed(
                        alarms.size(), k -> position(channel, alarms.get(k).start())),
                Values.computed(
                        alarms.size(),
                        k -> position(channel, alarms.get(k).end().orElse(Integer.MAX_VALUE))));
    }

    /** A row after the last stands at the last. */
    private static double position(PlannedChannel channel, long row) {
        Timeline timeline = channel.timeline();
        return Axis.position(timeline, Math.min(timeline.size() - 1, timeline.indexAtRow(row)));
    }
}
