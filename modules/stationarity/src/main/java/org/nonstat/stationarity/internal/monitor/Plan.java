package org.nonstat.stationarity.internal.monitor;

import java.util.ArrayList;
import java.util.List;
import org.nonstat.stationarity.internal.distance.Pairs;

/**
 * How one channel is watched. Places are rows of that channel.
 *
 * @param events where each event begins and ends, in order
 * @param pause the rows between the end of an event and the new baseline
 */
record Plan(Pairs pairs, int segment, Interval baseline, List<Interval> events, int pause, double timeInAlarm) {
    /** A baseline, and the row at which the watch that follows it ends. */
    record Phase(Interval baseline, long until) {
        Interval watched() {
            return new Interval(baseline.to(), until);
        }
    }

    int pairsInSegment() {
        return pairs.countIn(segment);
    }

    /** An event ends the watch, and a baseline as long as the first is collected after it. Another event starts that anew. */
    List<Phase> phases() {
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
