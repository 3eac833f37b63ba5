package org.nonstat.changepoints.internal.events;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.nonstat.api.Clock;
import org.nonstat.api.Length;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.changepoints.Change;

/** Which changes came shortly before an event, beside what chance would give. */
public final class Precursors {
    /** The indexes of a change and of the event that followed it. */
    public record Precursor(Series series, int change, int event) {}

    private static final int SAME = 2;

    private final List<Precursor> found = new ArrayList<>();
    private int changes;
    private int coinciding;
    private double expected;

    /** Takes in one more series. The events are ascending indexes. */
    public void add(Series series, List<Change> its, int[] events, Length lead) {
        Timeline timeline = series.timeline();
        int[] next = new int[timeline.size()];
        Arrays.fill(next, -1);
        for (int k = 0; k < events.length; k++) {
            int first = lead.isDuration() && timeline.clock() != Clock.NONE
                    ? timeline.indexAtTime(timeline.time(events[k]) - Math.round(lead.seconds() * Clock.SECOND))
                    : events[k] - lead.on(timeline);
            int from = Math.max(first, k == 0 ? 0 : events[k - 1]);
            Arrays.fill(next, Math.min(from, events[k]), events[k], events[k]);
        }
        changes += its.size();
        coinciding += (int) its.stream()
                .filter(change -> Arrays.stream(events)
                        .anyMatch(event -> event >= change.earliest() - SAME && event <= change.latest() + SAME))
                .count();
        expected += its.size()
                * Arrays.stream(next).filter(event -> event >= 0).count()
                / (double) Math.max(1, next.length);
        its.stream()
                .filter(change -> next[change.index()] >= 0)
                .forEach(change -> found.add(new Precursor(series, change.index(), next[change.index()])));
    }

    public List<Precursor> found() {
        return found;
    }

    public int changes() {
        return changes;
    }

    /** How many of the changes have an event within their interval, or two values beside it. */
    public int coinciding() {
        return coinciding;
    }

    /** How many of the changes would come before an event if they were placed at random. */
    public double expected() {
        return expected;
    }

    /** The binomial chance of as many as were found. */
    public double pValue() {
        return changes == 0
                ? 1
                : 1
                        - new BinomialDistribution(null, changes, Math.min(1, expected / changes))
                                .cumulativeProbability(found.size() - 1);
    }
}
