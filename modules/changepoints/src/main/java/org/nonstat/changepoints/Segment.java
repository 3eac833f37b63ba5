package org.nonstat.changepoints;

import org.nonstat.api.Words;

/** A stretch of a series in which no change was found. */
public final class Segment {
    /** Whether the ranks rise or fall along the stretch, beyond chance or almost without fail. */
    public enum Trend {
        NONE,
        UP,
        DOWN
    }

    private final int from;
    private final int to;
    private final double median;
    private final Trend trend;

    Segment(int from, int to, double median, int slopeSign) {
        this.from = from;
        this.to = to;
        this.median = median;
        this.trend = slopeSign == 0 ? Trend.NONE : slopeSign > 0 ? Trend.UP : Trend.DOWN;
    }

    /** Returns the index of its first value. */
    public int from() {
        return from;
    }

    /** Returns the index after its last value. */
    public int to() {
        return to;
    }

    public double median() {
        return median;
    }

    public Trend trend() {
        return trend;
    }

    @Override
    public String toString() {
        return "Segment[" + from + " to " + to + ", median " + Words.brief(median) + ", trend " + Words.id(trend) + "]";
    }
}
