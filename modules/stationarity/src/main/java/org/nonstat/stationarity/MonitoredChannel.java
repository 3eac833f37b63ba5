package org.nonstat.stationarity;

import java.util.List;
import org.nonstat.api.Require;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.stationarity.internal.monitor.ChannelLevels;
import org.nonstat.stationarity.internal.monitor.JointAlarm;
import org.nonstat.stationarity.internal.monitor.Threshold;

/** What a {@link Monitor} saw in one channel. Its places are the channel's {@link Timeline#row rows}. */
public final class MonitoredChannel {
    private final ChannelLevels levels;
    private final Threshold rule;
    private final List<Alarm> alarms;

    MonitoredChannel(ChannelLevels levels, Monitor.Rule rule) {
        this.levels = levels;
        this.rule = threshold(rule);
        List<String> names = List.of(levels.name());
        this.alarms = levels.alarms(this.rule).stream()
                .map(rows -> new Alarm(rows, levels.timeline(), names))
                .toList();
    }

    private static Threshold threshold(Monitor.Rule rule) {
        return switch (rule) {
            case CALIBRATED -> Threshold.CALIBRATED;
            case PUBLISHED -> Threshold.PUBLISHED;
        };
    }

    JointAlarm.Voter voter() {
        return new JointAlarm.Voter(levels, rule);
    }

    public String name() {
        return levels.name();
    }

    /** Returns the timeline of the values that are present. */
    public Timeline timeline() {
        return levels.timeline();
    }

    /** Returns the alarms in order of time. */
    public List<Alarm> alarms() {
        return alarms;
    }

    /** Returns ρ₀, the level of the first baseline. */
    public double baselineLevel() {
        return levels.by(rule).firstLevel();
    }

    /** Returns the share of a segment's distances above ρ₀ beyond which there is an alarm, after the first baseline. */
    public double threshold() {
        return levels.by(rule).firstThreshold();
    }

    /** Returns the share of the time after a baseline that was in alarm, or NaN if no value follows one. */
    public double timeInAlarm() {
        return levels.by(rule).timeInAlarm();
    }

    /** Returns the share that a rule would have given. */
    public double timeInAlarm(Monitor.Rule by) {
        return levels.by(threshold(by)).timeInAlarm();
    }

    /** Returns the level of each adjacent segment, in order; NaN for one that a long step leaves without a pair. */
    public Values localLevels() {
        return Values.computed(
                levels.segments().size(), k -> levels.segments().get(k).level());
    }

    /** Returns the row at which one of those segments begins. */
    public int segmentStart(int segment) {
        Require.within("the number of a segment", segment, 0, levels.segments().size() - 1);
        return timeline().row(levels.segments().get(segment).start());
    }

    /** Returns the level of the distances of all those segments together, which a {@link Pooling} estimates. */
    public double pooledLevel() {
        return levels.pooledLevel();
    }

    /** Returns the level of the segment that ends just before any row, or NaN if too few values come before it. */
    public double levelBefore(int row) {
        return levels.levelBefore(Require.atLeast("the row", row, 0));
    }

    /** Returns the level of the baseline that was in force at the end of that segment, or NaN if none was. */
    public double baselineLevelBefore(int row) {
        return levels.baselineLevelBefore(Require.atLeast("the row", row, 0));
    }

    @Override
    public String toString() {
        return "MonitoredChannel[" + name() + ", baseline level " + Words.brief(baselineLevel()) + ", "
                + Words.count(alarms.size(), "alarm") + "]";
    }
}
