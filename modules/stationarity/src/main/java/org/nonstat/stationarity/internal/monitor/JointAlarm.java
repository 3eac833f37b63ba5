package org.nonstat.stationarity.internal.monitor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nonstat.api.Timeline;

/** The vote of all channels, on the rows of the fastest one. */
public final class JointAlarm {
    /** A channel, and the rule that it is watched by. */
    public record Voter(ChannelLevels channel, Threshold rule) {}

    private final int fastest;
    private final List<List<Interval>> byChannel;
    private final List<Interval> watched;
    private final AlarmLog joint = new AlarmLog();

    public JointAlarm(List<Voter> voters, int needed) {
        this.fastest = IntStream.range(0, voters.size())
                .boxed()
                .max(Comparator.<Integer>comparingDouble(
                                c -> rate(voters.get(c).channel().timeline()))
                        .thenComparingLong(c -> voters.get(c).channel().rows().to()))
                .orElseThrow();
        ChannelLevels reference = voters.get(fastest).channel();
        this.watched = reference.plan().watched(reference.timeline());
        this.byChannel = voters.stream()
                .map(voter -> onRowsOf(reference.timeline(), voter))
                .toList();
        List<Vote.Change> changes = new ArrayList<>();
        byChannel.stream().flatMap(List::stream).forEach(alarm -> {
            changes.add(new Vote.Change(alarm.from(), true));
            if (alarm.to() != Interval.OPEN) {
                changes.add(new Vote.Change(alarm.to(), false));
            }
        });
        new Vote(needed, joint).count(changes);
    }

    private static List<Interval> onRowsOf(Timeline reference, Voter voter) {
        Timeline own = voter.channel().timeline();
        return voter.channel().alarms(voter.rule()).stream()
                .map(alarm -> new Interval(
                        convert(alarm.from(), own, reference),
                        alarm.to() == Interval.OPEN ? Interval.OPEN : convert(alarm.to(), own, reference)))
                .toList();
    }

    /** The values a second, or 1 where the step is not regular. */
    public static double rate(Timeline timeline) {
        return timeline.rate().orElse(1);
    }

    /** A row of one channel as a row of another, rounded up so that nothing is known too early. */
    public static long convert(long row, double fromRate, double toRate) {
        return (long) Math.ceil(row * (toRate / fromRate) - 1e-6);
    }

    public static long convert(long row, Timeline from, Timeline to) {
        return convert(row, rate(from), rate(to));
    }

    /** The place of the fastest channel among the voters. */
    public int fastest() {
        return fastest;
    }

    public List<Interval> alarms() {
        return joint.intervals();
    }

    /** The places of the voters that are in alarm at a row. */
    public IntStream inAlarmAt(long row) {
        return IntStream.range(0, byChannel.size()).filter(c -> Interval.holds(byChannel.get(c), row));
    }

    public double timeInAlarm() {
        return Interval.shared(alarms(), watched) / (double) Interval.total(watched);
    }
}
