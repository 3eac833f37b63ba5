package org.nonstat.stationarity;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.nonstat.api.Clock;
import org.nonstat.api.Timeline;
import org.nonstat.stationarity.internal.monitor.Interval;

/** One spell of alarm, of a channel or of several together. Its places are {@link Timeline#row rows}. */
public final class Alarm {
    private final Interval rows;
    private final Timeline timeline;
    private final List<String> channels;

    Alarm(Interval rows, Timeline timeline, List<String> channels) {
        this.rows = rows;
        this.timeline = timeline;
        this.channels = channels;
    }

    /** Returns the row at which it was raised: the one after the last value that was used. */
    public int start() {
        return (int) rows.from();
    }

    /** Returns the row at which it was cleared, or nothing if it is still on at the end. */
    public OptionalInt end() {
        return rows.to() == Interval.OPEN ? OptionalInt.empty() : OptionalInt.of((int) rows.to());
    }

    /** Returns the {@link Timeline#time time} of the last value that was used to raise it. */
    public long time() {
        return timeline.time(Math.min(timeline.size() - 1, timeline.indexAtRow(rows.from() - 1)));
    }

    /** Returns how long after the first value that was, or nothing if the series has no times. */
    public Optional<Duration> elapsed() {
        return timeline.clock() == Clock.NONE
                ? Optional.empty()
                : Optional.of(Duration.of(time() - timeline.time(0), ChronoUnit.MICROS));
    }

    /** Returns the names of the channels that were in alarm when it was raised. */
    public List<String> channels() {
        return channels;
    }

    @Override
    public String toString() {
        return "Alarm[" + String.join(", ", channels) + " from row " + start()
                + (end().isPresent() ? " to " + rows.to() : " on") + "]";
    }
}
