package org.nonstat.stationarity.internal.analysis.monitor;

import java.util.List;
import java.util.stream.IntStream;
import org.nonstat.api.Quantity;
import org.nonstat.api.Table;
import org.nonstat.api.Values;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.stationarity.Alarm;
import org.nonstat.stationarity.MonitoredChannel;
import org.nonstat.stationarity.Pooling;
import org.nonstat.stationarity.internal.analysis.LevelVariables;
import org.nonstat.stationarity.internal.analysis.alarm.AlarmTerms;

/** The tables of channels, alarms and local levels. */
final class MonitorTables {
    static final Variable TIME_IN_ALARM = Variable.of(
            "Time in alarm", Quantity.SHARE, "The share of the time after the baseline that the channel is in alarm.");

    private record ChannelAlarm(MonitoredChannel channel, Alarm alarm) {}

    private record Local(MonitoredChannel channel, int segment) {}

    private final Watched watched;
    private final List<MonitoredChannel> channels;

    MonitorTables(Watched watched) {
        this.watched = watched;
        this.channels = watched.monitoring().channels();
    }

    Table channels() {
        return Table.of("channels", channels)
                .title("Channels")
                .column("series", AlarmTerms.CHANNEL, MonitoredChannel::name)
                .column(
                        "baselineLevel",
                        Variable.of(
                                "Baseline level",
                                Quantity.NUMBER,
                                "How far the distribution moves from one window to the next in the baseline, from 0 to 1."),
                        MonitoredChannel::baselineLevel)
                .column(
                        "threshold",
                        Variable.of(
                                "Threshold",
                                Quantity.SHARE,
                                "There is an alarm while more than this share of the latest moves exceed the baseline level."),
                        MonitoredChannel::threshold)
                .column("timeInAlarm", TIME_IN_ALARM, MonitoredChannel::timeInAlarm)
                .column(
                        "byOtherRule",
                        Variable.of(
                                "By the " + Words.id(watched.otherRule()) + " rule",
                                Quantity.SHARE,
                                "The time in alarm that the other rule would give."),
                        channel -> channel.timeInAlarm(watched.otherRule()))
                .column(
                        "pooled",
                        Variable.of(
                                "Overall level", Quantity.NUMBER, "The level of change of all the segments together."),
                        MonitoredChannel::pooledLevel)
                .detail()
                .column(
                        "harmonic",
                        Variable.of(
                                "Harmonic estimate",
                                Quantity.NUMBER,
                                "The overall level, estimated as the harmonic mean of the segments' levels."),
                        channel -> Pooling.HARMONIC.of(known(channel.localLevels())))
                .detail()
                .column(
                        "chernoff",
                        Variable.of(
                                "Chernoff estimate",
                                Quantity.NUMBER,
                                "The overall level, estimated from the segments' levels by Chernoff's bound."),
                        channel -> Pooling.CHERNOFF.of(known(channel.localLevels())))
                .detail()
                .build();
    }

    private static Values known(Values levels) {
        return Values.wrap(levels.stream().filter(Double::isFinite).toArray());
    }

    Table alarms() {
        List<ChannelAlarm> rows = channels.stream()
                .flatMap(channel -> channel.alarms().stream().map(alarm -> new ChannelAlarm(channel, alarm)))
                .toList();
        return spells(Table.of("alarms", rows)
                        .title("Alarms of each channel")
                        .column(
                                "series",
                                AlarmTerms.CHANNEL,
                                row -> row.channel().name()))
                .build();
    }

    Table vote() {
        MonitoredChannel fastest = watched.monitoring().fastest();
        List<ChannelAlarm> rows = watched.monitoring().jointAlarms().stream()
                .map(alarm -> new ChannelAlarm(fastest, alarm))
                .toList();
        Table.Builder<ChannelAlarm> table = spells(
                        Table.of("vote", rows).title(watched.isSingle() ? "Alarms" : "Joint alarms"))
                .column(
                        "channels",
                        Variable.of("Raised by", Quantity.TEXT, "The channels that are in alarm when it comes on."),
                        row -> String.join(", ", row.alarm().channels()))
                .spelt(row -> Words.listed(row.alarm().channels()));
        return (watched.isSingle() ? table.detail() : table).build();
    }

    private Table.Builder<ChannelAlarm> spells(Table.Builder<ChannelAlarm> table) {
        return table.column("start", AlarmTerms.raised(watched.place()), row ->
                        (long) row.alarm().start())
                .spelt(row -> place(row.channel(), row.alarm().start()))
                .column(
                        "end",
                        AlarmTerms.cleared(watched.place()),
                        row -> row.alarm().end().isPresent()
                                ? Long.valueOf(row.alarm().end().getAsInt())
                                : null)
                .spelt(row -> row.alarm().end().isPresent()
                        ? place(row.channel(), row.alarm().end().getAsInt())
                        : "still on")
                .column(
                        "time",
                        AlarmTerms.LAST_VALUE,
                        row -> row.channel()
                                .timeline()
                                .clock()
                                .format(row.alarm().time()))
                .detail();
    }

    Table segments() {
        List<Local> rows = channels.stream()
                .flatMap(channel ->
                        IntStream.range(0, channel.localLevels().size()).mapToObj(k -> new Local(channel, k)))
                .toList();
        return Table.of("segments", rows)
                .title("Level of change in each segment")
                .column("series", AlarmTerms.CHANNEL, row -> row.channel().name())
                .column(
                        "start",
                        Variable.of("Start", watched.place(), "Where the segment begins."),
                        row -> row.channel().segmentStart(row.segment()))
                .spelt(row -> place(row.channel(), row.channel().segmentStart(row.segment())))
                .column(
                        "level",
                        LevelVariables.LEVEL,
                        row -> row.channel().localLevels().get(row.segment()))
                .build();
    }

    /** Channels of different rates count their rows differently. */
    private static String place(MonitoredChannel channel, int row) {
        return Quantity.placeOn(channel.timeline()).bare(row);
    }
}
