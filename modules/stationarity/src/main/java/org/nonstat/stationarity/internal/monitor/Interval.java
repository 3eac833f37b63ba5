package org.nonstat.stationarity.internal.monitor;

import java.util.List;

/** The rows from one up to another. An alarm that is never cleared, or a watch that never ends, goes on to {@link #OPEN}. */
record Interval(long from, long to) {
    static final long OPEN = Integer.MAX_VALUE;

    long length() {
        return Math.max(0, to - from);
    }

    Interval within(Interval other) {
        return new Interval(Math.max(from, other.from), Math.min(to, other.to));
    }

    /** The number of rows that lie in both lists, each of which is ordered and has no overlaps. */
    static long shared(List<Interval> some, List<Interval> others) {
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
