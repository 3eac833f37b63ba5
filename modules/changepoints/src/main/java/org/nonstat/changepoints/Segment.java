package org.nonstat.changepoints;

import java.util.OptionalInt;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.nonstat.api.Words;
import org.nonstat.changepoints.internal.lines.Drift;
import org.nonstat.changepoints.internal.lines.Line;

/** A stretch of a series in which no change was found. */
public final class Segment {
    /** Whether the values rise or fall along the stretch, beyond chance or almost without fail. */
    public enum Trend {
        NONE,
        UP,
        DOWN
    }

    private final int from;
    private final int to;
    private final double median;
    private final double mean;
    private final double deviation;
    private final OptionalInt outlier;
    private final Drift drift;
    private final Trend trend;

    Segment(double[] values, int from, int to, Drift drift, int slopeSign) {
        this.from = from;
        this.to = to;
        this.median = new Median().evaluate(values, from, to - from);
        Line line = Line.of(values, from, to).slopingIf(slopeSign != 0);
        this.mean = line.mean();
        this.deviation = Math.sqrt(line.sloped() / Math.max(1, to - from - 1));
        this.outlier = line.outlier(values, from, to);
        this.drift = drift;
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

    public double mean() {
        return mean;
    }

    /** Returns the index of the value that lies farthest from the rest, if that is eight of their deviations or more. So few values are no change. */
    public OptionalInt outlier() {
        return outlier;
    }

    /** Returns the standard deviation of the values, about their line if they have a trend. */
    public double deviation() {
        return deviation;
    }

    public Trend trend() {
        return trend;
    }

    /** Returns how often noise with the same memory would slope as clearly, in this or another segment. */
    public double trendPValue() {
        return drift.pValue();
    }

    /** Returns the rise from one value to the next, which is 0 without a trend. */
    public double slope() {
        return trend == Trend.NONE ? 0 : drift.line().slope();
    }

    /** Returns the line of the trend at an index of the series, or the median if there is no trend. */
    public double centre(int index) {
        return trend == Trend.NONE ? median : drift.line().at(index);
    }

    @Override
    public String toString() {
        return "Segment[" + from + " to " + to + ", median " + Words.brief(median) + ", trend " + Words.id(trend) + "]";
    }
}
