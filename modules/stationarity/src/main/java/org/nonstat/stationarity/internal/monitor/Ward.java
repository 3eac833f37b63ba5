package org.nonstat.stationarity.internal.monitor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.nonstat.api.Timeline;
import org.nonstat.api.Words;

/** All channels together: their vote, on the rows of the fastest one. */
final class Ward {
    private final List<Channel> channels;
    private final Channel fastest;
    private final Rule rule;
    private final int needed;
    private final Alarms joint = new Alarms();

    Ward(List<Channel> channels, Rule rule, int needed) {
        this.channels = channels;
        this.fastest = Collections.max(
                channels,
                Comparator.<Channel>comparingDouble(channel -> rate(channel.timeline()))
                        .thenComparingLong(channel -> channel.rows().to()));
        this.rule = rule;
        this.needed = needed;
        List<Vote.Change> changes = new ArrayList<>();
        for (Channel channel : channels) {
            for (Interval alarm : channel.alarms(rule)) {
                changes.add(new Vote.Change(common(channel, alarm.from()), true));
                if (alarm.to() != Interval.OPEN) {
                    changes.add(new Vote.Change(common(channel, alarm.to()), false));
                }
            }
        }
        new Vote(needed, joint).count(changes);
    }

    static double rate(Timeline timeline) {
        return timeline.rate().orElse(1);
    }

    /** A channel's row as a row of the fastest, rounded up so that nothing is known too early. */
    static long common(long row, double rate, double fastestRate) {
        return (long) Math.ceil(row * (fastestRate / rate) - 1e-6);
    }

    long common(Channel channel, long row) {
        return common(row, rate(channel.timeline()), rate(fastest.timeline()));
    }

    List<Channel> channels() {
        return channels;
    }

    Channel fastest() {
        return fastest;
    }

    Rule rule() {
        return rule;
    }

    String voteName() {
        return needed + " of " + Words.count(channels.size(), "channel");
    }

    List<Interval> alarms() {
        return joint.intervals();
    }

    List<Interval> watched() {
        return fastest.plan().phases().stream()
                .map(phase -> phase.watched().within(fastest.rows()))
                .filter(rows -> rows.length() > 0)
                .toList();
    }

    long watchedRows() {
        return watched().stream().mapToLong(Interval::length).sum();
    }

    double timeInAlarm() {
        return Interval.shared(alarms(), watched()) / (double) watchedRows();
    }
}
