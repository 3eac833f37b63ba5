package org.nonstat.stationarity;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Require;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Words;
import org.nonstat.stationarity.internal.detect.Extent;
import org.nonstat.stationarity.internal.detect.Schedule;
import org.nonstat.stationarity.internal.detect.ScoredChannel;
import org.nonstat.stationarity.internal.monitor.Interval;
import org.nonstat.stationarity.internal.monitor.Markers;

/**
 * Tells when a recording has left its baseline. Each channel's latest window is compared with the baseline by
 * Wasserstein's distance ∫|F − G| dx, on its values and on its increments, in units of what the baseline's own windows
 * give. The joint score scans the 1, 2, 4… highest channels, so one rule finds a fault in one sensor and a weak change in
 * all. No alarm uses a later value, and a value costs the same at any window. {@link Monitor} asks another question:
 * whether the distributions have begun to change faster.
 *
 * <p>Lengths and places are {@link Timeline#row rows} of the fastest channel. Series are watched as they are given, so take
 * the returns of prices first.
 *
 * <pre>{@code Detection found = Detector.withDefaults().withBaseline(0, 15_000).run(recording, context);}</pre>
 */
public final class Detector {
    private static final int UNSET = 0;

    private final int window;
    private final @Nullable Interval baseline;
    private final boolean ignoreFlags;

    private Detector(int window, @Nullable Interval baseline, boolean ignoreFlags) {
        this.window = window;
        this.baseline = baseline;
        this.ignoreFlags = ignoreFlags;
    }

    /** Returns a detector that chooses its baseline and its window. */
    public static Detector withDefaults() {
        return new Detector(UNSET, null, false);
    }

    /**
     * Sets the calm rows, {@code to} excluded. They must hold three windows, and should hold twenty. At first they are the
     * first quarter, up to 15,000 values or 150 s, whichever is longer.
     */
    public Detector withBaseline(int from, int to) {
        Require.within("the start of the baseline", from, 0, Integer.MAX_VALUE - 1);
        Require.atLeast("the end of the baseline", to, from + 1);
        return new Detector(window, new Interval(from, to), ignoreFlags);
    }

    /**
     * Sets the number of latest rows that are compared with the baseline. At first it is a twentieth of the baseline, from 10
     * values up to 500 values or 5 s, whichever is longer. A window that does not divide into about ten steps is rounded.
     */
    public Detector withWindow(int rows) {
        return new Detector(Require.atLeast("the window", rows, Schedule.SHORTEST_WINDOW), baseline, ignoreFlags);
    }

    /** Returns a detector in which a channel has no say for as long as it has held nothing but 0 and 1, as a label does. */
    public Detector ignoringFlags() {
        return new Detector(window, baseline, true);
    }

    /** Watches every series of a recording but its row numbers, triggers and labels, as {@link #run(List, Context)} does. */
    public Detection run(Dataset recording, Context context) {
        List<Series> channels = Markers.signalsOf(recording);
        return (Markers.areAllFlags(channels) ? this : ignoringFlags()).run(channels, context);
    }

    /**
     * Watches some channels. Each is taken from the list when its turn comes and its values are not kept, so they need not
     * fit in memory together. Missing values are passed over, and no increment spans a gap.
     *
     * @throws NonstatException if the baseline is too short, or lies beyond the recording
     */
    public Detection run(List<Series> channels, Context context) {
        Require.atLeast("the number of channels", channels.size(), 1);
        Extent extent = Extent.of(channels);
        Interval calm = baseline == null ? Schedule.usualBaseline(extent.rows(), extent.rate()) : baseline;
        long end = extent.rows().to();
        if (calm.to() > end) {
            throw NonstatException.badData(
                            "the baseline ends at row " + Words.count(calm.to()) + ", and the recording at "
                                    + Words.count(end),
                            "Give a baseline that ends sooner")
                    .about("baseline");
        }
        Schedule schedule = Schedule.of(window == UNSET ? Schedule.usualWindow(calm, extent.rate()) : window, calm);
        List<ScoredChannel> scored = context.map("Watching", channels.size(), c -> {
            Series channel = channels.get(c);
            return new ScoredChannel(channel, schedule, extent.rate(), ignoreFlags).complete(channel, end, context);
        });
        return new Detection(scored, schedule, extent, context);
    }

    @Override
    public String toString() {
        return "Detector[window " + (window == UNSET ? "chosen" : window) + ", baseline "
                + (baseline == null ? "chosen" : baseline.from() + ":" + baseline.to()) + "]";
    }
}
