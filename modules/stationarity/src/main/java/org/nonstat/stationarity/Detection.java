package org.nonstat.stationarity;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.nonstat.api.Context;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.stationarity.internal.detect.Extent;
import org.nonstat.stationarity.internal.detect.JointScore;
import org.nonstat.stationarity.internal.detect.Schedule;
import org.nonstat.stationarity.internal.detect.ScoredChannel;
import org.nonstat.stationarity.internal.monitor.AlarmLog;
import org.nonstat.stationarity.internal.monitor.Interval;

/**
 * What a {@link Detector} saw. Its places are rows of the fastest channel.
 *
 * <pre>{@code for (Alarm alarm : found.alarms()) { System.out.println(alarm.start() + " " + alarm.channels()); }}</pre>
 */
public final class Detection {
    private final Schedule schedule;
    private final Timeline timeline;
    private final Values scores;
    private final List<Alarm> alarms;
    private final List<DetectedChannel> channels;
    private final List<String> leftOut;
    private final double timeInAlarm;

    Detection(List<ScoredChannel> all, Schedule schedule, Extent extent, Context context) {
        this.schedule = schedule;
        this.timeline = extent.timeline();
        Interval watched = new Interval(schedule.baseline().to(), extent.rows().to());
        JointScore joint = new JointScore(all, schedule);
        AlarmLog log = new AlarmLog();
        List<List<String>> causes = new ArrayList<>();
        long[] rowsBehind = new long[all.size()];
        float[] joined = new float[schedule.blocksInBaseline() + (int) (watched.length() / schedule.step())];
        for (int block = 0; block < joined.length; block++) {
            context.checkCancelled();
            joined[block] = (float) joint.next(log);
            if (causes.size() < log.intervals().size()) {
                causes.add(joint.behind());
            }
            for (int c = 0; joint.isOn() && c < rowsBehind.length; c++) {
                rowsBehind[c] += joint.isBehind(c) ? Math.min(schedule.step(), watched.to() - joint.row()) : 0;
            }
        }
        int first = schedule.blocksInWindow() - 1;
        this.scores = Values.computed(joined.length - first, k -> joined[first + k]);
        this.alarms = IntStream.range(0, causes.size())
                .mapToObj(k -> new Alarm(log.intervals().get(k), timeline, causes.get(k)))
                .toList();
        this.timeInAlarm = Interval.shared(log.intervals(), List.of(watched)) / (double) watched.length();
        this.channels = IntStream.range(0, all.size())
                .boxed()
                .flatMap(c -> all.get(c).model().stream()
                        .map(model -> new DetectedChannel(
                                all.get(c).name(),
                                model,
                                Values.computed(joined.length - first, k -> joint.alone(c, first + k)),
                                schedule.blocksInBaseline() - first,
                                rowsBehind[c] / (double) watched.length(),
                                all.get(c).stoppedAt())))
                .toList();
        this.leftOut = all.stream()
                .filter(channel -> channel.model().isEmpty())
                .map(ScoredChannel::name)
                .toList();
    }

    /** Returns the spells in which the recording was away from its baseline. Each names its channels, the furthest out first. */
    public List<Alarm> alarms() {
        return alarms;
    }

    /** Returns the share of the time after the baseline that the alarm was on, or NaN if no value follows it. */
    public double timeInAlarm() {
        return timeInAlarm;
    }

    /** Returns the joint score of each window, from the baseline's first on. After the baseline, more than 1 raises the alarm. */
    public Values scores() {
        return scores;
    }

    /** Returns the row at which one of the {@link #scores} is known: the one after the last value of its window. */
    public int row(int score) {
        return (int) schedule.end(Objects.checkIndex(score, scores.size()) + schedule.blocksInWindow() - 1);
    }

    /** Returns the channels that were watched, in the order given. */
    public List<DetectedChannel> channels() {
        return channels;
    }

    /** Returns the names of the channels that have too few values in the baseline to be watched. */
    public List<String> leftOut() {
        return leftOut;
    }

    /** Returns the timeline of the fastest channel. */
    public Timeline timeline() {
        return timeline;
    }

    /** Returns the rows in a window. */
    public int window() {
        return schedule.window();
    }

    /** Returns the first row of the baseline. */
    public int baselineStart() {
        return (int) schedule.baseline().from();
    }

    /** Returns the row after the last of the baseline, at which the watch begins. */
    public int baselineEnd() {
        return (int) schedule.baseline().to();
    }

    @Override
    public String toString() {
        return "Detection[" + Words.count(channels.size(), "channel") + ", " + Words.count(alarms.size(), "alarm")
                + "]";
    }
}
