package org.nonstat.stationarity.internal.monitor;

import java.util.ArrayList;
import java.util.List;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Timeline;
import org.nonstat.api.Words;
import org.nonstat.stationarity.internal.distance.Pairs;

/**
 * How one channel is watched. Places are rows of that channel.
 *
 * @param events where each event begins and ends, in order
 * @param pause the rows between the end of an event and the new baseline
 */
public record Plan(Pairs pairs, int segment, Interval baseline, List<Interval> events, int pause, double timeInAlarm) {
    public static final double USUAL_TIME_IN_ALARM = 0.05;
    public static final double LEAST_TIME_IN_ALARM = 1e-4;
    public static final double MOST_TIME_IN_ALARM = 0.5;

    private static final int USUAL_WINDOW = 5000;
    private static final double USUAL_SECONDS = 20;
    private static final int WINDOWS_IN_SEGMENT = 6;

    /** A baseline, and the row at which the watch that follows it ends. */
    public record Phase(Interval baseline, long until) {
        Interval watched() {
            return new Interval(baseline.to(), until);
        }
    }

    public Plan {
        requirePairIn(segment, pairs.window());
        if (baseline.length() < segment) {
            throw NonstatException.badData(
                            "the baseline has " + Words.count(baseline.length(), "value") + ", less than a segment of "
                                    + Words.count(segment),
                            "Give a longer baseline or series, or a shorter window and segment")
                    .about("baseline");
        }
    }

    /** Checks that a segment holds two adjacent windows. */
    public static void requirePairIn(int segment, int window) {
        if (segment < 2L * window) {
            throw NonstatException.badUsage(
                            "a segment of " + Words.count(segment) + " holds no pair of windows of "
                                    + Words.count(window),
                            "Give a segment of at least " + Words.count(2L * window))
                    .about("segment");
        }
    }

    /** Short enough for twenty segments, and a multiple of ten where it can be. */
    public static int usualWindow(Timeline timeline) {
        double rate = timeline.rate().orElse(0);
        int usual = rate >= 10 ? (int) Math.round(USUAL_SECONDS * rate) : USUAL_WINDOW;
        int fitting = (timeline.size() + 1) / (20 * WINDOWS_IN_SEGMENT);
        return usual <= fitting || fitting < 0 ? usual : Math.max(10, fitting / 10 * 10);
    }

    public static int usualStep(int window) {
        return Math.max(1, window / 10);
    }

    public static int usualSegment(int window) {
        return (int) Math.min(Integer.MAX_VALUE, (long) WINDOWS_IN_SEGMENT * window);
    }

    public static int usualPause(int segment) {
        return (int) Math.min(Integer.MAX_VALUE, 5L * segment);
    }

    /** The first 15 segments, or the whole segments of the first half. */
    public static Interval usualBaseline(Timeline timeline, int segment) {
        // Increments begin at row 1, and their baseline should end where that of the values does.
        long first = timeline.size() == 0 || timeline.row(0) == 1 ? 0 : timeline.row(0);
        long half = (Interval.row(timeline.size(), timeline) - first) / 2;
        return new Interval(first, first + Math.min(15L * segment, half < segment ? half : half / segment * segment));
    }

    /** The rows of a channel at which an alarm can be on. */
    public List<Interval> watched(Timeline timeline) {
        return phases().stream()
                .map(phase -> phase.watched().within(Interval.of(timeline)))
                .filter(rows -> rows.length() > 0)
                .toList();
    }

    int pairsInSegment() {
        return pairs.countIn(segment);
    }

    /** An event ends the watch, and a baseline as long as the first is collected after it. Another event starts that anew. */
    public List<Phase> phases() {
        List<Phase> phases = new ArrayList<>();
        Interval calm = baseline;
        for (Interval event : events) {
            if (event.from() >= calm.to()) {
                phases.add(new Phase(calm, event.from()));
            }
            if (event.from() >= baseline.to()) {
                long from = Math.max(calm.from(), event.to() + pause);
                calm = new Interval(from, from + baseline.length());
            }
        }
        phases.add(new Phase(calm, Interval.OPEN));
        return phases;
    }
}
