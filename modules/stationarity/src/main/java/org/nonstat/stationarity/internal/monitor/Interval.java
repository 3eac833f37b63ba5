package org.nonstat.stationarity.internal.monitor;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.nonstat.api.Timeline;

/** The rows from one up to another. An alarm that is never cleared, or a watch that never ends, goes on to {@link #OPEN}. */
public record Interval(long from, long to) {
    public static final long OPEN = Integer.MAX_VALUE;

    /** All the rows of a timeline that is not empty. */
    public static Interval of(Timeline timeline) {
        return new Interval(timeline.row(0), row(timeline.size(), timeline));
    }

    /** The row of an index, which may be the size. */
    public static long row(int index, Timeline timeline) {
        return index < timeline.size() ? timeline.row(index) : index == 0 ? 0 : timeline.row(index - 1) + 1L;
    }

    public long length() {
        return Math.max(0, to - from);
    }

    Interval within(Interval other) {
        return new Interval(Math.max(from, other.from), Math.min(to, other.to));
    }

    public static long total(List<Interval> intervals) {
        return intervals.stream().mapToLong(Interval::length).sum();
    }

    /** Whether a row lies in a list that is ordered and has no overlaps. */
    static boolean holds(List<Interval> intervals, long row) {
        // No end equals the key's, so the search gives the number of intervals that begin at the row or before it.
        int begun = -1
                - Collections.binarySearch(
                        intervals,
                        new Interval(row, Long.MAX_VALUE),
                        Comparator.comparingLong(Interval::from).thenComparingLong(Interval::to));
        return begun > 0 && row < intervals.get(begun - 1).to();
    }

    /** The number of rows that lie in both lists, each of which is ordered and has no overlaps. */
    public static long shared(List<Interval> some, List<Interval> others) {
        long shared = 0;
        for (int i = 0, j = 0; i < some.size() && j < others.size(); ) {
            shared += some.get(i).within(others.get(j)).length();
            if (some.get(i).to < others.get(j).to) {
                i++;
            } else {
                j++;
            }
        }
        return shared;
    }
}
