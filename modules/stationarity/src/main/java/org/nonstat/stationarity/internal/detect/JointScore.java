package org.nonstat.stationarity.internal.detect;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nonstat.api.NonstatException;
import org.nonstat.stationarity.internal.monitor.AlarmListener;

/** The score of all channels together, block by block, and the alarm that it raises above 1. */
public final class JointScore {
    /** The alarm clears a little below where it is raised, so that it does not chatter. */
    private static final double CLEARED = 0.9;

    /** The long window counts only this far above the short one, or an alarm would outlast its cause by four windows. */
    private static final double MOST_GAIN = 1.2;

    private final List<ScoredChannel> channels;
    private final Schedule schedule;
    private final GroupScan recent;
    private final GroupScan lasting;
    private GroupScan deciding;
    private int block = -1;
    private boolean on;

    /**
     * Sets the thresholds from channels whose baseline is complete.
     *
     * @throws NonstatException if none has enough values in it
     */
    public JointScore(List<ScoredChannel> channels, Schedule schedule) {
        if (channels.stream().allMatch(channel -> channel.model().isEmpty())) {
            throw NonstatException.badData(
                            "no channel has " + ScoredChannel.FEWEST_VALUES + " values in the baseline",
                            "Give a longer baseline, or one where values are not missing")
                    .about("baseline");
        }
        this.channels = channels;
        this.schedule = schedule;
        List<ScoreLog> logs = channels.stream().map(ScoredChannel::log).toList();
        this.recent = new GroupScan(logs, 0, schedule);
        this.lasting = new GroupScan(logs, 1, schedule);
        this.deciding = recent;
    }

    /** Whether every channel has reached the next block. */
    public boolean hasNext() {
        return channels.get(0).log().end() > block + 1;
    }

    /** Returns the score of the next block. No alarm is raised before the baseline is over. */
    public double next(AlarmListener listener) {
        double quick = recent.score(++block);
        double score = joined(quick, lasting.score(block));
        deciding = score > quick ? lasting : recent;
        if (block >= schedule.blocksInBaseline() && (on ? score < CLEARED : score > 1)) {
            on = !on;
            listener.changed(on, row());
        }
        return score;
    }

    private static double joined(double quick, double slow) {
        return Math.max(quick, Math.min(slow, MOST_GAIN * quick));
    }

    /** The row after the latest block. */
    public long row() {
        return schedule.end(block);
    }

    public boolean isOn() {
        return on;
    }

    /** The score that one channel would give by itself, at a block that is not forgotten. */
    public double alone(int channel, int at) {
        return joined(recent.alone(channel, at), lasting.alone(channel, at));
    }

    /** Whether a channel helps to give the latest score, or would raise the alarm by itself. */
    public boolean isBehind(int channel) {
        return deciding.leads(channel, block) || alone(channel, block) > 1;
    }

    /** The names of those channels, the furthest from its baseline first. */
    public List<String> behind() {
        return IntStream.range(0, channels.size())
                .filter(this::isBehind)
                .boxed()
                .sorted(Comparator.comparingDouble(c -> -alone(c, block)))
                .map(c -> channels.get(c).name())
                .toList();
    }

    /** Drops the channels' scores, all of which have been joined, so that a stream takes no more room as it goes. */
    void forget() {
        channels.forEach(channel -> channel.log().forget());
    }
}
