package org.nonstat.stationarity.internal.analysis.detect;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Axis;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.stationarity.Alarm;
import org.nonstat.stationarity.internal.analysis.alarm.AlarmTerms;
import org.nonstat.stationarity.internal.detect.Schedule;
import org.nonstat.stationarity.internal.monitor.Interval;

/**
 * The alarms of a file or of a stream, and how their rows are spelt.
 *
 * @param end the row after the last
 */
record AlarmHistory(Timeline timeline, Schedule schedule, List<Spell> alarms, long end) {
    /** One alarm, and the channels that raised it. */
    record Spell(Interval rows, List<String> channels) {
        static Spell of(Alarm alarm) {
            return new Spell(new Interval(alarm.start(), alarm.end().orElse((int) Interval.OPEN)), alarm.channels());
        }

        boolean isOpen() {
            return rows.to() == Interval.OPEN;
        }
    }

    Interval watched() {
        return new Interval(schedule.baseline().to(), end);
    }

    /** The rows of an alarm so far. */
    long duration(Spell alarm) {
        return Math.min(end, alarm.rows().to()) - alarm.rows().from();
    }

    Quantity place() {
        return Quantity.placeOn(timeline);
    }

    Quantity length() {
        return Quantity.lengthOf(Series.of("", Values.computed(timeline.size(), index -> 0), timeline));
    }

    /** Where a row stands on a chart. One after the last stands at the last. */
    double position(long row) {
        return Axis.position(timeline, index(row));
    }

    @Nullable
    String time(long row) {
        return timeline.timeText(index(row));
    }

    private int index(long row) {
        return Math.min(timeline.size() - 1, timeline.indexAtRow(row));
    }

    Table table() {
        return Table.of("alarms", alarms)
                .title("Alarms")
                .column(
                        "start",
                        AlarmTerms.raised(place()),
                        alarm -> alarm.rows().from())
                .column(
                        "end",
                        AlarmTerms.cleared(place()),
                        alarm -> alarm.isOpen()
                                ? null
                                : Long.valueOf(alarm.rows().to()))
                .spelt(alarm ->
                        alarm.isOpen() ? "still on" : place().bare(alarm.rows().to()))
                .column(
                        "time",
                        AlarmTerms.LAST_VALUE,
                        alarm -> time(alarm.rows().from() - 1))
                .detail()
                .column(
                        "channels",
                        Variable.of(
                                "Raised by",
                                Quantity.TEXT,
                                "The channels that bring it on, the furthest from its baseline first."),
                        alarm -> String.join(", ", alarm.channels()))
                .spelt(alarm -> Words.listed(alarm.channels()))
                .build();
    }

    Result.Builder addParameters(Result.Builder result) {
        return result.parameter(
                        "baseline",
                        schedule.baseline().from() + ":" + schedule.baseline().to())
                .parameter("window", schedule.window());
    }
}
