package org.nonstat.stationarity.internal.monitor;

import java.util.ArrayList;
import java.util.List;

/** Keeps the alarms that a channel or a vote reports. */
public final class AlarmLog implements AlarmListener {
    private final List<Interval> intervals = new ArrayList<>();

    @Override
    public void changed(boolean raised, long row) {
        intervals.add(
                raised
                        ? new Interval(row, Interval.OPEN)
                        : new Interval(intervals.remove(intervals.size() - 1).from(), row));
    }

    public List<Interval> intervals() {
        return intervals;
    }
}
