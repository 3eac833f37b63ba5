package org.nonstat.stationarity.internal.monitor;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Words;
import org.nonstat.stationarity.internal.distance.Pairs;

/** An alarm that is on while at least some number of channels are in alarm. */
public final class Vote {
    /** A channel's alarm is raised or cleared at a row of the fastest channel. */
    public record Change(long row, boolean raised) {}

    private final int needed;
    private final AlarmListener listener;
    private int inAlarm;

    /** Returns how many channels make the joint alarm unless the user says: a third. */
    public static int usual(int channels) {
        return (channels + 2) / 3;
    }

    /** Returns the number of votes that is needed, if there are channels enough for it. */
    public static int checked(int needed, int channels) {
        if (Pairs.positive("vote", needed) > channels) {
            throw NonstatException.badUsage(
                            "a vote of " + Words.count(needed) + " needs more than the "
                                    + Words.count(channels, "channel") + " watched",
                            "Give a smaller number")
                    .about("vote");
        }
        return needed;
    }

    public Vote(int needed, AlarmListener listener) {
        this.needed = needed;
        this.listener = listener;
    }

    /** Takes the changes of all channels since the last call, in any order. Those of one row count together. */
    public void count(List<Change> changes) {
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
