package org.nonstat.stationarity;

import java.util.OptionalInt;
import java.util.OptionalLong;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.stationarity.internal.detect.ChannelModel;

/** What a {@link Detector} saw in one channel. */
public final class DetectedChannel {
    /** What is compared with the baseline. Later releases may add more. */
    public enum Aspect {
        /** The values themselves, which show the level and the spread. */
        VALUES,
        /** The size of the change from one value to the next, which shows roughness and a frozen sensor. */
        INCREMENTS,
        /** Sudden changes in the level of a channel that {@link #wanders}. */
        JUMPS
    }

    private final String name;
    private final boolean wanders;
    private final boolean calm;
    private final Aspect aspect;
    private final Values scores;
    private final double peak;
    private final double timeInAlarm;
    private final OptionalLong stoppedAt;

    DetectedChannel(
            String name,
            ChannelModel model,
            Values scores,
            int firstWatched,
            double timeInAlarm,
            OptionalLong stoppedAt) {
        this.stoppedAt = stoppedAt;
        this.name = name;
        this.wanders = model.wanders();
        this.calm = !model.steadiness().broken();
        this.aspect = Aspect.valueOf(model.peakAspect().name());
        this.scores = scores;
        this.peak = scores.slice(firstWatched, scores.size()).stream().max().orElse(Double.NaN);
        this.timeInAlarm = timeInAlarm;
    }

    public String name() {
        return name;
    }

    /** Returns its score at each {@link Detection#row}. Above 1 it would raise the alarm by itself. */
    public Values scores() {
        return scores;
    }

    /** Returns its highest score after the baseline, or NaN if it has none. */
    public double peak() {
        return peak;
    }

    /** Returns the aspect in which it went furthest from the baseline. */
    public Aspect aspect() {
        return aspect;
    }

    /** Returns the share of the time after the baseline that it was behind an alarm, or NaN if no value follows it. */
    public double timeInAlarm() {
        return timeInAlarm;
    }

    /** Returns whether its level moves slowly within the baseline, and not in a cycle. Its values then count for less, and its jumps are watched. */
    public boolean wanders() {
        return wanders;
    }

    /** Returns false if the baseline itself holds a plain step or a burst, which makes the detector slow to see another. */
    public boolean hasCalmBaseline() {
        return calm;
    }

    /** Returns the row by which its values had ended, if the recording goes on long after them. That raises no alarm. */
    public OptionalInt stoppedAt() {
        return stoppedAt.stream().mapToInt(Math::toIntExact).findFirst();
    }

    @Override
    public String toString() {
        return "DetectedChannel[" + name + ", peak " + Words.brief(peak) + "]";
    }
}
