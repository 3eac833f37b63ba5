package org.nonstat.stationarity;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Require;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.stationarity.internal.distance.Pairs;
import org.nonstat.stationarity.internal.monitor.Attempts;
import org.nonstat.stationarity.internal.monitor.ChannelLevels;
import org.nonstat.stationarity.internal.monitor.Interval;
import org.nonstat.stationarity.internal.monitor.Markers;
import org.nonstat.stationarity.internal.monitor.Plan;
import org.nonstat.stationarity.internal.monitor.Vote;

/**
 * Watches channels for a rise in how fast their distributions change (Kislitsyn 2021). A calm baseline gives each channel
 * its {@link Level} ρ₀. The channel is in alarm while the share of the latest segment's distances that exceed ρ₀ is above a
 * threshold, and the joint alarm is on while enough channels are. No alarm uses a later value. To be told when a
 * recording has left its baseline, use {@link Detector}.
 *
 * <p>Lengths count a channel's own values, and places are its {@link Timeline#row rows}. Series are watched as they are
 * given, so take the returns of prices first.
 *
 * <pre>{@code Monitoring watched = Monitor.withWindow(5000).withBaseline(0, 450_000).run(recording, context);}</pre>
 */
public final class Monitor {
    /** Where the threshold stands. Later releases may add more. */
    public enum Rule {
        /** So high that the baseline itself would be in alarm for only a chosen share of the time. */
        CALIBRATED,
        /** At ρ₀, which is the share's expected value, so that nearly half of a calm time is in alarm. */
        PUBLISHED
    }

    private static final int UNSET = -1;

    private final int window;
    // Set only on a fresh copy, before it is returned.
    private int step;
    private int segment;
    private @Nullable Interval baseline;
    private Rule rule = Rule.CALIBRATED;
    private double timeInAlarm = Plan.USUAL_TIME_IN_ALARM;
    private int vote = UNSET;
    private List<Interval> events = List.of();
    private int pause = UNSET;

    private Monitor(int window) {
        this.window = window;
        this.step = Plan.usualStep(window);
        this.segment = Plan.usualSegment(window);
    }

    private Monitor changed(Consumer<Monitor> change) {
        Monitor copy = new Monitor(window);
        copy.step = step;
        copy.segment = segment;
        copy.baseline = baseline;
        copy.rule = rule;
        copy.timeInAlarm = timeInAlarm;
        copy.vote = vote;
        copy.events = events;
        copy.pause = pause;
        change.accept(copy);
        return copy;
    }

    /** Returns a monitor that compares adjacent windows of so many values, by the calibrated rule. */
    public static Monitor withWindow(int window) {
        return new Monitor(Pairs.positive("window", window));
    }

    /** Sets the distance from one pair of windows to the next, which is a tenth of the window at first. */
    public Monitor withStep(int length) {
        return changed(copy -> copy.step = Pairs.positive("step", length));
    }

    /** Sets the number of values behind a local level and an alarm: at least two windows, and six at first. */
    public Monitor withSegment(int length) {
        Plan.requirePairIn(length, window);
        return changed(copy -> copy.segment = length);
    }

    /**
     * Sets the calm rows, {@code to} excluded. They must hold a segment, and should hold five. At first they are the first
     * 15 segments, or the whole segments of the first half if that is less.
     */
    public Monitor withBaseline(int from, int to) {
        Require.within("the start of the baseline", from, 0, Integer.MAX_VALUE - 1);
        Require.atLeast("the end of the baseline", to, from + 1);
        return changed(copy -> copy.baseline = new Interval(from, to));
    }

    public Monitor withRule(Rule newRule) {
        return changed(copy -> copy.rule = Objects.requireNonNull(newRule, "rule"));
    }

    /** Sets the share of a calm time that the calibrated rule may be in alarm: from 0.0001 to 0.5, and 0.05 at first. */
    public Monitor withTimeInAlarm(double share) {
        Require.within("the time in alarm", share, Plan.LEAST_TIME_IN_ALARM, Plan.MOST_TIME_IN_ALARM);
        return changed(copy -> copy.timeInAlarm = share);
    }

    /** Sets how many channels in alarm make the joint alarm, which is a third of them at first. */
    public Monitor withVote(int channels) {
        return changed(copy -> copy.vote = Pairs.positive("vote", channels));
    }

    /**
     * Sets the rows at which known events begin and end; a moment ends where it begins. An event clears the alarm, and after
     * it and a {@link #withWait wait} a new baseline is collected, as long as the first.
     */
    public Monitor withEvents(int[] starts, int[] ends) {
        if (starts.length != ends.length) {
            throw NonstatException.badUsage(
                            "the events have " + starts.length + " starts and " + ends.length + " ends",
                            "Give an end for each start")
                    .about("events");
        }
        List<Interval> given = IntStream.range(0, starts.length)
                .mapToObj(k -> new Interval(
                        Require.atLeast("the start of an event", starts[k], 0),
                        Require.atLeast("the end of an event", ends[k], starts[k])))
                .sorted(Comparator.comparingLong(Interval::from))
                .toList();
        return changed(copy -> copy.events = given);
    }

    /** Sets the rows between the end of an event and the new baseline, which are five segments at first. */
    public Monitor withWait(int rows) {
        return changed(copy -> copy.pause = Require.atLeast("the wait", rows, 0));
    }

    /** Watches every series of a recording but its row numbers, triggers and labels, as {@link #run(List, Context)} does. */
    public Monitoring run(Dataset recording, Context context) {
        return run(Markers.signalsOf(recording), context);
    }

    /**
     * Watches some channels. Each is taken from the list when its turn comes and its values are not kept, so they need not
     * fit in memory together. One that is too short or too broken for the settings is {@link Monitoring#leftOut left out}.
     *
     * @throws NonstatException if no channel can be watched, or fewer than the vote needs
     */
    public Monitoring run(List<Series> channels, Context context) {
        Require.atLeast("the number of channels", channels.size(), 1);
        Attempts<MonitoredChannel> attempts =
                Attempts.of(channels.size(), channels::get, series -> watch(series, context), context);
        return new Monitoring(
                attempts.watched(),
                vote == UNSET ? Vote.usual(attempts.watched().size()) : vote,
                attempts.failures().stream().map(Attempts.Failure::name).toList());
    }

    /**
     * Watches one channel. Missing values are left out, and no window spans a gap. Channels that need settings of their own,
     * such as those of different rates, are watched so and joined by {@link Monitoring#of}.
     *
     * @throws NonstatException if its baseline holds no segment
     */
    public MonitoredChannel watch(Series channel, Context context) {
        Series present = channel.withoutMissing();
        Plan plan = new Plan(
                new Pairs(window, window, step),
                segment,
                baseline == null ? Plan.usualBaseline(present.timeline(), segment) : baseline,
                events,
                pause == UNSET ? Plan.usualPause(segment) : pause,
                timeInAlarm);
        return new MonitoredChannel(new ChannelLevels(present, plan, context), rule);
    }

    @Override
    public String toString() {
        return "Monitor[window " + window + ", step " + step + ", segment " + segment + ", " + rule + "]";
    }
}
