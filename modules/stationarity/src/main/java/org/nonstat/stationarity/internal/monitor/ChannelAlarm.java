package org.nonstat.stationarity.internal.monitor;

import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.DoubleStream;
import org.nonstat.api.Values;
import org.nonstat.binning.SelfConsistentLevel;

/** The alarm of one channel by one rule. It is told the distances in order, and so cannot use a later value. */
public final class ChannelAlarm {
    private final Plan plan;
    private final Threshold rule;
    private final AlarmListener listener;
    private final Iterator<Plan.Phase> phases;
    private final double[] latest;
    private Plan.Phase phase;
    private DoubleStream.Builder baseline = DoubleStream.builder();
    private boolean calibrated;
    private double level = Double.NaN;
    private double threshold = Double.NaN;
    private double firstLevel = Double.NaN;
    private double firstThreshold = Double.NaN;
    private long seen;
    private int above;
    private boolean raised;
    private long decisions;
    private long decisionsInAlarm;

    public ChannelAlarm(Plan plan, Threshold rule, AlarmListener listener) {
        this.plan = plan;
        this.rule = rule;
        this.listener = listener;
        this.phases = plan.phases().iterator();
        this.phase = phases.next();
        this.latest = new double[plan.pairsInSegment()];
    }

    /** Takes the distance of the next pair, which covers the rows from {@code from} up to {@code to}. */
    void accept(double distance, long from, long to) {
        reach(to);
        int place = (int) (seen++ % latest.length);
        above += (distance > level ? 1 : 0) - (latest[place] > level ? 1 : 0);
        latest[place] = distance;
        if (from >= phase.baseline().from() && to <= phase.baseline().to()) {
            baseline.add(distance);
        } else if (to > phase.baseline().to() && seen >= latest.length && !Double.isNaN(level)) {
            set(above / (double) latest.length > threshold, to);
            decisions++;
            decisionsInAlarm += raised ? 1 : 0;
        }
    }

    /** Notes that the data have come up to a row, which may complete a baseline or end a watch. */
    void reach(long row) {
        while (true) {
            if (!calibrated && row > phase.baseline().to()) {
                calibrate();
            }
            if (row <= phase.until()) {
                return;
            }
            set(false, phase.until());
            phase = phases.next();
            baseline = DoubleStream.builder();
            calibrated = false;
            level = Double.NaN;
        }
    }

    /** After a gap in the recording, the alarm waits for a whole segment of new values. */
    void interrupt(long row) {
        reach(row);
        set(false, row);
        Arrays.fill(latest, 0);
        seen = 0;
        above = 0;
    }

    private void set(boolean now, long row) {
        if (now != raised) {
            raised = now;
            listener.changed(now, row);
        }
    }

    private void calibrate() {
        calibrated = true;
        double[] distances = baseline.build().toArray();
        if (distances.length < latest.length) {
            return;
        }
        level = SelfConsistentLevel.of(Values.wrap(distances), 1);
        double[] shares = new double[distances.length - latest.length + 1];
        for (int i = 0, count = 0; i < distances.length; i++) {
            count += (distances[i] > level ? 1 : 0)
                    - (i >= latest.length && distances[i - latest.length] > level ? 1 : 0);
            shares[Math.max(0, i + 1 - latest.length)] = count / (double) latest.length;
        }
        threshold = rule.threshold(
                level,
                shares,
                Math.max(2, plan.pairs().extent(distances.length) / (double) plan.segment()),
                plan.timeInAlarm());
        above = (int) Arrays.stream(latest).filter(distance -> distance > level).count();
        if (Double.isNaN(firstLevel)) {
            firstLevel = level;
            firstThreshold = threshold;
        }
    }

    /** The level of the latest segment, or NaN until there is one. */
    public double localLevel() {
        return seen < latest.length ? Double.NaN : SelfConsistentLevel.of(Values.wrap(latest), 1);
    }

    /** The level of the baseline in force, or NaN while one is collected. */
    double level() {
        return level;
    }

    public double firstLevel() {
        return firstLevel;
    }

    public double firstThreshold() {
        return firstThreshold;
    }

    /** The share of the decisions after a baseline that were alarms, or NaN if there were none. */
    public double timeInAlarm() {
        return decisionsInAlarm / (double) decisions;
    }
}
