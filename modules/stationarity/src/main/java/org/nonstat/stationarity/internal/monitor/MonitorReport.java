package org.nonstat.stationarity.internal.monitor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Layer;
import org.nonstat.api.Result;
import org.nonstat.api.Table;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.stationarity.Pooling;

/** Puts the channels and their alarms into words, tables and charts. */
final class MonitorReport {
    private static final int MOST_PANELS = 6;
    private static final int MOST_COLUMNS = 2000;

    private record Local(Channel channel, Channel.Segment segment) {}

    private record Alarm(Channel channel, Interval rows) {}

    private final Ward ward;
    private final Channel fastest;

    MonitorReport(Ward ward) {
        this.ward = ward;
        this.fastest = ward.fastest();
    }

    void addTo(Result.Builder result) {
        Rule rule = ward.rule();
        List<Channel> channels = ward.channels();
        Rule other = rule == Rule.CALIBRATED ? Rule.PUBLISHED : Rule.CALIBRATED;
        if (ward.watchedRows() == 0) {
            result.finding("No value follows the baseline, so nothing was watched.");
        } else {
            result.finding("After the baseline a channel is in alarm " + Words.percent(meanTimeInAlarm(rule))
                            + " of the time by the " + Words.id(rule) + " rule, and "
                            + Words.percent(meanTimeInAlarm(other)) + " by the " + Words.id(other)
                            + " one. With no change at all, expect about "
                            + Words.percent(fastest.plan().timeInAlarm())
                            + " from the calibrated rule and 40% from the published.")
                    .finding("The joint alarm, of at least " + ward.voteName() + ", "
                            + (ward.alarms().isEmpty()
                                    ? "is never raised."
                                    : "is raised " + Words.count(ward.alarms().size(), "time") + ", first at index "
                                            + Words.count(ward.alarms().get(0).from()) + ", and is on "
                                            + Words.percent(ward.timeInAlarm()) + " of the time."));
        }
        result.summary("channels", channels.size())
                .summary("timeInAlarm", meanTimeInAlarm(rule))
                .summary("jointAlarms", ward.alarms().size())
                .summary("jointTimeInAlarm", ward.timeInAlarm())
                .table(Table.of("channels", channels)
                        .column("series", Channel::name)
                        .column("baselineLevel", channel -> channel.by(rule).firstLevel())
                        .column("threshold", channel -> channel.by(rule).firstThreshold())
                        .column("timeInAlarm", channel -> channel.by(rule).timeInAlarm())
                        .column("byOtherRule", channel -> channel.by(other).timeInAlarm())
                        .column("pooled", Channel::exactLevel)
                        .column("harmonic", channel -> Pooling.HARMONIC.of(channel.levels()))
                        .column("chernoff", channel -> Pooling.CHERNOFF.of(channel.levels()))
                        .build())
                .table(alarms(Table.of(
                                "alarms",
                                channels.stream()
                                        .flatMap(channel ->
                                                channel.alarms(rule).stream().map(rows -> new Alarm(channel, rows)))
                                        .toList())
                        .column("series", alarm -> alarm.channel().name())))
                .table(alarms(Table.of(
                        "vote",
                        ward.alarms().stream()
                                .map(rows -> new Alarm(fastest, rows))
                                .toList())))
                .table(Table.of(
                                "segments",
                                channels.stream()
                                        .flatMap(channel ->
                                                channel.segments().stream().map(segment -> new Local(channel, segment)))
                                        .toList())
                        .column("series", local -> local.channel().name())
                        .column(
                                "start",
                                local -> local.channel()
                                        .timeline()
                                        .row(local.segment().start()))
                        .column("level", local -> local.segment().level())
                        .build());
        if (channels.size() > 1) {
            result.chart(heatMap());
        }
        result.chart(levels());
    }

    private double meanTimeInAlarm(Rule rule) {
        return ward.channels().stream()
                .mapToDouble(channel -> channel.by(rule).timeInAlarm())
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    private static Table alarms(Table.Builder<Alarm> table) {
        return table.column("start", alarm -> alarm.rows().from())
                .column(
                        "end",
                        alarm -> alarm.rows().to() == Interval.OPEN
                                ? null
                                : alarm.rows().to())
                .column("time", alarm -> alarm.channel().timeText(alarm.rows().from() - 1))
                .build();
    }

    private Chart heatMap() {
        List<Channel> channels = ward.channels();
        int count = channels.size();
        int columns = Math.min(MOST_COLUMNS, fastest.segments().size());
        long[] middles = IntStream.range(0, columns)
                .mapToLong(k -> middle(fastest, fastest.segments().get((int)
                        ((long) k * fastest.segments().size() / columns))))
                .toArray();
        Values x = Values.computed(columns, k -> fastest.position(middles[k]));
        List<Layer> map = new ArrayList<>(List.of(Layer.heatMap(
                "local level ÷ baseline",
                x,
                Values.computed(count, c -> c),
                Values.computed(
                        columns * count,
                        cell -> relativeLevel(channels.get(count - 1 - cell / columns), middles[cell % columns])))));
        List<Layer> tally = new ArrayList<>(List.of(
                spans("baseline", fastest, baselines(fastest)).as(Layer.Tone.FAINT),
                spans("joint alarm", fastest, ward.alarms()).as(Layer.Tone.ALERT),
                tally()));
        tally.addAll(events());
        return Chart.of("Local levels and alarms", Axis.of(fastest.timeline()))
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
                        "Bright cells are segments whose distribution changes faster than it did in the baseline.");
    }

    private static long middle(Channel channel, Channel.Segment segment) {
        return channel.timeline().row(segment.start() + channel.plan().segment() / 2);
    }

    private double relativeLevel(Channel channel, long commonRow) {
        int index = channel.timeline()
                .indexAtRow(Ward.common(commonRow, Ward.rate(fastest.timeline()), Ward.rate(channel.timeline())));
        int found = Collections.binarySearch(
                channel.segments(),
                new Channel.Segment(index, 0, 0, 0),
                Comparator.comparingInt(Channel.Segment::start));
        int k = found >= 0 ? found : -found - 2;
        return k < 0
                        || index
                                >= channel.segments().get(k).start()
                                        + channel.plan().segment()
                ? Double.NaN
                : channel.segments().get(k).level() / channel.by(ward.rule()).firstLevel();
    }

    private Layer tally() {
        LongUnaryOperator rowAt =
                k -> fastest.rows().from() + k * fastest.rows().length() / MOST_COLUMNS;
        return Layer.steps(
                "",
                Values.computed(MOST_COLUMNS + 1, k -> fastest.position(rowAt.applyAsLong(k))),
                Values.computed(
                        MOST_COLUMNS + 1,
                        k -> ward.channels().stream()
                                .filter(channel -> channel.alarms(ward.rule()).stream()
                                        .anyMatch(alarm -> ward.common(channel, alarm.from()) <= rowAt.applyAsLong(k)
                                                && rowAt.applyAsLong(k) < ward.common(channel, alarm.to())))
                                .count()));
    }

    private Chart levels() {
        Chart chart = Chart.of(
                ward.channels().size() > MOST_PANELS ? "Local levels of the channels most in alarm" : "Local levels",
                Axis.of(fastest.timeline()));
        Comparator<Channel> order = Comparator.comparingDouble(channel ->
                ward.channels().size() > MOST_PANELS ? -channel.by(ward.rule()).timeInAlarm() : 0);
        for (Channel channel :
                ward.channels().stream().sorted(order).limit(MOST_PANELS).toList()) {
            boolean first = chart.panels().isEmpty();
            List<Channel.Segment> segments = channel.segments();
            List<Layer> layers = new ArrayList<>(List.of(
                    spans(first ? "baseline" : "", channel, baselines(channel)).as(Layer.Tone.FAINT),
                    spans(first ? "alarm" : "", channel, channel.alarms(ward.rule()))
                            .as(Layer.Tone.ALERT),
                    Layer.atY(
                            first ? "level of the first baseline" : "",
                            channel.by(ward.rule()).firstLevel()),
                    Layer.line(
                            first ? "local level" : "",
                            Values.computed(segments.size(), k -> channel.position(middle(channel, segments.get(k)))),
                            Values.computed(
                                    segments.size(), k -> segments.get(k).level()))));
            layers.addAll(first ? events() : List.of());
            chart = chart.withPanel(Axis.of(channel.name()), layers);
        }
        return chart;
    }

    private List<Layer> events() {
        double[] places = fastest.plan().events().stream()
                .mapToDouble(event -> fastest.position(event.from()))
                .toArray();
        return places.length == 0 ? List.of() : List.of(Layer.atX("event", places));
    }

    private static List<Interval> baselines(Channel channel) {
        return channel.plan().phases().stream().map(Plan.Phase::baseline).toList();
    }

    private static Layer spans(String name, Channel channel, List<Interval> rows) {
        return Layer.spans(
                name,
                Values.computed(rows.size(), i -> channel.position(rows.get(i).from())),
                Values.computed(rows.size(), i -> channel.position(rows.get(i).to())));
    }
}
