package org.nonstat.stationarity;

import java.util.List;
import java.util.stream.Collectors;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Require;
import org.nonstat.api.Words;
import org.nonstat.stationarity.internal.monitor.JointAlarm;
import org.nonstat.stationarity.internal.monitor.Vote;

/**
 * What a {@link Monitor} saw in all channels, and their joint alarm. Its places are rows of the {@link #fastest} channel.
 *
 * <pre>{@code for (Alarm alarm : watched.jointAlarms()) { System.out.println(alarm.start() + " " + alarm.channels()); }}</pre>
 */
public final class Monitoring {
    private static final int NAMES_SHOWN = 12;

    private final List<MonitoredChannel> channels;
    private final int vote;
    private final List<String> leftOut;
    private final JointAlarm joint;
    private final List<Alarm> jointAlarms;

    Monitoring(List<MonitoredChannel> channels, int vote, List<String> leftOut) {
        Require.atLeast("the number of channels", channels.size(), 1);
        this.channels = List.copyOf(channels);
        this.vote = Vote.checked(vote, channels.size());
        this.leftOut = leftOut;
        this.joint =
                new JointAlarm(channels.stream().map(MonitoredChannel::voter).toList(), vote);
        this.jointAlarms = joint.alarms().stream()
                .map(rows -> new Alarm(rows, fastest().timeline(), channelsInAlarm((int) rows.from())))
                .toList();
    }

    /** Joins channels of one recording that were watched apart. The joint alarm is on while {@code vote} of them are in alarm. */
    public static Monitoring of(List<MonitoredChannel> channels, int vote) {
        return new Monitoring(channels, vote, List.of());
    }

    /** Returns the channels that were watched, in the order given. */
    public List<MonitoredChannel> channels() {
        return channels;
    }

    /**
     * Returns the first channel of a name.
     *
     * @throws NonstatException if none such was watched
     */
    public MonitoredChannel channel(String name) {
        return channels.stream()
                .filter(channel -> channel.name().equals(name))
                .findFirst()
                .orElseThrow(() -> NonstatException.badUsage(
                        "no channel " + Words.quoted(name) + " was watched",
                        "Choose from "
                                + channels.stream()
                                        .limit(NAMES_SHOWN)
                                        .map(MonitoredChannel::name)
                                        .collect(Collectors.joining(", "))
                                + (channels.size() > NAMES_SHOWN ? " and others" : "")));
    }

    /** Returns the names of the channels that could not be watched. {@link Monitor#watch} throws the reason for each. */
    public List<String> leftOut() {
        return leftOut;
    }

    /** Returns the channel of the highest rate, and of those the first that is longest. */
    public MonitoredChannel fastest() {
        return channels.get(joint.fastest());
    }

    /** Returns how many channels in alarm make the joint alarm. */
    public int vote() {
        return vote;
    }

    /** Returns the spells in which at least that many were, in order of time. */
    public List<Alarm> jointAlarms() {
        return jointAlarms;
    }

    /** Returns the names of the channels that are in alarm at a row. */
    public List<String> channelsInAlarm(int row) {
        return joint.inAlarmAt(Require.atLeast("the row", row, 0))
                .mapToObj(c -> channels.get(c).name())
                .toList();
    }

    /** Returns the share of the time after a baseline that the joint alarm was on, or NaN if no value follows one. */
    public double jointTimeInAlarm() {
        return joint.timeInAlarm();
    }

    /** Returns the mean of the channels' times in alarm by a rule, or NaN if none has one. */
    public double meanTimeInAlarm(Monitor.Rule by) {
        return channels.stream()
                .mapToDouble(channel -> channel.timeInAlarm(by))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    @Override
    public String toString() {
        return "Monitoring[" + Words.count(channels.size(), "channel") + ", vote " + vote + ", "
                + Words.count(jointAlarms.size(), "joint alarm") + "]";
    }
}
