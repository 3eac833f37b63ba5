package org.nonstat.stationarity.internal.assessment;

import java.util.List;
import org.nonstat.api.Context;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.stationarity.Monitor;
import org.nonstat.stationarity.MonitoredChannel;
import org.nonstat.stationarity.internal.monitor.Interval;
import org.nonstat.stationarity.internal.monitor.Plan;

/** A watched channel with the plan that it was watched by. */
public record PlannedChannel(MonitoredChannel channel, Plan plan) {
    public static PlannedChannel watch(Series series, Plan plan, Monitor.Rule rule, Context context) {
        Monitor monitor = Monitor.withWindow(plan.pairs().window())
                .withStep(plan.pairs().step())
                .withSegment(plan.segment())
                .withBaseline(
                        (int) plan.baseline().from(), (int) plan.baseline().to())
                .withRule(rule)
                .withTimeInAlarm(plan.timeInAlarm())
                .withEvents(
                        plan.events().stream()
                                .mapToInt(event -> (int) event.from())
                                .toArray(),
                        plan.events().stream()
                                .mapToInt(event -> (int) event.to())
                                .toArray())
                .withWait(plan.pause());
        return new PlannedChannel(monitor.watch(series, context), plan);
    }

    public String name() {
        return channel.name();
    }

    public Timeline timeline() {
        return channel.timeline();
    }

    /** The rows at which an alarm can be on. */
    public List<Interval> watched() {
        return plan.watched(timeline());
    }

    /** The index of a segment's first value. */
    public int segmentIndex(int segment) {
        return timeline().indexAtRow(channel.segmentStart(segment));
    }
}
