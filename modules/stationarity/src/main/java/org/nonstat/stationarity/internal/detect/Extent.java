package org.nonstat.stationarity.internal.detect;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.stationarity.internal.monitor.Interval;
import org.nonstat.stationarity.internal.monitor.JointAlarm;

/**
 * The rows that channels cover together, counted on the fastest.
 *
 * @param timeline that of the fastest channel, and of those the first that has the most values
 */
public record Extent(Timeline timeline, Interval rows) {
    /** At least one channel must have a value. */
    public static Extent of(List<Series> channels) {
        // By index, so that a list which makes its channels on demand keeps none.
        return IntStream.range(0, channels.size())
                .mapToObj(c -> channels.get(c).timeline())
                .filter(timeline -> timeline.size() > 0)
                .map(timeline -> new Extent(timeline, Interval.of(timeline)))
                .reduce(Extent::union)
                .orElseThrow(() -> NonstatException.badData(
                        "no channel has a value", "Run 'nonstat info' on it to see what it holds"));
    }

    public double rate() {
        return JointAlarm.rate(timeline);
    }

    private Extent union(Extent other) {
        Comparator<Extent> speed =
                Comparator.comparingDouble(Extent::rate).thenComparingInt(one -> one.timeline.size());
        boolean overtaken = speed.compare(other, this) > 0;
        Extent fast = overtaken ? other : this;
        Extent slow = overtaken ? this : other;
        return new Extent(
                fast.timeline,
                new Interval(
                        Math.min(fast.rows.from(), JointAlarm.convert(slow.rows.from(), slow.rate(), fast.rate())),
                        Math.max(fast.rows.to(), JointAlarm.convert(slow.rows.to(), slow.rate(), fast.rate()))));
    }
}
