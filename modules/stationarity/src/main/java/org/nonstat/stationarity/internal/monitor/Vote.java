package org.nonstat.stationarity.internal.monitor;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** An alarm that is on while at least some number of channels are in alarm. */
final class Vote {
    /** A channel's alarm is raised or cleared at a row of the fastest channel. */
    record Change(long row, boolean raised) {}

    private final int needed;
    private final Watch.Listener listener;
    private int inAlarm;

    Vote(int needed, Watch.Listener listener) {
        this.needed = needed;
        this.listener = listener;
    }

    /** Takes the changes of all channels since the last call, in any order. Those of one row count together. */
    void count(List<Change> changes) {
        SortedMap<Long, Integer> net = new TreeMap<>();
        changes.forEach(change -> net.merge(change.row(), change.raised() ? 1 : -1, Integer::sum));
        net.forEach((row, more) -> {
            boolean before = inAlarm >= needed;
            inAlarm += more;
            if (before != (inAlarm >= needed)) {
                listener.changed(!before, row);
            }
        });
    }
}
