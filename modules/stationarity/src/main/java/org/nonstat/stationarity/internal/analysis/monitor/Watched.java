package org.nonstat.stationarity.internal.analysis.monitor;

import java.util.List;
import org.nonstat.api.Quantity;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.stationarity.Monitor;
import org.nonstat.stationarity.Monitoring;
import org.nonstat.stationarity.internal.assessment.PlannedChannel;

/** One run of the monitor, with the plan of each channel, and the words that all parts of its page share. */
record Watched(Monitoring monitoring, List<PlannedChannel> channels, Monitor.Rule rule) {

    PlannedChannel fastest() {
        return channels.get(monitoring.channels().indexOf(monitoring.fastest()));
    }

    Timeline timeline() {
        return monitoring.fastest().timeline();
    }

    Quantity place() {
        return Quantity.placeOn(timeline());
    }

    /** A length in values of the fastest channel, with its duration. */
    Quantity length() {
        return Quantity.lengthOf(Series.of("", Values.computed(timeline().size(), index -> 0), timeline()));
    }

    boolean isSingle() {
        return channels.size() == 1;
    }

    Monitor.Rule otherRule() {
        return rule == Monitor.Rule.CALIBRATED ? Monitor.Rule.PUBLISHED : Monitor.Rule.CALIBRATED;
    }

    /** With one channel there is nothing to join. */
    String alarmName() {
        return isSingle() ? "alarm" : "joint alarm";
    }
}
