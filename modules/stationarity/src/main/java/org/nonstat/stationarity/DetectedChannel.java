package org.nonstat.stationarity;

import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.stationarity.internal.detect.ChannelModel;
import org.nonstat.stationarity.internal.detect.Steadiness;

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
    private final Steadiness steadiness;
    private final Aspect aspect;
    private final Values scores;
    private final double peak;
    private final double timeInAlarm;

    DetectedChannel(String name, ChannelModel model, Values scores, int firstWatched, double timeInAlarm) {
        this.name = name;
        this.steadiness = model.steadiness();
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

    /** Returns whether its level moves slowly within the baseline. Its values then count for less, and its jumps are watched. */
    public boolean wanders() {
        return steadiness.wanders();
    }

    /** Returns false if the baseline itself holds a plain step or a burst, which makes the detector slow to see another. */
    public boolean hasCalmBaseline() {
        return !steadiness.broken();
    }

    @Override
    public String toString() {
        return "DetectedChannel[" + name + ", peak " + Words.brief(peak) + "]";
    }
}
